import * as z from "zod/mini";
import { computeMds, mdsOptions } from "../analysis/mds/mds.js";
import { drawMds, mdsFigureOptions } from "../figures/mds/draw-mds.js";
import { mdsTable } from "../tables/biplot.js";
import { analysisView } from "./analysis-view.js";
import type { View } from "./view.js";

export const mdsView: View = analysisView({
  name: "mds",
  tab: "biplot",
  takes: ({ input }: { input?: string }): "distances" | "grid" => (input === "distances" ? "distances" : "grid"),
  // Its dimensions are not the biplot's, and its numbers count whichever items are mapped.
  apart: ({ along }) => ["dims", "highlight", ...(/^\s*constructs/i.test(String(along)) ? ["groups"] : [])],
  options: z.object({ ...mdsOptions.shape, ...mdsFigureOptions.shape }),
  analyse: computeMds,
  table: mdsTable,
  draw: drawMds,
});
