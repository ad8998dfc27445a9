import { max, sum } from "d3-array";
import type { Workbook, Worksheet } from "exceljs";
import { textWidth } from "../../figures/shared/measure.js";
import { textBlock } from "../../figures/shared/text.js";
import { cellText, freeSheetName } from "../../formats/writers/workbook.js";
import { at } from "../../grid/at.js";
import type { Language } from "../../text/language.js";
import { msg, type Text, verbatim } from "../../text/message.js";
import type { Block, FigureBlock, TextBlock } from "../content.js";
import { type PrintedTable, printTable } from "../print-table.js";
import { cellStyler, type TextLook, textStyle } from "./styles.js";

/** A figure as a PNG, with the size that it takes on the sheet. */
export interface Picture extends Pick<FigureBlock, "title" | "width" | "height"> {
  readonly kind: "picture";
  readonly png: Uint8Array;
}

export type SheetBlock = Exclude<Block, FigureBlock> | Picture;

type PrintedBlock = PrintedTable | TextBlock | Picture;

// Lengths are in pixels. A spreadsheet wants column widths in digits and row heights in points.
const DIGIT = 7;
const POINT = 4 / 3;
const LINE = 20;
const TEXT_LINE = 17;
const PADDING = { text: 26, number: 20, cell: 12 };
const NARROWEST_COLUMN = 28;
const WIDEST_COLUMN = 440;
const EMPTY_COLUMN = 64;
const TEXT_WIDTH = 700;
const TALLEST_ROW = 409 * POINT;

/** 10-point Arial, and a little to spare. */
const FONT = { size: 13.7 };

function columnWidths(blocks: readonly PrintedBlock[]): number[] {
  const widths: number[] = [];
  for (const { columns, rows } of blocks.filter((block) => block.kind === "table")) {
    for (const [c, { label, role, format }] of columns.entries()) {
      const needs = (value: string | number | null | undefined): number =>
        textWidth(
          typeof value === "number"
            ? String(format === "plain" ? Number(value.toPrecision(8)) : value.toFixed(2))
            : (value ?? ""),
          FONT,
        );
      const content = Math.max(
        textWidth(String(label), { ...FONT, bold: true }),
        max(rows, (row) => needs(row[c])) ?? 0,
      );
      widths[c] = Math.max(widths[c] ?? NARROWEST_COLUMN, Math.min(WIDEST_COLUMN, content + PADDING[role]));
    }
  }
  // Empty columns make the sheet wide enough for paragraphs and pictures. They are narrow, since a printer cannot split or shrink one.
  const wanted = Math.max(TEXT_WIDTH, ...blocks.map((block) => (block.kind === "picture" ? block.width : 0)));
  while (sum(widths) < wanted) widths.push(EMPTY_COLUMN);
  return widths;
}

function lineCount(text: string, width: number, scale = 1): number {
  return Math.max(1, textBlock(text, { size: FONT.size * scale }, width - PADDING.text + 4).lines.length);
}

/** Fills a sheet from the top down. */
class SheetWriter {
  readonly #sheet: Worksheet;
  readonly #widths: readonly number[];
  readonly #language: Language;
  readonly #styleOf = cellStyler();
  /** The next free row, from 1. */
  #row = 1;
  /** The height used since the last page break. */
  #used = 0;

  constructor(sheet: Worksheet, widths: readonly number[], language: Language) {
    this.#sheet = sheet;
    this.#widths = widths;
    this.#language = language;
  }

