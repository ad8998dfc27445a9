// Grids that have been read, as they come into the model: in the place of the open ones, beside them, or read again.
import { addGrids, joinFields } from "../../core/grid/edits.js";
import type { Grid, Study } from "../../core/grid/grid.js";
import type { Query } from "../engine/call.js";
import { inTimeOrder } from "../opening/names.js";
import { takersOf } from "./declarations.js";
import { withOrder } from "./grids.js";
import { gridOf, type Id, type Reading, type Step, withView, withWork } from "./model.js";
import { isInGrid, keepingChoices, PARTICULAR } from "./options.js";
import { giving, gridNamed, isForAllGrids, withPageOptions, withPagePlace } from "./page.js";
import { filtered } from "./records.js";
import { isForSeveral, tabNamed } from "./tabs.js";

/** Grids with what their reading said. */
export interface Found extends Omit<Reading, "grids"> {
  readonly study: Study;
}

/** Gives a grid the notes and settings of an earlier reading of it, and lists what they pointed at that is gone. */
export type CarryOver = (next: Grid, old: Grid) => { readonly grid: Grid; readonly missing: readonly string[] };

/** The ids of new grids follow that of their opening. */
function idsAfter(id: Id, { grids }: Study): Id[] {
  return grids.map((_, i) => id + 1 + i);
}

/** The step with the page's options given to new grids. The page overrules its own file, and not the reader's. */
function withPageGiven(step: Step, { asker }: Found, idsFor: (name: string) => readonly Id[]): Step {
  let next = step;
  for (const [name, value] of Object.entries(step.view.page)) {
    for (const id of idsFor(name)) next = giving(next, id, name, value, asker === "reader");
  }
  return next;
}

/** Grids in the place of the open ones. `attributes` are those that the page wrote along with them. */
export function opened(old: Step, found: Found, id: Id, attributes: Query = {}): Step {
  const { study, edited, ...reading } = found;
  const ids = idsAfter(id, study);
  const isLink = found.origin?.data !== undefined;
  const isGeneral = (name: string): boolean => !PARTICULAR.includes(name);
  // A link brings all its own choices. Otherwise those stay that suit any grid.
  const { view } = keepingChoices(old, (name, grid) => !isLink && grid === undefined && isGeneral(name));
  const page = old.document && found.asker === "reader" ? filtered(view.page, isGeneral) : view.page;
  const blank: Step = {
    ...withPageOptions({ view: { ...view, page, pair: undefined }, reading: [] }, attributes, 0),
    document: { id, study, ids, changed: edited ? "grids" : "nothing" },
    reading: [{ ...reading, grids: ids }],
  };
  const shown = gridNamed(blank, attributes.grid) ?? id + 1;
  const placed = withView(blank, { shown });
  // A link's settings were chosen for the grid that it shows, unless it shows them all.
  const isForOne = isLink && !tabNamed(attributes.view ?? view.tab).some(isForSeveral);
  const given = withPageGiven(placed, found, (name) => (isForAllGrids(name) && !isForOne ? ids : [shown]));
  const isSpent = (name: string): boolean =>
    isLink && isForAllGrids(name) && takersOf(name).some((taker) => isInGrid(taker, name));
  return withPagePlace(withView(given, { page: filtered(given.view.page, (name) => !isSpent(name)) }), attributes);
}

/** Grids beside the open ones. */
export function added(old: Step, found: Found, id: Id): Step {
  if (!old.document) return opened(old, found, id);
  const { study: joining, ...reading } = found;
  const ids = idsAfter(id, joining);
  const study = addGrids(joinFields(old.document.study, joining), joining.grids);
  const all = [...old.document.ids, ...ids];
  const joined = withWork({ ...old, reading: [...old.reading, { ...reading, grids: ids }] }, { study, ids: all });
  const nameOf = (each: Id): string => gridOf(joined, each)?.name ?? "";
  // The grids of one study come in the order that they were given.
  const order =
    found.source || (found.origin?.files?.length ?? 0) > 1 ? inTimeOrder(all, nameOf, all.length - ids.length) : all;
  return withPageGiven(withOrder(joined, order), found, (name) => (isForAllGrids(name) ? ids : []));
}

/** The same files, read another way. Each grid keeps its place, notes and settings, and `lost` says if not all could be kept. */
export function readAgain(
  old: Step,
  before: Reading,
  found: Found,
  id: Id,
  carryOver: CarryOver,
): [Step, lost: boolean] {
  const { study, ...reading } = found;
  const { ids: open = [], study: head = study } = old.document ?? {};
  const grids = new Map(open.map((each) => [each, gridOf(old, each)]));
  const free = [...before.grids];
  let lost = before.edited === true;
  const ids = study.grids.map((next, i) => {
    const sameName = free.findIndex((each) => grids.get(each)?.name === next.name);
    const isOneForOne = study.grids.length === before.grids.length;
    const [own = id + 1 + i] = sameName >= 0 || isOneForOne ? free.splice(Math.max(0, sameName), 1) : [];
    const earlier = grids.get(own);
    const { grid, missing } = earlier ? carryOver(next, earlier) : { grid: next, missing: [] };
    lost ||= missing.length > 0;
    grids.set(own, earlier && (before.edited || open.length > 1) ? { ...grid, name: earlier.name } : grid);
    return own;
  });
  const all = [...grids.keys()];
  const whole = withWork(
    { ...old, reading: old.reading.map((each) => (each === before ? { ...reading, grids: ids } : each)) },
    {
      id,
      ids: all,
      study: { ...head, name: head.name || study.name, grids: all.flatMap((each) => grids.get(each) ?? []) },
    },
  );
  const left = all.filter((each) => !free.includes(each));
  return [keepingChoices(withOrder(whole, left), (_, grid = 0) => !ids.includes(grid)), lost || free.length > 0];
}
