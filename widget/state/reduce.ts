// (model, action) → model. It is pure, and decides what is a step to undo.

import { withRoles } from "../../core/grid/edits.js";
import type { Warning } from "../../core/grid/findings.js";
import type { Grid, Roles } from "../../core/grid/grid.js";
import type { Query } from "../engine/call.js";
import type { Origin } from "../opening/origin.js";
import { withEdit, withMove, withoutGrid, withPair } from "./grids.js";
import { advance, inEveryStep, stepOf, travel, visit } from "./history.js";
import { type Draft, type Id, indexOf, isOwn, type Model, type Step, withView, withWork } from "./model.js";
import { added, type CarryOver, type Found, opened, readAgain } from "./opened.js";
import { keepingChoices, suitsAnyGrid, withOptions } from "./options.js";
import { withPageOptions, withPagePlace, withViewOptions } from "./page.js";
import { filtered, isSame, merged } from "./records.js";
import { withTab } from "./tabs.js";

/** What is on show. Changing it is not a step to undo. A field that is left out stays as it is. */
export interface Place {
  readonly work?: Id;
  readonly grid?: Id;
  readonly tab?: string;
  /** The number of the clique that is shown alone, or "" for all. */
  readonly clique?: string;
}

export type Action =
  /** With `forget`, the grids before go out of reach unless the reader brought or edited them. */
  | { readonly type: "open"; readonly found: Found; readonly attributes?: Query; readonly forget?: boolean }
  | { readonly type: "add"; readonly found: Found }
  | { readonly type: "read-again"; readonly found: Found; readonly origin: Origin; readonly carryOver: CarryOver }
  | { readonly type: "edit"; readonly grid: Id; readonly change: (grid: Grid) => Grid }
  /** Says which elements are the self and the ideal, in one grid or more. */
  | { readonly type: "cast"; readonly roles: readonly { readonly id: Id; readonly roles: Roles }[] }
  | { readonly type: "name-study"; readonly name: string }
  /** Changes what several grids hold, in one step. Their number, order, labels and ratings must stay. */
  | { readonly type: "edit-all"; readonly change: (grids: readonly Grid[]) => readonly Grid[] }
  | { readonly type: "remove"; readonly grid: Id }
  | { readonly type: "move"; readonly grid: Id; readonly by: -1 | 1 }
  | { readonly type: "pair"; readonly pair: readonly Id[] }
  | { readonly type: "choose"; readonly grid: Id; readonly view: string; readonly options: Query }
  /** Relates the constructs of several grids in one way. */
  | { readonly type: "relate"; readonly grids: readonly Id[]; readonly relation: string }
  | { readonly type: "travel"; readonly way: "back" | "forward" }
  | { readonly type: "show"; readonly place: Place }
  | { readonly type: "dismiss"; readonly warnings: readonly Warning[] }
  | { readonly type: "panels"; readonly changes: Query }
  | { readonly type: "privacy"; readonly changes: Partial<Model["privacy"]> }
  | { readonly type: "type"; readonly draft: Draft }
  | { readonly type: "commit" }
  /** The page changed its attributes. Undo does not take that back. */
  | { readonly type: "page"; readonly attributes: Query }
  | { readonly type: "restore"; readonly model: Model };

/** Makes a change of the reader's a step to undo, unless it changed nothing. */
function change(model: Model, next: Step, changed: "settings" | "grids"): Model {
  const decided = ({ document, view }: Step): unknown => [document, view];
  if (!model.document || isSame(decided(model), decided(next))) return model;
  const most = model.document.changed === "grids" ? "grids" : changed;
  return advance(model, withWork(next, { changed: most, replaced: undefined }));
}

/** Puts newly read grids on show. With `loses`, they offer a way back to the reader's changes. */
function arrive(model: Model, next: Step, { study, isDerived }: Found, loses: boolean): Model {
  const old = model.document;
  const replaced = isDerived || (loses && old?.changed !== "nothing") ? old?.id : old?.replaced;
  return { ...advance(model, withWork(next, { replaced })), nextId: model.nextId + study.grids.length + 1 };
}

function open(model: Model, found: Found, attributes?: Query, forget?: boolean): Model {
  const next = arrive(model, opened(model, found, model.nextId, attributes), found, true);
  if (!forget || next.past.some(isOwn)) return next;
  const { words: _, ...privacy } = next.privacy;
  return withWork({ ...next, past: [], privacy }, { replaced: undefined });
}

