import { compareGrids as compare } from "../analysis/study/compare.js";
import type { CompareOptions, StudyOptions } from "../analysis/study/options.js";
import type * as results from "../analysis/study/results.js";
import { computeStudy as analyse } from "../analysis/study/study.js";
import { drawComparison as comparisonFigure, drawStudy as studyFigure } from "../figures/study/draw.js";
import type { CompareFigureOptions, StudyFigureOptions } from "../figures/study/options.js";
import { checkGrid } from "../grid/check.js";
import type { Formatted, Warning } from "../grid/findings.js";
import type { Grid, Study } from "../grid/grid.js";
import type { Rows } from "../grid/rows.js";
import { checkStudy } from "../grid/study.js";
import { csvRows } from "../tables/csv-rows.js";
import type { StudyTableOptions } from "../tables/options.js";
import { studyTable as buildTable } from "../tables/study.js";
import { ENGLISH } from "../text/language.js";
import { compareView } from "../views/compare.js";
import { studyView } from "../views/study.js";
import { type Drawing, guarded, inEnglish, known } from "./guard.js";

export type { CompareFigureOptions, CompareOptions, StudyFigureOptions, StudyOptions, StudyTableOptions };

export type Comparison = Formatted<results.Comparison>;
export type StudyResult = Formatted<results.StudyResult>;

/** How a second grid differs from a first: what `compare.json` holds. */
export function compareGrids(first: Grid, second: Grid, options?: CompareOptions): Comparison {
  return inEnglish(compare(checkGrid(first), checkGrid(second), known(compareView.options, options)));
}

/** The map or the changes of a comparison, as SVG. */
export const drawComparison: Drawing<Comparison, CompareFigureOptions> = guarded(compareView.options, comparisonFigure);

/** Several grids together: what `study.json` holds. */
export function computeStudy(study: Study, options?: StudyOptions): StudyResult {
  return inEnglish(analyse(checkStudy(study), known(studyView.options, options)));
}

/** The consensus map, the means or the similarity matrix of a study, as SVG. */
export const drawStudy: Drawing<Formatted<results.StudyMaps>, StudyFigureOptions> = guarded(
  studyView.options,
  studyFigure,
);

/** The rows of a table, header first, with the warnings of making it. */
export interface StudyTable {
  readonly table: Rows;
  readonly warnings: readonly Warning<string>[];
}

/** The rows of `study.csv`, header first, as `table`, with the warnings of making them. */
export function studyTable(study: Study, options?: StudyTableOptions): StudyTable {
  const { table, warnings } = buildTable(checkStudy(study), known(studyView.options, options));
  return inEnglish({ table: csvRows(table, ENGLISH), warnings });
}
