import { type Advice, type Finding, type Warning, withRemedy } from "../../grid/findings.js";
import { LIMITS } from "../../grid/limits.js";
import { type Message, msg, percent, sentences } from "../../text/message.js";
import { correlationText } from "./clique-words.js";
import type { Clique } from "./describe-clique.js";
import type { Measure } from "./measure.js";
import { type Threshold, thresholdFor } from "./relation.js";

/** With more outlines than this around one construct, a reader can no longer follow them. */
const CROWDED_DEPTH = 4;

/** A network is also crowded if this many outlines each cross another. */
const CROWDED_OUTLINES = 8;

export const USE_CORRELATION: Advice = { label: msg("Use correlation"), options: { relation: "correlation" } };
export const USE_MATCHES: Advice = { label: msg("Use matches"), options: { relation: "matches" } };

export function useThreshold({ minMatches, minCorrelation }: Threshold): Advice {
  return minMatches === undefined
    ? { label: msg("Use a threshold of {r}", { r: correlationText(minCorrelation) }), options: { minCorrelation } }
    : {
        label: msg("Use {minMatches, plural, one {# match} other {# matches}}", { minMatches }),
        options: { minMatches },
      };
}

/** A finding that too many constructs are related, with the remedy if there is one. */
export function higherThreshold(finding: Message, { relation, level, levels }: Measure): Finding {
  const higher = levels.filter((each) => each > level);
  // The advice goes a quarter of the way up, since one more match changes little among many elements.
  const [advised, highest] = [higher[Math.ceil(higher.length / 4) - 1], higher.at(-1)];
  if (advised === undefined || highest === undefined)
    return { message: sentences(finding, msg("More elements would tell the constructs apart.")) };
  const remedy =
    relation === "matches"
      ? msg("Choose a higher min-matches, up to {elements}, so that fewer constructs are related.", {
          elements: highest,
        })
      : msg("Choose a higher min-correlation, so that fewer constructs are related.");
  return withRemedy(finding, remedy, { advice: [useThreshold(thresholdFor(relation, advised))] });
}

export function lowThreshold({ relation, grid, level, levels, isLow, chance }: Measure): Warning[] {
  if (!isLow(level)) return [];
  const elements = grid.elements.length;
  const finding =
    relation === "matches"
      ? msg(
          "Any two constructs without gaps agree or disagree on at least {minMatches} of {elements, plural, one {# element} other {# elements}}, so these relations mean nothing.",
          { minMatches: level, elements },
        )
      : msg(
          "Over {elements} elements, two unrelated constructs reach a correlation of {r} about {share} of the time, so many of these relations may be chance.",
          { elements, r: correlationText(level), share: percent(chance(level), 0) },
        );
  const least = levels.find((each) => !isLow(each));
  const remedied =
    least === undefined
      ? { message: sentences(finding, msg("The method needs more elements.")) }
      : withRemedy(
          finding,
          relation === "matches"
            ? msg("Set min-matches to {least} or more.", { least })
            : msg("Set min-correlation to {least} or more.", { least }),
          { advice: [useThreshold(thresholdFor(relation, least))] },
        );
  return [{ code: "low-threshold", ...remedied }];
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
