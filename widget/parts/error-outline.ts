import type { RepGridError } from "../../core/grid/errors.js";
import { faultCount } from "../../core/grid/faults.js";
import type { Problem } from "../../core/grid/findings.js";
import { about } from "../../core/grid/place.js";
import type { Text } from "../../core/text/message.js";
import { sentences } from "../../core/text/message.js";

/** An error as a notice shows it: a paragraph, then a list. */
interface Outline {
  readonly summary?: Text;
  readonly faults: readonly Problem<string>[];
}

/** An error's detail usually repeats its first problem, so this picks the parts that say everything once. */
export function outlineOf(error: RepGridError<number>): Outline {
  const { code, message, text, cause, problems, problemCount = problems.length } = error;
  const [first, ...others] = problems;
  // The detail of `missing-ratings` is a sentence of its own, and its problems are the gaps.
  if (!first || code === "missing-ratings") return { summary: text.detail, faults: problems };
  const { where, plain = first.message } = first;
  if (first.message === message) return { summary: plain, faults: others };
  // A study's first problem sums up the others.
  const [second, ...rest] = others;
  if (where === "study" && second) {
    return { summary: sentences(plain, about(second.where, second.plain ?? second.message)), faults: rest };
  }
  // These details have a sentence of their own and then the first problem. A response is the Worker's answer to a `src`.
  if (code === "bad-distances" || cause instanceof Response) {
    return { summary: text.detail, faults: others.filter((other) => other.message !== first.message) };
  }
  return { summary: problemCount > 1 ? faultCount(problemCount) : undefined, faults: problems };
}
