// Idiogrid: a title, the type and scale, the counts, the left poles, the right poles, the ratings, the elements.

import { at } from "../../grid/at.js";
import { checkSize } from "../../grid/check.js";
import { badGrid, Faults } from "../../grid/faults.js";
import { msg } from "../../text/message.js";
import { readCellNumber } from "../draft/cells.js";
import type { Draft } from "../draft/draft.js";
import { atLine, atRating } from "../read/places.js";
import { countedLines, firstLines, fitRow, LineReader, linesIgnored, splitFields, splitLines } from "./lines.js";

const SCALE = /^\d\s+(\S+)\s+([^\s/]+)\s*\/\*/;
const COUNTS = /^([1-9]\d{0,5})\s+([1-9]\d{0,5})\s+([12])\s*\/\*/;

export function isIdiogrid(text: string): boolean {
  const lines = firstLines(text);
  return [0, 1].some((i) => SCALE.test(lines[i] ?? "") && COUNTS.test(lines[i + 1] ?? ""));
}

export function readIdiogrid(text: string): Draft {
  const lines = splitLines(text);
  const top = lines.filter((line) => line.text !== "").slice(0, 3);
  const [scaleLine, countsLine] = [SCALE, COUNTS].map((pattern) =>
    top.findLast((line, i) => pattern.test(line.text) && (pattern === COUNTS || COUNTS.test(top[i + 1]?.text ?? ""))),
  );
  if (!scaleLine || !countsLine)
    throw badGrid(
      atLine(1),
      msg(
        "A file of Idiogrid starts with a title and two lines of three numbers, each with a /* comment */, and this one does not.",
      ),
    );
  const [min, max] = (SCALE.exec(scaleLine.text) ?? []).slice(1).map(readCellNumber);
  const [height = 0, width = 0, poles = 2] = (COUNTS.exec(countsLine.text) ?? []).slice(1).map(Number);
  checkSize(height, width);
  const reader = new LineReader(countedLines(lines.slice(countsLine.number), (poles + 1) * height + width));
  const lefts = reader.labels(height, "leftPoles");
  const rights = poles === 2 ? reader.labels(height, "rightPoles") : [];
  const rows = reader.take(height, "ratings");
  const elements = reader.labels(width, "elements");
  const faults = new Faults();
  return {
    name: top[0] === scaleLine ? "" : at(top, 0).text,
    scale: { min, max, where: atLine(scaleLine.number) },
    elements,
    constructs: lefts.map((left, c) => ({ left, right: rights[c] ?? "", preferred: null })),
    cells: rows.map((line) => fitRow(splitFields(line.text), width, line, faults)),
    where: (c, e) => atRating(at(rows, c).number, e + 1),
    faults,
    warnings: linesIgnored(reader.rest),
  };
}
