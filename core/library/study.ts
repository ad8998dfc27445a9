import { compareGrids as compare } from "../analysis/study/compare.js";
import type { CompareOptions, StudyOptions } from "../analysis/study/options.js";
import type { Comparison, StudyResult } from "../analysis/study/results.js";
import { computeStudy as analyse } from "../analysis/study/study.js";
import { type StudyTable, type StudyTableOptions, studyTable as table } from "../analysis/study/tables.js";
import { drawComparison as comparisonFigure, drawStudy as studyFigure } from "../figures/study/draw.js";
import { checkGrid } from "../grid/check.js";
import type { Grid, Study } from "../grid/grid.js";
import { checkStudy } from "../grid/study.js";
import { compareView } from "../views/compare.js";
import { studyView } from "../views/study.js";
import { guarded, known } from "./guard.js";

export type { CompareFigureOptions, StudyFigureOptions } from "../figures/study/options.js";
export type { CompareOptions, Comparison, StudyOptions, StudyResult, StudyTable, StudyTableOptions };

/** How a second grid differs from a first: what `compare.json` holds. */
export function compareGrids(first: Grid, second: Grid, options?: CompareOptions): Comparison {
  return compare(checkGrid(first), checkGrid(second), known(compareView.options, options));
}

/** The map or the changes of a comparison, as SVG. */
export const drawComparison: typeof comparisonFigure = guarded(compareView.options, comparisonFigure);

/** Several grids together: what `study.json` holds. */
export function computeStudy(study: Study, options?: StudyOptions): StudyResult {
  return analyse(checkStudy(study), known(studyView.options, options));
}

/** The consensus map or the similarity matrix of a study, as SVG. */
export const drawStudy: typeof studyFigure = guarded(studyView.options, studyFigure);

/** The rows of `study.csv`, header first, as `table`, with the warnings of making them. */
export function studyTable(study: Study, options?: StudyTableOptions): StudyTable {
  return table(checkStudy(study), known(studyView.options, options));
}
