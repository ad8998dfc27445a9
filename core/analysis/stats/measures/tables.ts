// The element imports this, so it uses no zod.
import { at } from "../../../grid/at.js";
import type { Table } from "../../../grid/table.js";
import type { Measures } from "./compute-measures.js";
import type { MeasureTable } from "./meanings.js";

type Labelled = readonly { readonly label: string }[];

/** The part of `stats.json` that these tables are made from. */
interface Source {
  readonly constructs: Labelled;
  readonly elements: Labelled;
  readonly measures?: Measures;
}

/** A number for every two constructs or elements, with their labels along both sides. */
export function square(noun: string, items: Labelled, values: Table): Table {
  const labels = items.map(({ label }) => label);
  return [[noun, ...labels], ...values.map((row, i) => [at(labels, i), ...row])];
}

/** A row for each construct and then for each element. */
function bothSides(source: Source, values: Readonly<Record<"constructs" | "elements", Table[number]>>): Table {
  return (["constructs", "elements"] as const).flatMap((side) =>
    source[side].map(({ label }, i) => [label, side.slice(0, -1), at(values[side], i)]),
  );
}

/** A measure's table, with a header row and the labels in its first column. There is none if the measure is missing. */
export function measureTable(name: MeasureTable, source: Source): Table | null | undefined {
  const { constructs, elements, measures = {} } = source;
  const { slater, similarity, rms, somers, triads, conflict, components, dependency } = measures;
  switch (name) {
    case "slater":
      return slater && square("element", elements, slater);
    case "similarity":
      return similarity && square("element", elements, similarity.elements);
    case "construct-similarity": {
      if (!similarity) return similarity;
      const partners = similarity.reversed.map((row) => row.flatMap((is, j) => (is ? [j + 1] : [])).join(", "));
      const last = ["reversed against", ...partners];
      return square("construct", constructs, similarity.constructs).map((row, i) => [...row, at(last, i)]);
    }
    case "rms":
      return rms && [["name", "kind", "RMS correlation"], ...bothSides(source, rms)];
    case "somers":
      return somers && square("given construct", constructs, somers);
    case "triads":
      return (
        triads && [
          ["figure", "value"],
          ["triads", triads.total],
          ["imbalanced", triads.imbalanced],
          ["share imbalanced", triads.imbalanced / triads.total],
        ]
      );
    case "conflict":
      return (
        conflict && [
          ["name", "kind", "conflicts"],
          ["all conflicts", "grid", conflict.total],
          ["share of all comparisons", "grid", conflict.share],
          ...bothSides(source, conflict),
        ]
      );
    case "components":
      return (
        components && [
          ["construct", ...components.explained.map((_, k) => `component ${k + 1}`)],
          ...constructs.map(({ label }, i) => [label, ...at(components.loadings, i)]),
          ["share explained", ...components.explained],
        ]
      );
    case "dependency":
      return (
        dependency && [
          ["figure", "value"],
          ["dispersion", dependency.dispersion],
          ["sample size", dependency.sampleSize],
          ["uncertainty", dependency.uncertainty],
        ]
      );
  }
}
