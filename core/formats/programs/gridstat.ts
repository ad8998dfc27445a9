// Gridstat: a title, the counts, the constructs, the elements and the ratings. Several grids may follow each other.
import { at } from "../../grid/at.js";
import { checkSize } from "../../grid/check.js";
import { RepGridError } from "../../grid/errors.js";
import { Faults } from "../../grid/faults.js";
import { LIMITS } from "../../grid/limits.js";
import { counted } from "../../grid/wording.js";
import { kindOf } from "../draft/cells.js";
import type { Draft } from "../draft/draft.js";
import { tooMuch } from "../read/file-errors.js";
import type { ReadSettings } from "../read/options.js";
import {
  firstLines,
  fitRow,
  type Line,
  LineReader,
  linesIgnored,
  splitConstructs,
  splitFields,
  splitLines,
  wrongStart,
} from "./lines.js";

const COUNTS = /^([1-9]\d{0,5})[ \t]+([1-9]\d{0,5})$/;

export function isGridstat(text: string): boolean {
  const lines = firstLines(text);
  const counts = lines.slice(0, 2).findIndex((line) => COUNTS.test(line));
  // A table parted by tabs can start with two numbers too, but its next row then ends in ratings.
  return counts >= 0 && !/\t[\d.,]+(\t|$)/.test(lines[counts + 1] ?? "");
}

function isRatings(line: Line | undefined): boolean {
  return line !== undefined && splitFields(line.text).every((field) => kindOf(field) !== "word");
}

/** How many lines of title stand before the counts of the next grid, or `undefined` if no grid starts here. */
function titleLines(reader: LineReader): number | undefined {
  return [1, 0].find(
    (ahead) =>
      COUNTS.test(reader.peek(ahead)?.text ?? "") && reader.peek(ahead + 1) && !isRatings(reader.peek(ahead + 1)),
  );
}

function readOne(reader: LineReader, name: string, separators: readonly string[]): Draft {
  const [height = 0, width = 0] = splitFields(at(reader.labels(1, "the counts"), 0)).map(Number);
  checkSize(height, width);
  // A construct can start with these letters too ("no love - loving"), but then no ratings follow it.
  const unlabelled = /^(nola|no l)/i.test(reader.peek()?.text ?? "") && isRatings(reader.peek(1));
  if (unlabelled) reader.take(1, "NOLA");
  const { constructs, warnings } = unlabelled
    ? {
        constructs: Array.from({ length: height }, (_, c) => ({
          left: `construct ${c + 1}`,
          right: "",
          preferred: null,
        })),
        warnings: [
          { code: "labels-numbered", message: "The file has no labels, so its constructs and elements were numbered." },
        ],
      }
    : splitConstructs(reader.take(height, "constructs"), separators);
  const elements = unlabelled
    ? Array.from({ length: width }, (_, e) => `element ${e + 1}`)
    : reader.labels(width, "elements");
  const rows = reader.take(height, "ratings");
  const faults = new Faults();
  const cells = rows.map((line) => fitRow(splitFields(line.text), width, line, faults));
  const next = reader.peek();
  if (next && isRatings(next) && titleLines(reader) === undefined) {
    faults.add(
      next.where,
      `This is one row of ratings more than the ${counted(height, "construct")} counted at the top. Correct the count or the rows.`,
    );
  }
  return {
    name,
    elements,
    constructs,
    cells,
    where: (c, e) => `${at(rows, c).where}, rating ${e + 1}`,
    faults,
    warnings,
  };
}

/** A later grid that is cut short, kept so that its fault shows when it is chosen and spares the grids before it. */
function unfinished(name: string, { problems }: RepGridError): Draft {
  const faults = new Faults();
  for (const { where, message } of problems) faults.add(where, message);
  return { name, elements: [], constructs: [], cells: [], where: () => "file", faults };
}

export function readGridstat(text: string, { poleSeparator }: ReadSettings): Draft[] {
  const reader = new LineReader(splitLines(text).filter((line) => line.text !== ""));
  const separators = poleSeparator ? [poleSeparator] : ["-", "–", ":", "/"];
  const drafts: Draft[] = [];
  for (let titles = titleLines(reader); titles !== undefined; titles = titleLines(reader)) {
    if (drafts.length === LIMITS.sheets) throw tooMuch("sheets", "grids");
    const name = reader.labels(titles, "the title").join("");
    try {
      drafts.push(readOne(reader, name, separators));
    } catch (error) {
      if (drafts.length === 0 || !(error instanceof RepGridError) || error.status !== 422) throw error;
      drafts.push(unfinished(name, error));
    }
  }
  if (drafts.length === 0)
    throw wrongStart("Gridstat", "a title, a line with the numbers of constructs and elements, and the constructs");
  const ignored = linesIgnored(reader.rest);
  return drafts.map((draft) => ({ ...draft, warnings: [...(draft.warnings ?? []), ...ignored] }));
}
