import { checkGrid } from "../../grid/check.js";
import { reworded } from "../../grid/findings.js";
import type { Grid, Study } from "../../grid/grid.js";
import { LIMITS, pastLimit } from "../../grid/limits.js";
import { about } from "../../grid/place.js";
import { checkStudy } from "../../grid/study.js";
import { msg, sentences } from "../../text/message.js";
import { studyRows } from "../details/details-sheet.js";
import { addDetails, addGridSheet } from "./grid-sheet.js";
import { newWorkbook, workbookBytes } from "./workbook.js";
import { resolveWriteOptions, type WriteOptions, type Written } from "./write-options.js";

/** exceljs keeps several objects for each cell, and the long layout has eight cells to a rating. */
function checkCells(grids: readonly Grid[], long: boolean): void {
  const cells = grids.reduce(
    (sum, { constructs, elements }) =>
      sum + (long ? 8 * constructs.length * elements.length : (constructs.length + 2) * (elements.length + 3)),
    0,
  );
  if (cells <= LIMITS.writtenCells) return;
  const finding = msg("The workbook would have {cells, number} cells, and the limit is {limit, number}.", {
    cells,
    limit: LIMITS.writtenCells,
  });
  const remedy =
    grids.length > 1
      ? msg(
          "Ask for {long, select, true {grid.csv or the wide layout} other {grid.csv}}, or for one sheet at a time.",
          { long },
        )
      : msg("Ask for {long, select, true {grid.csv or the wide layout} other {grid.csv}}.", { long });
  throw pastLimit("output-too-large", "grid.xlsx", sentences(finding, remedy));
}

/** A grid as a formatted workbook, or several grids with a sheet for each. */
export async function writeGridXlsx(
  grids: Grid | readonly Grid[] | Study,
  options: WriteOptions = {},
): Promise<Written<Uint8Array>> {
  const settings = resolveWriteOptions(options);
  const study = Object.hasOwn(grids ?? {}, "grids") ? checkStudy(grids) : undefined;
  const [first, ...others] = [study?.grids ?? grids].flat();
  const checked = [first, ...others].map((grid) => checkGrid(grid));
  checkCells(checked, settings.layout === "long");
  const workbook = await newWorkbook();
  const warnings = checked.flatMap((grid, i) =>
    addGridSheet(workbook, grid, grid.name, settings).map((each) =>
      checked.length > 1 ? reworded(each, (text) => about(msg("Sheet {number}", { number: i + 1 }), text)) : each,
    ),
  );
  addDetails(workbook, studyRows(study));
  return { body: await workbookBytes(workbook), warnings };
}
