// How much a sheet is like a grid, to choose among a workbook's sheets.
import { at } from "../../../grid/at.js";
import type { Sheet } from "../../containers/sheet.js";
import { isNumber, keyword, readCellNumber } from "../../draft/cells.js";
import type { Draft } from "../../draft/draft.js";
import { hasScaleEnd } from "./corners.js";
import { findHeader } from "./header.js";
import { findLongHeader } from "./long-header.js";
import { isOwn } from "./own.js";
import { findWideColumns } from "./wide-columns.js";

/** A sheet that scores this much is a grid, and no later one is looked at. */
export const SURELY_A_GRID = 3;

const ASIDE_NAME =
  /^(instructions?|anleitung|hinweise|consignes|instrucciones|istruzioni|read ?me|how to|help|example|beispiel|exemple|ejemplo|esempio|(so[cz]io-?)?d[eé]mogra|codebook|legend)/i;
const FACT =
  /^(age|gender|sex|occupation|education|alter|geschlecht|âge|sexe|genre|edad|sexo|género|età|sesso|leeftijd|geslacht)(years|inyears)?$/;

/** Whether the first ratings are numbers that fit one short scale, as ages and incomes do not. */
function sharesOneScale(cells: Draft["cells"]): boolean {
  const numbers = cells.slice(0, 20).flatMap((row) => row.map(readCellNumber).filter((number) => number !== undefined));
  return numbers.filter((number) => Math.abs(number) > 11).length <= numbers.length / 10;
}

/** Whether most constructs have two poles. A column such as gender passes for the right poles, but repeats itself. */
function isBipolar({ constructs }: Draft): boolean {
  const rights = constructs.filter(({ left, right }) => left !== "" && right !== "").map(({ right }) => right);
  const coded = constructs.every(({ left }) => /^\D{0,3}\d+$/.test(left));
  return !coded && 2 * new Set(rights).size > constructs.length;
}

export interface Likeness {
  /** Three for a scale, two for constructs with two poles, and one for small ratings. */
  readonly points: number;
  /** Whether the grid gives both ends of its scale. */
  readonly scaled: boolean;
  /** Whether the sheet's name or its headings say that it holds instructions, or facts about people. */
  readonly aside: boolean;
}

/** The labels that could be variables such as age and gender. */
function variables({ elements, constructs, layout }: Draft): string[] {
  const unipolar = constructs.filter(({ left, right }) => layout === "wide" || !left || !right);
  return [...elements, ...unipolar.map(({ left, right }) => left || right)];
}

/** Without a draft, the sheet has several grids, or one that is too faulty to be read. */
export function likeness(sheet: Sheet, draft: Draft | undefined, isStudy: boolean): Likeness {
  const [header] = sheet.rows;
  const scaled = draft?.scale?.min !== undefined && draft.scale.max !== undefined;
  const long = draft?.layout === "long";
  const hasFacts = (): boolean =>
    [...(header?.cells ?? []), ...(draft ? variables(draft) : [])].some((label) => FACT.test(keyword(label)));
  const suspect = ASIDE_NAME.test(sheet.name ?? "") || (!scaled && !long && !isStudy && hasFacts());
  const aside = suspect && !(header && isOwn(sheet, header));
  if (!draft) return { points: SURELY_A_GRID, scaled, aside };
  const points = (scaled ? 3 : 0) + (long || isBipolar(draft) ? 2 : 0) + Number(sharesOneScale(draft.cells));
  return { points, scaled, aside };
}

/** Whether a sheet has a table of numbers under a title and without a scale, as the results in a report are. */
export function looksLikeResults(sheet: Sheet): boolean {
  const index = findHeader(sheet);
  if (!index || findLongHeader(sheet) >= 0) return false;
  const header = at(sheet.rows, index);
  const columns = findWideColumns(header, sheet.rows.slice(index + 1));
  const givesScale = (row: number): boolean =>
    [columns?.left, columns?.right].every((corner) =>
      (row === index ? hasScaleEnd : isNumber)(sheet.rows[row]?.cells[corner ?? -1] ?? ""),
    );
  return ![index, index - 1, index + 1].some(givesScale);
}
