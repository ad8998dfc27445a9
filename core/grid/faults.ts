import { MAX_PROBLEMS, type Message, type Problem, RepGridError } from "./errors.js";
import { counted } from "./wording.js";

/** Gathers the faults of a grid, so that its author hears of them all at once. */
export class Faults {
  readonly #problems: Problem[] = [];
  #count = 0;

  add(where: string, said: string | Message): void {
    if (this.#count++ >= MAX_PROBLEMS) return;
    this.#problems.push(typeof said === "string" ? { where, message: said } : { where, ...said });
  }

  /** The same faults, in a list that can grow by itself. */
  copy(): Faults {
    const copy = new Faults();
    copy.#problems.push(...this.#problems);
    copy.#count = this.#count;
    return copy;
  }

  /** Throws one 422 for all the faults, if there are any. */
  refuse(): void {
    const [first] = this.#problems;
    if (!first) return;
    const shown = this.#count > MAX_PROBLEMS ? `, of which the first ${MAX_PROBLEMS} are listed` : "";
    const lead = this.#count > 1 ? `The grid has ${counted(this.#count, "fault")}${shown}. ` : "";
    throw new RepGridError(422, "bad-grid", `${lead}${first.where}: ${first.message}`, this.#problems);
  }
}

/** A 422 for a fault that leaves the rest of the file unreadable. */
export function badGrid(where: string, said: string | Message, code = "bad-grid"): RepGridError {
  const problem = typeof said === "string" ? { where, message: said } : { where, ...said };
  return new RepGridError(422, code, `${where}: ${problem.message}`, [problem]);
}
