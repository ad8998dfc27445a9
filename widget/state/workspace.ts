import type { ReactiveElement } from "lit";
import { addGrids, removeGrid, withGrid } from "../../core/grid/edits.js";
import type { Grid, Study } from "../../core/grid/grid.js";
import { LIMITS } from "../../core/grid/limits.js";
import type { Call, Query } from "../engine/call.js";
import { Failure, type Trouble, troubleOf } from "../engine/failure.js";
import { emit } from "../events.js";
import { WORDS } from "../wording.js";
import type { Tie } from "./declarations.js";
import { History } from "./history.js";
import { type Asker, type Origin, type Reading, readOrigin } from "./origin.js";
import { cleared, type Settings } from "./settings.js";

/** The open grids, with all that undoing brings back. */
export interface Opened extends Reading {
  /** The index of the grid on show. */
  readonly shown: number;
  readonly origin?: Origin;
  /** Whether anything has been changed since it was read. */
  readonly edited?: boolean;
  /** For each grid, the options that were bound to it when it was last on show. */
  readonly options?: readonly (Query | undefined)[];
  /** Whether the step away from here removed options, which the way back must restore. */
  readonly restores?: boolean;
}

/** An attempt to read grids. With `adding` they join those that are open. */
export interface Attempt {
  readonly origin: Origin;
  readonly asker: Asker;
  readonly adding?: boolean;
}

/** A grid or a study that has no name of its own takes its file's. */
function named({ study, ...reading }: Reading, { name: fileName = "", query }: Origin): Reading {
  const name = query.anonymize === undefined ? fileName.replace(/\.\w+$/, "").slice(0, LIMITS.labelLength) : "";
  const [first, second] = study.grids;
  if (!first || second) return { ...reading, study: { ...study, name: study.name || name } };
  return { ...reading, study: withGrid(study, 0, { ...first, name: first.name || name }) };
}

/** The open grids: opening them, changing them, and going back. */
export class Workspace {
  readonly history = new History<Opened>();
  /** The last attempt, if it failed. The grid before it stays on show. */
  failed?: Attempt & { readonly trouble: Trouble };
  /** The steps back to edits that newly opened grids took the place of, or 0. */
  stepsToEdits = 0;
  /** The attempt that is under way. */
  opening?: Attempt & { readonly abort: AbortController };
  readonly #host: ReactiveElement;
  readonly #settings: Settings;

  constructor(host: ReactiveElement, settings: Settings) {
    this.#host = host;
    this.#settings = settings;
  }

