// What the figures, the reports and the element all say about cliques. The element imports this, so it needs no zod.
import { counted, thousands } from "../../grid/wording.js";
import type { ChanceResult } from "./compute-chance.js";
import type { CliqueResult } from "./find-cliques.js";
import { isTension } from "./orientation.js";

/** The number of related pairs. */
function countRelations({ relations }: Pick<CliqueResult, "relations">): number {
  let ends = 0;
  for (const row of relations) for (const relation of row) if (relation) ends++;
  return ends / 2;
}

/** An expected number of pairs: "about 2.5", "about 31", "fewer than 0.1" or "none". */
function aboutExpected(expected: number): string {
  if (expected < 0.1) return expected > 0 ? "fewer than 0.1" : "none";
  return `about ${expected < 10 ? Number(expected.toFixed(1)) : thousands(Math.round(expected))}`;
}

/** "16 related pairs; about 2.5 would be expected by chance", without a full stop. Also for a row of thresholds. */
export function chanceSentence({
  relations,
  expectedRelations,
}: {
  readonly relations: CliqueResult["relations"] | number;
  readonly expectedRelations: number;
}): string {
  const found = typeof relations === "number" ? relations : countRelations({ relations });
  return `${found ? counted(found, "related pair") : "No related pairs"}; ${aboutExpected(expectedRelations)} would be expected by chance`;
}

/** Whether chance alone often gives as many relations as were found. */
export function couldBeChance({ relations, relationsP }: Pick<ChanceResult, "relations" | "relationsP">): boolean {
  return relations > 0 && relationsP > 0.05;
}

/** "(p = .012, from 999 shuffles)". */
export function shuffleTest({ relationsP, shuffles }: Pick<ChanceResult, "relationsP" | "shuffles">): string {
  const p = relationsP < 0.001 ? "p < .001" : `p = ${relationsP.toFixed(3).replace(/^0/, "")}`;
  return `(${p}, from ${counted(shuffles, "shuffle")})`;
}

/** What the shuffled grids say about the number of relations. Empty if there is no relation to ask about. */
export function shuffleSentence(chance: Pick<ChanceResult, "relations" | "relationsP" | "shuffles">): string {
  if (chance.relations === 0) return "";
  const test = shuffleTest(chance);
  return couldBeChance(chance)
    ? `This many relations could well be chance: shuffling each construct’s ratings often gives as many ${test}. Interpret them with caution.`
    : `Shuffling each construct’s ratings seldom gives as many ${test}. That shows the constructs are not independent, but it does not confirm any one clique.`;
}

/** The negatively related pairs that are tensions, in the whole grid. */
export function countTensions({ grid, relations }: Pick<CliqueResult, "grid" | "relations">): number {
  return relations.reduce<number>(
    (count, row, i) => count + row.filter((sign, j) => j < i && sign === -1 && isTension(grid, i + 1, j + 1)).length,
    0,
  );
}

/** How a relation was defined, how many there are, and what chance would give. */
export function thresholdSentence(result: CliqueResult): string {
  return `Two constructs were counted as related if they matched, directly or inversely, on at least ${result.minMatches} of the ${counted(result.grid.elements.length, "element")}. The grid had ${chanceSentence(result).replace(/^No/, "no")}.`;
}

/** The cliques that were found, and the tensions if there are any. */
export function findingSentence(result: CliqueResult): string {
  const { cliques, inCliques, inSeveral, constructs } = result.summary;
  const size = `of ${result.options.minCliqueSize} or more constructs`;
  const overlap = inSeveral > 0 ? `, ${inSeveral} of them in more than one clique` : "";
  const found =
    cliques > 0
      ? `The analysis gave ${counted(cliques, "maximal clique")} ${size}, holding ${inCliques} of the ${constructs} constructs${overlap}.`
      : `The analysis gave no clique ${size}.`;
  const tensions = countTensions(result);
  return tensions > 0
    ? `${found} In ${counted(tensions, "related pair")} there was a tension: one construct’s preferred pole went with the other’s unwanted pole.`
    : found;
}
