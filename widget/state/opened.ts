// Grids that have been read, as they come into the model: in the place of the open ones, beside them, or read again.

import { addGrids, joinFields } from "../../core/grid/edits.js";
import type { Grid, Study } from "../../core/grid/grid.js";
import type { Query } from "../engine/call.js";
import { inTimeOrder } from "../opening/names.js";
import { withFirstRelation } from "./first-relation.js";
import { withOrder } from "./grids.js";
import { gridOf, type Id, type Reading, type Step, type Work, withChange, withView, withWork } from "./model.js";
import { keepingChoices, suitsAnyGrid, withOption } from "./options.js";
import {
  isForAllGrids,
  withPageDefault,
  withPageOptions,
  withPagePlace,
  withPageValue,
  withViewOptions,
} from "./page.js";
import { filtered } from "./records.js";
import { isStudyTab, tabNamed, withTab } from "./tabs.js";

/** Grids with the source and warnings from reading them. */
export interface Found extends Omit<Reading, "grids" | "edited"> {
  readonly study: Study;
  /** For each grid, whether it is new to us: the reader made it, or brought it in a file that we did not save. */
  readonly areNew?: readonly boolean[];
  /** Whether the grid is the end of an interview, and so is in no file. */
  readonly isInterview?: boolean;
  /** Whether the grid was made from the open ones, so that the reader will want a way back to them. */
  readonly isDerived?: boolean;
  /** For each grid, whether it came as a link that was handed in; and the indexes of such grids that are open already. */
  readonly areLinks?: readonly boolean[];
  readonly repeats?: readonly number[];
}

/** Gives a grid the notes and settings of an earlier reading of it, and lists what they pointed at that is gone. */
export type CarryOver = (next: Grid, old: Grid) => { readonly grid: Grid; readonly missing: readonly string[] };

/** The ids of new grids follow that of their opening. */
function readingOf({ study, asker, origin, source, warnings }: Found, id: Id): Reading {
  const grids = study.grids.map(({ name }, i) => ({ id: id + 1 + i, name }));
  return { asker, ...(origin && { origin }), ...(source && { source }), warnings, grids };
}

function idsOf({ grids }: Reading): Id[] {
  return grids.map(({ id }) => id);
}

function isLink({ origin }: Found): boolean {
  return origin?.data !== undefined;
}

/** The step with the page's options given to new grids. The page overrules its own file, and not the reader's. */
function withPageGiven(step: Step, { asker }: Found, idsFor: (name: string, value?: string) => readonly Id[]): Step {
  let next = step;
  for (const [name, value] of Object.entries(step.view.page)) {
    for (const id of idsFor(name, value)) {
      next = asker === "page" ? withPageValue(next, id, name, value, true) : withPageDefault(next, id, name, value);
    }
  }
  return next;
}

/** The step with the first relation given to those of a reading's grids that are new. What the page wrote comes first. */
function withFirstRelations(step: Step, { areNew = [] }: Found, reading: Reading): Step {
  return idsOf(reading).reduce((next, id, i) => (areNew[i] ? withChange(next, id, withFirstRelation) : next), step);
}

/** The page's options that hold for the reader's next grid. */
function pageAfter({ view: { page }, reading: [first] }: Step): Query {
  // A link's relation was chosen for the grid in it.
  const general = filtered(
    page,
    (name, value) => suitsAnyGrid(name, value) && !(name === "relation" && first?.origin?.data),
  );
  // A number of matches that the page wrote for its readers' grids may not suit the next one, but matches still do.
  const wantsMatches = "min-matches" in page && !page.relation && first?.asker === "reader";
  return wantsMatches ? { ...general, relation: "matches" } : general;
}

/** What stays of the view when other grids are opened: the options that suit any grid. A link brings its own. */
function leftFor(found: Found, old: Step): Step {
  const { view } = keepingChoices(old, (name, grid) => !isLink(found) && grid === undefined && suitsAnyGrid(name));
  const page = old.document && found.asker === "reader" ? pageAfter(old) : view.page;
  return { view: { ...view, page, pair: undefined }, reading: [] };
}

