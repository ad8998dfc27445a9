// What every screen of the interview is given and gives back, and the controls that they share.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { LIMITS } from "../../core/grid/limits.js";
import type { Interview } from "../../core/interview/interview.js";
import type { Mistake } from "../../core/interview/mistakes.js";
import { type Caption, type Content, onValue } from "../parts/controls.js";
import { MISTAKES } from "./wording.js";

export interface Asking {
  readonly interview: Interview;
  /** What to mend, once the person has tried to go on. */
  readonly mistakes: readonly Mistake[];
  /** Takes an answer, or a move to another step. */
  readonly put: (interview: Interview) => void;
}

export interface Screen {
  readonly question: string;
  readonly body: Content;
  /** Other ways on, beside Next. */
  readonly more?: Content;
  /** The label of Next, if it has another. */
  readonly next?: string;
}

/** The message for a control, if something is wrong with it. */
export function mistakeFor({ mistakes }: Asking, id: string): Content {
  const mistake = mistakes.find(({ field }) => field === id);
  return (
    mistake &&
    html`<small class="refusal" id="${id}-mistake" role=${mistake === mistakes[0] ? "alert" : nothing}>${MISTAKES[mistake.code]}</small>`
  );
}

/** A line to type in. Every key counts as an answer, so a reload loses nothing. */
export function answerField(
  asking: Asking,
  id: string,
  [label, help]: Caption,
  value: string,
  take: (text: string) => Interview,
): TemplateResult {
  const mistake = mistakeFor(asking, id);
  return html`<div class="field"><label for=${id}>${label}</label>
    <input id=${id} dir="auto" autocomplete="off" autocapitalize="none" enterkeyhint="next" maxlength=${LIMITS.labelLength} aria-invalid=${mistake ? "true" : nothing}
      aria-describedby=${mistake ? `${id}-mistake` : help ? `${id}-help` : nothing} .value=${live(value)} @input=${onValue((text) => asking.put(take(text)))}>
    ${mistake ?? (help && html`<small id="${id}-help">${help}</small>`)}</div>`;
}

/** One of a group of large buttons to choose among. `spoken` is its name for a screen reader, if its text is not enough. */
export function option(
  type: "radio" | "checkbox",
  group: string,
  text: string,
  on: boolean,
  choose: () => void,
  spoken?: string,
): TemplateResult {
  return html`<label class="chip option"><input type=${type} name=${group} aria-label=${spoken ?? nothing} .checked=${live(on)} @change=${choose}><bdi>${text}</bdi></label>`;
}
