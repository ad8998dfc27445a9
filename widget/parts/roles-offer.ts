import { html, nothing } from "lit";
import { gridName } from "../../core/analysis/study/sentences.js";
import { counterpartOf } from "../../core/grid/find-element.js";
import type { Grid, Roles } from "../../core/grid/grid.js";
import { listed, msg } from "../../core/text/message.js";
import type { Session } from "../session.js";
import { gridOf, type Id } from "../state/model.js";
import { button, type Content } from "./controls.js";
import { notice } from "./notices.js";
import { t } from "./text.js";

function isCast({ self, ideal }: Roles = {}): boolean {
  return !!self && !!ideal;
}

/** Fills a grid's missing roles with the elements that are named like the other grid's self and ideal, if it has both. */
function rolesLike(other: Grid, grid: Grid): Roles | undefined {
  const [self, ideal] = (["self", "ideal"] as const).map(
    (role) => grid.roles?.[role] ?? counterpartOf(other.roles?.[role] ?? 0, other, grid),
  );
  return !isCast(grid.roles) && self && ideal && self !== ideal ? { self, ideal } : undefined;
}

/** If only some of these grids have a self and an ideal, offers to use the elements of the same names in the others. */
export function rolesOffer(session: Session, ids: readonly Id[]): Content {
  const { model, study } = session;
  const cast = ids.map((id) => gridOf(model, id)).find((grid) => isCast(grid?.roles));
  if (!cast || !study) return nothing;
  const offers = ids.flatMap((id) => {
    const roles = rolesLike(cast, gridOf(model, id) ?? cast);
    return roles ? [{ id, roles }] : [];
  });
  if (offers.length === 0) return nothing;
  const names = offers.map(({ id }) => gridName(study.grids, session.ids.indexOf(id)));
  const [self = "", ideal = ""] = [cast.roles?.self, cast.roles?.ideal].map((number = 0) => cast.elements[number - 1]);
  const label = msg("Use “{self}” and “{ideal}” there too", { self, ideal });
  const missing = msg("The self and the ideal have not been chosen for {grids}.", { grids: listed(names, "and", 5) });
  const take = button(label, () => session.dispatch({ type: "cast", roles: offers }));
  return html`<div class="screen-only">${notice("info", html`<div class="row"><p>${t(missing)}</p>${take}</div>`)}</div>`;
}
