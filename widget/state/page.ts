// What the page's author wrote, taken into the model. An attribute goes to every view that takes it.
import { counterpartOf } from "../../core/grid/find-element.js";
import type { Query } from "../engine/call.js";
import { ANALYSIS_OPTIONS, isForOthers, optionsOf, takersOf } from "./declarations.js";
import { withPair } from "./grids.js";
import { gridOf, type Id, type Step, withView } from "./model.js";
import { isForOneGrid, isInGrid, isRole, keepingChoices, optionOf, PARTICULAR, withOption } from "./options.js";
import { filtered, isSame, merged } from "./records.js";
import { withTab } from "./tabs.js";

/** Whether the page's value is meant for all the open grids, and not for the one on show alone. */
export function isForAllGrids(name: string): boolean {
  return !PARTICULAR.includes(name) || isInGrid("study", name);
}

/** The step with the page's value given to one grid. With `yielding`, a value that the grid has already stays. */
export function giving(step: Step, id: Id, name: string, value: string | undefined, yielding = false): Step {
  const [shown, grid] = [gridOf(step), gridOf(step, id)];
  // A number counts the elements of the grid on show. Another grid may list the same element in another place.
  const counterpart = isRole(name) && shown && grid && counterpartOf(Number(value), shown, grid);
  const text = counterpart ? String(counterpart) : value;
  return takersOf(name)
    .filter((view) => isForOneGrid(view, name, value) && !isForOthers(view, name, value ?? ""))
    .filter((view) => !yielding || optionOf(step, view, name, id) === undefined)
    .reduce((next, view) => withOption(next, id, view, name, text), step);
}

/** Whether a grid has what the page's value would give it. */
export function agrees(step: Step, id: Id, name: string, value: string | undefined): boolean {
  return isSame(giving(step, id, name, value), step);
}

/** Options that the page has changed. Each goes to the grid `shown`, and to the others that had the old value. */
export function withPageOptions(step: Step, changes: Query, shown: Id): Step {
  const options = filtered(changes, (name) => ANALYSIS_OPTIONS.includes(name));
  const follows = (id: Id, name: string): boolean =>
    id === shown || (isForAllGrids(name) && agrees(step, id, name, step.view.page[name]));
  let next = keepingChoices(step, (name, id = shown) => !(id === shown && name in options));
  for (const [name, value] of Object.entries(options)) {
    for (const id of step.document?.ids ?? []) if (follows(id, name)) next = giving(next, id, name, value);
  }
  return withView(next, { page: merged(step.view.page, options) });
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

/** The grid that the attribute `grid` gives by number or name. */
export function gridNamed({ document }: Step, wanted: string | undefined): Id | undefined {
  return (
    document?.ids[Number(wanted) - 1] ?? document?.ids[document.study.grids.findIndex(({ name }) => name === wanted)]
  );
}

/** Follows the attributes `view`, `grid`, `pair` and `view-options`, where they are among the changes. */
export function withPagePlace(step: Step, changes: Query): Step {
  let next = withView(step, { shown: gridNamed(step, changes.grid) ?? step.view.shown });
  if ("view" in changes) next = withTab(next, changes.view ?? "");
  if ("pair" in changes) {
    const ids = (changes.pair?.match(/\d+/g) ?? []).flatMap((number) => gridNamed(step, number) ?? []);
    next = withPair(next, ids);
  }
  for (const option of viewOptionsIn(changes["view-options"])) next = withOption(next, next.view.shown, ...option);
  return next;
}
