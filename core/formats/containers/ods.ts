import { at } from "../../grid/at.js";
import { LIMITS } from "../../grid/limits.js";
import { msg } from "../../text/message.js";
import { damaged, tooMuch } from "../read/file-errors.js";
import { type Book, type Sheet, SheetBuilder } from "./sheet.js";
import { shortDate } from "./xlsx-dates.js";
import { type Attributes, attribute, localName, walkXml } from "./xml.js";

/** Comments, pictures, charts and tracked changes hold paragraphs and tables that are not the sheet's. */
const SKIPPED = new Set(["annotation", "frame", "custom-shape", "shapes", "tracked-changes", "dde-links", "ruby-text"]);

function repeats(count: string | undefined): number {
  return Math.max(1, Math.floor(Number(count)) || 1);
}

interface Cell {
  readonly span: number;
  readonly height: number;
  /** What it stores, where that is more exact than the text that it shows. */
  readonly stored: string | undefined;
  readonly formula: string | undefined;
  text: string | undefined;
  /** Its formula, and the addresses of its hyperlinks. */
  behind: string;
}

/** A cell from its tag. A sheet has many cells, so the attributes are read in one pass. */
function openCell(attributes: Attributes): Cell {
  let [span, height, typed, failed] = [1, 1, false, false];
  let [date, truth, number, formula]: (string | undefined)[] = [];
  for (const key of Object.keys(attributes)) {
    const [name, value] = [localName(key), attributes[key]];
    if (name === "value") number = value;
    else if (name === "value-type") {
      typed = true;
      // LibreOffice marks a failed formula in an attribute of its own, beside a value of 0 or "".
      failed ||= value === "error";
    } else if (name === "number-columns-repeated") span = repeats(value);
    else if (name === "number-rows-spanned") height = repeats(value);
    else if (name === "date-value") date = value;
    else if (name === "boolean-value") truth = value;
    else if (name === "formula") formula = value;
  }
  const stored = date ? shortDate(date) : truth?.toUpperCase() || number;
  return {
    span,
    height,
    stored: failed ? undefined : stored,
    formula: typed ? undefined : formula,
    text: undefined,
    behind: formula ?? "",
  };
}

/** Opens an OpenDocument spreadsheet from its content. All its sheets lie in that one part, so all are read at once. */
export function openOds(content: string | readonly Uint8Array[]): Book {
  const sheets: { name: string; hidden: boolean; sheet: Sheet }[] = [];
  const hiddenStyles = new Set<string>();
  let table = { name: "", hidden: false, builder: new SheetBuilder() };
  let cell: Cell | undefined;
  let filled: { column: number; span: number; height: number; text: string; behind: string }[] = [];
  let [style, row, rowSpan, column, skipping, paragraphs, cellsLeft] = ["", 1, 1, 1, 0, 0, Number(LIMITS.tableCells)];

  function spend(cells: number): void {
    cellsLeft -= cells;
    if (cellsLeft < 0) throw tooMuch("tableCells", "cells");
  }

  function append(text: string): void {
    if (!cell || paragraphs === 0 || skipping > 0) return;
    cell.text += text;
    // One short tag can stand for many spaces, so long text counts as several cells.
    spend(Math.floor(text.length / 16));
  }

  function endRow(): void {
    for (let r = 0; r < rowSpan && filled.length > 0; r++) {
      for (const { column: first, span, height, text, behind } of filled) {
        spend(span);
        for (let c = 0; c < span; c++) table.builder.add(row + r, first + c, text);
        if (behind) table.builder.linkTo(row + r, first, behind);
        table.builder.mergeDown(row + r, first, row + r + height - 1);
      }
    }
    row += rowSpan;
    column = 1;
    filled = [];
  }

  walkXml(content, {
    open(name, attributes) {
      if (skipping > 0 || SKIPPED.has(name)) skipping++;
      else if (name === "table-cell" || name === "covered-table-cell") cell = openCell(attributes);
      else if (name === "p" && cell) {
        cell.text = cell.text === undefined ? "" : `${cell.text}\n`;
        paragraphs++;
      } else if (name === "s") append(" ".repeat(Math.min(repeats(attribute(attributes, "c")), LIMITS.labelLength)));
      else if (name === "a" && cell) cell.behind += `<${attribute(attributes, "href")}>`;
      else if (name === "tab") append("\t");
      else if (name === "line-break") append("\n");
      else if (name === "table-row") rowSpan = repeats(attribute(attributes, "number-rows-repeated"));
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
        if (
          text !== "" &&
          filled.push({ column, span: cell.span, height: cell.height, text, behind: cell.behind }) > LIMITS.wideCells
        )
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
  if (sheets.length === 0) throw damaged(msg("The file is damaged: the spreadsheet has no sheets."));
  return { sheets, read: (index) => at(sheets, index).sheet };
}
