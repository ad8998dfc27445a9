import { type Advice, type Finding, type Warning, withRemedy } from "../../grid/findings.js";
import type { Grid } from "../../grid/grid.js";
import { LIMITS } from "../../grid/limits.js";
import { listed, type Message, msg, sentences } from "../../text/message.js";
import type { CliqueSettings } from "./clique-options.js";
import type { Clique } from "./describe-clique.js";
import { bestMatch, type Matches, relationGraph } from "./matches.js";

/** With more outlines than this around one construct, a reader can no longer follow them. */
const CROWDED_DEPTH = 4;

/** A network is also crowded if this many outlines each cross another. */
const CROWDED_OUTLINES = 8;

function useMatches(minMatches: number): Advice {
  return {
    label: msg("Use {minMatches, plural, one {# match} other {# matches}}", { minMatches }),
    options: { minMatches },
  };
}

/** A finding that too many constructs are related, with the remedy if there is one. */
export function higherThreshold(finding: Message, minMatches: number, elements: number): Finding {
  if (minMatches >= elements)
    return { message: sentences(finding, msg("More elements would tell the constructs apart.")) };
  const remedy = msg("Choose a higher min-matches, up to {elements}, so that fewer constructs are related.", {
    elements,
  });
  // The advice goes a quarter of the way up, since one more match changes little among many elements.
  return withRemedy(finding, remedy, { advice: [useMatches(minMatches + Math.ceil((elements - minMatches) / 4))] });
}

/** At half the elements or fewer, any two fully rated constructs are related one way or the other. */
export function lowThreshold(elements: number, minMatches: number): Warning[] {
  const half = Math.ceil(elements / 2);
  if (minMatches > half) return [];
  const finding = msg(
    "Any two constructs without gaps agree or disagree on at least {minMatches} of {elements, plural, one {# element} other {# elements}}, so these relations mean nothing.",
    { minMatches, elements },
  );
  const remedied =
    half < elements
      ? withRemedy(finding, msg("Set min-matches to {least} or more.", { least: half + 1 }), {
          advice: [useMatches(half + 1)],
        })
      : { message: sentences(finding, msg("The method needs more elements.")) };
  return [{ code: "low-threshold", ...remedied }];
}

/** The threshold is not lowered for gaps, so a construct with too many of them is left out whatever its ratings. */
function tooFewRatings({ ratings, elements }: Grid, minMatches: number): Warning[] {
  const counts = ratings.map((row) => row.reduce<number>((count, rating) => count + Number(rating !== null), 0));
  const numbers = counts.flatMap((count, i) => (count < minMatches ? [i + 1] : []));
  if (numbers.length === 0) return [];
  const message = msg(
    "{count, plural, one {Construct {numbers} has} other {Constructs {numbers} have}} fewer than {minMatches, plural, one {# rating} other {# ratings}} once gaps and midpoints are left out, so {count, plural, one {it} other {they}} cannot be related to any other at this threshold.",
    { count: numbers.length, numbers: listed(numbers), minMatches },
  );
  const lower = Math.max(...counts.filter((count) => count < minMatches));
  const helps = lower > Math.ceil(elements.length / 2);
  return [{ code: "too-few-ratings", message, ...(helps && { advice: [useMatches(lower)] }) }];
}

/** The highest threshold under this one that would relate another pair, or 0. */
function nextLowerThreshold(matches: Matches, minMatches: number): number {
  let lower = 0;
  for (let pair = 0; pair < matches.size ** 2; pair++) {
    const best = bestMatch(matches, pair);
    if (best < minMatches) lower = Math.max(lower, best);
  }
  return lower;
}

/** What to try when there is no clique: a `lower` threshold, a smaller `size`, both or neither. */
function noCliquesRemedy(lower: number | false, size: number | false): [message: Message, plain: Message] {
  if (lower && size) {
    return [
      msg(
        "You could lower min-matches to {lower}, or lower min-clique-size to {size, plural, =3 {3 or 2} other {2 to see the related pairs}}.",
        { lower, size },
      ),
      msg("Try a lower threshold of {lower} matches, or cliques of as few as {size} constructs.", { lower, size }),
    ];
  }
  if (lower) {
    return [
      msg("You could lower min-matches to {lower}.", { lower }),
      msg("Try a lower threshold of {lower} matches.", { lower }),
    ];
  }
  if (size) {
    return [
      msg("You could lower min-clique-size to {size, plural, =3 {3 or 2} other {2 to see the related pairs}}.", {
        size,
      }),
      msg("Try cliques of as few as {size} constructs.", { size }),
    ];
  }
  return [
    msg("A lower min-matches would show only what chance gives; more elements or fewer gaps would help."),
    msg("A lower threshold would show only what chance gives; more elements or fewer gaps would help."),
  ];
}

function noCliques({ elements }: Grid, matches: Matches, { minMatches, minCliqueSize }: CliqueSettings): Finding {
  const finding = msg(
    "There is no clique of {minCliqueSize} or more constructs that match on {minMatches} of {elements, plural, one {# element} other {# elements}}.",
    { minCliqueSize, minMatches, elements: elements.length },
  );
  if (matches.size < 2) {
    return { message: sentences(finding, msg("A clique needs at least two constructs, and the grid has one.")) };
  }
  const next = nextLowerThreshold(matches, minMatches);
  const lower = next > Math.ceil(elements.length / 2) && next;
  const hasRelations = relationGraph(matches, minMatches).bits.some((word) => word !== 0);
  const size = hasRelations && (minCliqueSize > 3 ? 3 : 2);
  const advice = lower ? [useMatches(lower)] : [];
  if (size) {
    const label = size === 3 ? msg("Allow cliques of 3") : msg("Show related pairs");
    advice.push({ label, options: { minCliqueSize: size } });
  }
  const [message, plain] = noCliquesRemedy(lower, size);
  return {
    message: sentences(finding, message),
    plain: sentences(finding, plain),
    ...(advice.length > 0 && { advice }),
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
  const finding = msg(
    "With {count, plural, one {# clique} other {# cliques}} the network is crowded, and its outlines are hard to follow.",
    { count: cliques.length },
  );
  const advice = [{ label: msg("Show the matrix"), options: { figure: "matrix" } }];
  return [
    { code: "crowded-network", ...withRemedy(finding, msg("figure=matrix shows them more clearly."), { advice }) },
  ];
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