/** Grids in the place of the open ones. `attributes` are those that the page wrote along with them. */
export function opened(old: Step, found: Found, id: Id, attributes: Query = {}): Step {
  const reading = readingOf(found, id);
  const ids = idsOf(reading);
  const document: Work = { id, study: found.study, ids, changed: found.isInterview ? "grids" : "nothing" };
  const left = withView(withPageOptions(leftFor(found, old), attributes), { shown: id + 1 });
  const step = withPagePlace({ ...left, document, reading: [reading] }, attributes);
  // A link's settings were chosen for the grid that it shows, unless it shows them all.
  const all = isLink(found) && !tabNamed(step.view.tab).some(isStudyTab) ? [step.view.shown] : ids;
  const given = withPageGiven(step, found, (name, value) => (isForAllGrids(name, value) ? all : [step.view.shown]));
  const next = withFirstRelations(withViewOptions(given, attributes), found, reading);
  if (found.isDerived) return withTab(next, "grid");
  // A class opens on what it has in common, and not on its first student.
  if (found.asker === "reader" && found.areLinks?.[2] && found.areLinks.every(Boolean)) return withTab(next, "study");
  return found.isInterview ? withTab(withOption(next, id + 1, "summary", "voice", "you"), "summary") : next;
}

/** Grids beside the open ones. */
export function added(old: Step, work: Work, found: Found, id: Id): Step {
  const reading = readingOf(found, id);
  const study = addGrids(joinFields(work.study, found.study), found.study.grids);
  const ids = [...work.ids, ...idsOf(reading)];
  const joined = withWork({ ...old, reading: [...old.reading, reading] }, { study, ids });
  // The grids of one study come in the order that they were given.
  const areFiles = found.source || found.origin?.files?.[1];
  const order = areFiles ? inTimeOrder(ids, (each) => `${gridOf(joined, each)?.name}`, work.ids.length) : ids;
  // Options that came with the page's own grid may not suit the reader's.
  const reaches = old.reading[0]?.asker === "page" ? suitsAnyGrid : isForAllGrids;
  const idsFor = (name: string, value?: string): Id[] => (reaches(name, value) ? idsOf(reading) : []);
  const fresh = order.filter((each) => !found.repeats?.includes(each - id - 1));
  return withFirstRelations(withPageGiven(withOrder(joined, fresh), found, idsFor), found, reading);
}

/** The reading of the same files once more. A grid has the id of the one that had its name or, if there are as many, its place. */
function matched(before: Reading, now: Reading): Reading {
  const names = now.grids.map(({ name }) => name);
  const spare = before.grids.length === names.length ? before.grids.filter(({ name }) => !names.includes(name)) : [];
  const grids = now.grids.map((grid) => {
    const { id } = before.grids.find(({ name }) => name === grid.name) ?? spare.shift() ?? grid;
    return { ...grid, id };
  });
  return { ...now, grids };
}

/**
 * The same files, read another way. Each grid keeps its place, notes and settings, and one that was removed stays away.
 * `lost` is true if some of the reader's work could not be kept.
 */
export function readAgain(
  old: Step,
  work: Work,
  before: Reading,
  found: Found,
  id: Id,
  carryOver: CarryOver,
): [Step, lost: boolean] {
  const reading = matched(before, readingOf(found, id));
  const [had, has] = [idsOf(before), idsOf(reading)];
  const gone = work.ids.filter((each) => had.includes(each) && !has.includes(each));
  const fresh = found.study.grids.filter((_, i) => !had.includes(has[i] ?? 0));
  let lost = before.edited === true || gone.length > 0;
  let next: Step = withWork(
    { ...old, reading: old.reading.map((each) => (each === before ? reading : each)) },
    {
      id,
      ids: [...work.ids, ...has.filter((each) => !had.includes(each))],
      study: { ...work.study, grids: [...work.study.grids, ...fresh] },
    },
  );
  for (const [i, read] of found.study.grids.entries()) {
    next = withChange(next, has[i] ?? 0, (earlier) => {
      const { grid, missing } = carryOver(read, earlier);
      lost ||= missing.length > 0;
      const isRenamed = !before.grids.some(({ name }) => name === earlier.name);
      return isRenamed ? { ...grid, name: earlier.name } : grid;
    });
  }
  const left = next.document?.ids.filter((each) => !gone.includes(each)) ?? [];
  const isPages = "min-matches" in old.view.page || "relation" in old.view.page;
  if (!isPages) next = withFirstRelations(next, found, reading);
  return [keepingChoices(withOrder(next, left), (_, grid) => !has.some((each) => each === grid)), lost];
}
