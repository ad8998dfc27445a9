// The element imports this, so it must not bring in zod or the code that calculates.
import { max } from "d3-array";
import type { Biplot } from "../analysis/biplot/biplot.js";
import { at } from "../grid/at.js";
import { constructLabel } from "../grid/grid.js";
import { msg, percent } from "../text/message.js";
import { NAMES, NUMBERED, numberColumn, type Table } from "./table.js";

export const LOADING_TITLES = {
  "construct-loadings": msg("Construct loadings"),
  "element-loadings": msg("Element loadings"),
} as const;

/** The constructs' or the elements' coordinates on the biplot's first dimensions. */
export function loadingsTable({ grid, loadings, explained }: Biplot, name: keyof typeof LOADING_TITLES): Table {
  const side = name === "element-loadings" ? "element" : "construct";
  const labels = side === "element" ? grid.elements : grid.constructs.map(constructLabel);
  const values = loadings[`${side}s`];
  const largest = max(values.flat(), Math.abs) || 1;
  const dimensions = at(values, 0).map((_, k) => {
    const label = msg("Dim {number} ({share})", { number: k + 1, share: percent(explained[k] ?? 0, 0) });
    return { ...numberColumn(`dimension_${k + 1}`, label, "hundredths"), shade: (value: number) => value / largest };
  });
  return {
    title: LOADING_TITLES[name],
    note:
      side === "element"
        ? msg("Where each element lies on the biplot’s dimensions.")
        : msg("Where each right pole lies on the biplot’s dimensions."),
    numbered: { ...NUMBERED, key: side },
    columns: [{ ...NAMES[side], key: "label" }, ...dimensions],
    rows: values.map((row, i) => [at(labels, i), ...row]),
  };
}
