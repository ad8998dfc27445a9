// Sentences about a whole result, shared by the figures, the reports and the element. This file must not import zod.

import { type Message, msg, numeral, sentences } from "../../text/message.js";
import { correlationText } from "./clique-words.js";
import type { ChanceResult } from "./compute-chance.js";
import type { CliqueResult } from "./find-cliques.js";
import type { Expected } from "./measure.js";
import { isTension } from "./orientation.js";

interface RelationCounts extends Expected {
  /** The matrix of relations, or the number of related pairs. */
  readonly relations: CliqueResult["relations"] | number;
}

/** The related pairs that chance would give, as a reader is told: the better figure, if there are two. */
export function expectedPairs({ expectedRelations, shuffledRelations }: Expected): number {
  // No shuffle may have given a pair that chance still could.
  return shuffledRelations === 0 ? Math.min(expectedRelations, 0.01) : (shuffledRelations ?? expectedRelations);
}

/** The number of related pairs, and the number that chance would give, rounded for a sentence. */
function roundedCounts({ relations, ...chance }: RelationCounts): {
  pairs: number;
  expected: number;
  amount: "none" | "tiny" | "some";
} {
  const exact = expectedPairs(chance);
  return {
    pairs: typeof relations === "number" ? relations : pairsIn(relations),
    expected: exact < 10 ? Number(exact.toFixed(1)) : Math.round(exact),
    amount: exact >= 0.1 ? "some" : exact > 0 ? "tiny" : "none",
  };
}

function pairsIn(relations: CliqueResult["relations"]): number {
  let ends = 0;
  for (const row of relations) for (const relation of row) if (relation) ends++;
  return ends / 2;
}

/** "16 related pairs; about 2.5 would be expected by chance." */
export function chanceSentence(result: RelationCounts): Message {
  const { pairs, expected, amount } = roundedCounts(result);
  return msg(
    "{pairs, plural, =0 {No related pairs} one {# related pair} other {# related pairs}}; {amount, select, none {none} tiny {fewer than 0.1} other {about {expected, number}}} would be expected by chance.",
    { pairs, amount, expected },
  );
}

/** A finding could well be chance if its p is above this. */
export const CHANCE_FROM = 0.05;

/** Whether to warn of chance: there are cliques, and shuffling often gives both as many relations and as large a clique. */
export function needsCaution(
  chance: Pick<ChanceResult, "relations" | "relationsP" | "largestCliqueP">,
  cliques: number,
): boolean {
  return cliques > 0 && couldBeChance(chance) && (chance.largestCliqueP ?? 1) > CHANCE_FROM;
}

/** Whether chance alone often gives as many relations as were found. */
function couldBeChance({ relations, relationsP }: Pick<ChanceResult, "relations" | "relationsP">): boolean {
  return relations > 0 && relationsP > CHANCE_FROM;
}

/** "(p = .012, from 999 shuffles)". */
export function shuffleTest({ relationsP, shuffles }: Pick<ChanceResult, "relationsP" | "shuffles">): Message {
  const p = numeral(Math.max(0.001, relationsP).toFixed(3).replace(/^0/, ""));
  return msg(
    "(p {isBelow, select, true {<} other {=}} {p}, from {shuffles, plural, one {# shuffle} other {# shuffles}})",
    {
      isBelow: relationsP < 0.001,
      p,
      shuffles,
    },
  );
}

/** What the shuffled grids say about the number of relations, if there are any relations. */
export function shuffleSentence(
  chance: Pick<ChanceResult, "relations" | "relationsP" | "shuffles">,
): Message | undefined {
  if (chance.relations === 0) return undefined;
  const test = shuffleTest(chance);
  return couldBeChance(chance)
    ? msg(
        "This many relations could well be chance: shuffling each construct’s ratings often gives as many {test}. Interpret them with caution.",
        { test },
      )
    : msg(
        "Shuffling each construct’s ratings seldom gives as many {test}. That shows the constructs are not independent, but it does not confirm any one clique.",
        { test },
      );
}

/** The negatively related pairs that are tensions, in the whole grid. */
export function countTensions({ grid, relations }: Pick<CliqueResult, "grid" | "relations">): number {
  return relations.reduce<number>(
    (count, row, i) => count + row.filter((sign, j) => j < i && sign === -1 && isTension(grid, i + 1, j + 1)).length,
    0,
  );
}

/** Credits the method, and says what we changed if the constructs were related by correlation. */
export function methodSentence({ minMatches }: CliqueResult): Message {
  return minMatches === undefined
    ? msg(
        "Relations between constructs were examined by a variant of interpretive clustering (Burr, King, & Heckmann, 2020). The original method counts the matches between dichotomous ratings; this variant, which is repgrid-edge's own, uses Pearson's correlation between the full ratings.",
      )
    : msg("Relations between constructs were examined by interpretive clustering (Burr, King, & Heckmann, 2020).");
}

/** For a caption: what relates two constructs, if that is their correlation. */
export function correlationRule(minCorrelation: number): Message {
  return msg(
    "Two constructs are related if their ratings correlate at {r} or more, positively or negatively. This is a variant of interpretive clustering: the original counts matches.",
    { r: correlationText(minCorrelation) },
  );
}

/** How a relation was defined, how many there are, and what chance would give. */
export function thresholdSentence(result: CliqueResult): Message {
  const { pairs, expected, amount } = roundedCounts(result);
  return sentences(
    result.minMatches === undefined
      ? msg(
          "Two constructs were counted as related if their ratings correlated at {r} or more, positively or negatively.",
          {
            r: correlationText(result.minCorrelation),
          },
        )
      : msg(
          "Two constructs were counted as related if they matched, directly or inversely, on at least {minMatches} of the {elements, plural, one {# element} other {# elements}}.",
          { minMatches: result.minMatches, elements: result.grid.elements.length },
        ),
    msg(
      "The grid had {pairs, plural, =0 {no related pairs} one {# related pair} other {# related pairs}}; {amount, select, none {none} tiny {fewer than 0.1} other {about {expected, number}}} would be expected by chance.",
      { pairs, amount, expected },
    ),
  );
}

/** The cliques that were found, and the tensions if there are any. */
export function findingSentence(result: CliqueResult): Message {
  const { cliques, inCliques, inSeveral, constructs } = result.summary;
  const size = result.options.minCliqueSize;
  const tensions = countTensions(result);
  return sentences(
    cliques > 0
      ? msg(
          "The analysis gave {cliques, plural, one {# maximal clique} other {# maximal cliques}} of {size} or more constructs, holding {inCliques} of the {constructs} constructs{inSeveral, plural, =0 {} other {, # of them in more than one clique}}.",
          { cliques, size, inCliques, constructs, inSeveral },
        )
      : msg("The analysis gave no clique of {size} or more constructs.", { size }),
    tensions > 0 &&
      msg(
        "In {tensions, plural, one {# related pair} other {# related pairs}} there was a tension: one construct’s preferred pole went with the other’s unwanted pole.",
        { tensions },
      ),
  );
}
