import "../../support/declarations.js";
import { VIEWS } from "../../../widget/state/declarations.js";
import { emptyModel, gridOf, pairOf } from "../../../widget/state/model.js";
import { optionOf } from "../../../widget/state/options.js";
import { reduce } from "../../../widget/state/reduce.js";
import { gridFor, queryFor } from "../../../widget/state/written.js";
import { inventGrid } from "../../support/grids.js";

export const ON_TABS = Object.keys(VIEWS).filter((view) => VIEWS[view].tab && view !== "grid");

export const grid = (name, more = {}) => ({
  ...inventGrid({ constructs: 5, elements: 6, seed: name.length }),
  name,
  ...more,
});

/** What reading gives for these grids, or for grids of these names. */
export const found = (grids, more = {}) => ({
  study: { name: "", grids: grids.map((each) => (typeof each === "string" ? grid(each) : each)) },
  asker: "reader",
  origin: { files: [], query: {} },
  warnings: [],
  ...more,
});

/** Each action may be a function of the model so far. */
export const run = (model, ...actions) =>
  actions.reduce((next, action) => reduce(next, typeof action === "function" ? action(next) : action), model);

export const EMPTY = emptyModel(100);
export const start = (...actions) => run(EMPTY, ...actions);

export const grids = (model) => model.document.study.grids;
export const names = (model) => grids(model).map(({ name }) => name);
export const idOf = (model, name) => model.document.ids[names(model).indexOf(name)];
export const shown = (model) => gridOf(model).name;
export const compared = (model) => pairOf(model).map((id) => gridOf(model, id).name);
export const settings = (model) => grids(model).map((each) => each.settings);
export const option = (model, view, name, of) => optionOf(model, view, name, of && idOf(model, of));

export const open = (...list) => ({ type: "open", found: found(list) });
export const add = (...list) => ({ type: "add", found: found(list) });
export const page = (attributes) => ({ type: "page", attributes });
export const pageOpens = (list, attributes, origin = { src: "a.xlsx", query: {} }) => ({
  type: "open",
  found: found(list, { asker: "page", origin }),
  attributes,
});
export const link = (list, attributes) => pageOpens(list, attributes, { data: "…", query: {} });
export const choose = (view, options) => (model) => ({ type: "choose", grid: model.view.shown, view, options });
export const edit = (change) => (model) => ({ type: "edit", grid: model.view.shown, change });
export const note = (text) => edit((old) => ({ ...old, note: text }));
export const go = (place) => ({ type: "show", place });
export const pick = (name) => (model) => go({ grid: idOf(model, name) });
export const remove = (name) => (model) => ({ type: "remove", grid: idOf(model, name) });
export const move = (name, by) => (model) => ({ type: "move", grid: idOf(model, name), by });
export const pair =
  (...two) =>
  (model) => ({ type: "pair", pair: two.map((name) => idOf(model, name)) });
export const UNDO = { type: "travel", way: "back" };
export const REDO = { type: "travel", way: "forward" };

/** What a view would be asked, for one grid. */
export function question(model, view, id = model.view.shown) {
  const there = { ...model, view: { ...model.view, shown: id } };
  return JSON.parse(
    JSON.stringify([queryFor(there, view), VIEWS[view].several ? null : gridFor(gridOf(there), view, {})]),
  );
}

/** All that decides what the tabs show. */
export const screen = (model) => ({
  tab: model.view.tab,
  study: JSON.parse(JSON.stringify(model.document.study)),
  shown: model.document.ids.indexOf(model.view.shown),
  pair: pairOf(model).map((id) => model.document.ids.indexOf(id)),
  questions: Object.fromEntries(ON_TABS.map((view) => [view, question(model, view)])),
});
