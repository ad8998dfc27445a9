import { thresholdPhrase } from "../../../analysis/cliques/clique-words.js";
import type { Clique } from "../../../analysis/cliques/describe-clique.js";
import type { CliqueResult } from "../../../analysis/cliques/find-cliques.js";
import { relationOf } from "../../../analysis/cliques/relation.js";
import { badOption, RepGridError } from "../../../grid/errors.js";
import { withRemedy } from "../../../grid/findings.js";
import { msg } from "../../../text/message.js";

/** The ratings of a larger clique would make an SVG of over 3 MB, which nobody could read. */
const MOST_RATINGS = { matches: 25_000, correlation: 15_000 };

function noSuchClique(result: CliqueResult, number: number): RepGridError {
  const count = result.cliques.length;
  const { message, ...more } = withRemedy(
    msg(
      "There is no clique {number}: at {threshold} there {count, plural, one {is only # clique} other {are only # cliques}}.",
      { number, threshold: thresholdPhrase(result), count },
    ),
    count > 1
      ? msg("Set the option clique to a number from 1 to {count}.", { count })
      : msg("Set the option clique to 1."),
    { advice: [{ label: msg("Show clique 1"), options: { clique: 1 } }] },
  );
  return badOption("clique", message, more);
}

function tooManyRatings(number: number, ratings: number, most: number): RepGridError {
  const finding = withRemedy(
    msg("Clique {number} rests on {ratings, number} ratings, and a figure can show {most, number}.", {
      number,
      ratings,
      most,
    }),
    msg("Ask for figure=matrix, or read its sides in cliques.json."),
    { advice: [{ label: msg("Show the matrix"), options: { figure: "matrix" } }] },
  );
  return new RepGridError(413, "output-too-large", finding.message, [{ where: "clique", ...finding }]);
}

/** The clique with this number. It is an error if there is none, or if it is too large to draw. */
export function chosenClique(result: CliqueResult, number: number): Clique {
  const clique = result.cliques[number - 1];
  if (!clique) throw noSuchClique(result, number);
  const ratings = clique.constructs.length * result.grid.elements.length;
  const most = MOST_RATINGS[relationOf(result)];
  if (ratings > most) throw tooManyRatings(number, ratings, most);
  return clique;
}
