import * as z from "zod/mini";
import { analyseSelf } from "../analysis/self/compute-self.js";
import { selfOptions } from "../analysis/self/options.js";
import { withSentences } from "../analysis/self/sentences.js";
import { drawSelf, selfFigureOptions } from "../figures/self/draw-self.js";
import { choice } from "../options/kinds.js";
import { SELF_TABLES, selfTable } from "../tables/self.js";
import { analysisView } from "./analysis-view.js";
import type { View } from "./view.js";

export const selfView: View = analysisView({
  name: "self",
  tab: "self",
  takes: "grid",
  options: z.object({
    ...selfOptions.shape,
    ...selfFigureOptions.shape,
    table: choice("CSV only: which table to give.", SELF_TABLES).default("constructs"),
  }),
  analyse: analyseSelf,
  json: withSentences,
  table: (result, { table }) => selfTable(result, table),
  draw: drawSelf,
});
