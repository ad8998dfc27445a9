// Rep Plus and WebGrid: lines of tab-separated fields. A line C0, C1, … is a construct, and E0, E1, … an element.
// The first line holds the respondent's network address, so nothing but the grid's name and counts is taken from it.

import { at } from "../../grid/at.js";
import { checkSize } from "../../grid/check.js";
import { badGrid, Faults } from "../../grid/faults.js";
import type { Construct, Scale } from "../../grid/grid.js";
import { LIMITS } from "../../grid/limits.js";
import { FILE } from "../../grid/place.js";
import { msg, quote, sentences } from "../../text/message.js";
import { readCellNumber } from "../draft/cells.js";
import type { Draft } from "../draft/draft.js";
import { atLine, atRating } from "../read/places.js";
import { type Line, splitLines } from "./lines.js";

const MISSING = /^[?!*~^]$/;
const EITHER_CAUSE = msg(
  "The file may be cut short, or it may be from a version of Rep Plus or WebGrid that we do not know. Save it again, or copy its ratings into a spreadsheet.",
);
const ADDRESS = /\d+\.\d+\.\d+\.\d+|[\da-f]*:[\da-f]*:[\da-f]*:/i;

export function isRepPlus(text: string): boolean {
  const start = text.slice(0, 100_000);
  return (
    /^([^\t]{0,40}\t)?grid\t/i.test(start) &&
    ((/^ *[CE]0\t[A-Z\d]\t\d+\t/im.test(start) && /^ *C0\t[A-Z]\t/im.test(start)) ||
      /\t(Rep ?(Plus|Grid|IV|5)|WebGrid)/i.test(start.slice(0, 1000)))
  );
}

function fieldsOf({ raw }: Line): string[] {
  return raw.split("\t", 2 * LIMITS.constructs).map((field) => field.trim());
}

function readConstruct(line: Line, faults: Faults): { construct: Construct; scale: Scale } {
  const fields = fieldsOf(line);
  const [min, max] = [5, 6].map((field) => readCellNumber(fields[field] ?? ""));
  const [left = "", right = ""] = (fields[4] === "3" ? [10, 13] : [8, 9]).map((field) => fields[field]);
  const type = fields[1] ?? "";
  const valid = min !== undefined && max !== undefined && min < max;
  if (type.toUpperCase() !== "R") {
    faults.add(
      atLine(line.number),
      msg(
        "This construct has the type {type}, but only rating scales (type R) can be read. Remove it from the grid, or make it a rating scale.",
        { type: quote(type) },
      ),
    );
  } else if (!valid)
    faults.add(
      atLine(line.number),
      msg("This construct has no scale. Its sixth and seventh fields must be the lowest and highest rating."),
    );
  return { construct: { left, right, preferred: null }, scale: valid ? { min, max } : { min: 0, max: 1 } };
}

/** Converts a stored rating, which counts from 0 on its construct's own scale, to the grid's scale. */
function ratingText(stored: string, own: Scale, common: Scale): string {
  const steps = readCellNumber(stored);
  if (steps === undefined) return MISSING.test(stored) ? "" : stored;
  return String(common.min + (steps * (common.max - common.min)) / (own.max - own.min));
}

export function readRepPlus(text: string): Draft {
  const lines = splitLines(text).filter((line) => line.text !== "");
  const head = fieldsOf(at(lines, 0));
  const start = head.slice(0, 2).findIndex((field) => field.toLowerCase() === "grid");
  if (start < 0)
    throw badGrid(
      atLine(1),
      msg("A file of Rep Plus or WebGrid starts with a tab and the word Grid, and this one does not."),
    );
  const [, , height = "", width = "", name = ""] = head.slice(start);
  const constructLines = lines.filter((line) => /^C\d+\t/i.test(line.text));
  const elementLines = lines.filter((line) => /^E\d+\t/i.test(line.text));
  checkSize(constructLines.length, elementLines.length);

  const faults = new Faults();
  const read = constructLines.map((line) => readConstruct(line, faults));
  const rated = elementLines.map(fieldsOf);
  for (const [e, fields] of rated.entries()) {
    if (fields.length > 3 + read.length) continue;
    const finding = msg(
      "This element must have {count, plural, one {# rating} other {# ratings}} and then its name, but its line ends too soon.",
      { count: read.length },
    );
    faults.add(atLine(at(elementLines, e).number), sentences(finding, EITHER_CAUSE));
  }
  // The order of the two counts is not documented, so only their sum is relied on.
  const promised = Number(height) + Number(width);
  if (promised > read.length + rated.length) {
    const finding = msg("The file should have {promised} constructs and elements, but has {found}.", {
      promised,
      found: read.length + rated.length,
    });
    faults.add(atLine(1), sentences(finding, EITHER_CAUSE));
  }
  faults.refuse();

  const scales = read.map(({ scale }) => scale);
  const common = scales.reduce((a, b) => (b.max - b.min > a.max - a.min ? b : a), scales[0] ?? { min: 0, max: 1 });
  const mixed = scales.some(({ min, max }) => min !== common.min || max !== common.max);
  const message = msg(
    "The constructs have different scales, so all ratings were stretched to the widest, {min} to {max}. To avoid that, give them one scale in Rep Plus.",
    { min: common.min, max: common.max },
  );
  return {
    name: ADDRESS.test(name.slice(0, 1000)) ? "" : name,
    scale: { ...common, where: constructLines[0] ? atLine(constructLines[0].number) : FILE },
    elements: rated.map((fields) => at(fields, 3 + read.length)),
    constructs: read.map(({ construct }) => construct),
    cells: scales.map((scale, c) => rated.map((fields) => ratingText(at(fields, 3 + c), scale, common))),
    where: (c, e) => atRating(at(elementLines, e).number, c + 1),
    faults,
    warnings: mixed ? [{ code: "scales-stretched", message }] : [],
  };
}
