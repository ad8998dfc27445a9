// The grids of several files, or of the objects in an R file, as one list.

import { at } from "../../grid/at.js";
import { joinFields } from "../../grid/edits.js";
import { changedError, RepGridError } from "../../grid/errors.js";
import { reworded, type Warning } from "../../grid/findings.js";
import type { StudyHead } from "../../grid/grid.js";
import { LIMITS } from "../../grid/limits.js";
import { about, FILE } from "../../grid/place.js";
import { checkStudySize, ratingCount } from "../../grid/study.js";
import { joined, type Message, msg, quote, type Text } from "../../text/message.js";
import { UNPACK_LIMIT, UnpackLimit } from "../containers/unpack-limit.js";
import { type Contents, type Entry, type Reading, studyContents } from "../read/contents.js";
import { tooMuch, UNFINISHED_INTERVIEW } from "../read/file-errors.js";
import { distinctNames, type Named } from "./grid-names.js";
import { BROKEN_LINK, Repeats, sharedNames } from "./linked-grids.js";

/** A file or an R object. Its only grid is named for it; several keep the names of their sheets or participants. */
export interface Member extends Named {
  open(limit: UnpackLimit): Contents;
  /** Whether an error only shows that this was never meant to be a grid. */
  canIgnore?(error: RepGridError): boolean;
}

/** What a collection says about the members that hold no grid. */
export interface IgnoredMembers {
  /** The error for a collection that has no other members. */
  error(): RepGridError;
  warnings(names: readonly string[]): Warning[];
}

interface Found extends Named {
  readonly link?: Message | undefined;
  readonly read: () => Reading;
}

interface Scan {
  readonly found: readonly Found[];
  /** The names of the members that hold no grid. */
  readonly ignoredNames: readonly string[];
  /** The errors of the members that are left out with a warning, each after its member's name. */
  readonly leftOut: readonly RepGridError[];
  readonly warnings: readonly Warning[];
  /** The members that are studies. */
  readonly studies: readonly StudyHead[];
}

/** The result of a step, or the error that it threw. Passing the unpacking limit is not one grid's fault, so it stops everything. */
export function attempt<Value>(step: () => Value): Value | RepGridError {
  try {
    return step();
  } catch (error) {
    if (error instanceof RepGridError && error.code !== UNPACK_LIMIT) return error;
    throw error;
  }
}

/** What a student handed in by mistake cannot be corrected by whoever opens it, so it does not stop the others. */
const LEFT_OUT = [BROKEN_LINK, UNFINISHED_INTERVIEW];

/** A course tool gives every submission the same name, each in a folder of its own. */
function titleOf({ name, origin }: Member): Message | undefined {
  return name ? msg("File {name}", { name: quote(origin ? `${origin}/${name}` : name) }) : undefined;
}

function replay(outcome: Reading | RepGridError): () => Reading {
  return () => {
    if (outcome instanceof RepGridError) throw outcome;
    return outcome;
  };
}

/**
 * Reads the members one after another, so that memory holds the cells of only one. Past the ratings of the largest
 * study, it refuses if `everyGrid` is wanted. Otherwise it notes only names, and reads again the grids that are picked.
 */
