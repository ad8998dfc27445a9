// Choosing among the sheets of a workbook, or the grids of a file that has several.
import { badOption, RepGridError } from "../../grid/errors.js";
import { listed, quote } from "../../grid/wording.js";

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
  const known = names.flatMap((name, i) => (name === undefined ? [] : [`${i + 1} ${quote(name)}`]));
  const plain = `The file has no sheet ${quote(text)}. It ${known.length > 0 ? `has ${listed(known, "and", 20)}` : "holds one grid only"}.`;
  const advice = [{ label: known.length > 0 ? "Read the first grid" : "Read that grid", options: { sheet: null } }];
  throw badOption("sheet", known.length > 0 ? plain : `${plain} Leave the option out.`, {
    plain,
    advice,
    settings: ["sheet"],
  });
}

/** Runs a reading, and adds the names of the file's sheets to its refusal, so that the user can choose another. */
export function offeringSheets<Value>(names: readonly (string | undefined)[], read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof RepGridError) || names.length < 2 || error.sheets) throw error;
    throw new RepGridError(
      error.status,
      error.code,
      error.message,
      error.problems,
      names.map((name) => name ?? ""),
    );
  }
}

/** The indexes of the sheets in the order in which they are tried: those that the user can see come first. */
export function visibleFirst(sheets: readonly { readonly hidden: boolean }[]): number[] {
  return [...sheets.keys()].sort((a, b) => Number(sheets[a]?.hidden) - Number(sheets[b]?.hidden));
}
