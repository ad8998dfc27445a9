import * as z from "zod";
import { at } from "../../grid/at.js";
import { constructLabel } from "../../grid/grid.js";
import type { Table } from "../../grid/table.js";
import { choice } from "../../options/kinds.js";
import { resolveOptions } from "../../options/resolve.js";

import type { CliqueResult } from "./find-cliques.js";
import type { PairMatrix } from "./matches.js";

export const cliqueTableOptions = z.object({
  table: choice(
    "CSV only: `cliques` has a row for each member of each clique; the others have a row and a column for each construct.",
    ["cliques", "matches", "best-matches", "relations"],
  ).default("cliques"),
});

export type CliqueTableOptions = z.input<typeof cliqueTableOptions>;

function memberTable({ grid, cliques }: CliqueResult): Table {
  const named = (grid.cliqueNotes ?? []).length > 0;
  const rows = cliques.flatMap((clique, k) => {
    const { poles, name = null, note = null } = clique;
    const opposed = new Map<number, number[]>(poles.map(({ construct }) => [construct, []]));
    for (const [a, b] of clique.tensions) {
      opposed.get(a)?.push(b);
      opposed.get(b)?.push(a);
    }
    return poles.map(({ construct, side, label, preferred }) => [
      k + 1,
      construct,
      label,
      at(grid.constructs, construct - 1)[side === "left" ? "right" : "left"],
      preferred === null ? null : preferred ? "yes" : "no",
      // Spaces, since a spreadsheet may take "3,8" for a decimal.
      opposed.get(construct)?.join(" ") || null,
      ...(named ? [name, construct === poles[0]?.construct ? note : null] : []),
    ]);
  });
  const header = ["clique", "construct", "pole", "opposite_pole", "pole_is_preferred", "in_tension_with"];
  return [named ? [...header, "clique_name", "clique_note"] : header, ...rows];
}

function pairTable({ grid: { constructs } }: CliqueResult, matrix: PairMatrix): Table {
  return [
    ["construct", "label", ...constructs.map((_, i) => i + 1)],
    ...constructs.map((construct, i) => [i + 1, constructLabel(construct), ...at(matrix, i)]),
  ];
}

/** The cliques with their members and poles, or one of the three matrices, with a header row. */
export function cliqueTable(result: CliqueResult, options: CliqueTableOptions = {}): Table {
  const { table } = resolveOptions(cliqueTableOptions, options);
  if (table === "cliques") return memberTable(result);
  return pairTable(result, result[table === "best-matches" ? "bestMatches" : table]);
}
