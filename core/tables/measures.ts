// The further measures. The element imports this, so it must not bring in zod or the code that calculates.
import type { StatsResult } from "../analysis/stats/compute-stats.js";
import { MEASURE_MEANINGS, type MeasureTable } from "../analysis/stats/measures/meanings.js";
import { at } from "../grid/at.js";
import { joined, msg } from "../text/message.js";
import { KINDS } from "./codes.js";
import { itemsOf } from "./stats.js";
import { type Cell, coded, NAMES, numberColumn, squareTable, type Table, textColumn } from "./table.js";

/** The columns of a table of single figures. */
const FIGURES = [textColumn("figure", msg("Figure")), numberColumn("value", msg("Value"), "fitted")];

/** The first columns of a table that has both constructs and elements. */
const BOTH_SIDES = [textColumn("name", msg("Name")), textColumn("kind", msg("Kind"))];

/** Most pairs are fairly similar, so the cube lets the closest stand out. */
const bySimilarity = (percentage: number): number => Math.max(0, percentage / 100) ** 3;

/** The square lets strong relations stand out. A loading can be slightly over 1. */
const bySignedSquare = (value: number): number => Math.sign(value) * Math.min(1, value * value);

/** A row for each construct and then for each element. */
function bothSides(stats: StatsResult, values: Readonly<Record<"constructs" | "elements", readonly Cell[]>>): Cell[][] {
  return (["construct", "element"] as const).flatMap((side) =>
    stats[`${side}s`].map(({ label }, i) => [label, KINDS[side], at(values[`${side}s`], i)]),
  );
}

/** A measure's table. There is none if the measure was not asked for, or does not suit the grid. */
export function measureTable(stats: StatsResult, name: MeasureTable): Table | null | undefined {
  const { slater, similarity, rms, somers, triads, conflict, components, dependency } = stats.measures ?? {};
  const { label: title, meaning, source } = MEASURE_MEANINGS[name];
  const words = { title, note: msg("{meaning} ({source})", { meaning, source }) };
  const ofElements = { ...words, ...itemsOf(stats, "element") };
  const ofConstructs = { ...words, ...itemsOf(stats, "construct") };
  switch (name) {
    case "slater": {
      // Elements are read as far apart from 1.2.
      const shade = (distance: number): number => Math.max(0, 1 - distance / 1.2);
      return slater && squareTable({ ...ofElements, values: slater, format: "hundredths", shade });
    }
    case "similarity":
      return (
        similarity && squareTable({ ...ofElements, values: similarity.elements, format: "tenths", shade: bySimilarity })
      );
    case "construct-similarity": {
      if (!similarity) return similarity;
      const table = squareTable({
        ...ofConstructs,
        values: similarity.constructs,
        format: "tenths",
        shade: bySimilarity,
      });
      const partners = similarity.reversed.map((row) => row.flatMap((isReversed, j) => (isReversed ? [j + 1] : [])));
      return {
        ...table,
        columns: [...table.columns, textColumn("reversed against", msg("Reversed against"))],
        rows: table.rows.map((row, i) => [...row, joined(at(partners, i), ", ")]),
      };
    }
    case "rms":
      return (
        rms && {
          ...words,
          columns: [...BOTH_SIDES, numberColumn("RMS correlation", msg("RMS correlation"), "fitted")],
          rows: bothSides(stats, rms),
        }
      );
    case "somers": {
      const names = { ...NAMES.construct, key: "given construct" };
      return (
        somers && squareTable({ ...ofConstructs, names, values: somers, format: "hundredths", shade: bySignedSquare })
      );
    }
    case "triads":
      return (
        triads && {
          ...words,
          columns: FIGURES,
          rows: [
            [coded("triads", msg("triads")), triads.total],
            [coded("imbalanced", msg("imbalanced")), triads.imbalanced],
            [coded("share imbalanced", msg("share imbalanced")), triads.imbalanced / triads.total],
          ],
        }
      );
    case "conflict":
      return (
        conflict && {
          ...words,
          columns: [...BOTH_SIDES, numberColumn("conflicts", msg("Conflicts"), "fitted")],
          rows: [
            [coded("all conflicts", msg("all conflicts")), KINDS.grid, conflict.total],
            [coded("share of all comparisons", msg("share of all comparisons")), KINDS.grid, conflict.share],
            ...bothSides(stats, conflict),
          ],
        }
      );
    case "components":
      return (
        components && {
          ...words,
          columns: [
            NAMES.construct,
            ...components.explained.map((_, k) => ({
              ...numberColumn(`component ${k + 1}`, msg("Component {number}", { number: k + 1 }), "fitted"),
              shade: bySignedSquare,
            })),
          ],
          rows: [
            ...ofConstructs.labels.map((label, i) => [label, ...at(components.loadings, i)]),
            [coded("share explained", msg("share explained")), ...components.explained],
          ],
        }
      );
    case "dependency":
      return (
        dependency && {
          ...words,
          columns: FIGURES,
          rows: [
            [coded("dispersion", msg("dispersion")), dependency.dispersion],
            [coded("sample size", msg("sample size")), dependency.sampleSize],
            [coded("uncertainty", msg("uncertainty")), dependency.uncertainty],
          ],
        }
      );
  }
}
