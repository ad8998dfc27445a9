import type { ClusterResult } from "../../analysis/cluster/cluster-grid.js";
import { clusteredSides, methodLabel, type Side } from "../../analysis/cluster/options.js";
import { listed } from "../../grid/wording.js";

/** What was clustered and how, as a sentence without its full stop. */
export function describeMethod(result: ClusterResult): string {
  const [first, second] = clusteredSides(result.options).map(({ side, method }) => ({
    side,
    method: methodLabel(method),
  }));
  if (!first) return "Constructs and elements in the order of the file";
  const subject = first.side === "constructs" ? "Constructs" : "Elements";
  if (!second) return `${subject} clustered by ${first.method}`;
  return first.method === second.method
    ? `Constructs and elements clustered by ${first.method}`
    : `Constructs clustered by ${first.method}; elements by ${second.method}`;
}

/** The order of the items and the reversals, for a reader who cannot see the figure. */
export function describeOrder({ constructs, elements, reversed }: ClusterResult, sides: readonly Side[]): string {
  const orders = sides.map(
    (side) => `The ${side} are in the order ${listed({ constructs, elements }[side].order, "and", 40)}.`,
  );
  const turned = sides.includes("constructs") && reversed.length > 0;
  return [...orders, ...(turned ? [`Reversed constructs: ${listed(reversed, "and", 40)}.`] : [])].join(" ");
}
