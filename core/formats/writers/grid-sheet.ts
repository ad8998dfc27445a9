import type { Style, Workbook, Worksheet } from "exceljs";
import { at } from "../../grid/at.js";
import type { Warning } from "../../grid/findings.js";
import type { Grid } from "../../grid/grid.js";
import type { Rows } from "../../grid/rows.js";
import { msg } from "../../text/message.js";
import { SheetBuilder } from "../containers/sheet.js";
import { DETAILS_HEADER, DETAILS_SHEET, detailRows } from "../details/details-sheet.js";
import { finishDraft } from "../draft/finish-draft.js";
import { noGrid } from "../tables/detect/no-grid.js";
import { findGrids } from "../tables/find-grids.js";
import { gridTable } from "./grid-table.js";
import { losses, unfitForDialect } from "./losses.js";
import { cellText, freeSheetName } from "./workbook.js";
import { resolveWriteOptions, type WriteOptions } from "./write-options.js";

type Kind = "left" | "right" | "number" | "word";

const RULE = { style: "thin", color: { argb: "FFD0D7DE" } } as const;
/** Excel allows no more points than this. */
const TALLEST_ROW = 409;
const WIDEST = { left: 40, right: 40, number: 18, word: 30 } as const;

/** Labels have the format Text, so that one such as "-ish" or "1-2" also stays text when it is edited. */
function styleOf(kind: Kind, head: boolean, text: boolean): Partial<Style> {
  return {
    numFmt: text ? "@" : "General",
    font: { name: "Calibri", size: 11, bold: head },
    alignment: {
      horizontal: kind === "number" ? "center" : kind === "left" ? "right" : "left",
      vertical: "middle",
      wrapText: text,
      indent: kind === "number" ? 0 : 1,
    },
    border: { top: RULE, bottom: RULE, left: RULE, right: RULE },
    ...((head || kind === "left" || kind === "right") && {
      fill: { type: "pattern", pattern: "solid", fgColor: { argb: head ? "FFDDE7F3" : "FFF4F7FB" } },
    }),
  };
}

/** A label's width in digits, of which Chinese and Japanese characters take two. */
function widthOf(label: string): number {
  return label.length + (label.match(/[\u2E80-\uD7AF]/g)?.length ?? 0);
}

/** Wide enough for its labels. Over ratings the head may wrap, so only its longest word must fit. */
function columnWidth(table: Rows, column: number, kind: Kind): number {
  let width = kind === "number" ? 6 : 10;
  for (const row of table) {
    const label = row[column];
    if (typeof label !== "string") continue;
    const needed = kind === "number" ? Math.max(widthOf(label) / 2, ...label.split(/\s/).map(widthOf)) : widthOf(label);
    width = Math.max(width, needed);
  }
  return Math.min(Math.ceil(width), WIDEST[kind]) + (kind === "number" ? 3 : 4);
}

/** How many lines a label takes when it is wrapped at its spaces. */
function lineCount(label: string, width: number): number {
  let lines = 0;
  for (const paragraph of label.split("\n")) {
    let used = Infinity;
    for (const word of paragraph.split(" ").map(widthOf)) {
      const fits = used + 1 + word <= width;
      if (!fits) lines += Math.max(1, Math.ceil(word / width));
      used = fits ? used + 1 + word : word % width || word;
    }
  }
  return lines;
}

