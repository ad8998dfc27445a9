// What is left once names are hidden, for the reader to check. No rule finds every name, so they can add words.

import { html, nothing, type TemplateResult } from "lit";
import { titlesCaveat } from "../../core/anonymize/neutral-names.js";
import type { Segment } from "../../core/anonymize/replace-names.js";
import type { Anonymized } from "../../core/anonymize/study.js";
import { at } from "../../core/grid/at.js";
import { msg, sentences, type Text } from "../../core/text/message.js";
import { button, type Content, textField } from "../parts/controls.js";
import { notice } from "../parts/notices.js";
import { t } from "../parts/text.js";
import type { Session } from "../session.js";
import { indexOf } from "../state/model.js";
import type { Action } from "../state/reduce.js";

type Label = readonly Segment[];

/** The next ones get their buttons as these are hidden. */
const MOST_BUTTONS = 20;

const DASH: Segment = { text: " – " };

function distinct(labels: readonly Label[]): Label[] {
  const byText = new Map(labels.map((label) => [label.map(({ text }) => text).join(""), label]));
  byText.delete("");
  return [...byText.values()];
}

/** Every label that goes out with the grid on show, or with the whole study. */
function labelsOf(
  { study, marked, fieldTexts }: Anonymized,
  shown: number | undefined,
): Record<"elements" | "poles" | "others", Label[]> {
  const indexes = shown === undefined ? [...study.grids.keys()] : [shown];
  const grids = indexes.map((index) => at(study.grids, index));
  const elements = grids.flatMap(({ elements: names, roleTitles }) =>
    names.map((text, e): Label => (roleTitles?.[e] ? marked(roleTitles[e]) : [{ text, mark: "replaced" }])),
  );
  const poles = grids.flatMap(({ constructs }) =>
    constructs.map(({ left, right }) => [...marked(left), ...(left && right ? [DASH] : []), ...marked(right)]),
  );
  const others = fieldTexts(indexes, shown === undefined).map(marked);
  return { elements: distinct(elements), poles: distinct(poles), others: distinct(others) };
}

function segment({ text, mark }: Segment): Content {
  if (mark === "replaced") return html`<mark>${text}</mark>`;
  return mark ? html`<u class="suspect">${text}</u>` : text;
}

function line(title: Text, labels: readonly Label[]): Content {
  const items = labels.map((label) => html`<li><bdi>${label.map(segment)}</bdi></li>`);
  return labels.length > 0 ? html`<div><b>${t(title)}</b> <ul>${items}</ul></div>` : nothing;
}

export function namesPreview(session: Session, isWholeStudy: boolean): Content {
  const { store, mask, language } = session;
  const { model } = store;
  const hidden = model.document && mask.value?.anonymized(model.document.study, model, language);
  if (!hidden) return nothing;
  const { elements, poles, others } = labelsOf(hidden, isWholeStudy ? undefined : indexOf(model));
  const all = [elements, poles, others].flat(2);
  const suspects = [...new Set(all.flatMap(({ text, mark }) => (mark === "suspect" ? text : [])))];

  const hiding = (words: string): Action => ({ type: "privacy", changes: { words } });
  const hideButton = (word: string): TemplateResult =>
    button(msg("Hide “{word}”", { word }), () => {
      session.dispatch(hiding([store.committed.privacy.words?.trim(), word].filter(Boolean).join(", ")));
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
    html`<p>${t(sentences(summary, isWholeStudy && titlesCaveat(hidden.study)))}</p>
      <div class="preview stack" role="group" tabindex="0" aria-label=${t(msg("Text that others will get"))}>
        ${line(msg("Elements:"), elements)}${line(msg("Poles:"), poles)}${line(msg("Other labels:"), others)}
      </div>
      ${suspects.length > 0 ? html`<p>${t(doubt)}</p><div class="row">${suspects.slice(0, MOST_BUTTONS).map(hideButton)}</div>` : nothing}
      <div class="fields">${field}</div>`,
  );
}
