// What the formats made of lines have in common.

import type { RepGridError } from "../../grid/errors.js";
import { badGrid, type Faults } from "../../grid/faults.js";
import { type Warning, withRemedy } from "../../grid/findings.js";
import type { Construct } from "../../grid/grid.js";
import { LIMITS } from "../../grid/limits.js";
import { counted, listed, quote } from "../../grid/wording.js";
import { splitPoles } from "../draft/cells.js";
import { polesJoined } from "../draft/poles.js";
import { tooMuch } from "../read/file-errors.js";

export interface Line {
  /** "line 12". */
  readonly where: string;
  readonly number: number;
  /** Trimmed. */
  readonly text: string;
  /** As in the file, for fields of a fixed width or parted by tabs. */
  readonly raw: string;
}

/** Every line of a text. */
export function splitLines(text: string): Line[] {
  const lines = text.trimEnd().split("\n", LIMITS.tableRows + 1);
  if (lines.length > LIMITS.tableRows) throw tooMuch("tableRows", "lines");
  return lines.map((raw, i) => ({ where: `line ${i + 1}`, number: i + 1, text: raw.trim(), raw }));
}

/** The fields of a line, parted at blanks. A line far longer than any row of ratings is cut, to bound the memory. */
export function splitFields(text: string): string[] {
  return text === "" ? [] : text.split(/\s+/, 2 * LIMITS.elements);
}

/** Gives a row of ratings, and a fault if it does not have one for each element. */
export function fitRow(cells: readonly string[], elements: number, line: Line, faults: Faults): readonly string[] {
  if (cells.length === elements) return cells;
  faults.add(
    line.where,
    `This row has ${counted(cells.length, "rating")}, but the grid has ${counted(elements, "element")}. Give one rating for each, with NA for a gap.`,
  );
  return Array.from({ length: elements }, () => "");
}

/** Constructs written one a line, with a warning for those that could be parted at more than one place. */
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
  const places = listed(
    doubtful.map(({ where }) => where),
    "and",
    5,
  );
  const finding = `The poles on ${places} (${quote(first.text)}) could be split at more than one place. Check them, and put spaces around the right separator only.`;
  const said = withRemedy(finding, "Or set the option pole-separator.", { settings: ["poleSeparator"] });
  return { constructs, warnings: [{ code: "poles-guessed", ...said }] };
}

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

  /** The next lines. `what` names them, for when the file ends too soon. */
  take(count: number, what: string): readonly Line[] {
    const taken = this.#lines.slice(this.#next, this.#next + count);
    this.#next += count;
    if (taken.length === count) return taken;
    const message = `The file ends too soon: it has ${taken.length} of the ${counted(count, "line")} with ${what}. Check it against the counts at its top.`;
    throw badGrid(this.#lines.at(-1)?.where ?? "file", message);
  }

  /** The text of the next lines. */
  labels(count: number, what: string): string[] {
    return this.take(count, what).map(({ text }) => text);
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
  const message = `By the counts at the top of the file the grid ends before ${first.where} (${quote(first.text)}), so the rest was left out. Check that each label is in its place.`;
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

/** The 422 for a file that the option `format` names wrongly. `start` completes "A … file starts with". */
export function wrongStart(program: string, start: string): RepGridError {
  return badGrid("line 1", `A file of ${program} starts with ${start}, and this one does not.`);
}
