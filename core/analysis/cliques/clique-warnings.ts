import { type Advice, type Finding, type Warning, withRemedy } from "../../grid/findings.js";
import type { Grid } from "../../grid/grid.js";
import { LIMITS } from "../../grid/limits.js";
import { counted, numbered } from "../../grid/wording.js";
import type { CliqueSettings } from "./clique-options.js";
import type { Clique } from "./describe-clique.js";
import { bestMatch, type Matches, relationGraph } from "./matches.js";

/** With more outlines than this round one construct, the eye can no longer follow them. */
const CROWDED_DEPTH = 4;

/** Nor can it where this many outlines each cross another. */
const CROWDED_OUTLINES = 8;

function useMatches(minMatches: number): Advice {
  return { label: `Use ${counted(minMatches, "match", "matches")}`, options: { minMatches } };
}

/** A finding that too many constructs are related, with the remedy if there is one. */
export function higherThreshold(finding: string, minMatches: number, elements: number): Finding {
  if (minMatches >= elements) return { message: `${finding} More elements would tell the constructs apart.` };
  const remedy = `Choose a higher min-matches, up to ${elements}, so that fewer constructs are related.`;
  // A quarter of the way up, since among many elements one more match changes little.
  return withRemedy(finding, remedy, { advice: [useMatches(minMatches + Math.ceil((elements - minMatches) / 4))] });
}

/** At half the elements or fewer, any two fully rated constructs are related one way or the other. */
export function lowThreshold(elements: number, minMatches: number): Warning[] {
  const half = Math.ceil(elements / 2);
  if (minMatches > half) return [];
  const finding = `Any two constructs without gaps agree or disagree on at least ${minMatches} of ${counted(elements, "element")}, so these relations mean nothing.`;
  const said =
    half < elements
      ? withRemedy(finding, `Set min-matches to ${half + 1} or more.`, { advice: [useMatches(half + 1)] })
      : { message: `${finding} The method needs more elements.` };
  return [{ code: "low-threshold", ...said }];
}

/** The threshold is not lowered for gaps, so a construct with too many of them is left out whatever its ratings. */
function tooFewRatings({ ratings, elements }: Grid, minMatches: number): Warning[] {
  const counts = ratings.map((row) => row.reduce<number>((count, rating) => count + Number(rating !== null), 0));
  const numbers = counts.flatMap((count, i) => (count < minMatches ? [i + 1] : []));
  if (numbers.length === 0) return [];
  const [verb, pronoun] = numbers.length === 1 ? ["has", "it"] : ["have", "they"];
  const message = `${numbered("Construct", numbers)} ${verb} fewer than ${counted(minMatches, "rating")} once gaps and midpoints are left out, so ${pronoun} cannot be related to any other at this threshold.`;
  const lower = Math.max(...counts.filter((count) => count < minMatches));
  const helps = lower > Math.ceil(elements.length / 2);
  return [{ code: "too-few-ratings", message, ...(helps && { advice: [useMatches(lower)] }) }];
}

function noCliques({ elements }: Grid, matches: Matches, { minMatches, minCliqueSize }: CliqueSettings): Finding {
  const finding = `There is no clique of ${minCliqueSize} or more constructs that match on ${minMatches} of ${counted(elements.length, "element")}.`;
  if (matches.size < 2) return { message: `${finding} A clique needs at least two constructs, and the grid has one.` };
  let nextLower = 0;
  for (let pair = 0; pair < matches.size ** 2; pair++) {
    const best = bestMatch(matches, pair);
    if (best < minMatches) nextLower = Math.max(nextLower, best);
  }
  const remedies: { message: string; plain: string; advice: Advice }[] = [];
  if (nextLower > Math.ceil(elements.length / 2)) {
    const plain = `a lower threshold of ${nextLower} matches`;
    remedies.push({ message: `lower min-matches to ${nextLower}`, plain, advice: useMatches(nextLower) });
  }
  if (relationGraph(matches, minMatches).bits.some((word) => word !== 0)) {
    const size = minCliqueSize > 3 ? 3 : 2;
    remedies.push({
      message: `lower min-clique-size to ${size === 3 ? "3 or 2" : "2 to see the related pairs"}`,
      plain: `cliques of as few as ${size} constructs`,
      advice: { label: size === 3 ? "Allow cliques of 3" : "Show related pairs", options: { minCliqueSize: size } },
    });
  }
  if (remedies.length === 0) {
    const outlook = "would show only what chance gives; more elements or fewer gaps would help.";
    return { message: `${finding} A lower min-matches ${outlook}`, plain: `${finding} A lower threshold ${outlook}` };
  }
  return {
    message: `${finding} You could ${remedies.map(({ message }) => message).join(", or ")}.`,
    plain: `${finding} Try ${remedies.map(({ plain }) => plain).join(", or ")}.`,
    advice: remedies.map(({ advice }) => advice),
  };
}

/** Whether the cliques overlap so much, or are so many, that the network cannot show them clearly. */
export function isCrowded(cliques: readonly Pick<Clique, "constructs">[]): boolean {
  if (cliques.length > LIMITS.outlinedCliques) return true;
  const depths = new Map<number, number>();
  for (const number of cliques.flatMap(({ constructs }) => constructs))
    depths.set(number, (depths.get(number) ?? 0) + 1);
  const overlapping = cliques.filter(({ constructs }) => constructs.some((number) => depths.get(number) !== 1));
  return overlapping.length >= CROWDED_OUTLINES || Math.max(...depths.values()) > CROWDED_DEPTH;
}

/** The advice to draw the matrix in place of a crowded network. */
export function crowdedNetwork(cliques: readonly Clique[]): Warning[] {
  if (!isCrowded(cliques)) return [];
  const finding = `With ${counted(cliques.length, "clique")} the network is crowded, and its outlines are hard to follow.`;
  const advice = [{ label: "Show the matrix", options: { figure: "matrix" } }];
  return [{ code: "crowded-network", ...withRemedy(finding, "figure=matrix shows them more clearly.", { advice }) }];
}

/** What a reader should know before interpreting these cliques. */
export function cliqueWarnings(
  grid: Grid,
  matches: Matches,
  cliques: readonly Clique[],
  settings: CliqueSettings,
): Warning[] {
  const { minMatches } = settings;
  const warnings = [...lowThreshold(grid.elements.length, minMatches), ...tooFewRatings(grid, minMatches)];
  return cliques.length > 0 ? warnings : [...warnings, { code: "no-cliques", ...noCliques(grid, matches, settings) }];
}
