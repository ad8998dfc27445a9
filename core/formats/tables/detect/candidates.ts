// Which of a workbook's sheets hold grids, and which of those is the likeliest.
import { at } from "../../../grid/at.js";
import { RepGridError } from "../../../grid/errors.js";
import type { Warning } from "../../../grid/findings.js";
import { listed, msg, quote } from "../../../text/message.js";
import type { Sheet } from "../../containers/sheet.js";
import type { SheetGrids } from "../../draft/draft.js";
import { guessed, shortened } from "../../read/guess.js";
import type { ReadSettings } from "../../read/options.js";
import { findGrids } from "../find-grids.js";
import { type Likeness, likeness, SURELY_A_GRID } from "./likeness.js";

/** A sheet with the shape of a grid, or of several. */
export interface Candidate extends SheetGrids, Likeness {
  /** Among the workbook's sheets. */
  readonly index: number;
  readonly name: string | undefined;
  /** Whether its grids belong to participants or responses, and are named for them. */
  readonly split: boolean;
}

/** What a sheet holds, or `undefined` if nothing has a grid's shape. A faulty grid throws its faults when it is read. */
export function candidateOn(sheet: Sheet, index: number, settings: ReadSettings): Candidate | undefined {
  const { name } = sheet;
  try {
    const found = findGrids(sheet, settings);
    if (!found) return undefined;
    const first = at(found.grids, 0);
    const split = first.name !== undefined;
    return { ...found, ...likeness(sheet, split ? undefined : first.draft(), split), index, name, split };
  } catch (error) {
    if (!(error instanceof RepGridError)) throw error;
    const draft = (): never => {
      throw error;
    };
    const faulty = { grids: [{ name: undefined, draft }], warnings: [] };
    return { ...faulty, ...likeness(sheet, undefined, false), index, name, split: false };
  }
}

export function isSure({ points, aside }: Candidate): boolean {
  return points >= SURELY_A_GRID && !aside;
}

/** Warns of other sheets that could have been meant: those before the chosen one, and those that score about as high. */
function rivalsOf(best: Candidate, all: readonly Candidate[]): Warning[] {
  const isRival = (other: Candidate, i: number): boolean =>
    other !== best && (other.points >= best.points - 1 || (i < all.indexOf(best) && !other.aside));
  const rivals = all.filter(isRival).slice(0, 5);
  if (rivals.length === 0) return [];
  const names = rivals.map(({ name = "" }) => name);
  const finding = msg("The sheet {name} was read, but {others} could also hold a grid.", {
    name: quote(best.name ?? ""),
    others: listed(names.map(quote)),
  });
  const advice = [...rivals, best].map(({ name = "", index }) => ({
    label: msg("Read the sheet {name}", { name: quote(name) }),
    options: { sheet: /^\s*\d+\s*$/.test(name) ? index + 1 : name },
  }));
  return [guessed("sheet-guessed", finding, advice, [best.name ?? ""])];
}

/** The sheet that is most like a grid, or the first in a tie. The search stops at one that is surely a grid. */
export function likeliest(candidates: Iterable<Candidate>): { best: Candidate; warnings: Warning[] } | undefined {
  const seen: Candidate[] = [];
  for (const candidate of candidates) {
    seen.push(candidate);
    if (isSure(candidate)) break;
  }
  const [best] = seen.toSorted((a, b) => Number(a.aside) - Number(b.aside) || b.points - a.points);
  return best && { best, warnings: rivalsOf(best, seen) };
}

/** Sorts the candidates into grids and the tables that accompany them, such as demographics and instructions. */
export function sortCandidates(all: readonly Candidate[]): { grids: Candidate[]; others: Candidate[] } {
  const isPlausible = ({ aside, points }: Candidate): boolean => !aside && points > 0;
  if (!all.some(isPlausible)) return { grids: [...all], others: [] };
  return { grids: all.filter(isPlausible), others: all.filter((candidate) => !isPlausible(candidate)) };
}

export function sheetsIgnored(names: readonly string[]): Warning[] {
  if (names.length === 0) return [];
  const message = msg(
    "Sheets that seem to hold results, instructions or facts about people were left out: {names}. If one is a grid, give the sheet the person's name, put the scale in the corners of its header and remove any title above it.",
    { names: listed(names.map(quote), "and", 8) },
  );
  return [{ code: "sheets-ignored", message, subjects: shortened(names) }];
}
