import * as z from "zod/mini";
import { computeStudy, studyMaps } from "../analysis/study/study.js";
import { studyFigureOptions } from "../figures/study/options.js";
import { studyTableOptions } from "../tables/options.js";
import { studyTable } from "../tables/study.js";
import { analysisView } from "./analysis-view.js";
import type { View } from "./view.js";

const declared = {
  name: "study",
  tab: "study",
  takes: "study",
  options: z.object({ ...studyTableOptions.shape, ...studyFigureOptions.shape }),
} as const;

const whole = analysisView({
  ...declared,
  analyse: (study, _, given) => computeStudy(study, given),
});

// The whole analysis of a large study takes several times as long as the part that a table or a figure shows.
const tabled = analysisView({
  ...declared,
  analyse: (study, options, given) => ({ ...studyTable(study, given), options }),
  json: false,
  table: ({ table }) => table,
});
const drawn = analysisView({
  ...declared,
  analyse: (study, options) => studyMaps(study, options, options.figure),
  json: false,
  loadDraw: async () => (await import("../figures/study/draw.js")).drawStudy,
});

export const studyView: View = { ...whole, formats: { ...whole.formats, ...tabled.formats, ...drawn.formats } };
