import type { Biplot } from "../../analysis/biplot/biplot.js";
import { drawBiplot } from "../../figures/biplot/draw-biplot.js";
import { drawBertin } from "../../figures/cluster/bertin/draw-bertin.js";
import type { Analyses } from "../analyses.js";
import { type Block, notice, numberColumn, paragraph, type Section } from "../content.js";
import { figure } from "./figure.js";

const LISTED_DIMENSIONS = 6;

function dimensionTable({ explained, singularValues }: Biplot): Block {
  let total = 0;
  return {
    kind: "table",
    title:
      explained.length > LISTED_DIMENSIONS
        ? `The first ${LISTED_DIMENSIONS} of ${explained.length} dimensions`
        : "The dimensions",
    columns: [
      numberColumn("Dimension"),
      numberColumn("Singular value", "hundredths"),
      numberColumn("Explained", "percent"),
      numberColumn("Cumulative", "percent"),
    ],
    rows: explained.slice(0, LISTED_DIMENSIONS).map((share, k) => {
      total += share;
      return [k + 1, singularValues[k] ?? null, share, Math.min(1, total)];
    }),
  };
}

export function biplotSection({ biplot: { value, refusal }, settings }: Analyses): Section {
  const blocks = value
    ? [
        paragraph(
          "Elements that lie close together were rated alike. A construct is an axis through the centre, and two that point the same way were used alike. The less the two dimensions explain, the more the map leaves out.",
        ),
        figure("Elements and constructs on one map", "biplot.svg", () => drawBiplot(value, settings)),
        dimensionTable(value),
      ]
    : [notice(`Left out. ${refusal}`)];
  return { name: "Biplot", title: "Biplot", blocks };
}

export function bertinSection({ trees: { value, refusal }, settings }: Analyses): Section {
  const blocks = value
    ? [
        paragraph(
          "Each cell is a rating, shaded by the pole that it is nearer to. A block of one shade is a set of elements that are seen as alike on a run of constructs.",
        ),
        figure("The grid as shaded cells", "bertin.svg", () => drawBertin(value, settings)),
      ]
    : [notice(`Left out. ${refusal}`)];
  return { name: "Bertin", title: "Bertin display", blocks };
}
