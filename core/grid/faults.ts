import { msg, sentences, type Text } from "../text/message.js";
import { MAX_PROBLEMS, RepGridError } from "./errors.js";
import type { Finding, Problem } from "./findings.js";
import { about, placeText } from "./place.js";

function problemAt(where: Problem["where"], fault: Text | Finding): Problem {
  return typeof fault === "object" && "message" in fault ? { where, ...fault } : { where, message: fault };
}

/** A problem's message after its place. */
export function located({ where, message }: Problem): Text {
  return about(placeText(where), message);
}

/** The sentence before a list of several faults. */
export function faultCount(count: number): Text {
  return count > MAX_PROBLEMS
    ? msg("The grid has {count, plural, one {# fault} other {# faults}}, of which the first {most} are listed.", {
        count,
        most: MAX_PROBLEMS,
      })
    : msg("The grid has {count, plural, one {# fault} other {# faults}}.", { count });
}

/** Gathers the faults of a grid, so that its author hears of them all at once. */
export class Faults {
  readonly #problems: Problem[] = [];
  #count = 0;

  add(where: Problem["where"], fault: Text | Finding): void {
    if (this.#count++ < MAX_PROBLEMS) this.#problems.push(problemAt(where, fault));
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
    const detail = sentences(this.#count > 1 && faultCount(this.#count), located(first));
    throw new RepGridError(422, "bad-grid", detail, this.#problems, undefined, this.#count);
  }
}

/** A 422 for a fault that leaves the rest of the file unreadable. */
export function badGrid(where: Problem["where"], fault: Text | Finding, code = "bad-grid"): RepGridError {
  const problem = problemAt(where, fault);
  return new RepGridError(422, code, located(problem), [problem]);
}
