import { badOption } from "../../grid/errors.js";
import type { Warning } from "../../grid/findings.js";
import type { Grid } from "../../grid/grid.js";
import { msg, sentences, verbatim } from "../../text/message.js";
import type { Side } from "./options.js";

/** Refuses an option that asks for more clusters than there are items. If it cuts both trees, one of them must be large enough. */
export function refuseLargeCut(option: string, cut: number | undefined, grid: Grid, sides: readonly Side[]): void {
  const [side] = sides;
  if (cut === undefined || !side || sides.some((each) => cut <= grid[each].length)) return;
  const message = msg(
    "The option {option} asks for {cut} clusters, but the grid has only {side, select, constructs {{constructs, plural, one {# construct} other {# constructs}}} elements {{elements, plural, one {# element} other {# elements}}} other {{constructs, plural, one {# construct} other {# constructs}} and {elements, plural, one {# element} other {# elements}}}}.",
    {
      option: verbatim(option),
      cut,
      side: sides.length > 1 ? "both" : side,
      constructs: grid.constructs.length,
      elements: grid.elements.length,
    },
  );
  throw badOption(option, message);
}

/** The warning for a tree that has fewer items than the `cut` it shares with the other tree. */
export function largeCutWarning(cut: number, side: Side, count: number): Warning {
  const message = sentences(
    side === "constructs"
      ? msg(
          "There cannot be {cut} clusters of {count, plural, one {# construct} other {# constructs}}, so each is a cluster of its own.",
          { cut, count },
        )
      : msg(
          "There cannot be {cut} clusters of {count, plural, one {# element} other {# elements}}, so each is a cluster of its own.",
          { cut, count },
        ),
    msg("Use cut and element-cut to give the two trees different numbers."),
  );
  return { code: "cut-too-large", message };
}
