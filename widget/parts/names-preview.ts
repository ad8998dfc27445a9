// What is left once names are hidden, for the reader to check. No rule finds every name, so they can add words.

import { html, nothing, type TemplateResult } from "lit";
import type { Label, Preview } from "../../core/anonymize/preview.js";
import type { Segment } from "../../core/anonymize/replace-names.js";
import { msg, sentences, type Text } from "../../core/text/message.js";
import { button, type Content, type Typing, textField } from "./controls.js";
import { notice } from "./notices.js";
import { t } from "./text.js";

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

/** The further words to hide, separated by commas. */
interface Words {
  readonly typing: Typing;
  add(word: string): void;
}

/** The list with one more word. */
export function withWord(words: string | undefined, word: string): string {
  return [words?.trim(), word].filter(Boolean).join(", ");
}

export function namesPreview({ elements, poles, others, suspects }: Preview, words: Words, caveat?: Text): Content {
  const hideButton = (word: string): TemplateResult =>
    button(msg("Hide “{word}”", { word }), ({ target }) => {
      // This button goes, and the keyboard must not lose its place.
      const box = target instanceof Element ? target.closest(".notice") : null;
      box?.querySelector<HTMLElement>(".preview")?.focus({ preventScroll: true });
      words.add(word);
    });
  const field = textField(
    "hidden-words",
    [msg("Also hide these words"), msg("Separate them with commas.")],
    words.typing,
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
    html`<p>${t(sentences(summary, caveat))}</p>
      <div class="preview stack" role="group" tabindex="0" aria-label=${t(msg("Text that others will get"))}>
        ${line(msg("Poles:"), poles)}${line(msg("Other labels:"), others)}${line(msg("Elements:"), elements)}
      </div>
      ${suspects.length > 0 ? html`<p>${t(doubt)}</p><div class="row">${suspects.slice(0, MOST_BUTTONS).map(hideButton)}</div>` : nothing}
      ${field}`,
  );
}
