import * as z from "zod/mini";
import { computeMds, mdsOptions } from "../analysis/mds/mds.js";
import { drawMds, mdsFigureOptions } from "../figures/mds/draw-mds.js";
import { mdsTable } from "../tables/biplot.js";
import { analysisView } from "./analysis-view.js";
import type { View } from "./view.js";

export const mdsView: View = analysisView({
  name: "mds",
  summary: "A map of distances",
  description:
    "Classical multidimensional scaling: the elements, the constructs or the items of a table of distances, placed so that those that are alike lie close together.",
  tab: "biplot",
  takes: ({ input }: { input?: string }): "distances" | "grid" => (input === "distances" ? "distances" : "grid"),
  // Its dimensions are not the biplot's, and its numbers count whichever items are mapped.
  apart: ({ along }) => ["dims", "highlight", ...(/^\s*constructs/i.test(String(along)) ? ["groups"] : [])],
  options: z.object({ ...mdsOptions.shape, ...mdsFigureOptions.shape }),
  fields: {
    labels: "The items' labels.",
    points: "Each item's coordinates on `dims`.",
    eigenvalues: "One for each item, largest first. Negative ones mean that no space holds the distances exactly.",
    explained: "Each positive eigenvalue's share of their sum.",
    groups: "Each group's `name` and `members`.",
  },
  analyse: computeMds,
  table: mdsTable,
  draw: drawMds,
});
