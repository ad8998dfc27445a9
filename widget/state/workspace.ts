import type { ReactiveElement } from "lit";
import type { Grid } from "../../core/grid/grid.js";
import { LIMITS } from "../../core/grid/limits.js";
import type { Query } from "../api/client.js";
import { type Trouble, troubleOf } from "../api/failure.js";
import { emit } from "../events.js";
import { History } from "./history.js";
import { type Origin, type Reading, readOrigin } from "./origin.js";
import { cleared, GRID_BOUND, type Settings } from "./settings.js";

/** A grid on show, with all that undoing brings back. */
export interface Opened extends Reading {
  readonly origin?: Origin;
  /** Whether it has been changed since it was read. */
  readonly edited?: boolean;
  /** The options that belonged to it, if the step away from it removed any. */
  readonly options?: Query;
}

/** Who asked for a grid. The page's own options are meant for the page's grid, and stay. */
export type Asker = "page" | "reader";

/** The grid on show: opening it, changing it, and going back. */
export class Workspace {
  readonly history = new History<Opened>();
  /** The last attempt to open a grid, if it failed. The grid before it stays on show. */
  failed?: { readonly origin: Origin; readonly asker: Asker; readonly trouble: Trouble };
  /** Whether the last step put a new grid in the place of one with changes. */
  replacedEdits = false;
  /** The attempt that is under way. */
  opening?: { readonly asker: Asker; readonly abort: AbortController };
  readonly #host: ReactiveElement;
  readonly #settings: Settings;

  constructor(host: ReactiveElement, settings: Settings) {
    this.#host = host;
    this.#settings = settings;
  }

  /** Reads a grid and shows it, under its file's name if it has none of its own. Gives true if it did. */
  async open(origin: Origin, api: string, asker: Asker): Promise<boolean> {
    this.opening?.abort.abort();
    this.opening = { asker, abort: new AbortController() };
    const { signal } = this.opening.abort;
    this.#host.requestUpdate();
    const outcome = await readOrigin(origin, api, signal).catch(troubleOf);
    if (signal.aborted) return false;
    if ("grid" in outcome) {
      const name = outcome.grid.name || origin.name?.replace(/\.\w+$/, "").slice(0, LIMITS.labelLength) || "";
      this.show({ grid: { ...outcome.grid, name }, source: outcome.source, warnings: outcome.warnings, origin }, asker);
      return true;
    }
    this.opening = undefined;
    this.failed = { origin, asker, trouble: outcome };
    this.#host.requestUpdate();
    emit(this.#host, "rep-grid-error", outcome);
    return false;
  }

  /** Shows a new grid, in the place of any that is still being read. */
  show(next: Opened, asker: Asker): void {
    const old = this.history.present;
    this.opening?.abort.abort();
    this.opening = undefined;
    this.failed = undefined;
    this.#advance(next, old && asker === "reader" ? GRID_BOUND : undefined);
    this.replacedEdits = old?.edited ?? false;
    // A page that moves on from one person's grid to the next must not leave the first within reach.
    const { past } = this.history;
    if (asker === "page" && !past.some(({ edited }) => edited)) past.length = 0;
    emit(this.#host, "rep-grid-load", { grid: next.grid, source: next.source, warnings: next.warnings });
  }

  /** Puts a changed grid on show, and removes the options whose names match `stale`. */
  edit(grid: Grid, stale?: RegExp): void {
    const old = this.history.present;
    if (!old) return;
    const rescaled = grid.scale !== old.grid.scale;
    const warnings = old.warnings.filter(({ code }) => !(rescaled && code === "scale-inferred"));
    this.#advance({ ...old, grid, warnings, edited: true, options: undefined }, stale);
  }

  /** Undoes or redoes a step. Gives true if there was one. */
  travel(way: "back" | "forward"): boolean {
    const { present, past, future } = this.history;
    const next = (way === "back" ? past : future).at(-1);
    if (!present || !next) return false;
    const options = next.options && this.#settings.chosen(GRID_BOUND);
    this.history.travel(way, { ...present, options });
    this.#settings.write({ ...cleared(options ?? {}), ...next.options });
    this.replacedEdits = false;
    this.#host.requestUpdate();
    return true;
  }

  #advance(next: Opened, stale: RegExp | undefined): void {
    const { present } = this.history;
    this.history.advance(next, present && { ...present, options: stale && this.#settings.chosen(GRID_BOUND) });
    if (stale) this.#settings.write(cleared(this.#settings.chosen(stale)));
    this.replacedEdits = false;
    this.#host.requestUpdate();
  }
}
