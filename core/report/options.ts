import * as z from "zod/mini";
import { biplotOptions } from "../analysis/biplot/options.js";
import { cliqueOptions } from "../analysis/cliques/clique-options.js";
import { orderedClusterOptions } from "../analysis/cluster/options.js";
import { distanceOption, powerOption } from "../analysis/distance/options.js";
import { selfOptions } from "../analysis/self/options.js";
import { statsOptions } from "../analysis/stats/compute-stats.js";
import { matchOption } from "../analysis/study/options.js";
import { voiceOption } from "../analysis/summary/options.js";
import { biplotFigureOptions } from "../figures/biplot/figure-options.js";
import { diagramOptions } from "../figures/cliques/network/diagram-options.js";
import { bertinFigureOptions } from "../figures/cluster/bertin/bertin-options.js";
import { choice, decimal, gridName, text } from "../options/kinds.js";
import { msg } from "../text/message.js";

// The report draws every kind of clique diagram, and sizes and frames its figures itself.
const {
  show: _show,
  labels: _labels,
  width: _width,
  maxWidth: _maxWidth,
  background: _background,
  borderColor: _borderColor,
  ...ofViews
} = {
  ...cliqueOptions.shape,
  ...diagramOptions.shape,
  ...biplotOptions.shape,
  ...biplotFigureOptions.shape,
  ...statsOptions.shape,
  ...orderedClusterOptions.shape,
  ...bertinFigureOptions.shape,
  ...selfOptions.shape,
};

/** Which of several grids a report or a link is about. */
export const gridOption = gridName([
  msg("Of a study, the grid that is shown in full, by number or name."),
  "Default: the first.",
]);

/** The options of the views that a report holds. A name that two views share has the same meaning in both. */
export const reportOptions = z.object({
  ...ofViews,
  voice: voiceOption,
  match: matchOption.optional(),
  grid: gridOption.optional(),
  tableDistance: distanceOption([msg("The distance in the tables of distances."), "Default: `distance`."]).optional(),
  tableP: powerOption([msg("The Minkowski power in those tables."), "Default: `p`."]).optional(),
  title: text([msg("The report's title."), "Default: the grid's name."]).optional(),
  theme: choice([msg("The colours."), "`print` is legible in greyscale."], ["light", "print"]).default("light"),
  scale: decimal(
    [
      msg("Workbook only: pixels of each picture for each pixel that it takes on the sheet."),
      "2 is sharper in print, and slower. Default: 1.",
    ],
    { min: 0.5, max: 4 },
  ).optional(),
});

export type ReportOptions = z.input<typeof reportOptions>;
export type ReportSettings = z.output<typeof reportOptions>;
