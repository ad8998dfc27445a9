// The cliques as a results section: paragraphs and a table, for pasting into a word processor.
import { cliqueParagraph, cliqueTitle, oppositePole, poleName } from "../../../core/analysis/cliques/clique-words.js";
import type { ChanceResult } from "../../../core/analysis/cliques/compute-chance.js";
import type { CliqueResult } from "../../../core/analysis/cliques/find-cliques.js";
import {
  findingSentence,
  methodSentence,
  shuffleSentence,
  thresholdSentence,
} from "../../../core/analysis/cliques/sentences.js";
import { el } from "../../../core/figures/shared/svg.js";
import type { Language } from "../../../core/text/language.js";
import { msg, sentences } from "../../../core/text/message.js";
import type { Copy } from "../../output/clipboard.js";
import { delimited } from "../../output/delimited.js";

export function resultsText(result: CliqueResult, chance: ChanceResult | undefined, { format }: Language): Copy {
  const { grid, cliques } = result;
  const opening = sentences(
    methodSentence(result),
    thresholdSentence(result),
    chance && shuffleSentence(chance),
    findingSentence(result),
  );
  const described = cliques.map((clique, k) =>
    sentences(
      msg("{title}.", { title: cliqueTitle(clique, k + 1) }),
      cliqueParagraph(grid, clique, k + 1),
      clique.note?.trimEnd(),
    ),
  );
  const paragraphs = [opening, ...described].map(format);
  const header = [msg("Clique"), msg("Construct"), msg("Pole"), msg("Opposite pole")];
  const rows = cliques.flatMap((clique, k) =>
    clique.poles.map((pole, i) => [
      i === 0 ? cliqueTitle(clique, k + 1) : "",
      pole.construct,
      poleName(grid, pole),
      poleName(grid, oppositePole(pole)),
    ]),
  );
  const table = rows.length > 0 ? [header, ...rows].map((row) => row.map(format)) : [];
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
