// What every screen of the interview is given and gives back, and the controls that they share.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { LIMITS } from "../../core/grid/limits.js";
import type { Interview } from "../../core/interview/interview.js";
import type { Slip } from "../../core/interview/slips.js";
import { type Caption, type Content, onValue } from "../parts/controls.js";
import { SLIPS } from "./wording.js";

export interface Asking {
  readonly interview: Interview;
  /** What to mend, once the person has tried to go on. */
  readonly slips: readonly Slip[];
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
export function slipFor({ slips }: Asking, id: string): Content {
  const slip = slips.find(({ field }) => field === id);
  return (
    slip &&
    html`<small class="refusal" id="${id}-slip" role=${slip === slips[0] ? "alert" : nothing}>${SLIPS[slip.code]}</small>`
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
  const slip = slipFor(asking, id);
  return html`<div class="field"><label for=${id}>${label}</label>
    <input id=${id} dir="auto" autocomplete="off" autocapitalize="none" enterkeyhint="next" maxlength=${LIMITS.labelLength} aria-invalid=${slip ? "true" : nothing}
      aria-describedby=${slip ? `${id}-slip` : help ? `${id}-help` : nothing} .value=${live(value)} @input=${onValue((text) => asking.put(take(text)))}>
    ${slip ?? (help && html`<small id="${id}-help">${help}</small>`)}</div>`;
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
