import type { RepGridError } from "../../core/grid/errors.js";
import { faultCount } from "../../core/grid/faults.js";
import type { Problem } from "../../core/grid/findings.js";
import type { Text } from "../../core/text/message.js";

/** An error as a notice shows it: a paragraph, then a list. */
interface Outline {
  readonly summary?: Text;
  readonly faults: readonly Problem<string>[];
}

/** An error's detail usually repeats its first problem, so this picks the parts that say everything once. */
export function outlineOf(error: RepGridError): Outline {
  const { code, message, text, cause, problems, problemCount = problems.length } = error;
  const [first, ...others] = problems;
  // The detail of `missing-ratings` is a sentence of its own, and its problems are the gaps.
  if (!first || code === "missing-ratings") return { summary: text.detail, faults: problems };
  const isSummary = first.message === message || (first.where === "study" && others.length > 0);
  if (isSummary) return { summary: first.plain ?? first.message, faults: others };
  // The Worker would not serve the `src`. It hides a remote file's text, and gives each fault its detail's last sentence.
  if (cause instanceof Response) {
    return { summary: text.detail, faults: others.filter((other) => other.message !== first.message) };
  }
  return { summary: problemCount > 1 ? faultCount(problemCount) : undefined, faults: problems };
}
