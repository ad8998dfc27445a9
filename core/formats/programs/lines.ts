// What the line-based formats have in common.

import { badGrid, type Faults } from "../../grid/faults.js";
import { type Warning, withRemedy } from "../../grid/findings.js";
import type { Construct } from "../../grid/grid.js";
import { LIMITS } from "../../grid/limits.js";
import { FILE, lineName } from "../../grid/place.js";
import { listed, msg, quote, verbatim } from "../../text/message.js";
import { splitPoles } from "../draft/cells.js";
import { polesJoined } from "../draft/poles.js";
import { tooMuch } from "../read/file-errors.js";
import { atLine } from "../read/places.js";

export interface Line {
  /** From 1. */
  readonly number: number;
  /** Trimmed. */
  readonly text: string;
  /** As in the file, for fixed-width or tab-separated fields. */
  readonly raw: string;
}

/** Every line of a text. */
export function splitLines(text: string): Line[] {
  const lines = text.trimEnd().split("\n", LIMITS.tableRows + 1);
  if (lines.length > LIMITS.tableRows) throw tooMuch("tableRows", "lines");
  return lines.map((raw, i) => ({ number: i + 1, text: raw.trim(), raw }));
}

/** The fields of a line, split at white space. A line far longer than any row of ratings is cut, to bound the memory. */
export function splitFields(text: string): string[] {
  return text === "" ? [] : text.split(/\s+/, 2 * LIMITS.elements);
}

/** Gives a row of ratings, and a fault if it does not have one for each element. */
export function fitRow(cells: readonly string[], elements: number, line: Line, faults: Faults): readonly string[] {
  if (cells.length === elements) return cells;
  const message = msg(
    "This row has {ratings, plural, one {# rating} other {# ratings}}, but the grid has {elements, plural, one {# element} other {# elements}}. Give one rating for each, with NA for a gap.",
    { ratings: cells.length, elements },
  );
  faults.add(atLine(line.number), message);
  return Array.from({ length: elements }, () => "");
}

/** Constructs written one per line, with a warning for those that could be split at more than one place. */
export function splitConstructs(
  lines: readonly Line[],
  separators: readonly string[],
): { constructs: Construct[]; warnings: Warning[] } {
  const doubtful: Line[] = [];
  const constructs = lines.map((line): Construct => {
    const [left, right] = splitPoles(line.text, separators) ?? [line.text, ""];
    const used = line.text.slice(left.length, line.text.length - right.length);
    const rivals = used.trim() === used ? separators : [used];
    if (right !== "" && rivals.some((rival) => right.includes(rival) || left.includes(rival))) doubtful.push(line);
    return { left, right, preferred: null };
  });
  const [first] = doubtful;
  const whole = constructs.every(({ left }, c) => left === lines[c]?.text);
  if (!first) return { constructs, warnings: whole ? polesJoined(lines.map(({ text }) => text)) : [] };
  const places = doubtful.map(({ number }) => lineName(number));
  const finding = msg(
    "The poles on {lines} ({example}) could be split at more than one place. Check them, and put spaces around the right separator only.",
    { lines: listed(places, "and", 5), example: quote(first.text) },
  );
  const warning = withRemedy(finding, msg("Or set the option pole-separator."), { settings: ["poleSeparator"] });
  return { constructs, warnings: [{ code: "poles-guessed", ...warning }] };
}

type Section = "title" | "counts" | "constructs" | "leftPoles" | "rightPoles" | "elements" | "ratings";

/** Hands out the lines of a file that is read by its counts. */
export class LineReader {
  readonly #lines: readonly Line[];
  #next = 0;

  constructor(lines: readonly Line[]) {
    this.#lines = lines;
  }

  /** The lines that have not been taken. */
  get rest(): readonly Line[] {
    return this.#lines.slice(this.#next);
  }

  peek(ahead = 0): Line | undefined {
    return this.#lines[this.#next + ahead];
  }

  /** The next lines. `section` names them, for when the file ends too soon. */
  take(count: number, section: Section): readonly Line[] {
    const taken = this.#lines.slice(this.#next, this.#next + count);
    this.#next += count;
    if (taken.length === count) return taken;
    const message = msg(
      "The file ends too soon: it has {found} of the {count, plural, one {# line} other {# lines}} with {section, select, title {the title} counts {the counts} constructs {constructs} leftPoles {left poles} rightPoles {right poles} elements {elements} other {ratings}}. Check it against the counts at its top.",
      { found: taken.length, count, section: verbatim(section) },
    );
    const last = this.#lines.at(-1);
    throw badGrid(last ? atLine(last.number) : FILE, message);
  }

  /** The text of the next lines. */
  labels(count: number, section: Section): string[] {
    return this.take(count, section).map(({ text }) => text);
  }
}

/**
 * The lines of a file that should have this many. Empty ones are dropped only if that gives the count, since otherwise
 * they stand for labels that were left empty.
 */
export function countedLines(lines: readonly Line[], count: number): readonly Line[] {
  const filled = lines.filter(({ text }) => text !== "");
  return filled.length === count ? filled : lines;
}

/** Warns of lines after the end that a file's counts give. */
export function linesIgnored(rest: readonly Line[]): Warning[] {
  const first = rest.find(({ text }) => text !== "");
  if (!first) return [];
  const message = msg(
    "By the counts at the top of the file the grid ends before line {line} ({text}), so the rest was left out. Check that each label is in its place.",
    { line: first.number, text: quote(first.text) },
  );
  return [{ code: "rows-ignored", message }];
}

/** The first lines of a text that are not empty, trimmed: enough to recognise a format. */
export function firstLines(text: string): string[] {
  return text
    .trimStart()
    .slice(0, 5000)
    .split("\n", 20)
    .map((line) => line.trim())
    .filter(Boolean);
}
