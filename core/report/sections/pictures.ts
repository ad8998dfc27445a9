import type { Biplot } from "../../analysis/biplot/biplot.js";
import { drawBiplot } from "../../figures/biplot/draw-biplot.js";
import { drawBertin } from "../../figures/cluster/bertin/draw-bertin.js";
import { numberColumn } from "../../tables/table.js";
import { msg } from "../../text/message.js";
import type { Analyses } from "../analyses.js";
import { type Block, paragraph, type Section, sectionLeftOut, tableBlock } from "../content.js";
import { figure } from "./figure.js";

const LISTED_DIMENSIONS = 6;

function dimensionTable({ explained, singularValues }: Biplot): Block {
  let total = 0;
  return tableBlock({
    title:
      explained.length > LISTED_DIMENSIONS
        ? msg("The first {listed} of {count} dimensions", { listed: LISTED_DIMENSIONS, count: explained.length })
        : msg("The dimensions"),
    columns: [
      numberColumn("dimension", msg("Dimension")),
      numberColumn("singular_value", msg("Singular value"), "hundredths"),
      numberColumn("explained", msg("Explained"), "percent"),
      numberColumn("cumulative", msg("Cumulative"), "percent"),
    ],
    rows: explained.slice(0, LISTED_DIMENSIONS).map((share, k) => {
      total += share;
      return [k + 1, singularValues[k] ?? null, share, Math.min(1, total)];
    }),
  });
}

export function biplotSection({ biplot: { value, error }, settings, language }: Analyses): Section {
  const blocks = value
    ? [
        paragraph(
          msg(
            "Elements that lie close together were rated alike. A construct is an axis through the centre, and two that point the same way were used alike. The less the two dimensions explain, the more the map leaves out.",
          ),
        ),
        figure(msg("Elements and constructs on one map"), "biplot.svg", () => drawBiplot(value, settings, language)),
        dimensionTable(value),
      ]
    : [sectionLeftOut(error)];
  return { id: "biplot", name: msg("Biplot"), title: msg("Biplot"), blocks };
}

export function bertinSection({ trees: { value, error }, settings, language }: Analyses): Section {
  const blocks = value
    ? [
        paragraph(
          msg(
            "Each cell is a rating, shaded by the pole that it is nearer to. A block of one shade is a set of elements that are seen as alike on a run of constructs.",
          ),
        ),
        figure(msg("The grid as shaded cells"), "bertin.svg", () => drawBertin(value, settings, language)),
      ]
    : [sectionLeftOut(error)];
  return { id: "bertin", name: msg("Bertin"), title: msg("Bertin display"), blocks };
}
