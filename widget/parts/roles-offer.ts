import { html, nothing } from "lit";
import { gridName } from "../../core/analysis/study/sentences.js";
import { counterpartOf } from "../../core/grid/find-element.js";
import type { Grid, Roles } from "../../core/grid/grid.js";
import { listed } from "../../core/grid/wording.js";
import type { Session } from "../session.js";
import { gridOf, type Id } from "../state/model.js";
import { button, type Content } from "./controls.js";
import { notice } from "./notices.js";

const WORDS = {
  missing: (names: readonly string[]): string =>
    `The self and the ideal have not been chosen for ${listed(names, "and", 5)}.`,
  use: (self = "", ideal = ""): string => `Use “${self}” and “${ideal}” there too`,
};

function isCast({ self, ideal }: Roles = {}): boolean {
  return !!self && !!ideal;
}

/** The elements of a grid that have the names of another's self and ideal, if it lacks a role and has both of those. */
function rolesLike(other: Grid, grid: Grid): Roles | undefined {
  const [self, ideal] = (["self", "ideal"] as const).map(
    (role) => grid.roles?.[role] ?? counterpartOf(other.roles?.[role] ?? 0, other, grid),
  );
  return !isCast(grid.roles) && self && ideal && self !== ideal ? { self, ideal } : undefined;
}

/** Where only some of these grids have a self and an ideal, the offer to give the others the elements of the same names. */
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
  const [self, ideal] = [cast.roles?.self, cast.roles?.ideal].map((number = 0) => cast.elements[number - 1]);
  const take = button(WORDS.use(self, ideal), () => session.dispatch({ type: "cast", roles: offers }));
  return html`<div class="screen-only">${notice("info", html`<div class="row"><p>${WORDS.missing(names)}</p>${take}</div>`)}</div>`;
}
