import type { RepGridError } from "../../core/grid/errors.js";
import { errorOf } from "./errors.js";
import type { Pending, Settled } from "./request.js";

/** A part of the element that is loaded when it is first asked for, by a function that uses `loadChunk`. */
export class Chunk<Value> implements Pending {
  value?: Value;
  error?: RepGridError<number>;
  busy = false;
  /** Resolves when the last attempt has ended. */
  ended?: Promise<void>;
  readonly #load: () => Promise<Value>;
  readonly #settled: Settled;

  constructor(load: () => Promise<Value>, settled: Settled) {
    this.#load = load;
    this.#settled = settled;
  }

  ask(): this {
    if (!this.value && !this.busy && !this.error) this.ended = this.#run();
    return this;
  }

  forget(): void {
    this.error = undefined;
  }

  async #run(): Promise<void> {
    this.busy = true;
    try {
      this.value = await this.#load();
    } catch (error) {
      this.error = errorOf(error);
    }
    this.busy = false;
    this.#settled(this.error);
  }
}
