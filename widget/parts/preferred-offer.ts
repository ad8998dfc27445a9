import { html, nothing } from "lit";
import { likelyRoles } from "../../core/analysis/self/likely-roles.js";
import { withPreferredFrom } from "../../core/grid/edits.js";
import type { Session } from "../session.js";
import { button, type Choice, type Content, choiceList, onValue } from "./controls.js";
import { notice } from "./notices.js";

const WORDS = {
  none: "This grid has no preferred poles, so it can show no tensions. They can be taken from the ratings of an ideal.",
  from: "Take them from",
  taken: (name: string): string => `The preferred poles are now those that ${name} is nearer to.`,
};

/** For a grid without preferred poles, the offer to take them from its ideal, or from any element if none looks like one. */
export function preferredOffer(session: Session): Content {
  const { grid } = session;
  if (!grid || session.readonly || grid.constructs.some(({ preferred }) => preferred !== null)) return nothing;
  const take = (number: number): void => {
    session.edit((old) => withPreferredFrom(old, number - 1));
    session.say(WORDS.taken(grid.elements[number - 1] ?? ""));
  };
  const ideal = grid.roles?.ideal ?? likelyRoles(grid).ideal;
  const choices: Choice[] = [["", `${WORDS.from}…`], ...grid.elements.map((name, e): Choice => [`${e + 1}`, name])];
  const control = ideal
    ? button(`${WORDS.from}: ${grid.elements[ideal - 1]}`, () => take(ideal))
    : html`<select aria-label=${WORDS.from} @change=${onValue((number) => take(Number(number)))}>${choiceList(choices, "")}</select>`;
  return html`<div class="screen-only">${notice("info", html`<div class="row"><p>${WORDS.none}</p>${control}</div>`)}</div>`;
}
