// Choosing among the sheets of a workbook, or the grids of a file that has several.

import { badOption, changedError, RepGridError } from "../../grid/errors.js";
import { joined, listed, msg, quote, sentences } from "../../text/message.js";

/** The index of the sheet with this number or name, if any. A number counts sheets first, and is a name only past the last. */
export function findSheet(
  names: readonly (string | undefined)[],
  wanted: string | number | undefined,
): number | undefined {
  const text = String(wanted ?? "").trim();
  if (text === "") return undefined;
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= names.length) return Number(text) - 1;
  const exact = names.findIndex((name) => name?.trim() === text);
  const index = exact >= 0 ? exact : names.findIndex((name) => name?.trim().toLowerCase() === text.toLowerCase());
  return index < 0 ? undefined : index;
}

/** The index of the sheet that the option `sheet` names, or `undefined` if it is not set. Throws if there is no such sheet. */
export function pickSheet(
  names: readonly (string | undefined)[],
  wanted: string | number | undefined,
): number | undefined {
  const text = String(wanted ?? "").trim();
  const index = findSheet(names, text);
  if (text === "" || index !== undefined) return index;
  const known = names.flatMap((name, i) => (name === undefined ? [] : [joined([i + 1, quote(name)], " ")]));
  const hasSheets = known.length > 0;
  const plain = hasSheets
    ? msg("The file has no sheet {name}. It has {sheets}.", { name: quote(text), sheets: listed(known, "and", 20) })
    : msg("The file has no sheet {name}. It holds one grid only.", { name: quote(text) });
  const label = hasSheets ? msg("Read the first grid") : msg("Read that grid");
  throw badOption("sheet", sentences(plain, !hasSheets && msg("Leave the option out.")), {
    plain,
    advice: [{ label, options: { sheet: null } }],
    settings: ["sheet"],
  });
}

/** Runs a reading, and adds the names of the file's sheets to its error, so that the user can choose another. */
export function offeringSheets<Value>(names: readonly (string | undefined)[], read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof RepGridError) || names.length < 2 || error.sheets) throw error;
    throw changedError(error, { sheets: names.map((name) => name ?? "") });
  }
}

/** The indexes of the sheets in the order in which they are tried: those that the user can see come first. */
export function visibleFirst(sheets: readonly { readonly hidden: boolean }[]): number[] {
  return [...sheets.keys()].sort((a, b) => Number(sheets[a]?.hidden) - Number(sheets[b]?.hidden));
}
