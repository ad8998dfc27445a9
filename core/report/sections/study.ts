import { compareGrids, twoGridsOf } from "../../analysis/study/compare.js";
import type { Comparison } from "../../analysis/study/results.js";
import { comparisonSentences, quotedGridName, studySentences } from "../../analysis/study/sentences.js";
import { computeStudy } from "../../analysis/study/study.js";
import { drawComparison, drawStudy } from "../../figures/study/draw.js";
import type { Warning } from "../../grid/findings.js";
import type { Grid, Study } from "../../grid/grid.js";
import { movesTable } from "../../tables/compare.js";
import { gridsTablesByTopic, selfComparisonTable } from "../../tables/study-statistics.js";
import type { Language } from "../../text/language.js";
import { msg, sentences, type Text } from "../../text/message.js";
import { attempt } from "../analyses.js";
import { type Block, paragraph, type Section, sectionLeftOut, tableBlock } from "../content.js";
import type { ReportOptions } from "../options.js";
import { figure } from "./figure.js";

interface Found {
  readonly findings: readonly Text[];
  readonly blocks: readonly Block[];
  readonly warnings: readonly Warning[];
}

/** The rows need no heading under the table's title. */
function selfChanges(comparison: Comparison): Block[] {
  const table = selfComparisonTable(comparison);
  const columns = table?.columns.map((column, c) => (c === 0 ? { ...column, label: "" } : column)) ?? [];
  return table ? [tableBlock({ ...table, columns })] : [];
}

function ofTwo(study: Study, options: ReportOptions, language: Language): Found {
  const result = compareGrids(...twoGridsOf(study), options);
  const draw = (name: "map" | "changes", title: Text): Block =>
    figure(title, `compare.svg?figure=${name}`, () =>
      drawComparison(result, { figure: name, theme: options.theme }, language),
    );
  const blocks = [
    draw("map", msg("Where the elements moved")),
    draw("changes", msg("How the ratings changed")),
    tableBlock(movesTable(result)),
    ...selfChanges(result),
  ];
  return { findings: comparisonSentences(result), blocks, warnings: result.warnings };
}

function ofMany(study: Study, options: ReportOptions, language: Language): Found {
  const result = computeStudy(study, options);
  const draw = (name: "consensus" | "means" | "similarity", title: Text): Block =>
    figure(title, `study.svg?figure=${name}`, () =>
      drawStudy(result, { figure: name, theme: options.theme }, language),
    );
  const blocks = [
    ...(result.consensus ? [draw("consensus", msg("The elements’ shared map"))] : []),
    ...(result.means && result.elements.length > 0 ? [draw("means", msg("The constructs that everyone rated"))] : []),
    ...(result.tree ? [draw("similarity", msg("Who construes alike"))] : []),
    ...gridsTablesByTopic(result.grids).map((table) => tableBlock(table)),
  ];
  return { findings: studySentences(result), blocks, warnings: result.warnings };
}

/** The comparison of two grids or the study of more, with its part of the summary. `shown` is analysed in full after it. */
export function studySections(
  study: Study,
  shown: Grid,
  options: ReportOptions,
  language: Language,
): { sections: Section[]; summary: Text[]; warnings: readonly Warning[] } {
  const { grids } = study;
  const { write, ...named } =
    grids.length === 2
      ? { id: "comparison", name: msg("Comparison"), title: msg("The two grids compared"), write: ofTwo }
      : { id: "study", name: msg("Study"), title: msg("All the grids"), write: ofMany };
  const { value, error } = attempt(() => write(study, options, language));
  const blocks = value ? [...value.findings.map(paragraph), ...value.blocks] : [sectionLeftOut(error)];
  const scope = msg("The section “{title}” is about all {count} grids. The rest of this report is about {grid}.", {
    title: named.title,
    count: grids.length,
    grid: quotedGridName(grids, grids.indexOf(shown)),
  });
  return {
    sections: [{ ...named, blocks }],
    summary: [...(value ? [sentences(...value.findings.slice(0, 2))] : []), scope],
    warnings: value?.warnings ?? [],
  };
}
