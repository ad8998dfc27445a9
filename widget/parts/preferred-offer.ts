import { html, nothing } from "lit";
import { likelyRoles } from "../../core/analysis/self/likely-roles.js";
import { withPreferredFrom } from "../../core/grid/edits.js";
import { msg } from "../../core/text/message.js";
import type { Session } from "../session.js";
import { button, type Choice, type Content, choiceList, onValue } from "./controls.js";
import { notice } from "./notices.js";
import { t } from "./text.js";

/** For a grid without preferred poles, the offer to take them from its ideal, or from any element if none looks like one. */
export function preferredOffer(session: Session): Content {
  const { grid } = session;
  if (!grid || session.readonly || grid.constructs.some(({ preferred }) => preferred !== null)) return nothing;
  const nameOf = (number: number): string => grid.elements[number - 1] ?? "";
  const take = (number: number): void => {
    session.edit((old) => withPreferredFrom(old, number - 1));
    session.say(msg("The preferred poles are now those that {element} is nearer to.", { element: nameOf(number) }));
  };
  const ideal = grid.roles?.ideal ?? likelyRoles(grid).ideal;
  const choices: Choice[] = [
    ["", msg("Take them from…")],
    ...grid.elements.map((name, e): Choice => [`${e + 1}`, name]),
  ];
  const control = ideal
    ? button(msg("Take them from: {element}", { element: nameOf(ideal) }), () => take(ideal))
    : html`<select aria-label=${t(msg("Take them from"))} @change=${onValue((number) => take(Number(number)))}>${choiceList(choices, "")}</select>`;
  const none = msg(
    "This grid has no preferred poles, so it can show no tensions. They can be taken from the ratings of an ideal.",
  );
  return html`<div class="screen-only">${notice("info", html`<div class="row"><p>${t(none)}</p>${control}</div>`)}</div>`;
}
