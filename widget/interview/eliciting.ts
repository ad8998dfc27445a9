// The screens that ask for a construct's two poles, and for an element that tells two constructs apart.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { at } from "../../core/grid/at.js";
import type { Preferred } from "../../core/grid/grid.js";
import { LIMITS } from "../../core/grid/limits.js";
import { changeConstruct, invitedName, nameInvited, pick } from "../../core/interview/answers.js";
import { tidy } from "../../core/interview/attributes.js";
import { constructAt, invitationAt, nameOf } from "../../core/interview/interview.js";
import { canStop, canSwitch, skip, stop, switchMethod } from "../../core/interview/steps.js";
import { listed, quoteWhole, type Text } from "../../core/text/message.js";
import { button, type Caption, onValue } from "../parts/controls.js";
import { t } from "../parts/text.js";
import { type Asking, answerField, errorFor, option, picture, type Screen } from "./screen.js";
import { INTERVIEW_WORDS } from "./wording.js";

const words = INTERVIEW_WORDS;

export function poleField(asking: Asking, index: number, side: "left" | "right", caption: Caption): TemplateResult {
  const { interview } = asking;
  return answerField(asking, side, caption, constructAt(interview, index)[side], (text) =>
    changeConstruct(interview, index, { [side]: text }),
  );
}

/** The preferred pole and the person's note, both of which may be left out. */
export function extras({ interview, put }: Asking, index: number): TemplateResult {
  const { left, right, preferred, note } = constructAt(interview, index);
  const choices: [Preferred, Text][] = [
    ["left", tidy(left)],
    ["right", tidy(right) || words.opposite.other],
    ["none", words.opposite.neither],
  ];
  const choice = ([side, text]: [Preferred, Text]): TemplateResult =>
    option("radio", "preferred", text, side === preferred, () =>
      put(changeConstruct(interview, index, { preferred: side })),
    );
  const write = onValue((text) => put(changeConstruct(interview, index, { note: text })));
  const noteField = html`<div class="field"><label for="note">${t(words.opposite.note)}</label>
      <textarea id="note" rows="2" dir="auto" maxlength=${LIMITS.noteLength} .value=${live(note)} @input=${write}></textarea></div>`;
  // Hiding names leaves notes out, so no one is asked to write one in vain.
  return html`<fieldset class="field"><legend>${t(words.opposite.prefer)}</legend><div class="options">${choices.map(choice)}</div></fieldset>
    ${interview.settings.brief.hideNames ? nothing : noteField}`;
}

export function elicitScreen(asking: Asking, index: number): Screen {
  const { interview, put } = asking;
  const { kind, shown, alike } = constructAt(interview, index);
  const [a = "", b = ""] = shown.map((element) => nameOf(interview, element));
  const other = shown.length === 3 ? "pairs" : "triads";
  const quiet = { kind: "quiet" } as const;
  const more = [
    button(kind === "compare" ? words.elicit.skip : words.elicit.decline, () => put(skip(interview)), quiet),
    canSwitch(interview)
      ? button(words.elicit.switchTo[other], () => put(switchMethod(interview, other)), quiet)
      : nothing,
    canStop(interview) ? button(words.elicit.stop, () => put(stop(interview)), quiet) : nothing,
  ] as const;
  const { qualifier } = interview.settings.brief;
  if (shown.length < 3) {
    const pictured = (element: number): TemplateResult =>
      html`<figure>${picture(asking, element)}<figcaption dir="auto">${nameOf(interview, element)}</figcaption></figure>`;
    const body = html`${kind === "tell-apart" ? html`<p>${t(words.elicit.same(a, b))}</p>` : nothing}
      ${shown.some((element) => asking.pictures[element]) ? html`<div class="options">${shown.map(pictured)}</div>` : nothing}
      ${poleField(asking, index, "left", [words.elicit.describe(a)])}`;
    return { question: qualifier ? words.elicit.pairIn(a, b, qualifier) : words.elicit.pair(a, b), body, more };
  }
  const card = (element: number): TemplateResult =>
    option(
      "checkbox",
      "alike",
      nameOf(interview, element),
      alike.includes(element),
      () => put(pick(interview, index, element)),
      { above: picture(asking, element) },
    );
  const body = html`<fieldset class="field" id="alike"><legend>${t(words.elicit.choose)}</legend>
      <div class="options triad">${shown.map(card)}</div>${errorFor(asking, "alike")}</fieldset>
    ${poleField(asking, index, "left", [words.elicit.alike, words.elicit.alikeHelp])}`;
  return { question: qualifier ? words.elicit.triadIn(qualifier) : words.elicit.triad, body, more };
}

export function oppositeScreen(asking: Asking, index: number): Screen {
  const { interview } = asking;
  const { left, shown, alike } = constructAt(interview, index);
  const others = shown.length === 3 ? shown.filter((element) => !alike.includes(element)) : shown.slice(1);
  const help = words.opposite.help(listed(others.map((element) => quoteWhole(nameOf(interview, element)))));
  return {
    question: words.opposite.ask(tidy(left)),
    body: [poleField(asking, index, "right", [words.opposite.field, help]), extras(asking, index)],
  };
}

export function inviteScreen(asking: Asking, index: number): Screen {
  const { interview, put } = asking;
  const { rounds, reversed } = invitationAt(interview, index);
  const [first, second] = [constructAt(interview, at(rounds, 0)), constructAt(interview, at(rounds, 1))];
  const [pole, along, against] = [first.left, second[reversed ? "right" : "left"], second[reversed ? "left" : "right"]];
  const caption = [words.invite.field(tidy(pole), tidy(against)), words.invite.help] as const;
  const field = answerField(asking, "name", caption, invitedName(interview, index), (text) =>
    nameInvited(interview, index, text),
  );
  return {
    question: words.invite.ask,
    body: html`<p>${t(words.invite.match(tidy(pole), tidy(along)))}</p>${field}`,
    more: button(words.elicit.decline, () => put(skip(interview)), { kind: "quiet" }),
  };
}
