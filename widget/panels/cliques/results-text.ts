// The cliques as a results section: paragraphs and a table, for pasting into a word processor.
import { cliqueParagraph, cliqueTitle, oppositePole, poleName } from "../../../core/analysis/cliques/clique-words.js";
import type { ChanceResult } from "../../../core/analysis/cliques/compute-chance.js";
import type { CliqueResult } from "../../../core/analysis/cliques/find-cliques.js";
import { findingSentence, shuffleSentence, thresholdSentence } from "../../../core/analysis/cliques/sentences.js";
import { el } from "../../../core/figures/shared/svg.js";
import type { Copy } from "../../output/clipboard.js";
import { delimited } from "../../output/delimited.js";
import { CLIQUE_WORDS } from "./wording.js";

export function resultsText(result: CliqueResult, chance: ChanceResult | undefined): Copy {
  const { grid, cliques } = result;
  const opening = [
    CLIQUE_WORDS.method,
    thresholdSentence(result),
    chance && shuffleSentence(chance),
    findingSentence(result),
  ];
  const paragraphs = [
    opening.filter(Boolean).join(" "),
    ...cliques.map((clique, k) =>
      `${cliqueTitle(clique, k + 1)}. ${cliqueParagraph(grid, clique, k + 1)} ${clique.note ?? ""}`.trim(),
    ),
  ];
  const rows = cliques.flatMap((clique, k) =>
    clique.poles.map((pole, i) => [
      i === 0 ? cliqueTitle(clique, k + 1) : "",
      String(pole.construct),
      poleName(grid, pole),
      poleName(grid, oppositePole(pole)),
    ]),
  );
  const table = rows.length > 0 ? [[...CLIQUE_WORDS.columns], ...rows] : [];
  const lines = table.map((row, r) =>
    el(
      "tr",
      {},
      row.map((cell) => el(r ? "td" : "th", { align: "left" }, cell || " ")),
    ),
  );
  const marked = [
    ...paragraphs.map((text) => el("p", {}, text)),
    ...(lines.length > 0 ? [el("table", { border: 1 }, lines)] : []),
  ];
  return { text: [...paragraphs, delimited(table, "\t")].join("\n\n"), html: el("div", {}, marked).source };
}
