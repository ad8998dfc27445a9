// Changes to the list of open grids, and to what they hold.
import type { Grid } from "../../core/grid/grid.js";
import { gridOf, type Id, indexOf, pairOf, type Step, withChange, withView, withWork } from "./model.js";
import { keepingChoices } from "./options.js";
import { isSame } from "./records.js";

/** The step with these of its grids, in this order. The two that were compared still are, as far as they are left. */
export function withOrder(step: Step, ids: readonly Id[]): Step {
  const { document, view } = step;
  if (!document) return step;
  const isLeft = (id: Id): boolean => ids.includes(id);
  const shown = isLeft(view.shown) ? view.shown : (ids[indexOf(step)] ?? ids.at(-1) ?? 0);
  const grids = ids.flatMap((id) => gridOf(step, id) ?? []);
  const reading = step.reading.filter((each) => each.grids.some(({ id }) => isLeft(id)));
  const next = withWork({ ...step, reading }, { ids, study: { ...document.study, grids } });
  const kept = keepingChoices(next, (_, id) => id === undefined || isLeft(id));
  // If one of the two has gone, another grid takes its place, and they are compared in their order.
  const old = view.pair ?? [];
  const spare = ids.find((id) => !old.includes(id));
  const pair = old.every(isLeft) ? old : ids.filter((id) => id === spare || old.includes(id));
  return withPair(withView(kept, { shown }), pair);
}

/** The step with these two grids compared. Of only two, that is their order, which every report and file then has. */
export function withPair(step: Step, pair: readonly Id[] = []): Step {
  const unpaired = withView(step, { pair: undefined });
  const known = step.document?.ids.filter((id) => pair.includes(id)) ?? [];
  if (known.length !== 2 || pair.length !== 2 || isSame(pair, pairOf(unpaired))) return unpaired;
  return step.document?.ids.length === 2 ? withOrder(unpaired, pair) : withView(step, { pair });
}

export function withoutGrid(step: Step, id: Id): Step {
  const ids = step.document?.ids.filter((other) => other !== id) ?? [];
  return ids.length > 0 ? withOrder(step, ids) : step;
}

/** The step with a grid one place earlier or later. */
export function withMove(step: Step, id: Id, by: -1 | 1): Step {
  const [ids = [], from] = [step.document?.ids, indexOf(step, id)];
  const other = ids[from + by];
  return from >= 0 && other !== undefined ? withOrder(step, ids.with(from, other).with(from + by, id)) : step;
}

/** The parts of a grid that reading its file again would overwrite. */
function readFrom({ scale, elements, constructs, ratings }: Grid): unknown {
  return [scale, elements, ratings, constructs.map(({ left, right, preferred }) => [left, right, preferred])];
}

export function withEdit(step: Step, id: Id, change: (grid: Grid) => Grid): Step {
  const next = withChange(step, id, change);
  const [old, grid] = [gridOf(step, id), gridOf(next, id)];
  if (!old || !grid || isSame(readFrom(old), readFrom(grid))) return next;
  const isRescaled = !isSame(old.scale, grid.scale);
  const reading = next.reading.map((each) => {
    const isSettled = isRescaled && each.grids.length === 1;
    const warnings = each.warnings.filter(({ code }) => !(isSettled && code === "scale-inferred"));
    return each.grids.some((read) => read.id === id) ? { ...each, warnings, edited: true } : each;
  });
  // The grid renumbers what it holds. The choices beside it may now name something else.
  const hasShrunk = grid.constructs.length < old.constructs.length || grid.elements.length < old.elements.length;
  return keepingChoices({ ...next, reading }, (_, owner) => !(hasShrunk && owner === id));
}
