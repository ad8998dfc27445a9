import { compareGrids, twoGridsOf } from "../../analysis/study/compare.js";
import type { Comparison } from "../../analysis/study/results.js";
import { comparisonSentences, gridName, SELF_MEASURES, studySentences } from "../../analysis/study/sentences.js";
import { computeStudy } from "../../analysis/study/study.js";
import { comparisonTable, gridsTable } from "../../analysis/study/tables.js";
import { drawComparison, drawStudy } from "../../figures/study/draw.js";
import { at } from "../../grid/at.js";
import type { Warning } from "../../grid/findings.js";
import type { Grid, Study } from "../../grid/grid.js";
import type { Table } from "../../grid/table.js";
import { quote } from "../../grid/wording.js";
import { attempt } from "../analyses.js";
import { type Block, notice, paragraph, plainTable, type Section } from "../content.js";
import type { ReportOptions } from "../options.js";
import { figure } from "./figure.js";

interface Found {
  readonly sentences: readonly string[];
  readonly blocks: readonly Block[];
  readonly warnings: readonly Warning[];
}

/** The table of grids is too wide for a page, so it is cut before these columns. */
const PARTS = [
  ["constructs", "Sizes and cliques"],
  ["pvaff", "Indices"],
  ["self_ideal", "Self distances and dilemmas"],
] as const;

function gridBlocks(table: Table): Block[] {
  const starts = PARTS.map(([first]) => at(table, 0).indexOf(first)).filter((start) => start >= 0);
  return starts.map((start, i) =>
    plainTable(
      at(PARTS, i)[1],
      table.map((row) => [...row.slice(0, 2), ...row.slice(start, starts[i + 1])]),
    ),
  );
}

function selfChanges({ self, grids }: Comparison): Block[] {
  const rows = SELF_MEASURES.map(([key, label]) => [label, ...(self ?? []).map((each) => each?.[key] ?? null)]);
  return self ? [plainTable("The self in both grids", [["", gridName(grids, 0), gridName(grids, 1)], ...rows])] : [];
}

function ofTwo(study: Study, options: ReportOptions): Found {
  const result = compareGrids(...twoGridsOf(study), options);
  const draw = (name: "map" | "changes", title: string): Block =>
    figure(title, `compare.svg?figure=${name}`, () => drawComparison(result, { figure: name, theme: options.theme }));
  const moves = comparisonTable(result, { table: "elements" }).map((row) => row.slice(0, 4));
  const blocks = [
    draw("map", "Where the elements moved"),
    draw("changes", "How the ratings changed"),
    plainTable("Each element", moves, "The mean change is in points of the scale. The move is on the map."),
    ...selfChanges(result),
  ];
  return { sentences: comparisonSentences(result), blocks, warnings: result.warnings };
}

function ofMany(study: Study, options: ReportOptions): Found {
  const result = computeStudy(study, options);
  const draw = (name: "consensus" | "similarity", title: string): Block =>
    figure(title, `study.svg?figure=${name}`, () => drawStudy(result, { figure: name, theme: options.theme }));
  const blocks = [
    draw("consensus", "The elements’ shared map"),
    draw("similarity", "Who construes alike"),
    ...gridBlocks(gridsTable(result.grids)),
  ];
  return { sentences: studySentences(result), blocks, warnings: result.warnings };
}

/** The comparison of two grids or the study of more, with its part of the summary. `shown` is analysed in full after it. */
export function studySections(
  study: Study,
  shown: Grid,
  options: ReportOptions,
): { sections: Section[]; summary: string[]; warnings: readonly Warning[] } {
  const [name, title, write] =
    study.grids.length === 2 ? ["Comparison", "The two grids compared", ofTwo] : ["Study", "All the grids", ofMany];
  const { value, refusal } = attempt(() => write(study, options));
  const blocks = value ? [...value.sentences.map(paragraph), ...value.blocks] : [notice(`Left out. ${refusal}`)];
  const scope = `The section “${title}” is about all ${study.grids.length} grids. The rest of this report is about ${quote(gridName(study.grids, study.grids.indexOf(shown)))}.`;
  return {
    sections: [{ name, title, blocks }],
    summary: [...(value ? [value.sentences.slice(0, 2).join(" ")] : []), scope],
    warnings: value?.warnings ?? [],
  };
}
