// Each clique with its name, the evidence for it and the researcher's note.

import {
  cliqueParagraph,
  cliqueTitle,
  noteTitle,
  thresholdLabel,
  thresholdPhrase,
} from "../../analysis/cliques/clique-words.js";
import type { CliqueResult } from "../../analysis/cliques/find-cliques.js";
import { namedAt } from "../../analysis/cliques/notes.js";
import { drawCliques } from "../../figures/cliques/draw-cliques.js";
import { type CliqueNote, constructLabel, type Grid } from "../../grid/grid.js";
import { about } from "../../grid/place.js";
import { NAMES, NUMBERED, numberColumn, textColumn } from "../../tables/table.js";
import type { Language } from "../../text/language.js";
import { msg, type Text } from "../../text/message.js";
import { type Block, heading, paragraph, tableBlock } from "../content.js";
import type { ReportSettings } from "../options.js";
import { figure } from "./figure.js";

/** How many of the largest cliques are described, and how many drawn. Those with a name or a note come first. */
const MOST = { described: 24, drawn: 6 };

function ownWords({ constructs }: Grid): Block[] {
  const rows = constructs.flatMap((each, i) => (each.note ? [[i + 1, constructLabel(each), each.note]] : []));
  const columns = [numberColumn("number", NUMBERED.label), NAMES.construct, textColumn("note", msg("Note"))];
  return rows.length > 0 ? [tableBlock({ title: msg("The person’s own words"), columns, rows })] : [];
}

function unplaced({ notesWithoutClique, grid }: CliqueResult): Block[] {
  const describe = (note: CliqueNote): Text => {
    const threshold = namedAt(note);
    const title = threshold
      ? msg("{title}, named at {threshold}", {
          title: noteTitle(note),
          threshold: threshold.minMatches
            ? thresholdLabel(threshold, grid.elements.length)
            : thresholdPhrase(threshold),
        })
      : noteTitle(note);
    return note.note ? about(title, note.note) : title;
  };
  if (notesWithoutClique.length === 0) return [];
  return [
    heading(msg("Notes that have no clique at this threshold")),
    ...notesWithoutClique.map(describe).map(paragraph),
  ];
}

export function interpretationBlocks(result: CliqueResult, settings: ReportSettings, language: Language): Block[] {
  const { grid, cliques } = result;
  const noted = cliques.filter(({ name, note }) => name || note);
  const ranked = [...new Set([...noted, ...cliques.slice(0, MOST.described)])];
  const described = cliques.flatMap((clique, k): Block[] => {
    const rank = ranked.indexOf(clique);
    if (rank < 0) return [];
    const title = cliqueTitle(clique, k + 1);
    const draw = (): string =>
      drawCliques(result, { ...settings, figure: "clique", clique: k + 1, title: "" }, language);
    return [
      rank < MOST.drawn
        ? figure(title, `cliques.svg?figure=clique&clique=${k + 1}`, draw, !noted.includes(clique))
        : heading(title),
      paragraph(cliqueParagraph(grid, clique, k + 1)),
      ...(clique.note ? [{ kind: "quotation" as const, text: clique.note }] : []),
    ];
  });
  return [...described, ...unplaced(result), ...ownWords(grid)];
}