function show(model: Model, { work, grid, tab, clique }: Place): Model {
  let next = visit(model, work);
  if (grid !== undefined && indexOf(next, grid) >= 0) next = withView(next, { shown: grid });
  if (tab !== undefined) next = withTab(next, tab);
  const { shown } = next.view;
  if (clique) return withOptions(next, shown, "cliques", { figure: "clique", clique });
  const isAlone = (name: string, id: Id | undefined): boolean => id === shown && ["figure", "clique"].includes(name);
  return clique === "" ? keepingChoices(next, (name, id) => !isAlone(name, id)) : next;
}

function dismiss(model: Model, dismissed: readonly Warning[]): Model {
  const isKept = (warning: Warning): boolean => !dismissed.includes(warning);
  return inEveryStep(model, (step) => ({
    ...step,
    reading: step.reading.map((each) => ({ ...each, warnings: each.warnings.filter(isKept) })),
  }));
}

/** Other work takes only the options that suit any grid, and its grids are left alone. */
function followPage(before: Model, attributes: Query): Model {
  const model = withPagePlace(before, attributes);
  const follow = (step: Step): Step =>
    step.document?.id === model.document?.id
      ? withPageOptions(step, attributes, model.view.shown)
      : withPageOptions(step, filtered(attributes, suitsAnyGrid));
  return withViewOptions(inEveryStep(model, follow), attributes);
}

/** Whether an action lets the reader go on typing. Before any other, what was typed takes effect. */
export function keepsDraft({ draft }: Model, action: Action): boolean {
  return action.type === "page" || (action.type === "type" && action.draft.field === draft?.field);
}

function commit({ draft, ...model }: Model): Model {
  return draft?.action ? reduce(model, draft.action) : model;
}

export function reduce(before: Model, action: Action): Model {
  const model = keepsDraft(before, action) ? before : commit(before);
  const [step, id] = [stepOf(model), model.nextId];
  switch (action.type) {
    case "open":
      return open(model, action.found, action.attributes, action.forget);
    case "add": {
      if (!model.document) return open(model, action.found);
      const next = change(model, added(step, model.document, action.found, id), "grids");
      return { ...next, nextId: id + action.found.study.grids.length + 1 };
    }
    case "read-again": {
      const reading = model.reading.find(({ origin }) => origin === action.origin);
      // Its grids may have been removed or undone while the files were being read.
      if (!reading || !model.document) return model;
      const [next, lost] = readAgain(step, model.document, reading, action.found, id, action.carryOver);
      return arrive(model, next, action.found, lost);
    }
    case "edit":
      return change(model, withEdit(step, action.grid, action.change), "grids");
    case "cast": {
      const next = action.roles.reduce(
        (each, { id, roles }) => withEdit(each, id, (grid) => withRoles(grid, roles)),
        step,
      );
      return change(model, next, "settings");
    }
    case "name-study":
      return change(
        model,
        withWork(step, { study: step.document && { ...step.document.study, name: action.name } }),
        "grids",
      );
    case "edit-all": {
      const study = step.document?.study;
      return change(
        model,
        withWork(step, { study: study && { ...study, grids: action.change(study.grids) } }),
        "grids",
      );
    }
    case "remove":
      return change(model, withoutGrid(step, action.grid), "grids");
    case "move":
      return change(model, withMove(step, action.grid, action.by), "grids");
    case "pair":
      return change(model, withPair(step, action.pair), "settings");
    case "choose":
      if (indexOf(step, action.grid) < 0) return model;
      return change(model, withOptions(step, action.grid, action.view, action.options), "settings");
    case "relate": {
      const next = action.grids.reduce(
        (each, id) => withOptions(each, id, "cliques", { relation: action.relation }),
        step,
      );
      return change(model, next, "settings");
    }
    case "travel":
      return travel(model, action.way);
    case "show":
      return show(model, action.place);
    case "dismiss":
      return dismiss(model, action.warnings);
    case "panels":
      return withView(model, { panels: merged(model.view.panels, action.changes) });
    case "privacy":
      return { ...model, privacy: { ...model.privacy, ...action.changes } };
    case "type":
      return { ...model, draft: action.draft };
    case "commit":
      return model;
    case "page":
      return followPage(model, action.attributes);
    case "restore":
      return { ...action.model, nextId: Math.max(id, action.model.nextId) };
  }
}
