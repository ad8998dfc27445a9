import { at } from "../../grid/at.js";
import { LIMITS } from "../../grid/limits.js";
import { damaged, tooMuch } from "../refusals.js";
import { type Book, type Sheet, SheetBuilder } from "./sheet.js";
import { shortDate } from "./xlsx-dates.js";
import { type Attributes, attribute, walkXml } from "./xml.js";

/** Comments, pictures, charts and tracked changes hold paragraphs and tables that are not the sheet's. */
const PASSED_OVER = new Set([
  "annotation",
  "frame",
  "custom-shape",
  "shapes",
  "tracked-changes",
  "dde-links",
  "ruby-text",
]);

function repeats(attributes: Attributes, name: string): number {
  return Math.max(1, Math.floor(Number(attribute(attributes, name))) || 1);
}

/** What a cell stores, where that is more exact than the text that it shows. */
function storedValue(attributes: Attributes): string | undefined {
  // LibreOffice marks a failed formula in an attribute of its own, beside a value of 0 or "".
  if (attributes["calcext:value-type"] === "error") return undefined;
  const [date, truth, number] = ["date-value", "boolean-value", "value"].map((name) => attribute(attributes, name));
  if (date) return shortDate(date);
  return truth ? truth.toUpperCase() : number;
}

/** Opens an OpenDocument spreadsheet from its content. All its sheets lie in that one part, so all are read at once. */
export function openOds(content: string | readonly Uint8Array[]): Book {
  const sheets: { name: string; hidden: boolean; sheet: Sheet }[] = [];
  const hiddenStyles = new Set<string>();
  let table = { name: "", hidden: false, builder: new SheetBuilder() };
  let cell:
    | { span: number; stored: string | undefined; formula: string | undefined; text: string | undefined }
    | undefined;
  let filled: { column: number; span: number; text: string }[] = [];
  let [style, row, rowSpan, column, skipping, paragraphs, room] = ["", 1, 1, 1, 0, 0, Number(LIMITS.tableCells)];

  function spend(cells: number): void {
    room -= cells;
    if (room < 0) throw tooMuch("tableCells", "cells");
  }

  function append(text: string): void {
    if (!cell || paragraphs === 0 || skipping > 0) return;
    cell.text += text;
    // One short tag can stand for many spaces, so long text counts as several cells.
    spend(Math.floor(text.length / 16));
  }

  function endRow(): void {
    for (let r = 0; r < rowSpan && filled.length > 0; r++) {
      for (const { column: first, span, text } of filled) {
        spend(span);
        for (let c = 0; c < span; c++) table.builder.add(row + r, first + c, text);
      }
    }
    row += rowSpan;
    column = 1;
    filled = [];
  }

  walkXml(content, {
    open(name, attributes) {
      if (skipping > 0 || PASSED_OVER.has(name)) skipping++;
      else if (name === "table-cell" || name === "covered-table-cell") {
        const formula = attribute(attributes, "value-type") ? undefined : attribute(attributes, "formula");
        cell = {
          span: repeats(attributes, "number-columns-repeated"),
          stored: storedValue(attributes),
          formula,
          text: undefined,
        };
      } else if (name === "p" && cell) {
        cell.text = cell.text === undefined ? "" : `${cell.text}\n`;
        paragraphs++;
      } else if (name === "s") append(" ".repeat(Math.min(repeats(attributes, "c"), LIMITS.labelLength)));
      else if (name === "tab") append("\t");
      else if (name === "line-break") append("\n");
      else if (name === "table-row") rowSpan = repeats(attributes, "number-rows-repeated");
      else if (name === "style") style = attribute(attributes, "name") ?? "";
      else if (name === "table-properties" && attribute(attributes, "display") === "false") hiddenStyles.add(style);
      else if (name === "table") {
        const sheetName = (attribute(attributes, "name") ?? "").slice(0, LIMITS.labelLength);
        table = {
          name: sheetName,
          hidden: hiddenStyles.has(attribute(attributes, "style-name") ?? ""),
          builder: new SheetBuilder(sheetName),
        };
        row = 1;
      }
    },
    text: append,
    close(name) {
      if (skipping > 0) skipping--;
      else if (name === "p" && cell) paragraphs--;
      else if (cell && (name === "table-cell" || name === "covered-table-cell")) {
        const text = (cell.stored ?? cell.text ?? cell.formula?.replace(/^\w+:/, "") ?? "").trim();
        if (text !== "" && filled.push({ column, span: cell.span, text }) > LIMITS.wideCells)
          throw tooMuch("wideCells", "cells");
        column += cell.span;
        cell = undefined;
      } else if (name === "table-row") endRow();
      else if (name === "table") {
        if (sheets.push({ name: table.name, hidden: table.hidden, sheet: table.builder.finish() }) > LIMITS.sheets)
          throw tooMuch("sheets", "sheets");
      }
    },
  });
  if (sheets.length === 0) throw damaged("the spreadsheet has no sheets");
  return { sheets, read: (index) => at(sheets, index).sheet };
}
