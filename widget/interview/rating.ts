// The screens that ask for ratings: of every element on one construct, or of one element on every construct.
import { html, nothing, type TemplateResult } from "lit";
import { constructLabel } from "../../core/grid/grid.js";
import { mirrorRatings, rate, seemsBackwards } from "../../core/interview/answers.js";
import { tidy } from "../../core/interview/attributes.js";
import { type Answer, answerOf, constructAt, nameOf } from "../../core/interview/interview.js";
import { type Cell, cellsOf, ratingField } from "../../core/interview/mistakes.js";
import { listed, quoteWhole, type Text } from "../../core/text/message.js";
import { button, type Content } from "../parts/controls.js";
import { notice } from "../parts/notices.js";
import { t } from "../parts/text.js";
import { type Asking, errorFor, option, picture, type Screen } from "./screen.js";
import { INTERVIEW_WORDS } from "./wording.js";

const words = INTERVIEW_WORDS.rate;

/** One rating. It shows both poles itself, so they are in view however far the person has scrolled. */
function ratingRow(asking: Asking, cell: Cell, byElement: boolean): TemplateResult {
  const { interview, put } = asking;
  const { min, max } = interview.settings.scale;
  const round = constructAt(interview, cell[0]);
  const [left, right, id] = [tidy(round.left), tidy(round.right), ratingField(cell)];
  const isEitherOr = max - min === 1;
  const choice = (answer: Answer, text: Text, spoken?: Text): TemplateResult =>
    option("radio", id, text, answerOf(round, cell[1]) === answer, () => put(rate(interview, ...cell, answer)), {
      spoken,
    });
  const points = Array.from({ length: max - min + 1 }, (_, i) => {
    const pole = i === 0 ? left : min + i === max ? right : undefined;
    return isEitherOr
      ? choice(min + i, pole ?? "")
      : choice(min + i, `${min + i}`.replace("-", "−"), pole && words.endOfScale(min + i, pole));
  });
  return html`<fieldset class="rating" id=${id}>
    <legend class=${byElement ? nothing : "unseen"} dir="auto">${byElement ? nameOf(interview, cell[1]) : constructLabel(round)}</legend>
    ${byElement ? picture(asking, cell[1]) : nothing}
    ${isEitherOr ? nothing : html`<div class="poles" aria-hidden="true"><bdi>${left}</bdi><bdi>${right}</bdi></div>`}
    <div class="points" ?data-long=${points.length > 7}>${points}</div>
    <div class="unrated">${choice("n/a", words.none)}</div>${errorFor(asking, id)}
  </fieldset>`;
}

/** The ratings of a construct, and a question if they seem to run the wrong way. */
export function constructRatings(asking: Asking, index: number): Content {
  const { interview, put } = asking;
  const { left, right, alike } = constructAt(interview, index);
  const names = listed(alike.map((element) => quoteWhole(nameOf(interview, element))));
  const doubt = html`<p role="status">${t(words.backwards(names, tidy(left), tidy(right)))}</p>${button(words.mirror, () => put(mirrorRatings(interview, index)))}`;
  return [
    cellsOf(interview, interview.step).map((cell) => ratingRow(asking, cell, true)),
    seemsBackwards(interview, index) ? notice("warning", doubt) : nothing,
  ];
}

export function rateScreen(asking: Asking, index: number): Screen {
  const { min, max } = asking.interview.settings.scale;
  const round = constructAt(asking.interview, index);
  const [left, right] = [tidy(round.left), tidy(round.right)];
  return {
    question: words.ask(left, right),
    body: html`<p>${t(max - min === 1 ? words.choose : words.help(min, left, max, right))}</p>${constructRatings(asking, index)}`,
  };
}

export function rateElementScreen(asking: Asking): Screen {
  const { interview } = asking;
  const cells = cellsOf(interview, interview.step);
  return {
    question: words.one(nameOf(interview, cells[0]?.[1] ?? 0)),
    body: cells.map((cell) => ratingRow(asking, cell, false)),
  };
}
