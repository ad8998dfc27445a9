import * as z from "zod/mini";
import { computeBiplot } from "../analysis/biplot/biplot.js";
import { biplotOptions } from "../analysis/biplot/options.js";
import { drawBiplot } from "../figures/biplot/draw-biplot.js";
import { biplotFigureOptions } from "../figures/biplot/figure-options.js";
import { choice } from "../options/kinds.js";
import { BIPLOT_TABLES, biplotTable } from "../tables/biplot.js";
import { analysisView } from "./analysis-view.js";
import type { View } from "./view.js";

export const biplotView: View = analysisView({
  name: "biplot",
  summary: "Elements and constructs on one map",
  description:
    "A map with the elements as points and the constructs as axes through the origin, from the singular value decomposition of the ratings. Groups of either can be summarised by ellipses, centres, stars, hulls, cones and spanning trees.",
  tab: "biplot",
  takes: "grid",
  // Groups that are clusters are those of the Clusters tab.
  shares: { bertin: ["distance", "linkage", "p", "align", "elementDistance", "elementLinkage", "elementP"] },
  options: z.object({
    ...biplotOptions.shape,
    ...biplotFigureOptions.shape,
    table: choice(
      "CSV only: `map` has each item's place on `dims`; the loadings are one side's coordinates on the first ten dimensions.",
      BIPLOT_TABLES,
    ).default("map"),
  }),
  fields: {
    grid: "The grid as read.",
    singularValues: "One for each dimension, largest first.",
    explained: "Each dimension's share of the sum of squares; together they make 1.",
    elements: "Each element's coordinates on `dims`, before any scaling for the picture.",
    constructs: "The coordinates of each construct's right pole. The left pole lies opposite.",
    passive: "The numbers of the passive elements.",
    quality: "For `elements` and `constructs`: cos², the share of each item's sum of squares that lies in the plane.",
    depths: "For `elements` and `constructs`: the coordinates on `depth-dim`.",
    angles: "Each construct's angle to the plane, in degrees.",
    loadings: "For `elements` and `constructs`: each item's coordinates on the first ten dimensions.",
    calibration:
      "For each construct, `origin` and `unit`: the map's rating of an element is origin + unit × the product of their coordinates. `null` if ratings cannot be read from this map.",
    projection:
      "With `project`: the `construct`, and the `ratings` that the map gives the elements on it. Otherwise `null`.",
    groups:
      "For `elements` and `constructs`: each group's `name` and `members`. `reversed` lists the constructs that belong with their left pole.",
    elementLayers: "Each layer of `element-layers`, with an entry for each group.",
    constructLayers: "Each layer of `construct-layers`, with an entry for each group.",
  },
  analyse: computeBiplot,
  table: (biplot, { table }) => biplotTable(biplot, table),
  draw: drawBiplot,
});