  #advance(height: number): void {
    this.#sheet.getRow(this.#row++).height = Math.ceil(Math.min(TALLEST_ROW, height) / POINT);
    this.#used += height;
  }

  /** Starts a new printed page if something of this height would be cut by the end of the present one. */
  #keepTogether(height: number): void {
    const page = sum(this.#widths) * (this.#sheet.pageSetup.orientation === "landscape" ? 0.64 : 1.4);
    if (this.#used < page / 5 || this.#used + height <= page) return;
    this.#sheet.getRow(this.#row - 1).addPageBreak();
    this.#used = 0;
  }

  /** Spreadsheets do not fit a merged cell to its text, so its height is worked out here. */
  text(content: Text, look: TextLook): void {
    const text = this.#language.format(content);
    let [span, width] = [0, 0];
    while (span < this.#widths.length && width < TEXT_WIDTH) width += at(this.#widths, span++);
    if (look === "heading") this.#advance(LINE * 0.7);
    if (span > 1) this.#sheet.mergeCells(this.#row, 1, this.#row, span);
    const cell = this.#sheet.getCell(this.#row, 1);
    cell.value = cellText(text);
    cell.style = textStyle(look);
    const scale = look === "title" ? 1.55 : look === "heading" ? 1.15 : 1;
    this.#advance(lineCount(text, width, scale) * TEXT_LINE * scale + (look === "heading" ? 4 : 12));
    if (look === "notice") this.#advance(4);
  }

  table({ title, note, columns, rows, fill, stressed, grouped }: PrintedTable): void {
    this.#keepTogether((rows.length + 4) * LINE);
    this.text(title, "heading");
    if (note) this.text(note, "note");
    for (const [index, values] of [columns.map(({ label }) => label), ...rows].entries()) {
      const r = index - 1;
      const row = this.#sheet.getRow(this.#row);
      const look = r < 0 ? { head: true } : { bold: r === stressed, ruled: grouped && values[0] !== rows[r - 1]?.[0] };
      let lines = 1;
      for (const [c, column] of columns.entries()) {
        const value = values[c] ?? null;
        const isText = typeof value === "string";
        const cell = row.getCell(c + 1);
        cell.value = isText ? cellText(value) || null : value;
        cell.style = this.#styleOf(column, { ...look, isText, fill: r < 0 ? undefined : fill(r, c) });
        if (isText) lines = Math.max(lines, lineCount(value, at(this.#widths, c)));
      }
      this.#advance(LINE + (lines - 1) * TEXT_LINE);
    }
  }

  picture({ title, png, width, height }: Picture): void {
    this.#keepTogether(height + 3 * LINE);
    this.text(title, "heading");
    const image = this.#sheet.workbook.addImage({ buffer: png.slice().buffer, extension: "png" });
    this.#sheet.addImage(image, { tl: { col: 0, row: this.#row - 1 }, ext: { width, height } });
    for (let filled = 0; filled < height; filled += LINE) this.#advance(LINE);
  }

  block(block: PrintedBlock): void {
    if (block.kind === "table") this.table(block);
    else if (block.kind === "picture") this.picture(block);
    else this.text(block.text, block.kind);
  }
}

/** Adds a sheet with a title and the blocks under it, set to print one page wide. Returns the name that it got. */
export function addSectionSheet(
  workbook: Workbook,
  name: Text,
  title: Text,
  content: readonly SheetBlock[],
  language: Language,
): string {
  const blocks = content.map((block) => (block.kind === "table" ? printTable(block, language) : block));
  // The spreadsheet fills in &A and &P.
  const footer = language.format(msg("{sheet}, page {page}", { sheet: verbatim("&A"), page: verbatim("&P") }));
  const widths = columnWidths(blocks);
  const isWide = sum(widths) > 1100 && blocks.every(({ kind }) => kind !== "picture");
  const sheet = workbook.addWorksheet(freeSheetName(workbook, language.format(name)), {
    views: [{ showGridLines: false }],
    pageSetup: {
      paperSize: 9,
      orientation: isWide ? "landscape" : "portrait",
      fitToPage: true,
      fitToWidth: 1,
      fitToHeight: 0,
      margins: { left: 0.5, right: 0.5, top: 0.6, bottom: 0.7, header: 0.3, footer: 0.3 },
    },
    headerFooter: { oddFooter: `&C&"Arial"&9${footer}` },
  });
  sheet.columns = widths.map((width) => ({ width: Math.ceil((10 * width) / DIGIT) / 10 }));
  const writer = new SheetWriter(sheet, widths, language);
  writer.text(title, "title");
  for (const block of blocks) writer.block(block);
  return sheet.name;
}
