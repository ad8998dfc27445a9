import { checkGrid, isRecord, SCALE_REACH } from "../grid/check.js";
import type { Warning } from "../grid/errors.js";
import { badGrid } from "../grid/faults.js";
import type { Grid } from "../grid/grid.js";
import { LIMITS } from "../grid/limits.js";
import { isMissing, keyword, readCellNumber } from "./cells.js";
import { givenScale, inferScale, repeatedElements } from "./draft.js";
import type { ReadSettings } from "./read-options.js";
import { tooMuch } from "./refusals.js";

/** Whether a text starts as a JSON object, or a list of objects or lists, does. */
export function isJson(text: string): boolean {
  return /^\s*(\{\s*(["'}]|\w+\s*:|$)|\[\s*[[{\]])/.test(text);
}

/** Counts values before they are parsed, since megabytes of `[],` would fill the memory. A list or object counts as ten. */
function checkValueCount(text: string): void {
  let [count, quoted] = [0, false];
  for (let i = 0; i < text.length; i++) {
    const char = text[i];
    if (char === '"') quoted = !quoted;
    else if (quoted) i += char === "\\" ? 1 : 0;
    else if (char === ",") count++;
    else if (char === "[" || char === "{" || char === ":") count += 10;
  }
  if (count > LIMITS.tableCells) throw tooMuch("tableCells", "values");
}

function parse(text: string): unknown {
  if (text.length > LIMITS.tableCells / 10) checkValueCount(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = error instanceof Error ? error.message.slice(0, 160) : "";
    const position = /position (\d+)/.exec(cause)?.[1];
    const where = position ? `line ${text.slice(0, Number(position)).split("\n", LIMITS.tableRows).length}` : "file";
    throw badGrid(where, `This is not valid JSON (${cause}).`, "damaged-file");
  }
}

function numberIn(value: unknown): unknown {
  if (typeof value !== "string") return value;
  return isMissing(value.trim()) ? null : (readCellNumber(value.trim()) ?? value);
}

function mapList(value: unknown, change: (item: unknown) => unknown): unknown {
  return Array.isArray(value) ? value.map(change) : value;
}

/** Undoes the ways in which other programs spell the same values: "3" for 3, 2020 for "2020", "Left" for "left". */
function respelled(fields: Readonly<Record<string, unknown>>): Record<string, unknown> {
  const { scale, elements, constructs, ratings } = fields;
  return {
    ...fields,
    scale: isRecord(scale) ? { min: numberIn(scale.min), max: numberIn(scale.max) } : (scale ?? undefined),
    elements: mapList(elements, (name) => (typeof name === "number" ? String(name) : name)),
    constructs: mapList(constructs, (construct) => {
      if (!isRecord(construct) || typeof construct.preferred !== "string") return construct;
      return { ...construct, preferred: isMissing(construct.preferred.trim()) ? null : keyword(construct.preferred) };
    }),
    ratings: mapList(ratings, (row) => mapList(row, numberIn)),
  };
}

function trimmed({ name, scale, elements, groups, constructs, ratings }: Grid): Grid {
  return {
    name: name.trim(),
    scale,
    elements: elements.map((element) => element.trim()),
    ...(groups && { groups: groups.map((group) => group.trim()) }),
    constructs: constructs.map(({ left, right, preferred }) => ({ left: left.trim(), right: right.trim(), preferred })),
    ratings,
  };
}

/** Reads a Grid as JSON, bare or inside an answer. */
export function readJson(text: string, settings: ReadSettings): { grid: Grid; warnings: Warning[] } {
  const parsed = parse(text);
  const value = isRecord(parsed) && isRecord(parsed.grid) ? parsed.grid : parsed;
  const warnings: Warning[] = [];
  const fields = isRecord(value) ? respelled(value) : undefined;
  const stated = fields?.scale;
  let grid: Grid;
  if (!fields || (stated !== undefined && (settings.min ?? settings.max) === undefined))
    grid = checkGrid(fields ?? value);
  else {
    const end = (key: string): number | undefined =>
      isRecord(stated) && typeof stated[key] === "number" ? stated[key] : undefined;
    const given = givenScale({ min: end("min"), max: end("max") }, settings);
    const loose = checkGrid({ ...fields, scale: { min: given.min ?? -SCALE_REACH, max: given.max ?? SCALE_REACH } });
    grid = { ...loose, scale: inferScale(given, loose.ratings, warnings) };
  }
  grid = trimmed(grid);
  return { grid, warnings: [...warnings, ...repeatedElements(grid.elements)] };
}
