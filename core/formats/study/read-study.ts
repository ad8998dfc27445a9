// Several grids as a study: which are wanted, what they are called, and what is said about them.
import { at } from "../../grid/at.js";
import { badOption, MAX_PROBLEMS, RepGridError } from "../../grid/errors.js";
import { type Problem, withRemedy } from "../../grid/findings.js";
import { checkStudySize, gridTitle, ratingCount } from "../../grid/study.js";
import { counted, listed, quote } from "../../grid/wording.js";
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

/** The entry that an item of `sheet` picks. Any that is not plain to see is left to the file, which knows its other sheets. */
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
    throw badOption("sheet", "The option sheet must list grids by number or name, or be all.", {
      plain: "No grid was chosen.",
      advice: [{ label: "Use all the grids", options: { sheet: "all" } }],
    });
  }
  checkStudySize(items.length, 0);
  return items.map((item) => pick(contents, entries, item));
}

function problemsOf({ name, error }: Faulty): Problem[] {
  const problems = error.problems.length > 0 ? error.problems : [{ where: "file", message: error.message }];
  const title = gridTitle(name, 0);
  return problems.map((problem) => ({
    ...problem,
    where: ["file", `sheet ${quote(name)}`].includes(problem.where)
      ? title
      : `${title}, ${problem.where.replace(`sheet ${quote(name)}, `, "")}`,
  }));
}

function faultyNames(faulty: readonly Faulty[]): string {
  return listed(
    faulty.map(({ name }) => quote(name)),
    "and",
    faulty.length,
  );
}

/** One refusal for all the faulty grids. They share the room for problems, so that one cannot crowd out the others. */
function refusalOf(faulty: readonly Faulty[], total: number, names: readonly string[]): RepGridError {
  const sound = total - faulty.length;
  const finding = `${faulty.length} of the ${total} grids cannot be read: ${faultyNames(faulty)}.`;
  const advice = [
    { label: `Go on with the other ${sound > 1 ? `${sound} grids` : "grid"}`, options: { skipFaulty: true } },
  ];
  const summary =
    sound > 0
      ? withRemedy(finding, "Correct the faults, or set skip-faulty=true to go on with the other grids.", { advice })
      : { message: finding };
  const share = Math.max(1, Math.floor((MAX_PROBLEMS - 1) / faulty.length));
  const problems = faulty.flatMap((each) => problemsOf(each).slice(0, share));
  const first = at(problems, 0);
  const { status, code } = faulty.every(({ error }) => error.status === 413)
    ? at(faulty, 0).error
    : { status: 422 as const, code: "bad-grid" };
  const detail = `${summary.message} ${first.where}: ${first.message}`;
  return new RepGridError(status, code, detail, [{ where: "study", ...summary }, ...problems], names);
}

function skipped(faulty: readonly Faulty[]): StudyReading["warnings"] {
  if (faulty.length === 0) return [];
  const faults = faulty.slice(0, 3).map((each) => at(problemsOf(each), 0));
  const finding = `Left out ${counted(faulty.length, "grid")} with faults: ${faultyNames(faulty)}.`;
  const message = [finding, ...faults.map(({ where, message }) => `${where}: ${message}`)].join(" ");
  const plain = [finding, ...faults.map(({ where, message, plain = message }) => `${where}: ${plain}`)].join(" ");
  return [{ code: "grids-skipped", message, ...(plain !== message && { plain }) }];
}

/** The grids that `sheet` lists, or all. A file's only grid keeps its own name, warnings and faults, just as they are. */
export function readStudyIn(contents: Contents, settings: ReadSettings): StudyReading {
  const entries = wantedEntries(contents, settings);
  checkStudySize(entries.length, 0);
  const readings: Reading[] = [];
  const wishes: { name: string }[] = [];
  const faulty: Faulty[] = [];
  let ratings = 0;
  for (const [i, entry] of entries.entries()) {
    const outcome = entries.length > 1 ? attempt(entry.read) : readAlone(contents, entry);
    const fallback = entry.name || `Grid ${i + 1}`;
    if (outcome instanceof RepGridError) faulty.push({ name: fallback, error: outcome });
    else {
      ratings += ratingCount(outcome.grid);
      checkStudySize(entries.length, ratings);
      readings.push(outcome);
      wishes.push({ name: outcome.grid.name || fallback });
    }
  }
  if (faulty.length > 0 && !(settings.skipFaulty && readings.length > 0)) {
    throw refusalOf(
      faulty,
      entries.length,
      entries.map(({ name }, i) => name || `Grid ${i + 1}`),
    );
  }
  const names = entries.length > 1 ? distinctNames(wishes) : readings.map(({ grid }) => grid.name);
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

/** Reads the only grid. Its refusal comes from the file, which adds the names of its other sheets. */
function readAlone(contents: Contents, entry: Entry): Reading {
  const outcome = attempt(entry.read);
  if (!(outcome instanceof RepGridError)) return outcome;
  return entry.number > 0 ? contents.one(entry.number) : entry.read();
}
