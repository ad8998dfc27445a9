import type { ClusterResult } from "../../analysis/cluster/cluster-grid.js";
import { clusteredSides, isSameMethod, methodLabel, type Side } from "../../analysis/cluster/options.js";
import { listed, type Message, msg, sentences } from "../../text/message.js";

/** A description lists at most this many numbers. */
const MOST_LISTED = 40;

/** What was clustered and how, as a heading and as a sentence. */
export function describeMethod(result: ClusterResult): { heading: Message; sentence: Message } {
  const [first, second] = clusteredSides(result.options);
  if (!first) {
    return {
      heading: msg("Constructs and elements in the order of the file"),
      sentence: msg("Constructs and elements in the order of the file."),
    };
  }
  const method = methodLabel(first.method);
  if (second && !isSameMethod(first.method, second.method)) {
    const elementMethod = methodLabel(second.method);
    return {
      heading: msg("Constructs clustered by {method}; elements by {elementMethod}", { method, elementMethod }),
      sentence: msg("Constructs clustered by {method}; elements by {elementMethod}.", { method, elementMethod }),
    };
  }
  const side = second ? "both" : first.side;
  return {
    heading: msg(
      "{side, select, constructs {Constructs} elements {Elements} other {Constructs and elements}} clustered by {method}",
      { side, method },
    ),
    sentence: msg(
      "{side, select, constructs {Constructs} elements {Elements} other {Constructs and elements}} clustered by {method}.",
      { side, method },
    ),
  };
}

/** The order of the items and the reversals, for a reader who cannot see the figure. */
export function describeOrder({ constructs, elements, reversed }: ClusterResult, sides: readonly Side[]): Message {
  const list = (numbers: readonly number[]): Message => listed(numbers, "and", MOST_LISTED);
  const hasConstructs = sides.includes("constructs");
  return sentences(
    hasConstructs && msg("The constructs are in the order {numbers}.", { numbers: list(constructs.order) }),
    sides.includes("elements") && msg("The elements are in the order {numbers}.", { numbers: list(elements.order) }),
    hasConstructs && reversed.length > 0 && msg("Reversed constructs: {numbers}.", { numbers: list(reversed) }),
  );
}
