import type { Warning } from "../../grid/errors.js";
import type { Analyses } from "../analyses.js";
import { heading, notice, paragraph, type Section } from "../content.js";
import { cliqueSentence, dimensionSentence, gridSentence, thresholdSentence } from "./sentences.js";

export function summarySection({ grid, cliques, biplot }: Analyses, warnings: readonly Warning[]): Section {
  const findings = [
    gridSentence(grid),
    cliques.value && `${thresholdSentence(cliques.value)} ${cliqueSentence(cliques.value)}`,
    biplot.value && dimensionSentence(biplot.value),
  ];
  return {
    name: "Summary",
    title: "Summary",
    blocks: [
      ...findings.flatMap((text) => (text ? [paragraph(text)] : [])),
      ...(warnings.length > 0 ? [heading("To bear in mind")] : []),
      ...warnings.map(({ message }) => notice(message)),
    ],
  };
}
