import { writeGridCsv } from "../../core/formats/writers/text-formats.js";
import { inventGrid } from "../support/grids.js";

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const row = (...cells) =>
  console.log(
    `| ${cells.map((cell) => (typeof cell === "number" ? cell.toFixed(cell < 20 ? 1 : 0) : cell)).join(" | ")} |`,
  );

export function header(...cells) {
  row(...cells);
  row(...cells.map((_, i) => (i ? "--:" : "---")));
}

/** From sending a request to the last byte of its answer, in ms. */
export async function time(send) {
  const start = performance.now();
  const response = await send();
  await response.arrayBuffer();
  if (!response.ok) throw new Error(`${response.url} answered ${response.status}.`);
  return performance.now() - start;
}

/** A CSV file of the usual size, and one ten times that each way. */
export const USUAL = writeGridCsv(inventGrid({ constructs: 20, elements: 15, noise: 0.2 })).body;
export const LARGE = writeGridCsv(inventGrid({ constructs: 200, elements: 150, themes: 40, noise: 0.2 })).body;

export const ROUTES = [
  "grid.json",
  "cliques.json",
  "cliques.json?relation=correlation",
  "summary.json",
  "thresholds.json",
  "chance.json",
  "cliques.svg",
  "biplot.json",
  "biplot.svg",
  "svd.svg",
  "mds.svg",
  "cluster.json",
  "cluster.svg",
  "bertin.svg",
  "stats.json",
  "self.svg?self=1&ideal=2",
  "report.html",
  "cliques.png?width=1000&scale=1",
  "grid.xlsx",
  "report.xlsx",
];
