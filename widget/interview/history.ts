// The browser's Back and Forward, as moves between the interview's steps. An entry holds a step, and no answer.
import type { ReactiveController } from "lit";
import { isRecord } from "../../core/grid/values.js";
import type { Step } from "../../core/interview/interview.js";

export class StepHistory implements ReactiveController {
  readonly #key: () => string | undefined;
  readonly #visit: (step: unknown) => void;

  /** `key` tells this interview's steps from those of others on the page. */
  constructor(key: () => string | undefined, visit: (step: unknown) => void) {
    [this.#key, this.#visit] = [key, visit];
  }

  hostConnected(): void {
    addEventListener("popstate", this.#follow);
  }

  hostDisconnected(): void {
    removeEventListener("popstate", this.#follow);
  }

  record(from: Step, to: Step): void {
    this.#write("replaceState", from);
    this.#write("pushState", to);
  }

  /** The page's own state stays in every entry, since its router may rely on it. State of another kind is left alone. */
  #write(how: "pushState" | "replaceState", step: Step): void {
    const [key, state]: [string | undefined, unknown] = [this.#key(), history.state ?? {}];
    try {
      if (key && isRecord(state)) history[how]({ ...state, [key]: step }, "");
    } catch {
      // A browser may limit changes of the history. The interview's own Back button works all the same.
    }
  }

  readonly #follow = ({ state }: PopStateEvent): void => {
    const step = isRecord(state) && state[this.#key() ?? ""];
    if (step) this.#visit(step);
  };
}
