import type { Warning } from "../../grid/errors.js";
import type { Grid } from "../../grid/grid.js";
import { counted, numbered } from "../../grid/wording.js";
import type { CliqueSettings } from "./clique-options.js";
import type { Clique } from "./describe-clique.js";
import { bestMatch, type Matches, relationGraph } from "./matches.js";

/** At half the elements or fewer, any two fully rated constructs are related one way or the other. */
function lowThreshold(elements: number, minMatches: number): Warning[] {
  const half = Math.ceil(elements / 2);
  if (minMatches > half) return [];
  const remedy = half < elements ? `Set min-matches to ${half + 1} or more.` : "The method needs more elements.";
  const message = `Any two constructs without gaps agree or disagree on at least ${minMatches} of ${counted(elements, "element")}, so these relations mean nothing. ${remedy}`;
  return [{ code: "low-threshold", message }];
}

/** The threshold is not lowered for gaps, so a construct with too many of them is left out whatever its ratings. */
function tooFewRatings({ ratings }: Grid, minMatches: number): Warning[] {
  const numbers = ratings.flatMap((row, i) =>
    row.filter((rating) => rating !== null).length < minMatches ? [i + 1] : [],
  );
  if (numbers.length === 0) return [];
  const [verb, pronoun] = numbers.length === 1 ? ["has", "it"] : ["have", "they"];
  const message = `${numbered("Construct", numbers)} ${verb} fewer than ${counted(minMatches, "rating")} once gaps and midpoints are left out, so ${pronoun} cannot be related to any other at this threshold.`;
  return [{ code: "too-few-ratings", message }];
}

function whatToTry({ elements }: Grid, matches: Matches, { minMatches, minCliqueSize }: CliqueSettings): string {
  if (matches.size < 2) return "A clique needs at least two constructs, and the grid has one.";
  const related = relationGraph(matches, minMatches).bits.some((word) => word !== 0);
  let nextLower = 0;
  for (let pair = 0; pair < matches.size ** 2; pair++) {
    const best = bestMatch(matches, pair);
    if (best < minMatches) nextLower = Math.max(nextLower, best);
  }
  const remedies = [
    ...(nextLower > Math.ceil(elements.length / 2) ? [`lower min-matches to ${nextLower}`] : []),
    ...(related ? [`lower min-clique-size to ${minCliqueSize > 3 ? "3 or 2" : "2 to see the related pairs"}`] : []),
  ];
  return remedies.length
    ? `You could ${remedies.join(", or ")}.`
    : "A lower min-matches would show only what chance gives; more elements or fewer gaps would help.";
}

/** What a reader should know before interpreting these cliques. */
export function cliqueWarnings(
  grid: Grid,
  matches: Matches,
  cliques: readonly Clique[],
  settings: CliqueSettings,
): Warning[] {
  const { minMatches, minCliqueSize } = settings;
  const elements = grid.elements.length;
  const warnings = [...lowThreshold(elements, minMatches), ...tooFewRatings(grid, minMatches)];
  if (cliques.length > 0) return warnings;
  const message = `There is no clique of ${minCliqueSize} or more constructs that match on ${minMatches} of ${counted(elements, "element")}. ${whatToTry(grid, matches, settings)}`;
  return [...warnings, { code: "no-cliques", message }];
}
