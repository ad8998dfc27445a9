import type { RepGridError } from "../../core/grid/errors.js";
import { type Call, pathOf } from "./call.js";
import { errorOf } from "./errors.js";

/** Something that the element waits for. */
export interface Pending {
  readonly busy: boolean;
  readonly error?: RepGridError<number>;
  /** Drops it, so that it starts again when it is next asked for. */
  forget(): void;
}

/** Called when the wait has ended. */
export type Settled = (error?: RepGridError<number>) => void;

/**
 * One thing that a panel asks the engine for. Only the answer to the latest call counts. Until it arrives, the previous
 * answer is shown if it has the same subject.
 */
export class Request<Value> implements Pending {
  value?: Value;
  error?: RepGridError<number>;
  busy = false;
  readonly #send: (call: Call) => Promise<Value>;
  readonly #settled: Settled;
  #call?: Call;
  #subject: Call["subject"];
  #abort?: AbortController;

  constructor(send: (call: Call) => Promise<Value>, settled: Settled) {
    this.#send = send;
    this.#settled = settled;
  }

  /** Sends the call unless it is the same as the last. */
  ask(call: Call): this {
    const last = this.#call;
    if (last && last.body === call.body && pathOf(last) === pathOf(call)) {
      this.#subject = call.subject;
      return this;
    }
    this.forget();
    if (call.subject?.some((part, i) => part !== this.#subject?.[i])) this.value = undefined;
    [this.#call, this.#subject] = [call, call.subject];
    this.#abort = new AbortController();
    this.busy = true;
    this.error = undefined;
    void this.#run(call, this.#abort.signal);
    return this;
  }

  /** Drops the last call, so that the next `ask` sends it again. */
  forget(): void {
    this.#abort?.abort();
    this.#call = undefined;
    this.busy = false;
  }

  async #run(call: Call, signal: AbortSignal): Promise<void> {
    const outcome = await this.#send({ ...call, signal }).then(
      (value) => ({ value, error: undefined }),
      (error) => ({ value: undefined, error: errorOf(error) }),
    );
    if (signal.aborted) return;
    this.value = outcome.value;
    this.error = outcome.error;
    this.busy = false;
    this.#settled(outcome.error);
  }
}
