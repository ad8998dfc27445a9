import { sum } from "d3-array";
import type { Workbook } from "exceljs";
import type { Rasterize } from "../../figures/shared/raster.js";
import { studyRows } from "../../formats/details/details-sheet.js";
import { addDetails, addGridSheet } from "../../formats/writers/grid-sheet.js";
import { newWorkbook, workbookBytes } from "../../formats/writers/workbook.js";
import type { Written } from "../../formats/writers/write-options.js";
import { RepGridError } from "../../grid/errors.js";
import type { Warning } from "../../grid/findings.js";
import type { Grid, Study } from "../../grid/grid.js";
import { pastLimit } from "../../grid/limits.js";
import { findGrid, ratingCount } from "../../grid/study.js";
import { msg } from "../../text/message.js";
import { type FigureBlock, heading, notice, type Report } from "../content.js";
import type { ReportSettings } from "../options.js";
import { addSectionSheet, type SheetBlock } from "./section-sheet.js";

/** A picture is shrunk to this width, to suit a laptop's screen, but never so far that its text gets hard to read. */
const FITTING = { width: 900, smallest: 0.85 };

/** The cells of the workbook and the pixels of a picture are in memory together, so each gets less than it would alone. */
const MOST = { ratings: 30_000, pixels: 3_000_000 };

/** Refuses a grid that is too large for the workbook. Call it before assembling the report, to refuse before the work. */
export function checkFitsWorkbook(subject: Grid | Study, settings: Pick<ReportSettings, "grid"> = {}): void {
  const ratings = ratingCount("grids" in subject ? findGrid(subject, settings.grid) : subject);
  if (ratings <= MOST.ratings) return;
  const message = msg(
    "The grid has {ratings, number} ratings, and the limit for report.xlsx is {limit, number}. Ask for report.html, and for grid.xlsx if you need the grid as a workbook.",
    { ratings, limit: MOST.ratings },
  );
  throw pastLimit("output-too-large", "report.xlsx", message);
}

async function pictureOf(
  { title, svg, width, height }: FigureBlock,
  rasterize: Rasterize,
  scale: number,
): Promise<[SheetBlock, readonly Warning[]]> {
  const shrink = Math.max(FITTING.smallest, Math.min(1, FITTING.width / width));
  try {
    const { png, warnings } = await rasterize(svg, Math.min(shrink * scale, Math.sqrt(MOST.pixels / (width * height))));
    return [
      { kind: "picture", title, png, width: Math.round(width * shrink), height: Math.round(height * shrink) },
      warnings,
    ];
  } catch (error) {
    if (!(error instanceof RepGridError)) throw error;
    const message = msg("{title}: left out. {error}", { title, error: error.text.detail });
    return [notice(message), [{ code: "left-out", message }]];
  }
}

/** The sheets that read back as the grid, or as the study if it is small enough. */
function addGrids(workbook: Workbook, { grid, study }: Report): Warning[] {
  if (!study) return addGridSheet(workbook, grid, "Grid");
  if (sum(study.grids, ratingCount) <= MOST.ratings) return study.grids.flatMap((each) => addGridSheet(workbook, each));
  const message = msg(
    "The study has more than {limit, number} ratings, so this workbook holds the sheet of only one grid. Save the grids in a workbook of their own.",
    { limit: MOST.ratings },
  );
  return [...addGridSheet(workbook, grid), { code: "not-kept", message }];
}

/**
 * A report as a workbook: the grids as they were read, on sheets that read back as those grids, and then a sheet for
 * each section. `rasterize` turns the figures into pictures, with `scale` pixels for each on the sheet.
 */
export async function writeReportXlsx(report: Report, rasterize: Rasterize, scale = 1): Promise<Written<Uint8Array>> {
  const workbook = await newWorkbook();
  const warnings = addGrids(workbook, report);
  const results: string[] = [];
  for (const { name, title, blocks } of [{ ...report.summary, title: report.title }, ...report.sections]) {
    const ready: SheetBlock[] = [];
    // One picture at a time, so that memory holds the pixels of only one.
    for (const [b, block] of blocks.entries()) {
      if (block.kind === "figure" && block.pageOnly) {
        // Its title stays if text follows under it.
        if (blocks[b + 1]?.kind === "paragraph") ready.push(heading(block.title));
        continue;
      }
      const [placed, ofPicture] = block.kind === "figure" ? await pictureOf(block, rasterize, scale) : [block, []];
      ready.push(placed);
      const known = new Set(warnings.map(({ message }) => JSON.stringify(message)));
      warnings.push(...ofPicture.filter(({ message }) => !known.has(JSON.stringify(message))));
    }
    results.push(addSectionSheet(workbook, name, title, ready, report.language));
  }
  if (report.study) addDetails(workbook, studyRows(report.study, results));
  return { body: await workbookBytes(workbook), warnings };
}
