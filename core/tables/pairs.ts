// The matrices behind the cliques. The element imports this, so it must not bring in zod or the code that calculates.

import { correlationText } from "../analysis/cliques/clique-words.js";
import type { CliqueResult } from "../analysis/cliques/find-cliques.js";
import { isTension } from "../analysis/cliques/orientation.js";
import type { Relation } from "../analysis/cliques/relation.js";
import { at } from "../grid/at.js";
import { constructLabel } from "../grid/grid.js";
import { listed, type Message, msg, sentences } from "../text/message.js";
import { NAMES, NUMBERED, squareTable, type Table } from "./table.js";

export const PAIR_TITLES = {
  matches: msg("Matches"),
  "best-matches": msg("Best matches"),
  correlations: msg("Correlations for cliques"),
  relations: msg("Relations"),
} as const;

export type PairTable = keyof typeof PAIR_TITLES;

/** The tables that each relation has. */
export const PAIR_TABLES: Readonly<Record<Relation, readonly PairTable[]>> = {
  matches: ["matches", "best-matches", "relations"],
  correlation: ["correlations", "relations"],
};

/** The relation that a table must be made under, if only one has it. */
export function relationFor(name: string): Relation | undefined {
  if (name === "correlations") return "correlation";
  return name === "matches" || name === "best-matches" ? "matches" : undefined;
}

/** The strength of shading of a related pair. */
const RELATED = 0.75;

function noteOn(name: PairTable, { grid, minMatches, minCorrelation }: CliqueResult): Message {
  switch (name) {
    case "matches":
      return msg("On how many of the {count, plural, one {# element} other {# elements}} two constructs match.", {
        count: grid.elements.length,
      });
    case "best-matches":
      return msg("The matches, or the inverse matches (elements at opposite poles) if those are more.");
    case "correlations":
      return msg(
        "Pearson’s r over the elements rated on both. A pair has none if it shares too few, or if one construct does not vary. One just under the threshold may be rounded up to it here.",
      );
    case "relations":
      return minMatches === undefined
        ? msg("1: a correlation of {r} or more. −1: one of −{r} or less. 0: not related.", {
            r: correlationText(minCorrelation),
          })
        : msg("1: at least {minMatches} matches. −1: at least {minMatches} inverse matches. 0: not related.", {
            minMatches,
          });
  }
}

export function pairTable(result: CliqueResult, name: PairTable): Table {
  const { grid, relations } = result;
  const table = squareTable({
    title: PAIR_TITLES[name],
    note: noteOn(name, result),
    names: { ...NAMES.construct, key: "label" },
    labels: grid.constructs.map(constructLabel),
    values: result[name === "best-matches" ? "bestMatches" : name] ?? [],
    format: name === "correlations" ? "correlation" : "plain",
    shade(_, i, j) {
      const relation = at(relations, i)[j];
      // Only a tension is red. Other negative relations are poles that merely stand the other way round.
      return !relation ? 0 : relation < 0 && isTension(grid, i + 1, j + 1) ? -RELATED : RELATED;
    },
  });
  // In CSV these matrices name the constructs by number, as the table of cliques does.
  const columns = table.columns.map((column, c) => (column.role === "cell" ? { ...column, key: `${c}` } : column));
  return { ...table, columns, numbered: { ...NUMBERED, key: "construct" } };
}

/** How to read them all. `hasRed` says whether any tension is shown in red. */
export function pairsGuide({ reversed, correlations }: CliqueResult, hasRed: boolean): Message {
  return sentences(
    correlations
      ? msg(
          "A correlation is positive if the right poles of two constructs go together, and negative if opposite poles do.",
        )
      : msg("Two constructs match on an element if it lies at the left pole of both, or at the right pole of both."),
    hasRed ? msg("Related pairs are shaded, and tensions are red.") : msg("Related pairs are shaded."),
    reversed.length > 0 &&
      msg(
        "To put the preferred poles on the right, {count, plural, one {construct {numbers} is} other {constructs {numbers} are}} reversed here.",
        { count: reversed.length, numbers: listed(reversed, "and", 60) },
      ),
  );
}
