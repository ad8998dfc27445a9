import { max } from "d3-array";
import type { ClusterResult } from "../../../analysis/cluster/cluster-grid.js";
import { at } from "../../../grid/at.js";
import { refuseBeyond, resolveOptions } from "../../../options/resolve.js";
import { ENGLISH, type Language } from "../../../text/language.js";
import { listed, type Message, msg, sentences } from "../../../text/message.js";
import { availableWidth, type Figure, firstFitting, frame, themeOf } from "../../shared/frame.js";
import { el, enclose } from "../../shared/svg.js";
import { inversionLegend } from "../dendrogram.js";
import { describeMethod, describeOrder } from "../describe-trees.js";
import { reversalLegend } from "../reversal-mark.js";
import { drawCells, drawRules, shadeLegend } from "./bertin-cells.js";
import { drawName, drawPoles, preferredLegend } from "./bertin-labels.js";
import { layOutBertin } from "./bertin-layout.js";
import { type BertinFigureOptions, bertinFigureOptions } from "./bertin-options.js";
import { drawSideTrees, treeDepth } from "./bertin-trees.js";
import { narrowBertin } from "./narrow-bertin.js";
import { shader } from "./shades.js";

/** With more cells than this, their ratings are too small to read on a page and are printed only when asked for. */
const MOST_PRINTED = 2500;

/**
 * The grid as a matrix of shaded cells (after Bertin 1967), in the order of a clustering and with its trees. For the
 * file's order, pass the result of `clusterGrid(grid, { linkage: "none" })`.
 */
export function drawBertin(
  result: ClusterResult,
  options: BertinFigureOptions = {},
  language: Language = ENGLISH,
): string {
  const settings = resolveOptions(bertinFigureOptions, options);
  const { grid } = result;
  refuseBeyond("highlight", settings.highlight?.constructs ?? [], grid.constructs.length, "construct");
  refuseBeyond("highlight", settings.highlight?.elements ?? [], grid.elements.length, "element");

  const theme = themeOf(settings);
  const shadeOf = shader(grid.scale, settings.colors ?? theme.shades, language);
  const showValues = settings.showValues ?? grid.constructs.length * grid.elements.length <= MOST_PRINTED;
  const paint = { theme, shadeOf, showValues };
  const valueWidth = showValues
    ? max(grid.ratings, (row) => max(row, (rating) => (rating === null ? 0 : shadeOf(rating).labelWidth)))
    : 0;
  const maxWidth = availableWidth(settings);
  const method = describeMethod(result).sentence;
  const name = msg("Bertin display");
  const description = sentences(
    msg(
      "A grid of {constructs, plural, one {# construct} other {# constructs}} by {elements, plural, one {# element} other {# elements}} as shaded cells, from {min} at the left pole to {max} at the right.",
      { constructs: grid.constructs.length, elements: grid.elements.length, min: grid.scale.min, max: grid.scale.max },
    ),
    method,
    describeOrder(result, ["constructs", "elements"]),
  );
  const isCutOnly = [result.constructs, result.elements].some(
    ({ clusters, merges }) => clusters && merges.length === 0,
  );
  const captionWith = (...notes: (Message | false)[]): Message =>
    sentences(
      method,
      isCutOnly && msg("The numbered bars say which cluster each is in when the trees are cut."),
      ...notes,
      !showValues &&
        settings.showValues !== false &&
        msg("The ratings are too many to print; show-values=true prints them."),
    );
  const hasPreferred = grid.constructs.some(({ preferred }) => preferred && preferred !== "none");

  const wide = (): Figure => {
    const layout = layOutBertin(result, valueWidth ?? 0, treeDepth(result.constructs, settings), settings);
    const trees = drawSideTrees(result, layout, settings, theme, language);
    const { left, right, top } = layout.edges;
    const rows = layout.rows.map((row) =>
      el(
        "g",
        { "data-construct": row.number },
        drawPoles(row, layout, theme),
        drawCells(row, at(grid.ratings, row.number - 1), layout, paint),
      ),
    );
    const layouts = trees.map((tree) => tree.layout);
    return {
      name,
      description,
      body: [
        layout.columns.map((column) => drawName(column, theme)),
        rows,
        drawRules(layout, settings, theme),
        trees.map(({ markup }) => markup),
      ],
      bounds: enclose([
        { x: left, y: top, width: right - left, height: layout.height - top },
        ...trees.map(({ box }) => box),
      ]),
      legend: [
        ...shadeLegend(grid, paint, maxWidth, language),
        ...(hasPreferred ? [preferredLegend(theme)] : []),
        ...(result.reversed.length > 0 ? [reversalLegend(theme)] : []),
        ...inversionLegend(layouts, theme),
      ],
      caption: captionWith(
        layouts.some(Boolean) && settings.showAxis && msg("The axes give the distance at which they join."),
      ),
    };
  };
  const narrow = (): Figure => {
    const { trees, key, ...drawn } = narrowBertin(result, paint, valueWidth ?? 0, settings, language);
    const layouts = trees.map((tree) => tree.layout);
    const caption = captionWith(
      hasPreferred && msg("Preferred poles are bold."),
      result.reversed.length > 0 &&
        msg("Reversed: {count, plural, one {construct {numbers}} other {constructs {numbers}}}.", {
          count: result.reversed.length,
          numbers: listed(result.reversed),
        }),
    );
    return {
      name,
      description,
      ...drawn,
      legend: [...shadeLegend(grid, paint, maxWidth, language), ...inversionLegend(layouts, theme), ...key],
      caption,
    };
  };
  return frame(firstFitting(maxWidth, wide, narrow), settings, language);
}
