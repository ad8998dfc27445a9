// Reads the grids that the reader or the page asked for, and gives them to the store.

import { RepGridError } from "../../core/grid/errors.js";
import type { Grid } from "../../core/grid/grid.js";
import { LIMITS } from "../../core/grid/limits.js";
import { msg } from "../../core/text/message.js";
import type { Call, Query } from "../engine/call.js";
import { errorOf } from "../engine/errors.js";
import { emitError } from "../events.js";
import { loadChunk } from "../load-chunk.js";
import type { Host } from "../session.js";
import { gridOf, type Model } from "../state/model.js";
import type { Found } from "../state/opened.js";
import { isSame } from "../state/records.js";
import type { Store } from "../state/store.js";
import { nameFrom } from "./names.js";
import { type Asker, type Origin, readOrigin } from "./origin.js";

/** An attempt to read grids. They take the place of those that are open, unless it says otherwise. */
export interface Attempt {
  readonly origin: Origin;
  readonly asker: Asker;
  readonly adding?: boolean;
  /** The origin of open grids, if these are the same files read another way. */
  readonly again?: Origin;
  /** What the page wrote along with it, if it is being tried again. */
  readonly attributes?: Query;
}

/**
 * A file's only grid is named for the file, as it is when several files are opened at once, but a link's keeps its name.
 * A form's export grows, so the links in it that are open already are passed over.
 */
function forAdding(found: Found, model: Model): Found {
  const { areLinks = [], study } = found;
  const [{ grids }, open] = [study, model.document?.study.grids ?? []];
  // The reader may have renamed a grid since it was read.
  const known = model.reading.flatMap((each) => each.grids.map(({ id, name }) => [name, gridOf(model, id)?.ratings]));
  const isOpen = ({ name, ratings }: Grid): boolean => known.some((each) => isSame(each, [name, ratings]));
  const repeats = grids.flatMap((grid, g) => (areLinks[g] && isOpen(grid) ? g : []));
  if (repeats.length === grids.length) {
    throw new RepGridError(0, "link-repeated", msg("Nothing was added, because these grids are open already."));
  }
  if (open.length + grids.length - repeats.length > LIMITS.studyGrids) {
    const detail = msg("Nothing was added, because a study can have {most} grids at most.", {
      most: LIMITS.studyGrids,
    });
    throw new RepGridError(413, "too-many-grids", detail);
  }
  if (areLinks.includes(true)) return { ...found, repeats };
  const name = grids.length === 1 && found.origin?.query.anonymize === undefined && nameFrom(found.origin?.name);
  return name ? { ...found, study: { ...found.study, grids: grids.map((grid) => ({ ...grid, name })) } } : found;
}

export class Opening {
  /** The attempt that is under way. */
  attempt?: Attempt;
  /** The last attempt, if it failed. The grids before it stay on show. */
  failed?: Attempt & { readonly error: RepGridError<number> };
  readonly #host: Host;
  readonly #store: Store;
  #abort?: AbortController;

  constructor(host: Host, store: Store) {
    [this.#host, this.#store] = [host, store];
  }

  /** Reads grids and shows them. Gives true if it did. */
  async read(attempt: Attempt, engine: Call["engine"]): Promise<boolean> {
    const { origin, asker, adding, again } = attempt;
    if (asker !== "page") this.cancel();
    this.#abort?.abort();
    this.#host.requestUpdate();
    [this.attempt, this.#abort] = [attempt, new AbortController()];
    const { signal } = this.#abort;
    try {
      const [read, renumber] = await Promise.all([
        readOrigin(origin, asker, { engine, signal }, this.#host.language),
        again && loadChunk(() => import("../../core/grid/renumber.js")),
      ]);
      if (signal.aborted) return false;
      const found = adding ? forAdding(read, this.#store.model) : read;
      [this.attempt, this.failed] = [undefined, undefined];
      if (again && renumber)
        this.#store.dispatch({ type: "read-again", found, origin: again, carryOver: renumber.carryOver });
      else if (adding) this.#store.dispatch({ type: "add", found });
      else this.#store.open(found, attempt.attributes);
      return true;
    } catch (thrown) {
      const error = errorOf(thrown);
      if (signal.aborted) return false;
      this.failed = { ...attempt, attributes: { ...attempt.attributes, ...this.cancel() }, error };
      emitError(this.#host, error);
      return false;
    }
  }

  /** Drops the attempt that is under way. Gives the attributes that the page wrote for it. */
  cancel(): Query {
    const isPages = this.attempt?.asker === "page";
    this.#abort?.abort();
    this.attempt = undefined;
    this.#host.requestUpdate();
    return isPages ? this.#store.withdraw() : {};
  }

  /** Drops the attempt that is under way, and the one that failed. */
  clear(): void {
    this.cancel();
    this.failed = undefined;
  }
}
