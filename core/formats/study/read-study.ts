// Several grids as a study: which are wanted, what they are called, and their warnings and errors.

import { at } from "../../grid/at.js";
import { badOption, MAX_PROBLEMS, RepGridError } from "../../grid/errors.js";
import { located } from "../../grid/faults.js";
import { type Problem, withRemedy } from "../../grid/findings.js";
import { FILE, inGrid } from "../../grid/place.js";
import { checkStudySize, gridTitle, ratingCount } from "../../grid/study.js";
import { defaultGridName } from "../../grid/unnamed.js";
import { listed, type Message, msg, quote, sentences } from "../../text/message.js";
import type { Contents, Entry, Reading, StudyReading } from "../read/contents.js";
import type { ReadSettings } from "../read/options.js";
import { attempt } from "./collection.js";
import { distinctNames } from "./grid-names.js";
import { studyWarnings } from "./warnings.js";

interface Faulty {
  readonly name: string;
  readonly error: RepGridError;
}

/** Whether the option `sheet` picks among the grids, and does not just ask for all. */
export function isPicking({ sheet }: ReadSettings): boolean {
  return !["", "all"].includes(String(sheet ?? "").trim());
}

/** The items of a comma-separated list. Where several of them together are a grid's name, they stay together. */
function listItems(list: string, entries: readonly Entry[]): string[] {
  const names = new Set(entries.map(({ name }) => name?.trim().toLowerCase()));
  const parts = list.split(",");
  const items: string[] = [];
  for (let start = 0, end = 0; start < parts.length; start = end) {
    const item = (): string => parts.slice(start, end).join(",").trim();
    for (end = parts.length; end > start + 1 && !names.has(item().toLowerCase()); ) end--;
    if (item() !== "") items.push(item());
  }
  return items;
}

/** The entry that an item of `sheet` picks. An item that matches none exactly is passed to the file, which knows its other sheets. */
function pick(contents: Contents, entries: readonly Entry[], item: string): Entry {
  const isNumber = /^\d+$/.test(item);
  const entry = entries.find(({ number, name }) => (isNumber ? number === Number(item) : name?.trim() === item));
  if (entry) return entry;
  const outcome = attempt(() => contents.one(item));
  if (outcome instanceof RepGridError) {
    if (outcome.problems[0]?.where === "sheet") throw outcome;
    return { number: 0, name: item, read: () => contents.one(item) };
  }
  const { sheet = 1, sheets } = outcome.source;
  return { number: sheet, name: sheets?.[sheet - 1], read: () => outcome };
}

function wantedEntries(contents: Contents, settings: ReadSettings): readonly Entry[] {
  const entries = contents.all();
  if (!isPicking(settings)) return entries;
  const items = listItems(String(settings.sheet), entries);
  if (items.length === 0) {
    throw badOption("sheet", msg("The option sheet must list grids by number or name, or be all."), {
      plain: msg("No grid was chosen."),
      advice: [{ label: msg("Use all the grids"), options: { sheet: "all" } }],
    });
  }
  checkStudySize(items.length, 0);
  return items.map((item) => pick(contents, entries, item));
}

/** A grid's problems, each placed in that grid. A sheet that has the grid's name is not named again. */
function problemsOf({ name, error }: Faulty): Problem[] {
  const { detail, problems } = error.text;
  const title = gridTitle(name, 0);
  return (problems.length > 0 ? problems : [{ where: FILE, message: detail }]).map((problem) => {
    const place = inGrid(title, problem.where);
    return { ...problem, where: place.sheet === name ? { ...place, sheet: undefined } : place };
  });
}

function faultyNames(faulty: readonly Faulty[]): Message {
  const names = faulty.map(({ name }) => quote(name));
  return listed(names, "and", names.length);
}

