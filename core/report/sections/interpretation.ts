// Each clique with its name, the evidence for it and the researcher's note.
import { cliqueParagraph, cliqueTitle, noteTitle } from "../../analysis/cliques/clique-words.js";
import type { CliqueResult } from "../../analysis/cliques/find-cliques.js";
import { drawCliqueFigure } from "../../figures/cliques/draw-cliques.js";
import type { CliqueNote } from "../../grid/grid.js";
import { constructLabel, type Grid } from "../../grid/grid.js";
import { type Block, heading, paragraph, plainTable } from "../content.js";
import type { ReportSettings } from "../options.js";
import { figure } from "./figure.js";

/** The largest cliques are told in words, and fewer are drawn. One that has a name or a note counts before the others. */
const MOST = { told: 24, drawn: 6 };

function ownWords({ constructs }: Grid): Block[] {
  const rows = constructs.flatMap((each, i) => (each.note ? [[i + 1, constructLabel(each), each.note]] : []));
  return rows.length > 0 ? [plainTable("The person’s own words", [["No.", "Construct", "Note"], ...rows])] : [];
}

function unplaced({ notesWithoutClique, grid }: CliqueResult): Block[] {
  const title = (note: CliqueNote): string => {
    const matches = note.settings?.minMatches;
    return noteTitle(note) + (matches ? `, named at ${matches} of ${grid.elements.length}` : "");
  };
  if (notesWithoutClique.length === 0) return [];
  return [
    heading("Notes that have no clique at this threshold"),
    ...notesWithoutClique.map((each) => paragraph([title(each), each.note].filter(Boolean).join(": "))),
  ];
}

export function interpretationBlocks(result: CliqueResult, settings: ReportSettings): Block[] {
  const { grid, cliques } = result;
  const noted = cliques.filter(({ name, note }) => name || note);
  const ranked = [...new Set([...noted, ...cliques.slice(0, MOST.told)])];
  const told = cliques.flatMap((clique, k): Block[] => {
    const rank = ranked.indexOf(clique);
    if (rank < 0) return [];
    const title = cliqueTitle(clique, k + 1);
    const draw = (): string => drawCliqueFigure(result, { ...settings, figure: "clique", clique: k + 1, title: "" });
    return [
      rank < MOST.drawn
        ? figure(title, `cliques.svg?figure=clique&clique=${k + 1}`, draw, !noted.includes(clique))
        : heading(title),
      paragraph(cliqueParagraph(grid, clique, k + 1)),
      ...(clique.note ? [{ kind: "quotation" as const, text: clique.note }] : []),
    ];
  });
  return [...told, ...unplaced(result), ...ownWords(grid)];
}
