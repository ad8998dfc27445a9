// Gridcor: the counts and the scale's max, a title, rows of single digits, the elements, the left poles, the right poles.

import { at } from "../../grid/at.js";
import { checkSize } from "../../grid/check.js";
import { badGrid, Faults } from "../../grid/faults.js";
import { msg } from "../../text/message.js";
import type { Draft } from "../draft/draft.js";
import { atLine, atRating } from "../read/places.js";
import {
  countedLines,
  firstLines,
  fitRow,
  type Line,
  LineReader,
  linesIgnored,
  splitFields,
  splitLines,
} from "./lines.js";

const COUNTS = /^([1-9]\d{0,5})[ \t]+([1-9]\d{0,5})[ \t]+(\d\d?)$/;

export function isGridcor(text: string): boolean {
  const [counts = "", ...next] = firstLines(text);
  return COUNTS.test(counts) && next.slice(0, 2).some((line) => /^[\d ?.-]+$/.test(line));
}

/** Each rating takes one column, so a blank in a row of the full width is a gap. */
function splitDigits({ text, raw }: Line, width: number): readonly string[] {
  const fields = splitFields(text);
  if (fields.length === width) return fields;
  const row =
    text.length === width ? text : raw.trimEnd().length <= width && raw.length >= width ? raw.slice(0, width) : text;
  return Array.from(row.slice(0, 10_000), (digit) => digit.trim());
}

export function readGridcor(text: string): Draft {
  const lines = splitLines(text);
  const start = lines.findIndex((line) => line.text !== "");
  const counts = COUNTS.exec(lines[start]?.text ?? "");
  if (!counts)
    throw badGrid(
      atLine(1),
      msg(
        "A file of Gridcor starts with the numbers of constructs and elements and the highest rating, and this one does not.",
      ),
    );
  const [height = 0, width = 0, max] = counts.slice(1).map(Number);
  checkSize(height, width);
  const body = lines.slice(start + 1);
  // Where the title is empty, one line fewer is filled, and a missing pole must not be mistaken for that.
  const reader = new LineReader(
    body[0]?.text === "" && /^\d+$/.test(body[1]?.text ?? "") ? body : countedLines(body, 1 + 3 * height + width),
  );
  const [name = ""] = reader.labels(1, "title");
  const rows = reader.take(height, "ratings");
  const elements = reader.labels(width, "elements");
  const [lefts, rights] = [reader.labels(height, "leftPoles"), reader.labels(height, "rightPoles")];
  const faults = new Faults();
  return {
    name,
    scale: { min: 1, max, where: atLine(at(lines, start).number) },
    elements,
    constructs: lefts.map((left, c) => ({ left, right: at(rights, c), preferred: null })),
    cells: rows.map((line) => fitRow(splitDigits(line, width), width, line, faults)),
    where: (c, e) => atRating(at(rows, c).number, e + 1),
    faults,
    warnings: linesIgnored(reader.rest),
  };
}