/** One error for all the faulty grids. Each gets an equal share of its problems, so that one cannot crowd out the others. */
function studyError(faulty: readonly Faulty[], total: number, names: readonly string[]): RepGridError {
  const sound = total - faulty.length;
  const finding = msg("{count} of the {total} grids cannot be read: {names}.", {
    count: faulty.length,
    total,
    names: faultyNames(faulty),
  });
  const remedy = msg("Correct the faults, or set skip-faulty=true to go on with the other grids.");
  const label = msg("Go on with the other {count, plural, one {grid} other {# grids}}", { count: sound });
  const advice = [{ label, options: { skipFaulty: true } }];
  const summary = sound > 0 ? withRemedy(finding, remedy, { advice }) : { message: finding };
  const share = Math.max(1, Math.floor((MAX_PROBLEMS - 1) / faulty.length));
  const problems = faulty.flatMap((each) => problemsOf(each).slice(0, share));
  const { status, code } = faulty.every(({ error }) => error.status === 413)
    ? at(faulty, 0).error
    : ({ status: 422, code: "bad-grid" } as const);
  const detail = sentences(summary.message, located(at(problems, 0)));
  return new RepGridError(status, code, detail, [{ where: "study", ...summary }, ...problems], names);
}

function skipped(faulty: readonly Faulty[]): StudyReading["warnings"] {
  if (faulty.length === 0) return [];
  const faults = faulty.slice(0, 3).map((each) => at(problemsOf(each), 0));
  const finding = msg("Left out {count, plural, one {# grid} other {# grids}} with faults: {names}.", {
    count: faulty.length,
    names: faultyNames(faulty),
  });
  const message = sentences(finding, ...faults.map(located));
  const plain = sentences(
    finding,
    ...faults.map(({ where, message, plain }) => located({ where, message: plain ?? message })),
  );
  return [{ code: "grids-skipped", message, ...(faults.some((fault) => fault.plain) && { plain }) }];
}

/** The grids that `sheet` lists, or all. A file's only grid keeps its own name, warnings and faults, just as they are. */
export function readStudyIn(contents: Contents, settings: ReadSettings): StudyReading {
  const entries = wantedEntries(contents, settings);
  checkStudySize(entries.length, 0);
  const readings: Reading[] = [];
  const preferredNames: { name: string }[] = [];
  const faulty: Faulty[] = [];
  let ratings = 0;
  for (const [i, entry] of entries.entries()) {
    const outcome = entries.length > 1 ? attempt(entry.read) : readAlone(contents, entry);
    const fallback = entry.name || defaultGridName(i + 1);
    if (outcome instanceof RepGridError) faulty.push({ name: fallback, error: outcome });
    else {
      ratings += ratingCount(outcome.grid);
      checkStudySize(entries.length, ratings);
      readings.push(outcome);
      preferredNames.push({ name: outcome.grid.name || fallback });
    }
  }
  if (faulty.length > 0 && !(settings.skipFaulty && readings.length > 0)) {
    throw studyError(
      faulty,
      entries.length,
      entries.map(({ name }, i) => name || defaultGridName(i + 1)),
    );
  }
  const names = entries.length > 1 ? distinctNames(preferredNames) : readings.map(({ grid }) => grid.name);
  const warnings = studyWarnings(
    names,
    readings.map((reading) => reading.warnings),
  );
  return {
    study: { name: "", ...contents.study, grids: readings.map(({ grid }, i) => ({ ...grid, name: at(names, i) })) },
    sources: readings.map(({ source }, i) => (i === 0 ? source : { ...source, sheets: undefined })),
    warnings: [...skipped(faulty), ...(contents.warnings?.() ?? []), ...warnings],
  };
}

/** Reads the only grid. Its error comes from the file, which adds the names of its other sheets. */
function readAlone(contents: Contents, entry: Entry): Reading {
  const outcome = attempt(entry.read);
  if (!(outcome instanceof RepGridError)) return outcome;
  return entry.number > 0 ? contents.one(entry.number) : entry.read();
}
