import type { Clique } from "../analysis/cliques/describe-clique.js";
import type { ThresholdResult } from "../analysis/cliques/find-thresholds.js";
import { levelOf } from "../analysis/cliques/relation.js";
import { expectedPairs } from "../analysis/cliques/sentences.js";
import { at } from "../grid/at.js";
import type { Grid } from "../grid/grid.js";
import { joined, listed, msg, sentences } from "../text/message.js";
import { NO, YES } from "./codes.js";
import { type Cell, coded, numberColumn, type Table, textColumn } from "./table.js";

const CLIQUE = numberColumn("clique", msg("Clique"));

/** A list of constructs by number, or an empty cell. */
function numberList(numbers: readonly number[]): Cell {
  if (numbers.length === 0) return null;
  // CSV has spaces, since a spreadsheet may take "3,8" for a decimal. A workbook would flag a lone number that is text.
  return coded(numbers.join(" "), numbers.length > 1 ? joined(numbers, ", ") : at(numbers, 0));
}

/** A row for each clique. It has columns for tensions and names only if there are any. */
export function cliquesTable(cliques: readonly Clique[]): Table {
  const isNamed = cliques.some(({ name }) => name);
  const byCorrelation = cliques.some(({ weakestMatch }) => weakestMatch === undefined);
  const isTense = cliques.some(({ tensions }) => tensions.length > 0);
  const tensionsCell = ({ tensions }: Clique): Cell => {
    const pairs = tensions.map(([first, second]) => msg("{first} with {second}", { first, second }));
    return pairs.length > 0 ? listed(pairs, "and", 24) : coded("none", msg("none"));
  };
  return {
    title: msg("Cliques by number"),
    note: sentences(
      byCorrelation
        ? msg("The weakest correlation is the highest threshold at which a clique holds together.")
        : msg("The weakest match is the highest threshold at which a clique holds together."),
      isTense &&
        msg("A tension is a pair in which one construct's preferred pole comes with the other's unwanted pole."),
    ),
    columns: [
      CLIQUE,
      numberColumn("size", msg("Size")),
      textColumn("constructs", msg("Constructs")),
      ...(isTense ? [textColumn("tensions", msg("Tensions"))] : []),
      byCorrelation
        ? numberColumn("weakest_correlation", msg("Weakest correlation"), "hundredths")
        : numberColumn("weakest_match", msg("Weakest match")),
      ...(isNamed ? [textColumn("clique_name", msg("Name"))] : []),
    ],
    rows: cliques.map((clique, k) => [
      k + 1,
      clique.constructs.length,
      numberList(clique.constructs),
      ...(isTense ? [tensionsCell(clique)] : []),
      clique.weakestMatch ?? clique.weakestCorrelation,
      ...(isNamed ? [clique.name ?? null] : []),
    ]),
  };
}

/** A row for each member of each clique, with its pole. `show` says which further columns it has. */
export function membersTable(
  grid: Grid,
  cliques: readonly Clique[],
  show = { tensions: true, notes: (grid.cliqueNotes ?? []).length > 0 },
): Table {
  const unsettled = cliques.flatMap(({ consistent }, k) => (consistent ? [] : [k + 1]));
  const rows = cliques.flatMap(({ poles, tensions, name = null, note = null }, k) => {
    const opposed = new Map<number, number[]>(poles.map(({ construct }) => [construct, []]));
    for (const [a, b] of tensions) {
      opposed.get(a)?.push(b);
      opposed.get(b)?.push(a);
    }
    return poles.map(({ construct, side, label, preferred }) => {
      const opposite = at(grid.constructs, construct - 1)[side === "left" ? "right" : "left"];
      const row: Cell[] = [k + 1, construct, label, opposite, preferred === null ? null : preferred ? YES : NO];
      if (show.tensions) row.push(numberList(opposed.get(construct) ?? []));
      if (show.notes) row.push(name, construct === poles[0]?.construct ? note : null);
      return row;
    });
  });
  return {
    title: msg("Cliques with their poles"),
    note: sentences(
      msg("Within a clique the poles under “Pole” go together, and so do their opposites."),
      unsettled.length > 0 &&
        msg(
          "No choice of poles agrees with every relation in {count, plural, one {clique} other {cliques}} {numbers}, so the best fit is shown.",
          { count: unsettled.length, numbers: listed(unsettled) },
        ),
    ),
    columns: [
      CLIQUE,
      numberColumn("construct", msg("Construct")),
      textColumn("pole", msg("Pole")),
      textColumn("opposite_pole", msg("Opposite pole")),
      textColumn("pole_is_preferred", msg("Pole is preferred")),
      ...(show.tensions ? [textColumn("in_tension_with", msg("In tension with"))] : []),
      ...(show.notes ? [textColumn("clique_name", msg("Name")), textColumn("clique_note", msg("Note"))] : []),
    ],
    rows,
    grouped: true,
  };
}

/** A row for each threshold, with the one in use stressed. */
export function thresholdsTable({ thresholds, options }: ThresholdResult): Table {
  return {
    title: msg("What each threshold gives"),
    note: msg(
      "The last column is how many pairs would be related, on average, if each construct's ratings were shuffled.",
    ),
    columns: [
      options.minMatches === undefined
        ? numberColumn("min_correlation", msg("Correlation needed"), "hundredths")
        : numberColumn("min_matches", msg("Matches needed")),
      numberColumn("relations", msg("Related pairs")),
      numberColumn("cliques", msg("Cliques")),
      numberColumn("expected_relations", msg("Pairs expected by chance"), "tenths"),
    ],
    rows: thresholds.map((row) => [
      levelOf(row),
      row.relations,
      row.cliques ?? coded("too many", msg("too many")),
      expectedPairs(row),
    ]),
    stressed: thresholds.findIndex((row) => levelOf(row) === levelOf(options)),
  };
}
