import { mean } from "d3-array";
import { at } from "../../grid/at.js";
import { MAX_PROBLEMS, RepGridError } from "../../grid/errors.js";
import { type Problem, type Warning, withRemedy } from "../../grid/findings.js";
import { constructLabel, type Grid, midpoint } from "../../grid/grid.js";
import { atCrossing } from "../../grid/place.js";
import { msg, quote, verbatim } from "../../text/message.js";
import type { DecompositionSettings } from "./options.js";

function missingRatingsError({ ratings, constructs, elements }: Grid, count: number): RepGridError {
  const problems: Problem[] = [];
  ratings.forEach((row, i) => {
    row.forEach((rating, j) => {
      if (rating !== null || problems.length === MAX_PROBLEMS) return;
      problems.push({
        where: atCrossing(i + 1, j + 1),
        message: msg("{element} has no rating on {construct}.", {
          element: quote(at(elements, j)),
          construct: quote(constructLabel(at(constructs, i))),
        }),
      });
    });
  });
  const detail = msg(
    "The grid has {count, plural, one {# missing rating} other {# missing ratings}}, and missing=refuse was asked for. Fill in the gaps, or use missing=mean or missing=midpoint.",
    { count },
  );
  return new RepGridError(422, "missing-ratings", detail, problems);
}

function imputedWarning(count: number, missing: "mean" | "midpoint"): Warning {
  const other = missing === "mean" ? "midpoint" : "mean";
  const finding = msg(
    "{count, plural, one {# missing rating was} other {# missing ratings were}} filled with {missing, select, mean {the construct's mean} other {the scale's midpoint}}.",
    { count, missing },
  );
  const remedy = msg("Use missing={word} to see how much that matters.", { word: verbatim(other) });
  const label = other === "mean" ? msg("Try the construct's mean") : msg("Try the scale's midpoint");
  return { code: "imputed", ...withRemedy(finding, remedy, { advice: [{ label, options: { missing: other } }] }) };
}

/** The ratings with each gap filled as the option `missing` says. */
export function fillGaps(
  grid: Grid,
  missing: DecompositionSettings["missing"],
): { rows: number[][]; warnings: Warning[] } {
  const middle = midpoint(grid.scale);
  let gaps = 0;
  const rows = grid.ratings.map((row) => {
    const filler = missing === "mean" && row.includes(null) ? (mean(row) ?? middle) : middle;
    return row.map((rating) => {
      if (rating === null) gaps++;
      return rating ?? filler;
    });
  });
  if (gaps === 0) return { rows, warnings: [] };
  if (missing === "refuse") throw missingRatingsError(grid, gaps);
  return { rows, warnings: [imputedWarning(gaps, missing)] };
}
