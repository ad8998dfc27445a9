// The screens for the topic and the elements.

import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { changeElement } from "../../core/interview/answers.js";
import { MOST_ITEMS } from "../../core/interview/attributes.js";
import { isInUse, nameOf } from "../../core/interview/interview.js";
import { elementField } from "../../core/interview/mistakes.js";
import { isDetour } from "../../core/interview/steps.js";
import type { Text } from "../../core/text/message.js";
import { button, type Content, once } from "../parts/controls.js";
import { t } from "../parts/text.js";
import { type Asking, answerField, errorFor, type Screen } from "./screen.js";
import { INTERVIEW_WORDS } from "./wording.js";

/** An empty list starts with this many lines, which suggests how many to name. */
const FIRST_LINES = 6;

function paragraphs(text: string | undefined): Content {
  return text?.split("\n\n").map((paragraph) => html`<p class="authored" dir="auto">${paragraph}</p>`);
}

function consentField(asking: Asking, statement: string): Content {
  const { interview, put } = asking;
  const error = errorFor(asking, "consent");
  const tick = (): void => put({ ...interview, consented: !interview.consented });
  return html`<div class="field"><label class="consent"><input type="checkbox" id="consent" aria-invalid=${error ? "true" : nothing}
    aria-describedby=${error ? "consent-error" : nothing} .checked=${live(!!interview.consented)} @change=${tick}><span class="authored" dir="auto">${statement}</span></label>${error}</div>`;
}

/** `privacy` says where the answers go. */
export function topicScreen(asking: Asking, privacy: Text): Screen {
  const { interview } = asking;
  const { topic, constructs, constructCount, brief } = interview.settings;
  const words = INTERVIEW_WORDS.topic;
  const field = answerField(asking, "topic", [words.field, words.help], interview.topic, (text) => ({
    ...interview,
    topic: text,
  }));
  if (isDetour(interview.step)) return { question: words.ask, body: field };
  return {
    question: topic.replace(/^./, (first) => first.toUpperCase()) || words.ask,
    body: html`${paragraphs(brief.intro)}<p>${t(constructCount > constructs.length ? words.what : words.rateOnly)}</p>
      <p>${t(privacy)}</p>${topic ? nothing : field}${brief.consent && consentField(asking, brief.consent)}`,
    next: words.start,
  };
}

export function elementsScreen(asking: Asking): Screen {
  const { interview, put } = asking;
  const { elements: given, prompts } = interview.settings;
  const words = INTERVIEW_WORDS.elements;
  const filled = interview.elements.findLastIndex((_, e) => nameOf(interview, e) !== "" || isInUse(interview, e)) + 1;
  const spare = prompts.length > 0 && !isDetour(interview.step) ? 0 : 1;
  const count = Math.min(MOST_ITEMS, Math.max(filled + spare, prompts.length || (given.length ? 0 : FIRST_LINES)));
  // The page's elements can be renamed in the results, and a clash of names must then be mended here.
  const isRenamed = given.some((name, e) => name !== interview.elements[e]?.name);
  const line = (e: number): Content => {
    const { name = "", removed } = interview.elements[e] ?? {};
    const setRemoved = (to: boolean) => () => put(changeElement(interview, e, { removed: to }));
    if (removed) return button(words.restore(name), once(setRemoved(false)), { kind: "quiet", icon: "back" });
    if (e < given.length && !isRenamed) return html`<p>${name}</p>`;
    const field = answerField(asking, elementField(e), [prompts[e] ?? words.line(e + 1)], name, (text) =>
      changeElement(interview, e, { name: text }),
    );
    const canRemove = e >= prompts.length + given.length && isInUse(interview, e);
    return html`<div class="line">${field}${canRemove ? button(words.remove(name), setRemoved(true), { kind: "bare", icon: "close" }) : nothing}</div>`;
  };
  return {
    question: prompts.length > 0 ? words.prompted : words.free,
    body: html`${prompts.length + given.length > 0 ? nothing : html`<p>${t(words.help)}</p>`}
      <div class="lines">${Array.from({ length: count }, (_, e) => line(e))}</div>`,
  };
}