/** Adds a formatted sheet for a table whose columns are of these kinds, with its header and first column frozen. */
export function addTableSheet(workbook: Workbook, name: string, table: Rows, kinds: readonly Kind[]): Worksheet {
  const sheet = workbook.addWorksheet(name, {
    views: [{ state: "frozen", xSplit: 1, ySplit: 1 }],

    pageSetup: {
      orientation: "landscape",
      fitToPage: kinds.length <= 30,
      fitToWidth: 1,
      fitToHeight: 0,
      printTitlesRow: "1:1",
    },
  });
  const widths = kinds.map((kind, column) => columnWidth(table, column, kind));
  sheet.columns = widths.map((width) => ({ width }));
  // exceljs remembers a style by its object, so cells that share one are written many times faster.
  const styles = new Map<string, Partial<Style>>();
  for (const [r, values] of table.entries()) {
    const row = sheet.getRow(r + 1);
    // LibreOffice does not fit a row to its wrapped text on opening.
    const lines = Math.max(
      ...values.map((value, column) => (typeof value === "string" ? lineCount(value, at(widths, column) - 3) : 1)),
    );
    row.height = Math.min(15 * lines + 3, TALLEST_ROW);
    for (const [column, value] of values.entries()) {
      const kind = at(kinds, column);
      const text = typeof value !== "number" && (r === 0 || kind !== "number");
      const key = `${kind} ${r === 0} ${text}`;
      const cell = row.getCell(column + 1);
      cell.value = typeof value === "string" ? cellText(value) || null : value;
      cell.style = styles.get(key) ?? styleOf(kind, r === 0, text);
      styles.set(key, cell.style);
    }
  }
  return sheet;
}

/** The kinds of the columns of the wide layout. */
export function wideKinds(elements: number): Kind[] {
  return ["left", ...Array.from({ length: elements }, (): Kind => "number"), "right", "word"];
}

/** Adds rows to the workbook's hidden sheet. */
export function addDetails(workbook: Workbook, rows: Rows): void {
  if (rows.length === 0) return;
  const sheet = workbook.getWorksheet(DETAILS_SHEET) ?? workbook.addWorksheet(DETAILS_SHEET, { state: "hidden" });
  for (const row of sheet.rowCount === 0 ? [DETAILS_HEADER, ...rows] : rows) {
    sheet.addRow(row.map((value) => (typeof value === "string" ? cellText(value) : value)));
  }
}

/** The grid that a reader would find in these cells. */
function gridIn(table: Rows): Grid {
  const builder = new SheetBuilder();
  for (const [r, row] of table.entries()) {
    for (const [column, value] of row.entries()) builder.add(r + 1, column + 1, String(value ?? ""));
  }
  const sheet = { ...builder.finish(), isOurs: () => true };
  const draft = findGrids(sheet, {})?.grids[0]?.draft();
  if (!draft) throw noGrid([sheet]);
  return finishDraft(draft, {}, { cell: msg("sheet") }).grid;
}

/**
 * Adds a sheet that reads back as this grid, name and groups included, and warns of anything that it cannot hold. The
 * sheet is called `name`, or as near to it as Excel allows.
 */
export function addGridSheet(
  workbook: Workbook,
  grid: Grid,
  name: string = grid.name,
  options: WriteOptions = {},
): Warning[] {
  const settings = resolveWriteOptions(options);
  const table = gridTable(grid, settings);
  const kinds: Record<typeof settings.layout, Kind[]> = {
    wide: wideKinds(grid.elements.length),
    long: ["word", "word", "word", "number", "word", "number", "number", "word"],
    "construct-columns": ["right", ...grid.constructs.map((): Kind => "number"), "word"],
  };
  const sheet = addTableSheet(
    workbook,
    freeSheetName(workbook, name),
    table,
    kinds[settings.layout].slice(0, at(table, 0).length),
  );
  addDetails(workbook, detailRows(settings.layout === "wide" ? grid : { ...grid, groups: undefined }, sheet.name));
  const readBack = (): Grid => {
    const back = gridIn(table);
    // The hidden sheet holds the rest.
    const constructs = back.constructs.map((construct, c) => ({ ...grid.constructs[c], ...construct }));
    const groups = back.groups ?? grid.groups?.map((group) => group.trim());
    return { ...grid, ...back, name: grid.name.trim(), groups, constructs };
  };
  return [...losses(grid, readBack), ...unfitForDialect(grid, settings)];
}
