import type { Biplot } from "../../analysis/biplot/biplot.js";
import type { ChanceResult } from "../../analysis/cliques/compute-chance.js";
import type { CliqueResult } from "../../analysis/cliques/find-cliques.js";
import { fewestRatings } from "../../analysis/cliques/relation.js";
import { findingSentence, methodSentence, shuffleTest, thresholdSentence } from "../../analysis/cliques/sentences.js";
import type { ClusterResult } from "../../analysis/cluster/cluster-grid.js";
import { LINKAGES } from "../../analysis/cluster/linkage.js";
import { clusteredSides, isSameMethod, type Method } from "../../analysis/cluster/options.js";
import { metricLabel } from "../../analysis/distance/options.js";
import { criteriaText } from "../../analysis/self/sentences.js";
import { type Grid, midpoint } from "../../grid/grid.js";
import { COEFFICIENTS } from "../../tables/stats.js";
import { listed, type Message, msg, sentences, type Text, verbatim } from "../../text/message.js";
import type { Analyses } from "../analyses.js";
import { dimensionSentence, gapCount, gridSentence } from "./sentences.js";

type Sentences = readonly (Text | false | undefined)[];

function ofCliques(result: CliqueResult, chance: ChanceResult, grid: Grid): Sentences {
  const split = result.warnings.some(({ code }) => code === "dichotomised");
  const middle = Number(midpoint(grid.scale).toPrecision(12));
  const lost = gapCount(result.grid) - gapCount(grid);
  const count = result.reversed.length;
  return [
    methodSentence(result),
    split &&
      msg(
        "For this the ratings were split at the scale's midpoint of {middle}{lost, plural, =0 {} one {, and # rating on it was treated as missing} other {, and # ratings on it were treated as missing}}.",
        { middle, lost },
      ),
    count > 0 &&
      msg(
        "To put the preferred pole on the right, {count, plural, one {# construct was} other {# constructs were}} reversed.",
        { count },
      ),
    thresholdSentence(result),
    chance.relations > 0 &&
      msg("That count was tested by shuffling each construct's ratings {test}.", { test: shuffleTest(chance) }),
    gapCount(result.grid) > 0 &&
      (result.correlations
        ? msg(
            "Each correlation was taken over the elements rated on both constructs, if there were at least {fewest}.",
            {
              fewest: fewestRatings(result, grid.elements.length),
            },
          )
        : msg("The threshold was not lowered for missing ratings.")),
    findingSentence(result),
  ];
}

function ofBiplot(biplot: Biplot): Sentences {
  const { center, normalize, missing, g, h } = biplot.options;
  const { passive } = biplot;
  return [
    msg(
      "A biplot (g = {g}, h = {h}) was made from the singular value decomposition of {center, select, constructs {the ratings centred on each construct's mean} elements {the ratings centred on each element's mean} both {the ratings centred on the construct and element means} midpoint {the ratings centred on the scale's midpoint} other {the uncentred ratings}}{normalize, select, constructs { and divided by each construct's standard deviation} elements { and divided by each element's standard deviation} other {}}{filled, select, midpoint {, with missing ratings replaced by the midpoint} none {} other {, with missing ratings replaced by their construct's mean}}.",
      {
        g,
        h: Number(h.toPrecision(12)),
        center: verbatim(center),
        normalize: verbatim(normalize),
        filled: verbatim(gapCount(biplot.grid) > 0 ? missing : "none"),
      },
    ),
    passive.length > 0 &&
      msg(
        "{count, plural, one {Element {numbers} did not enter the decomposition and was} other {Elements {numbers} did not enter the decomposition and were}} added to the map afterwards.",
        { count: passive.length, numbers: listed(passive) },
      ),
    dimensionSentence(biplot),
  ];
}

function methodName(method: Method): Message {
  return listed([metricLabel(method), LINKAGES[method.linkage].label]);
}

function ofTrees({ options, reversed }: ClusterResult): Message | undefined {
  const [first, second] = clusteredSides(options);
  if (!first) return undefined;
  const [method, count] = [methodName(first.method), reversed.length];
  return second && !isSameMethod(first.method, second.method)
    ? msg(
        "For the Bertin display the constructs were clustered hierarchically with {method}, and the elements with {elementMethod}{count, plural, =0 {} one {, after # construct had been reversed to align the poles} other {, after # constructs had been reversed to align the poles}}.",
        { method, elementMethod: methodName(second.method), count },
      )
    : msg(
        "For the Bertin display the {side, select, constructs {constructs} elements {elements} other {constructs and elements}} were clustered hierarchically with {method}{count, plural, =0 {} one {, after # construct had been reversed to align the poles} other {, after # constructs had been reversed to align the poles}}.",
        { side: verbatim(second ? "both" : first.side), method, count },
      );
}

/** What was done and found, in the form of a journal's methods section. It names only the analyses that the report holds. */
export function methodsParagraph(analyses: Analyses, software: Text): Message {
  const { grid, cliques, chance, biplot, trees, self, stats } = analyses;
  return sentences(
    gridSentence(grid),
    msg("It was analysed with {software}.", { software }),
    ...(cliques.value ? ofCliques(cliques.value, chance, grid) : []),
    ...(biplot.value ? ofBiplot(biplot.value) : []),
    trees.value && ofTrees(trees.value),
    self?.value && msg("Implicative dilemmas were sought as by Feixas and Saúl (2004)."),
    self?.value && criteriaText(self.value.options),
    stats.value &&
      msg("Constructs were correlated by {coefficient}, and elements by its reflection-invariant form, Cohen's rc.", {
        coefficient: COEFFICIENTS[stats.value.options.correlation],
      }),
  );
}
