import { at } from "../../grid/at.js";
import { badOption, RepGridError } from "../../grid/errors.js";
import { findElement, listElements } from "../../grid/find-element.js";
import type { Grid, Roles } from "../../grid/grid.js";
import { listed, quote } from "../../grid/wording.js";
import { likelyRoles } from "./likely-roles.js";
import type { SelfSettings } from "./options.js";
import type { Cast } from "./result.js";

const ROLES = ["self", "ideal"] as const;

function rolesNeeded(grid: Grid, known: Roles): RepGridError {
  const missing = ROLES.filter((role) => !known[role]);
  const likely = likelyRoles(grid);
  const guesses = missing.flatMap((role) => {
    const number = likely[role];
    return number && number !== known.self && number !== known.ideal ? [[role, number] as const] : [];
  });
  const label = listed(guesses.map(([role, number]) => `${quote(at(grid.elements, number - 1))} as the ${role}`));
  const advice = guesses.length > 0 ? [{ label: `Use ${label}`, options: Object.fromEntries(guesses) }] : undefined;
  const question = `Say which element is ${missing.map((role) => `the ${role}`).join(" and which is ")}`;
  const elements = `The grid has ${listElements(grid)}.`;
  const hint = advice ? ` Their names suggest ${guesses.map((guess) => guess.join("=")).join("&")}.` : "";
  const message = `${question}: give ${listed(missing.map((role) => `${role}=`))} a number or a name. ${elements}${hint}`;
  return new RepGridError(400, "no-roles", message, [
    { where: at(missing, 0), message, plain: `${question}. ${elements}`, settings: missing, ...(advice && { advice }) },
  ]);
}

/** The self, the ideal and the others, from the options or else the grid's roles. It never guesses. */
export function castOf(grid: Grid, settings: Pick<SelfSettings, keyof Cast>): Cast {
  const [self, ideal] = ROLES.map((role) => {
    const wanted = settings[role];
    return wanted === undefined ? grid.roles?.[role] : findElement(grid, wanted, role);
  });
  if (!self || !ideal) throw rolesNeeded(grid, { self, ideal });
  const named = (number: number): string => `Element ${number}, ${quote(at(grid.elements, number - 1))},`;
  if (self === ideal) {
    const message = `${named(self)} cannot be both the self and the ideal. Choose two different elements.`;
    throw badOption(settings.ideal === undefined ? "self" : "ideal", message, { settings: ROLES });
  }
  const isCast = (number: number): boolean => number === self || number === ideal;
  if (!settings.others) return { self, ideal, others: grid.elements.flatMap((_, e) => (isCast(e + 1) ? [] : [e + 1])) };
  const others = [...new Set(settings.others.map((wanted) => findElement(grid, wanted, "others")))];
  const twice = others.find(isCast);
  if (!twice) return { self, ideal, others };
  const message = `${named(twice)} is the ${twice === self ? "self" : "ideal"}, so it cannot be one of the others.`;
  const rest = others.filter((number) => !isCast(number)).join() || null;
  throw badOption("others", message, { advice: [{ label: "Leave it out of the others", options: { others: rest } }] });
}
