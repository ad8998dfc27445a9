import { at } from "../../grid/at.js";
import type { Warning } from "../../grid/findings.js";
import { constructLabel, type Grid } from "../../grid/grid.js";
import { listed, type Message, msg, quote, sentences } from "../../text/message.js";
import type { Comparison, Pair } from "./results.js";
import { listGrids } from "./shapes.js";

/** The warning about the elements or the constructs that only one grid has, if there are any. */
export function unmatchedWarnings(
  grids: Pair<Grid>,
  kind: "element" | "construct",
  unmatched: Pair<readonly number[]>,
): Warning[] {
  const count = unmatched.flat().length;
  if (count === 0) return [];
  const lists = grids.map(({ elements, constructs }, g) => {
    const label = (number: number): Message =>
      quote(kind === "element" ? at(elements, number - 1) : constructLabel(at(constructs, number - 1)));
    const labels = at(unmatched, g).map(label);
    return (
      labels.length > 0 &&
      msg("Only in grid {name}: {labels}.", { name: listGrids(grids, [g]), labels: listed(labels, "and", 6) })
    );
  });
  const total =
    kind === "element"
      ? msg(
          "{count, plural, one {# element had no match, and is} other {# elements had no match, and are}} left out of the comparison.",
          { count },
        )
      : msg(
          "{count, plural, one {# construct had no match, and is} other {# constructs had no match, and are}} left out of the changes in ratings.",
          { count },
        );
  return [{ code: `unmatched-${kind}s`, message: sentences(total, ...lists) }];
}

/** What is missing from the changes in ratings, or doubtful in them. */
export function changeWarnings(
  [{ scale }, second]: Pair<Grid>,
  changes: Comparison["changes"],
  consistency: number | null,
): Warning[] {
  if (changes.length === 0) {
    const message = msg(
      "The grids share no construct, so no ratings can be compared. Constructs are matched by the wording of their two poles.",
    );
    return [{ code: "no-shared-constructs", message }];
  }
  const gaps = changes.flat().filter((change) => change === null).length;
  const { min, max } = second.scale;
  return [
    (min !== scale.min || max !== scale.max) && {
      code: "different-scales",
      message: msg(
        "The second grid's scale, {min} to {max}, was mapped onto the first's, {firstMin} to {firstMax}. Changes are in points of the first.",
        { min, max, firstMin: scale.min, firstMax: scale.max },
      ),
    },
    gaps > 0 && {
      code: "missing-changes",
      message: msg(
        "{gaps, plural, one {# rating} other {# ratings}} cannot be compared, because one grid or both have a gap there.",
        { gaps },
      ),
    },
    consistency === null && {
      code: "no-consistency",
      message: msg(
        "There is no figure for consistency. It needs at least three shared constructs whose ratings vary and whose correlations differ.",
      ),
    },
  ].filter((warning) => warning !== false);
}