function scan(members: readonly Member[], limit: UnpackLimit, everyGrid: boolean): Scan {
  const found: Found[] = [];
  const ignoredNames: string[] = [];
  const leftOut: RepGridError[] = [];
  const warnings: Warning[] = [];
  const repeats = new Repeats();
  const readAgain = rereader();
  let ratings = 0;
  const studies: StudyHead[] = [];
  for (const [index, member] of members.entries()) {
    const title = titleOf(member) ?? (members.length > 1 ? msg("File {name}", { name: index + 1 }) : undefined);
    const titled = (text: Text): Text => (title ? about(title, text) : text);
    const opened = attempt(() => {
      const contents = member.open(limit);
      return { contents, entries: contents.all() };
    });
    if (opened instanceof RepGridError) {
      if (LEFT_OUT.includes(opened.code)) leftOut.push(changedError(opened, { detail: titled(opened.text.detail) }));
      else if (member.canIgnore?.(opened)) ignoredNames.push(member.name);
      else found.push({ name: member.name, origin: member.origin, read: replay(opened) });
      continue;
    }
    const { contents, entries } = opened;
    if (found.length + entries.length > LIMITS.sheets) throw tooMuch("sheets", "grids");
    const said = contents.warnings?.() ?? [];
    warnings.push(...(contents.areLinks ? said.map((warning) => reworded(warning, titled)) : said));
    const links = new Map(entries.map(({ link }) => [link, link && title ? joined([title, link], ", ") : link]));
    if (contents.study) studies.push(contents.study);
    const alone = entries.length === 1 && !contents.study;
    for (const [i, entry] of entries.entries()) {
      if (everyGrid) checkStudySize(found.length + 1, ratings);
      const outcome = ratings > LIMITS.studyRatings ? undefined : attempt(entry.read);
      const grid = outcome instanceof RepGridError ? undefined : outcome?.grid;
      const link = links.get(entry.link);
      if (grid && link && repeats.has(grid, link)) continue;
      ratings += grid ? ratingCount(grid) : 0;
      const own = grid?.name || entry.name || "";
      found.push({
        name: alone && !link ? member.name || own : own,
        origin: link ? member.origin || member.name : alone ? member.origin : member.name,
        link,
        read: outcome ? replay(outcome) : () => readAgain(member, i),
      });
    }
  }
  return { found, ignoredNames, leftOut, warnings: [...warnings, ...repeats.warnings()], studies };
}

/** Reads a member's grid for a second time. Each member is opened only once more, and they share one limit. */
function rereader(): (member: Member, index: number) => Reading {
  const limit = new UnpackLimit();
  const opened = new Map<Member, readonly Entry[]>();
  return (member, index) => {
    const entries = opened.get(member) ?? member.open(limit).all();
    opened.set(member, entries);
    return at(entries, index).read();
  };
}

/** The error for a collection whose members were all left out. */
function noneLeft(errors: readonly RepGridError[]): RepGridError {
  const problems = errors.map(({ text }) => ({ where: FILE, message: text.detail }));
  return changedError(at(errors, 0), { problems });
}

/** The contents of several members. `picking` says that the option `sheet` will pick from them, even for a study. */
export function collectionContents(
  members: readonly Member[],
  limit: UnpackLimit,
  picking: boolean,
  ignored?: IgnoredMembers,
): Contents {
  let warnings: readonly Warning[] = [];
  let study: StudyHead | undefined = members.length > 1 ? { name: "" } : undefined;
  const gather = (everyGrid: boolean): Contents => {
    const scanned = scan(members, limit, everyGrid);
    const { found, ignoredNames, leftOut } = scanned;
    if (found.length === 0 && leftOut.length > 0) throw noneLeft(leftOut);
    if (found.length === 0 && ignored) throw ignored.error();
    const names = distinctNames(found);
    warnings = [
      ...leftOut.map(({ code, text }) => ({ code, message: text.detail })),
      ...scanned.warnings,
      ...sharedNames(found, names),
      ...(ignoredNames.length > 0 ? (ignored?.warnings(ignoredNames) ?? []) : []),
    ];
    study = members.length > 1 ? scanned.studies.reduce(joinFields, { name: "" }) : scanned.studies[0];
    return studyContents(
      found.map(({ name: preferred, link, read }, i) => {
        const name = preferred || found.length > 1 ? at(names, i) : undefined;
        const named = (): Reading => {
          const reading = read();
          return { ...reading, grid: { ...reading.grid, name: name ?? "" } };
        };
        return { name, link, read: named };
      }),
    );
  };
  let gathered: Contents | undefined;
  const listed = (everyGrid: boolean): Contents => {
    gathered ??= gather(everyGrid);
    return gathered;
  };
  return {
    get study() {
      return study;
    },
    one: (sheet) => listed(false).one(sheet),
    all: () => listed(!picking).all(),
    warnings: () => warnings,
  };
}
