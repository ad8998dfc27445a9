import { findingSentence, needsCaution, shuffleSentence, thresholdSentence } from "../../analysis/cliques/sentences.js";
import { summaryParts } from "../../analysis/summary/sentences.js";
import type { Warning } from "../../grid/findings.js";
import { listed, msg, quote, sentences, type Text } from "../../text/message.js";
import type { Analyses } from "../analyses.js";
import { heading, notice, paragraph, type Section } from "../content.js";
import { dimensionSentence, gridSentence } from "./sentences.js";

/** `ofStudy` is what there is to say about all the grids, if there are several. */
export function summarySection(
  { grid, summary, cliques, chance, biplot }: Analyses,
  warnings: readonly Warning[],
  ofStudy: readonly Text[] = [],
): Section {
  const names = cliques.value?.cliques.flatMap(({ name }) => (name ? [quote(name)] : [])) ?? [];
  const findings = [
    ...ofStudy,
    ...Object.values(summaryParts(summary)).map((part) => part.length > 0 && sentences(...part)),
    gridSentence(grid),
    grid.note && msg("Note on the interview: {note}", { note: grid.note }),
    cliques.value && sentences(thresholdSentence(cliques.value), findingSentence(cliques.value)),
    needsCaution(chance, cliques.value?.cliques.length ?? 0) && shuffleSentence(chance),
    names.length > 0 &&
      msg("{count, plural, one {A clique was} other {Cliques were}} named {names}.", {
        count: names.length,
        names: listed(names),
      }),
    biplot.value && dimensionSentence(biplot.value),
  ];
  return {
    id: "summary",
    name: msg("Summary"),
    title: msg("Summary"),
    blocks: [
      ...findings.flatMap((text) => (text ? [paragraph(text)] : [])),
      ...(warnings.length > 0 ? [heading(msg("To bear in mind"))] : []),
      ...warnings.map(({ message, plain = message }) => notice(plain)),
    ],
  };
}
