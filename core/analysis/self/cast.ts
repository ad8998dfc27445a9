import { at } from "../../grid/at.js";
import { badOption, RepGridError } from "../../grid/errors.js";
import { findElement, listElements } from "../../grid/find-element.js";
import type { Grid, Roles } from "../../grid/grid.js";
import { listed, type Message, msg, quote, sentences, verbatim } from "../../text/message.js";
import { likelyRoles } from "./likely-roles.js";
import type { SelfSettings } from "./options.js";
import type { Cast } from "./result.js";

const ROLES = ["self", "ideal"] as const;

function guessLabel({ elements }: Grid, guessed: Roles): Message | undefined {
  const [self, ideal] = [guessed.self, guessed.ideal].map((number) =>
    number ? quote(at(elements, number - 1)) : undefined,
  );
  if (self && ideal) return msg("Use {self} as the self and {ideal} as the ideal", { self, ideal });
  return self ? msg("Use {self} as the self", { self }) : ideal && msg("Use {ideal} as the ideal", { ideal });
}

function missingRolesError(grid: Grid, known: Roles): RepGridError {
  const settings = ROLES.filter((role) => !known[role]);
  const likely = likelyRoles(grid);
  const guesses = settings.flatMap((role) => {
    const number = likely[role];
    return number && number !== known.self && number !== known.ideal ? [[role, number] as const] : [];
  });
  const options = Object.fromEntries(guesses);
  const label = guessLabel(grid, options);
  const missing = verbatim(settings.length > 1 ? "both" : at(settings, 0));
  const elements = msg("The grid has {elements}.", { elements: listElements(grid) });
  const message = sentences(
    msg(
      "Say which element is {missing, select, self {the self} ideal {the ideal} other {the self and which is the ideal}}: give {options} a number or a name.",
      { missing, options: listed(settings.map((role) => verbatim(`${role}=`))) },
    ),
    elements,
    label &&
      msg("Their names suggest {options}.", { options: verbatim(guesses.map((guess) => guess.join("=")).join("&")) }),
  );
  const plain = sentences(
    msg(
      "Say which element is {missing, select, self {the self} ideal {the ideal} other {the self and which is the ideal}}.",
      { missing },
    ),
    elements,
  );
  return new RepGridError(400, "no-roles", message, [
    { where: at(settings, 0), message, plain, settings, ...(label && { advice: [{ label, options }] }) },
  ]);
}

/** The self, the ideal and the others, from the options or else the grid's roles. It never guesses. */
export function castOf(grid: Grid, settings: Pick<SelfSettings, keyof Cast>): Cast {
  const [self, ideal] = ROLES.map((role) => {
    const wanted = settings[role];
    return wanted === undefined ? grid.roles?.[role] : findElement(grid, wanted, role);
  });
  if (!self || !ideal) throw missingRolesError(grid, { self, ideal });
  const nameOf = (number: number): Message => quote(at(grid.elements, number - 1));
  if (self === ideal) {
    const message = msg(
      "Element {number}, {name}, cannot be both the self and the ideal. Choose two different elements.",
      { number: self, name: nameOf(self) },
    );
    throw badOption(settings.ideal === undefined ? "self" : "ideal", message, { settings: ROLES });
  }
  const isCast = (number: number): boolean => number === self || number === ideal;
  if (!settings.others) return { self, ideal, others: grid.elements.flatMap((_, e) => (isCast(e + 1) ? [] : [e + 1])) };
  const others = [...new Set(settings.others.map((wanted) => findElement(grid, wanted, "others")))];
  const twice = others.find(isCast);
  if (!twice) return { self, ideal, others };
  const message = msg(
    "Element {number}, {name}, is {isSelf, select, true {the self} other {the ideal}}, so it cannot be one of the others.",
    { number: twice, name: nameOf(twice), isSelf: twice === self },
  );
  const rest = others.filter((number) => !isCast(number)).join() || null;
  throw badOption("others", message, {
    advice: [{ label: msg("Leave it out of the others"), options: { others: rest } }],
  });
}
