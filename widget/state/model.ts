// All that the reader has decided, as plain data. Only reduce.ts makes a new model.
import type { Source } from "../../core/formats/read/contents.js";
import type { Warning } from "../../core/grid/findings.js";
import type { Grid, Study } from "../../core/grid/grid.js";
import type { Query } from "../engine/call.js";
import type { Asker, Origin } from "../opening/origin.js";
import type { Action } from "./reduce.js";

/** Stands for one grid or one opening. None is used twice, so a choice can never pass to another grid. */
export type Id = number;

/** The open grids. Each holds its own settings, names and notes. */
export interface Work {
  /** A new one whenever grids are opened in the place of others. */
  readonly id: Id;
  readonly study: Study;
  /** One for each grid. */
  readonly ids: readonly Id[];
  /** What the reader has changed since they were opened. `grids` is more than `settings`, and includes it. */
  readonly changed: "nothing" | "settings" | "grids";
  /** Changed work that this has just taken the place of. */
  readonly replaced?: Id;
}

/** The result of reading one or more files, apart from the grids themselves. */
export interface Reading {
  readonly asker: Asker;
  /** An empty grid and an interview have none. */
  readonly origin?: Origin;
  /** Where in its file a lone grid was found. */
  readonly source?: Source;
  /** The warnings that have not been dismissed. */
  readonly warnings: readonly Warning<string>[];
  /** Its grids with the names that they were read under, also those that have since been removed. */
  readonly grids: readonly { readonly id: Id; readonly name: string }[];
  /** Whether a label or a rating has been edited, which reading again would lose. */
  readonly edited?: boolean;
}

/** Options by name. `null` is the default, chosen against the page's attribute. */
type Choices = Readonly<Record<string, string | null>>;

export interface View {
  /** The tab or the view on show, as in the attribute `view`, or "". */
  readonly tab: string;
  /** The view that each tab showed last. */
  readonly onTabs: Query;
  readonly shown: Id;
  /** The grids that are compared, if not the first two. */
  readonly pair?: readonly Id[];
  /** The options that no grid holds, by their scope: see options.ts. */
  readonly options: Readonly<Record<string, Choices>>;
  /** The options that the page's author wrote. */
  readonly page: Query;
  /** What else a reader would miss after a reload, such as pasted cells. */
  readonly panels: Query;
}

/** What Undo brings back. */
export interface Step {
  readonly document?: Work;
  readonly view: View;
  readonly reading: readonly Reading[];
}

/** Text that is being typed. It takes effect when its field is left, or before anything else happens. */
export interface Draft {
  readonly field: string;
  readonly text: string;
  /** Missing while the text is invalid. */
  readonly action?: Action;
}

export interface Model extends Step {
  /** `words` are those that the reader wants hidden with the names, separated by commas. Undo does not show them again. */
  readonly privacy: { readonly nameless: boolean; readonly onDevice: boolean; readonly words?: string };
  readonly draft?: Draft;
  /** In both, the nearest step is the last. */
  readonly past: readonly Step[];
  readonly future: readonly Step[];
  readonly nextId: Id;
}

export function emptyModel(nextId: Id): Model {
  return {
    view: { tab: "", onTabs: {}, shown: 0, options: {}, page: {}, panels: {} },
    reading: [],
    privacy: { nameless: false, onDevice: false },
    past: [],
    future: [],
    nextId,
  };
}

/** A grid's place among the open ones, or -1. */
export function indexOf({ document, view }: Step, id = view.shown): number {
  return document?.ids.indexOf(id) ?? -1;
}

export function gridOf(step: Step, id?: Id): Grid | undefined {
  return step.document?.study.grids[indexOf(step, id)];
}

/** The two grids that are compared. */
export function pairOf({ document, view }: Step): readonly Id[] {
  return view.pair ?? document?.ids.slice(0, 2) ?? [];
}

/** Whether the reader brought these grids or has edited them. */
export function isOwn({ document, reading }: Step): boolean {
  return (
    document?.changed === "grids" || reading.some(({ asker, origin }) => asker === "reader" && !origin?.query.example)
  );
}

export function withView<From extends Step>(step: From, changes: Partial<View>): From {
  return { ...step, view: { ...step.view, ...changes } };
}

export function withWork<From extends Step>(step: From, changes: Partial<Work>): From {
  return { ...step, document: step.document && { ...step.document, ...changes } };
}

/** The step with one of its grids changed. */
export function withChange<From extends Step>(step: From, id: Id, change: (grid: Grid) => Grid): From {
  const [study, index] = [step.document?.study, indexOf(step, id)];
  const grid = study?.grids[index];
  return grid ? withWork(step, { study: { ...study, grids: study.grids.with(index, change(grid)) } }) : step;
}

/** Those of a reading's grids that are open. */
export function openIn(step: Step, { grids }: Reading): Id[] {
  return grids.map(({ id }) => id).filter((id) => indexOf(step, id) >= 0);
}
