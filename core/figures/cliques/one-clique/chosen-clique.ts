import type { Clique } from "../../../analysis/cliques/describe-clique.js";
import type { CliqueResult } from "../../../analysis/cliques/find-cliques.js";
import { badOption, RepGridError } from "../../../grid/errors.js";
import { withRemedy } from "../../../grid/findings.js";
import { msg } from "../../../text/message.js";

/** The ratings of a larger clique would make an SVG of over 3 MB, which nobody could read. */
const MOST_DOTS = 25_000;

function noSuchClique({ cliques, minMatches }: CliqueResult, number: number): RepGridError {
  const count = cliques.length;
  const { message, ...more } = withRemedy(
    msg(
      "There is no clique {number}: at {minMatches, plural, one {# match} other {# matches}} there {count, plural, one {is only # clique} other {are only # cliques}}.",
      { number, minMatches, count },
    ),
    count > 1
      ? msg("Set the option clique to a number from 1 to {count}.", { count })
      : msg("Set the option clique to 1."),
    { advice: [{ label: msg("Show clique 1"), options: { clique: 1 } }] },
  );
  return badOption("clique", message, more);
}

function tooManyDots(number: number, ratings: number): RepGridError {
  const finding = withRemedy(
    msg("Clique {number} rests on {ratings, number} ratings, and a figure can show {most, number}.", {
      number,
      ratings,
      most: MOST_DOTS,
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
  if (ratings > MOST_DOTS) throw tooManyDots(number, ratings);
  return clique;
}
