import type { Biplot } from "../../analysis/biplot/biplot.js";
import type { ChanceResult } from "../../analysis/cliques/compute-chance.js";
import type { CliqueResult } from "../../analysis/cliques/find-cliques.js";
import { findingSentence, shuffleTest, thresholdSentence } from "../../analysis/cliques/sentences.js";
import type { ClusterResult } from "../../analysis/cluster/cluster-grid.js";
import { clusteredSides, methodLabel } from "../../analysis/cluster/options.js";
import { criteriaText } from "../../analysis/self/sentences.js";
import { type Grid, midpoint } from "../../grid/grid.js";
import { counted, listed } from "../../grid/wording.js";
import type { Analyses } from "../analyses.js";
import { dimensionSentence, gapCount, gridSentence } from "./sentences.js";
import { COEFFICIENTS } from "./statistics.js";

type Sentences = readonly (string | false | undefined)[];

const CENTERING = {
  none: "the uncentred ratings",
  constructs: "the ratings centred on each construct's mean",
  elements: "the ratings centred on each element's mean",
  both: "the ratings centred on the construct and element means",
  midpoint: "the ratings centred on the scale's midpoint",
} as const;

function ofCliques(result: CliqueResult, chance: ChanceResult, grid: Grid): Sentences {
  const split = result.warnings.some(({ code }) => code === "dichotomised");
  const middle = Number(midpoint(grid.scale).toPrecision(12));
  const lost = gapCount(result.grid) - gapCount(grid);
  const count = result.reversed.length;
  return [
    "Relations between constructs were examined by interpretive clustering (Burr, King, & Heckmann, 2020).",
    split &&
      `For this the ratings were split at the scale's midpoint of ${middle}${lost > 0 ? `, and ${counted(lost, "rating")} on it ${lost === 1 ? "was" : "were"} treated as missing` : ""}.`,
    count > 0 &&
      `To put the preferred pole on the right, ${counted(count, "construct")} ${count === 1 ? "was" : "were"} reversed.`,
    thresholdSentence(result),
    chance.relations > 0 && `That count was tested by shuffling each construct's ratings ${shuffleTest(chance)}.`,
    gapCount(result.grid) > 0 && "The threshold was not lowered for missing ratings.",
    findingSentence(result),
  ];
}

function ofBiplot(biplot: Biplot): Sentences {
  const { center, normalize, missing, g, h } = biplot.options;
  const { passive } = biplot;
  const scaled = normalize === "none" ? "" : ` and divided by each ${normalize.slice(0, -1)}'s standard deviation`;
  const filled =
    gapCount(biplot.grid) > 0
      ? `, with missing ratings replaced by ${missing === "midpoint" ? "the midpoint" : "their construct's mean"}`
      : "";
  return [
    `A biplot (g = ${g}, h = ${Number(h.toPrecision(12))}) was made from the singular value decomposition of ${CENTERING[center]}${scaled}${filled}.`,
    passive.length > 0 &&
      `${passive.length > 1 ? "Elements" : "Element"} ${listed(passive)} did not enter the decomposition and ${passive.length > 1 ? "were" : "was"} added to the map afterwards.`,
    dimensionSentence(biplot),
  ];
}

function ofTrees({ options, reversed }: ClusterResult): Sentences {
  const sides = clusteredSides(options).map(({ side, method }) => ({
    side,
    method: methodLabel(method).replace(", ", " and "),
  }));
  const [first, second] = sides;
  if (!first) return [];
  const subject = first.method === second?.method ? "constructs and elements" : first.side;
  const other = second && second.method !== first.method ? `, and the elements with ${second.method}` : "";
  const aligned =
    reversed.length > 0 ? `, after ${counted(reversed.length, "construct")} had been reversed to align the poles` : "";
  return [
    `For the Bertin display the ${subject} were clustered hierarchically with ${first.method}${other}${aligned}.`,
  ];
}

/** What was done and found, in the form of a journal's methods section. It names only the analyses that the report holds. */
export function methodsParagraph(analyses: Analyses, software: string): string {
  const { grid, cliques, chance, biplot, trees, self, stats } = analyses;
  return [
    gridSentence(grid),
    `It was analysed with ${software}.`,
    ...(cliques.value ? ofCliques(cliques.value, chance, grid) : []),
    ...(biplot.value ? ofBiplot(biplot.value) : []),
    ...(trees.value ? ofTrees(trees.value) : []),
    self?.value && `Implicative dilemmas were sought as by Feixas and Saúl (2004). ${criteriaText(self.value.options)}`,
    stats.value &&
      `Constructs were correlated by ${COEFFICIENTS[stats.value.options.correlation]}, and elements by its reflection-invariant form, Cohen's rc.`,
  ]
    .filter(Boolean)
    .join(" ");
}
