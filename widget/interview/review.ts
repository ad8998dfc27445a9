// The review of the whole grid, and the screen on which one construct is changed.
import { html, nothing, type TemplateResult } from "lit";
import { constructLabel } from "../../core/grid/grid.js";
import { changeConstruct } from "../../core/interview/answers.js";
import {
  constructAt,
  namedElements,
  nameOf,
  ratingOf,
  type Step,
  takenConstructs,
} from "../../core/interview/interview.js";
import {
  addConstruct,
  canAddConstruct,
  canRemoveConstruct,
  goTo,
  removeConstruct,
} from "../../core/interview/steps.js";
import { button, type Content } from "../parts/controls.js";
import { t } from "../parts/text.js";
import { extras, poleField } from "./eliciting.js";
import { constructRatings } from "./rating.js";
import type { Asking, Screen } from "./screen.js";
import { INTERVIEW_WORDS } from "./wording.js";

const words = INTERVIEW_WORDS.review;

export function reviewScreen({ interview, put }: Asking): Screen {
  const { settings, rounds } = interview;
  const { min, max } = settings.scale;
  const [elements, constructs] = [namedElements(interview), takenConstructs(interview)];
  const visit = (step: Step) => () => put(goTo(interview, step));
  const rows = (index: number): TemplateResult => {
    const round = constructAt(interview, index);
    const cell = (element: number): TemplateResult => {
      const rating = ratingOf(round, element);
      return html`<td .style=${`--shade:${rating === null ? 0 : 0.1 + (0.9 * (rating - min)) / (max - min)}`}>${rating ?? "–"}</td>`;
    };
    return html`<tbody><tr><th scope="rowgroup" colspan=${elements.length}><div>
        <span><bdi>${round.left}</bdi> (${min}) – <bdi>${round.right}</bdi> (${max})</span>
        <button type="button" class="quiet" aria-label=${t(words.changeOne(constructLabel(round)))} @click=${visit({ kind: "edit", round: index, detour: true })}>${t(words.change)}</button>
      </div></th></tr><tr>${elements.map(cell)}</tr></tbody>`;
  };
  const quiet = { kind: "quiet" } as const;
  const restorers = rounds.map((round, index): Content => {
    if (round.kind === "new-element" || round.status !== "removed" || !constructLabel(round)) return nothing;
    return button(
      words.restore(constructLabel(round)),
      () => put(changeConstruct(interview, index, { status: "taken" })),
      quiet,
    );
  });
  const hasOwnNames =
    settings.elements.length === 0 ||
    interview.elements.some(({ name, removed }, e) => removed || name !== settings.elements[e]);
  return {
    question: words.ask,
    body: html`<p>${t(words.size(elements.length, constructs.length))}</p>
      <div class="review" role="group" tabindex="0" aria-label=${t(words.table)}><table>
        <thead><tr>${elements.map((element) => html`<th scope="col"><bdi>${nameOf(interview, element)}</bdi></th>`)}</tr></thead>
        ${constructs.map(rows)}
      </table></div>`,
    more: [
      canAddConstruct(interview) ? button(words.add, () => put(addConstruct(interview)), quiet) : nothing,
      hasOwnNames ? button(words.elements, visit({ kind: "elements", detour: true }), quiet) : nothing,
      settings.topic ? nothing : button(words.topic, visit({ kind: "topic", detour: true }), quiet),
      restorers,
    ],
    next: words.finish,
  };
}

export function editScreen(asking: Asking, index: number): Screen {
  const { interview, put } = asking;
  const poles = [
    poleField(asking, index, "left", [words.leftPole]),
    poleField(asking, index, "right", [words.rightPole]),
  ];
  const remove = button(words.remove, () => put(removeConstruct(interview, index)), { kind: "quiet" });
  return {
    question: words.editing,
    body: [
      constructAt(interview, index).kind === "given" ? nothing : poles,
      extras(asking, index),
      constructRatings(asking, index),
    ],
    more: canRemoveConstruct(interview, index) ? remove : nothing,
  };
}
