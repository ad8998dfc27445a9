// What the figures, the reports and the element all say about cliques. The element imports this, so it needs no zod.
import { counted, thousands } from "../../grid/wording.js";
import type { CliqueResult } from "./find-cliques.js";

/** The number of related pairs. */
export function countRelations({ relations }: Pick<CliqueResult, "relations">): number {
  let ends = 0;
  for (const row of relations) for (const relation of row) if (relation) ends++;
  return ends / 2;
}

/** An expected number of pairs: "about 2.5", "about 31", "fewer than 0.1" or "none". */
export function aboutExpected(expected: number): string {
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
