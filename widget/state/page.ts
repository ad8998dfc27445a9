// What the page's author wrote, taken into the model. An attribute goes to every view that takes it.
import { isRatingGrid, relationNamed } from "../../core/analysis/cliques/relation.js";
import { counterpartOf } from "../../core/grid/find-element.js";
import type { Query } from "../engine/call.js";
import { ANALYSIS_OPTIONS, isForOthers, optionsOf, takersOf } from "./declarations.js";
import { withPair } from "./grids.js";
import { gridOf, type Id, type Step, withView } from "./model.js";
import {
  isForOneGrid,
  isInGrid,
  isRole,
  keepingChoices,
  optionOf,
  suitsAnyGrid,
  withChoice,
  withOption,
} from "./options.js";
import { filtered, isSame, merged } from "./records.js";
import { withTab } from "./tabs.js";

/** Whether the page's value is meant for all its grids, and not for the one on show alone. */
export function isForAllGrids(name: string, value: string | undefined): boolean {
  return suitsAnyGrid(name, value) || isInGrid("study", name);
}

/** The step with a value given to one grid, in every view that takes it. With `asDefault`, a value that it has stays. */
function withValue(step: Step, id: Id, name: string, value: string | undefined, asDefault = false): Step {
  return takersOf(name)
    .filter((view) => isForOneGrid(view, name, value) && !(value && isForOthers(view, name, value)))
    .filter((view) => !asDefault || optionOf(step, view, name, id) === undefined)
    .reduce((next, view) => withOption(next, id, view, name, value), step);
}

/** A role's number counts the elements of the grid on show. Another grid may list the same element in another place. */
function valueFor(step: Step, id: Id, name: string, value: string | undefined): string | undefined {
  const [shown, grid] = [gridOf(step), gridOf(step, id)];
  const counterpart = isRole(name) && shown && grid && counterpartOf(Number(value), shown, grid);
  return counterpart ? String(counterpart) : value;
}

/** Whether a grid has what the page's value would give it. */
export function hasPageValue(step: Step, id: Id, name: string, value: string | undefined): boolean {
  return isSame(withValue(step, id, name, valueFor(step, id, name, value)), step);
}

/** The step with the page's value as one grid's default. */
export function withPageDefault(step: Step, id: Id, name: string, value: string | undefined): Step {
  const grid = gridOf(step, id);
  // Correlation is no default for a grid of ticks and crosses.
  if (name === "relation" && relationNamed(value) === "correlation" && grid && !isRatingGrid(grid)) return step;
  return withValue(step, id, name, valueFor(step, id, name, value), true);
}

/** The step with the page's value in the place of one grid's own. A role that it covers comes back when it is taken away. */
export function withPageValue(step: Step, id: Id, name: string, value: string | undefined, isFirst: boolean): Step {
  if (!isRole(name)) return withValue(step, id, name, value);
  const scope = `covered ${id}`;
  const own = isFirst ? value && optionOf(step, "self", name, id) : (step.view.options[scope]?.[name] ?? undefined);
  const next = withValue(step, id, name, valueFor(step, id, name, value) ?? own);
  return withChoice(next, scope, name, value && own);
}

function isReaders({ reading }: Step, id: Id): boolean {
  return reading.some(({ asker, grids }) => asker === "reader" && grids.some((grid) => grid.id === id));
}

/** Options that the page has changed. Each goes to the grid `shown`, and to the others that had the old value. */
export function withPageOptions(step: Step, changes: Query, shown?: Id): Step {
  const options = filtered(changes, (name) => ANALYSIS_OPTIONS.includes(name));
  const { page } = step.view;
  let next = keepingChoices(step, (name, id = shown) => id !== shown || isRole(name) || !(name in options));
  for (const [name, value] of Object.entries(options)) {
    const follows = (id: Id): boolean =>
      id === shown || (isForAllGrids(name, value) && hasPageValue(step, id, name, page[name]));
    const ids = shown === undefined ? [] : (step.document?.ids.filter(follows) ?? []);
    for (const id of ids) next = withPageValue(next, id, name, value, !(name in page));
    // A page that sets a number of matches means matches, also for a reader's grid that started on correlation.
    if (name !== "min-matches" || !value || merged(page, options).relation) continue;
    for (const id of ids.filter((each) => isReaders(step, each))) next = withValue(next, id, "relation", undefined);
  }
  return withView(next, { page: merged(page, options) });
}

/** The view, name and value of each option in the attribute `view-options`. What is not one is passed over. */
function viewOptionsIn(text = ""): (readonly [view: string, name: string, value: string])[] {
  try {
    return Object.entries<object>(JSON.parse(text)).flatMap(([view, options]) =>
      Object.entries(options).flatMap(([name, value]) => (optionsOf(view)[name] ? [[view, name, `${value}`]] : [])),
    );
  } catch {
    return [];
  }
}

function gridNamed({ document }: Step, wanted: string | undefined): Id | undefined {
  return (
    document?.ids[Number(wanted) - 1] ?? document?.ids[document.study.grids.findIndex(({ name }) => name === wanted)]
  );
}

/** Follows the attributes `view`, `grid` and `pair`, where they are among the changes. */
export function withPagePlace<From extends Step>(step: From, changes: Query): From {
  const next = withView(step, { shown: gridNamed(step, changes.grid) ?? step.view.shown });
  const ids = changes.pair?.match(/\d+/g)?.map((number) => gridNamed(step, number) ?? 0);
  const paired = "pair" in changes ? { ...next, ...withPair(next, ids) } : next;
  return "view" in changes ? withTab(paired, changes.view ?? "") : paired;
}

/** Follows the attribute `view-options`. */
export function withViewOptions<From extends Step>(step: From, changes: Query): From {
  return viewOptionsIn(changes["view-options"]).reduce(
    (next, option) => withOption(next, next.view.shown, ...option),
    step,
  );
}