  /** Reads grids and shows them. Gives true if it did. */
  async open(attempt: Attempt, engine: Call["engine"]): Promise<boolean> {
    const { origin, asker, adding } = attempt;
    this.cancel();
    this.opening = { ...attempt, abort: new AbortController() };
    const { signal } = this.opening.abort;
    try {
      const reading = named(await readOrigin(origin, asker, { engine, signal }), origin);
      if (signal.aborted) return false;
      if (adding) this.#add(reading, origin);
      else this.show({ ...reading, origin }, asker);
      return true;
    } catch (error) {
      const trouble = troubleOf(error);
      if (signal.aborted) return false;
      this.cancel();
      this.failed = { origin, asker, adding, trouble };
      emit(this.#host, "rep-grid-error", trouble);
      return false;
    }
  }

  /** Drops the attempt that is under way. */
  cancel(): void {
    this.opening?.abort.abort();
    this.opening = undefined;
    this.#host.requestUpdate();
  }

  /** Shows new grids, in the place of any that are still being read. */
  show(next: Omit<Opened, "shown">, asker: Asker): void {
    const old = this.history.present;
    const steps = old?.edited ? 1 : this.stepsToEdits && this.stepsToEdits + 1;
    const { study, source, warnings } = next;
    const wanted = asker === "page" ? this.#settings.get("grid") : undefined;
    const byName = study.grids.findIndex(({ name }) => name === wanted);
    const shown = study.grids[Number(wanted) - 1] ? Number(wanted) - 1 : Math.max(0, byName);
    this.cancel();
    this.failed = undefined;
    this.#advance({ ...next, shown }, old && asker === "reader" ? "grid" : undefined);
    this.stepsToEdits = steps;
    // A page that moves on from one person's grid to the next must not leave the first within reach.
    const { past } = this.history;
    if (asker === "page" && !past.some(({ edited }) => edited)) past.length = 0;
    const grid = study.grids[shown];
    if (grid) emit(this.#host, "rep-grid-load", { grid, source, warnings, ...(study.grids.length > 1 && { study }) });
  }

  /** Puts a changed grid on show, and removes the options that are bound to what it lost. */
  edit(grid: Grid, lost?: Tie): void {
    const old = this.history.present;
    if (!old) return;
    const rescaled = old.study.grids.length === 1 && grid.scale !== old.study.grids[0]?.scale;
    const warnings = old.warnings.filter(({ code }) => !(rescaled && code === "scale-inferred"));
    this.#advance({ ...old, study: withGrid(old.study, old.shown, grid), warnings, edited: true }, lost);
  }

  /** Changes the study's name or its grids' names. */
  rename(study: Study): void {
    const old = this.history.present;
    if (old) this.#advance({ ...old, study, edited: true });
  }

  remove(index: number): void {
    const old = this.#withOptions();
    if (!old) return;
    const study = removeGrid(old.study, index);
    const shown = old.shown > index || old.shown === study.grids.length ? old.shown - 1 : old.shown;
    const options = old.options?.toSpliced(index, 1);
    this.#advance({ ...old, study, shown, options, edited: true }, "grid");
    this.#restoreOptions();
  }

  /** Shows another of the open grids, with the options that it had. That is no step to undo. */
  pick(index: number): void {
    const old = this.#withOptions();
    if (!old) return;
    this.history.present = { ...old, shown: index };
    this.#restoreOptions();
  }

  /** Undoes or redoes a step. Gives true if there was one. */
  travel(way: "back" | "forward"): boolean {
    const old = this.#withOptions();
    const next = (way === "back" ? this.history.past : this.history.future).at(-1);
    if (!old || !next) return false;
    this.history.travel(way, { ...old, restores: next.restores });
    if (next.restores || next.shown !== old.shown) this.#restoreOptions();
    this.stepsToEdits = 0;
    this.#host.requestUpdate();
    return true;
  }

  /** A file's only grid is named for the file, as it is when several files are opened at once. */
  #add({ study: added, warnings }: Reading, { name }: Origin): void {
    const old = this.history.present;
    if (!old) return;
    const [only, second] = added.grids;
    const stem = name?.replace(/\.\w+$/, "");
    const study = addGrids(old.study, only && !second && stem ? [{ ...only, name: stem }] : added.grids);
    if (study.grids.length > LIMITS.studyGrids) {
      throw new Failure("too-many-grids", WORDS.grids.tooMany(LIMITS.studyGrids), { status: 413 });
    }
    this.cancel();
    this.failed = undefined;
    // The grids now come from several files, so no one of those can be read again in their place.
    this.#advance({ study, shown: old.shown, options: old.options, warnings, edited: true });
  }

  /** The present state, with the options that are now set for the grid on show. */
  #withOptions(): Opened | undefined {
    const { present } = this.history;
    if (!present) return undefined;
    const { study, shown, options } = present;
    return {
      ...present,
      options: study.grids.map((_, i) => (i === shown ? this.#settings.chosen("grid") : options?.[i])),
    };
  }

  #restoreOptions(): void {
    const { options, shown = 0 } = this.history.present ?? {};
    this.#settings.write({ ...cleared(this.#settings.chosen("grid")), ...options?.[shown] });
    this.#host.requestUpdate();
  }

  #advance(next: Opened, lost?: Tie): void {
    const old = this.#withOptions();
    this.history.advance(next, old && { ...old, restores: lost !== undefined });
    if (lost) this.#settings.write(cleared(this.#settings.chosen(lost)));
    this.stepsToEdits = 0;
    this.#host.requestUpdate();
  }
}
