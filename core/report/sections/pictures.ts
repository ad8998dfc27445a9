import { drawBiplot } from "../../figures/biplot/draw-biplot.js";
import { drawBertin } from "../../figures/cluster/bertin/draw-bertin.js";
import { dimensionsTable } from "../../tables/biplot.js";
import { msg } from "../../text/message.js";
import type { Analyses } from "../analyses.js";
import { paragraph, type Section, sectionLeftOut, tableBlock } from "../content.js";
import { figure } from "./figure.js";

const LISTED_DIMENSIONS = 6;

export function biplotSection({ biplot: { value, error }, settings, language }: Analyses): Section {
  const blocks = value
    ? [
        paragraph(
          msg(
            "Elements that lie close together were rated alike. A construct is an axis through the centre, and two that point the same way were used alike. The less the two dimensions explain, the more the map leaves out.",
          ),
        ),
        figure(msg("Elements and constructs on one map"), "biplot.svg", () => drawBiplot(value, settings, language)),
        tableBlock(dimensionsTable(value, LISTED_DIMENSIONS)),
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
