// What every screen of the interview is given and gives back, and the controls that they share.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { LIMITS } from "../../core/grid/limits.js";
import type { Interview } from "../../core/interview/interview.js";
import type { Mistake } from "../../core/interview/mistakes.js";
import type { Text } from "../../core/text/message.js";
import { type Caption, type Content, onValue } from "../parts/controls.js";
import { t } from "../parts/text.js";
import type { Page } from "./page.js";
import { INTERVIEW_WORDS } from "./wording.js";

export interface Asking {
  readonly interview: Interview;
  /** By element, where the page gave one. */
  readonly pictures: Page["pictures"];
  /** The missing or invalid answers. It is empty until the person has tried to go on. */
  readonly mistakes: readonly Mistake[];
  /** Takes an answer, or a move to another step. */
  readonly put: (interview: Interview) => void;
}

export interface Screen {
  readonly question: Text;
  readonly body: Content;
  /** Buttons other than Next and Back. */
  readonly more?: Content;
  /** A different label for Next. */
  readonly next?: Text;
}

/** The error message under a control, if its answer is missing or invalid. */
export function errorFor({ mistakes }: Asking, id: string): Content {
  const mistake = mistakes.find(({ field }) => field === id);
  return (
    mistake &&
    html`<small class="field-error" id="${id}-error" role=${mistake === mistakes[0] ? "alert" : nothing}>${t(INTERVIEW_WORDS.mistakes[mistake.code])}</small>`
  );
}

/** A line to type in. Every keystroke is saved, so a reload loses nothing. */
export function answerField(
  asking: Asking,
  id: string,
  [label, help]: Caption,
  value: string,
  take: (text: string) => Interview,
): TemplateResult {
  const error = errorFor(asking, id);
  return html`<div class="field"><label for=${id}>${t(label)}</label>
    <input id=${id} dir="auto" autocomplete="off" autocapitalize="none" enterkeyhint="next" maxlength=${LIMITS.labelLength} aria-invalid=${error ? "true" : nothing}
      aria-describedby=${error ? `${id}-error` : help ? `${id}-help` : nothing} .value=${live(value)} @input=${onValue((text) => asking.put(take(text)))}>
    ${error ?? (help && html`<small id="${id}-help">${t(help)}</small>`)}</div>`;
}

/** An element's picture, if it has one. Its name is always beside it, so it needs no text of its own. */
export function picture({ pictures }: Asking, element: number): Content {
  const image = pictures[element];
  return (
    image &&
    html`<img class="picture" alt="" referrerpolicy=${image.referrerPolicy || nothing} src=${image.currentSrc || image.src}>`
  );
}

/** One of a group of large buttons to choose among. `spoken` is its name for a screen reader, if its text is not enough. */
export function option(
  type: "radio" | "checkbox",
  group: string,
  text: Text,
  on: boolean,
  choose: () => void,
  { spoken, above }: { readonly spoken?: Text; readonly above?: Content } = {},
): TemplateResult {
  return html`<label class="chip option"><input type=${type} name=${group} aria-label=${spoken ? t(spoken) : nothing} .checked=${live(on)} @change=${choose}>${above}<bdi>${t(text)}</bdi></label>`;
}
