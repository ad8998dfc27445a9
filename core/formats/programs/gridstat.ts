// Gridstat: a title, the counts, the constructs, the elements and the ratings. Several grids may follow each other.

import { at } from "../../grid/at.js";
import { checkSize } from "../../grid/check.js";
import { RepGridError } from "../../grid/errors.js";
import { badGrid, Faults } from "../../grid/faults.js";
import { LIMITS } from "../../grid/limits.js";
import { FILE } from "../../grid/place.js";
import { msg } from "../../text/message.js";
import { kindOf } from "../draft/cells.js";
import type { Draft } from "../draft/draft.js";
import { tooMuch } from "../read/file-errors.js";
import type { ReadSettings } from "../read/options.js";
import { atLine, atRating } from "../read/places.js";
import {
  firstLines,
  fitRow,
  type Line,
  LineReader,
  linesIgnored,
  splitConstructs,
  splitFields,
  splitLines,
} from "./lines.js";

const COUNTS = /^([1-9]\d{0,5})[ \t]+([1-9]\d{0,5})$/;

export function isGridstat(text: string): boolean {
  const lines = firstLines(text);
  const counts = lines.slice(0, 2).findIndex((line) => COUNTS.test(line));
  // A tab-separated table can start with two numbers too, but its next row then ends in ratings.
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
  const [height = 0, width = 0] = splitFields(at(reader.labels(1, "counts"), 0)).map(Number);
  checkSize(height, width);
  // A construct can start with these letters too ("no love - loving"), but then no ratings follow it.
  const unlabelled = /^(nola|no l)/i.test(reader.peek()?.text ?? "") && isRatings(reader.peek(1));
  if (unlabelled) reader.take(1, "constructs");
  const { constructs, warnings } = unlabelled
    ? {
        constructs: Array.from({ length: height }, (_, c) => ({
          left: `construct ${c + 1}`,
          right: "",
          preferred: null,
        })),
        warnings: [
          {
            code: "labels-numbered",
            message: msg("The file has no labels, so its constructs and elements were numbered."),
          },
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
      atLine(next.number),
      msg(
        "This is one row of ratings more than the {count, plural, one {# construct} other {# constructs}} counted at the top. Correct the count or the rows.",
        { count: height },
      ),
    );
  }
  return {
    name,
    elements,
    constructs,
    cells,
    where: (c, e) => atRating(at(rows, c).number, e + 1),
    faults,
    warnings,
  };
}

/** A later grid that is cut short. Its fault is reported only if it is chosen, so the grids before it can still be read. */
function unfinished(name: string, { text }: RepGridError): Draft {
  const faults = new Faults();
  for (const { where, message } of text.problems) faults.add(where, message);
  return { name, elements: [], constructs: [], cells: [], where: () => FILE, faults };
}

export function readGridstat(text: string, { poleSeparator }: ReadSettings): Draft[] {
  const reader = new LineReader(splitLines(text).filter((line) => line.text !== ""));
  const separators = poleSeparator ? [poleSeparator] : ["-", "–", ":", "/"];
  const drafts: Draft[] = [];
  for (let titles = titleLines(reader); titles !== undefined; titles = titleLines(reader)) {
    if (drafts.length === LIMITS.sheets) throw tooMuch("sheets", "grids");
    const name = reader.labels(titles, "title").join("");
    try {
      drafts.push(readOne(reader, name, separators));
    } catch (error) {
      if (drafts.length === 0 || !(error instanceof RepGridError) || error.status !== 422) throw error;
      drafts.push(unfinished(name, error));
    }
  }
  if (drafts.length === 0)
    throw badGrid(
      atLine(1),
      msg(
        "A file of Gridstat starts with a title, a line with the numbers of constructs and elements, and the constructs, and this one does not.",
      ),
    );
  const ignored = linesIgnored(reader.rest);
  return drafts.map((draft) => ({ ...draft, warnings: [...(draft.warnings ?? []), ...ignored] }));
}
