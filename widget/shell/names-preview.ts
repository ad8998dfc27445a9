// What is left once names are hidden, for the reader to check. No rule finds every name, so they can add words.

import { html, nothing, type TemplateResult } from "lit";
import { titlesCaveat } from "../../core/anonymize/neutral-names.js";
import type { Label } from "../../core/anonymize/preview.js";
import type { Segment } from "../../core/anonymize/replace-names.js";
import type { Study } from "../../core/grid/grid.js";
import { msg, sentences, type Text } from "../../core/text/message.js";
import { button, type Content, textField } from "../parts/controls.js";
import { notice } from "../parts/notices.js";
import { t } from "../parts/text.js";
import type { Session } from "../session.js";
import { indexOf } from "../state/model.js";
import type { Action } from "../state/reduce.js";

/** The next ones get their buttons as these are hidden. */
const MOST_BUTTONS = 20;

function segment({ text, mark }: Segment): Content {
  if (mark === "replaced") return html`<mark>${text}</mark>`;
  return mark ? html`<u class="suspect">${text}</u>` : text;
}

function line(title: Text, labels: readonly Label[]): Content {
  const items = labels.map((label) => html`<li><bdi>${label.map(segment)}</bdi></li>`);
  return labels.length > 0 ? html`<div><b>${t(title)}</b> <ul>${items}</ul></div>` : nothing;
}

/** `study` is given if all the grids go out, and not only the one on show. */
export function namesPreview(session: Session, study: Study | undefined): Content {
  const { store, mask, language } = session;
  const { model } = store;
  const preview = mask.value?.preview(model, language, study ? undefined : indexOf(model));
  if (!preview) return nothing;
  const { elements, poles, others, suspects } = preview;

  const hiding = (words: string): Action => ({ type: "privacy", changes: { words } });
  const hideButton = (word: string): TemplateResult =>
    button(msg("Hide “{word}”", { word }), () => {
      session.dispatch(hiding([store.committed.privacy.words?.trim(), word].filter(Boolean).join(", ")));
      // This button goes, and the keyboard must not lose its place.
      session.host.renderRoot.querySelector<HTMLElement>(".preview")?.focus({ preventScroll: true });
      session.say(msg("“{word}” is now hidden.", { word }));
    });
  const field = textField(
    "hidden-words",
    [msg("Also hide these words"), msg("Separate them with commas.")],
    session.typing("hidden-words", model.privacy.words ?? "", hiding),
  );
  const summary = msg(
    "This is all the text that others will get. What was replaced is highlighted. Other words may still identify someone, so read them.",
  );
  const doubt = msg(
    "{count, plural, one {One underlined word looks like a name, and is not hidden.} other {# underlined words look like names, and are not hidden.}}",
    { count: suspects.length },
  );
  return notice(
    suspects.length > 0 ? "warning" : "info",
    html`<p>${t(sentences(summary, study && titlesCaveat(study)))}</p>
      <div class="preview stack" role="group" tabindex="0" aria-label=${t(msg("Text that others will get"))}>
        ${line(msg("Poles:"), poles)}${line(msg("Other labels:"), others)}${line(msg("Elements:"), elements)}
      </div>
      ${suspects.length > 0 ? html`<p>${t(doubt)}</p><div class="row">${suspects.slice(0, MOST_BUTTONS).map(hideButton)}</div>` : nothing}
      ${field}`,
  );
}
