import {
  couldBeChance,
  findingSentence,
  shuffleSentence,
  thresholdSentence,
} from "../../analysis/cliques/sentences.js";
import type { Warning } from "../../grid/findings.js";
import { listed, quote } from "../../grid/wording.js";
import type { Analyses } from "../analyses.js";
import { heading, notice, paragraph, type Section } from "../content.js";
import { dimensionSentence, gridSentence } from "./sentences.js";

/** `ofStudy` is what there is to say about all the grids, if there are several. */
export function summarySection(
  { grid, cliques, chance, biplot }: Analyses,
  warnings: readonly Warning[],
  ofStudy: readonly string[] = [],
): Section {
  const names = cliques.value?.cliques.flatMap(({ name }) => (name ? [quote(name)] : [])) ?? [];
  const findings = [
    ...ofStudy,
    gridSentence(grid),
    grid.note && `Note on the interview: ${grid.note}`,
    cliques.value && `${thresholdSentence(cliques.value)} ${findingSentence(cliques.value)}`,
    couldBeChance(chance) && shuffleSentence(chance),
    names.length > 0 && `${names.length > 1 ? "Cliques were" : "A clique was"} named ${listed(names)}.`,
    biplot.value && dimensionSentence(biplot.value),
  ];
  return {
    name: "Summary",
    title: "Summary",
    blocks: [
      ...findings.flatMap((text) => (text ? [paragraph(text)] : [])),
      ...(warnings.length > 0 ? [heading("To bear in mind")] : []),
      ...warnings.map(({ message, plain = message }) => notice(String(plain))),
    ],
  };
}
