import { checkGrid, SCALE_REACH } from "../../grid/check.js";
import { badGrid, Faults } from "../../grid/faults.js";
import {
  CATEGORY_FIELDS,
  CLIQUE_NOTE_FIELDS,
  CONSTRUCT_FIELDS,
  GRID_FIELDS,
  STUDY_FIELDS,
} from "../../grid/fields/fields.js";
import type { Warning } from "../../grid/findings.js";
import type { Grid } from "../../grid/grid.js";
import { LIMITS } from "../../grid/limits.js";
import { atKey, FILE } from "../../grid/place.js";
import { SETTING_NAMES } from "../../grid/settings.js";
import { checkStudyHead } from "../../grid/study.js";
import { isRecord, listOf } from "../../grid/values.js";
import { listed, msg, quote } from "../../text/message.js";
import { isMissing, keyword, readCellNumber } from "../draft/cells.js";
import { givenScale, inferScale, repeatedElements } from "../draft/finish-draft.js";
import { distinctNames } from "../study/grid-names.js";
import { type Contents, listedContents, type Reading, studyContents } from "./contents.js";
import { tooMuch, unfinishedInterview } from "./file-errors.js";
import type { ReadSettings } from "./options.js";
import { atLine } from "./places.js";

/** Whether a text starts like a JSON object, or like a list of objects or lists. */
export function isJson(text: string): boolean {
  return /^\s*(\{\s*(["'}]|\w+\s*:|$)|\[\s*[[{\]])/.test(text);
}

/** Counts values before they are parsed, since megabytes of `[],` would fill the memory. Lists, objects and keys weigh more than numbers. */
function checkValueCount(text: string): void {
  let [count, quoted] = [0, false];
  for (let i = 0; i < text.length; i++) {
    const char = text[i];
    if (char === '"') quoted = !quoted;
    else if (quoted) i += char === "\\" ? 1 : 0;
    else if (char === ",") count++;
    else if (char === ":") count += 2;
    else if (char === "[" || char === "{") count += 5;
  }
  if (count > LIMITS.tableCells) throw tooMuch("tableCells", "values");
}

function parse(text: string): unknown {
  if (text.length > LIMITS.tableCells / 5) checkValueCount(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    // The parser's text may quote the file, so it stays a bare string.
    const cause = error instanceof Error ? error.message.slice(0, 160) : "";
    const position = /position (\d+)/.exec(cause)?.[1];
    const where = position ? atLine(text.slice(0, Number(position)).split("\n", LIMITS.tableRows).length) : FILE;
    throw badGrid(where, msg("This is not valid JSON ({cause}).", { cause }), "damaged-file");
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

function trimmed(grid: Grid): Grid {
  const { name, elements, groups, constructs } = grid;
  return {
    ...grid,
    name: name.trim(),
    elements: elements.map((element) => element.trim()),
    ...(groups && { groups: groups.map((group) => group.trim()) }),
    constructs: constructs.map((each) => ({ ...each, left: each.left.trim(), right: each.right.trim() })),
  };
}

/** The keys that an object may have, with those of the objects under each. */
interface Keys {
  readonly [key: string]: Keys | undefined;
}

function keys(names: readonly string[], inner: Keys = {}): Keys {
  return { ...Object.fromEntries(names.map((name) => [name, undefined])), ...inner };
}

const GRID_KEYS = keys(["name", "elements", "ratings", ...Object.keys(GRID_FIELDS)], {
  scale: keys(["min", "max"]),
  constructs: keys(["left", "right", "preferred", ...Object.keys(CONSTRUCT_FIELDS)]),
  roles: keys(["self", "ideal"]),
  cliqueNotes: keys(["constructs", ...Object.keys(CLIQUE_NOTE_FIELDS)], { settings: keys(SETTING_NAMES) }),
  settings: keys(SETTING_NAMES),
});

const ANSWER_KEYS = keys(["grid", "source", "warnings", "options"]);

/** A study's own keys, and those of the answer that it may have been saved from. */
const STUDY_KEYS = keys(["name", "grids", "sources", "warnings", "options", ...Object.keys(STUDY_FIELDS)], {
  categories: keys(["name", ...Object.keys(CATEGORY_FIELDS)]),
});

/** The keys of an object, or of the objects in a list, that are not among the known ones. */
function otherKeys(value: unknown, known: Keys): string[] {
  const entries = [value].flat().flatMap((item) => (isRecord(item) ? Object.entries(item) : []));
  return entries.flatMap(([key, inner]) => {
    if (!Object.hasOwn(known, key)) return key;
    return known[key] ? otherKeys(inner, known[key]).map((other) => `${key}.${other}`) : [];
  });
}

const MOST_NAMED = 8;

function unknownKeys(keys: readonly string[]): Warning[] {
  const names = [...new Set(keys)].map((key, i) => (i < MOST_NAMED ? quote(key) : key));
  if (names.length === 0) return [];
  const message = msg(
    "{count, plural, one {The key {keys} is} other {The keys {keys} are}} not known, and left out. Check the spelling.",
    { count: names.length, keys: listed(names, "and", MOST_NAMED) },
  );
  return [{ code: "unknown-key", message }];
}

function readValue(value: unknown, settings: ReadSettings, outerKeys: readonly string[] = []): Reading {
  const warnings = unknownKeys([...outerKeys, ...otherKeys(value, GRID_KEYS)]);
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
  return { grid, source: { format: "json" }, warnings: [...warnings, ...repeatedElements(grid.elements)] };
}

/** The grids of a JSON text: a Grid, a Study or a list of grids, bare or inside an answer. */
export function jsonContents(text: string, settings: ReadSettings): Contents {
  const given = parse(text);
  if (isRecord(given) && given.format === "repgrid-interview") throw unfinishedInterview();
  const parsed = Array.isArray(given) && isRecord(given[0]) && "ratings" in given[0] ? { grids: given } : given;
  if (!isRecord(parsed) || parsed.grids === undefined) {
    const isAnswer = isRecord(parsed) && isRecord(parsed.grid);
    const read = (): Reading =>
      isAnswer ? readValue(parsed.grid, settings, otherKeys(parsed, ANSWER_KEYS)) : readValue(parsed, settings);
    return listedContents([{ name: undefined, read }]);
  }
  const faults = new Faults();
  const head = checkStudyHead(parsed, faults);
  const study = { ...head, name: head.name.trim() };
  const values = listOf(parsed.grids, atKey("grids"), msg("a list of at least one grid"), faults);
  faults.refuse();
  if (values.length > LIMITS.sheets) throw tooMuch("sheets", "grids");
  const names = distinctNames(
    values.map((value) => ({ name: isRecord(value) && typeof value.name === "string" ? value.name : "" })),
  );
  const grids = values.map((value, i) => ({ name: names[i], read: () => readValue(value, settings) }));
  return { ...studyContents(grids), study, warnings: () => unknownKeys(otherKeys(parsed, STUDY_KEYS)) };
}
