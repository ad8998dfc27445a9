import { type Anonymized, anonymize } from "../../core/grid/anonymize.js";
import type { Study } from "../../core/grid/grid.js";
import type { Query } from "../engine/call.js";
import { BOUND } from "./declarations.js";

/** Hides names in the browser, so that they are in no request. The grids themselves keep them. */
export class Mask {
  readonly #done = new WeakMap<Study, Anonymized>();

  study(study: Study): Study {
    return this.#of(study).study;
  }

  /** A heading is dropped, and an option that names elements follows their new names. */
  options(study: Study, options: Query): Query {
    const { rewrite } = this.#of(study);
    const entries = Object.entries(options).filter(([name]) => name !== "title");
    return Object.fromEntries(
      entries.map(([name, value]) => [name, value && BOUND.grid.includes(name) ? rewrite(value) : value]),
    );
  }

  #of(study: Study): Anonymized {
    const found = this.#done.get(study) ?? anonymize(study);
    this.#done.set(study, found);
    return found;
  }
}
