import Papa from "papaparse";
import { badGrid } from "../../grid/faults.js";
import { LIMITS } from "../../grid/limits.js";
import { msg } from "../../text/message.js";
import { kindOf } from "../draft/cells.js";
import { tooMuch } from "../read/file-errors.js";
import { atLine } from "../read/places.js";
import { FORMULA_LIKE } from "../writers/csv-text.js";
import { type Sheet, SheetBuilder } from "./sheet.js";

const SEPARATORS = ["\t", ";", ","];
const SEPARATOR_LINE = /^"?sep=(.)"?[\t;, ]*(\n|$)/i;
const QUOTED = '"[^"]{0,2000}(?:""[^"]{0,2000}){0,500}"';
const QUOTED_FIELD = new RegExp(`(?<=^|[\\t;,\\n])${QUOTED}(?=[\\t;,\\n]|$)`, "g");

/** Papa's fast mode splits the whole text at once, which a file of line ends would turn into millions of strings. */
const PARSING = { newline: "\n", fastMode: false } as const;

/** Whether the text is space-separated, as from R's write.table. Quoted names show that, and so do rows of equal length. */
function isSpaced(sample: string, hasOtherSeparator: boolean): boolean {
  const [header = "", ...lines] = sample.split("\n", 40).filter(Boolean);
  if (/^"[^"]*"( "[^"]*")+$/.test(header)) return true;
  if (hasOtherSeparator) return false;
  const [length = 0, ...others] = new Set(lines.map((line) => line.split(" ").length));
  return length > 2 && others.length === 0 && [length, length - 1].includes(header.split(" ").length);
}

/** The separator that splits the first lines into the most ratings. Decimal commas would mislead a count of separators. */
export function findSeparator(text: string): string {
  const declared = SEPARATOR_LINE.exec(text)?.[1];
  if (declared && declared !== '"') return declared;
  const sample = text.trimStart().slice(0, 300_000);
  const unquoted = sample.replace(QUOTED_FIELD, "");
  const present = SEPARATORS.filter((separator) => unquoted.includes(separator));
  if (/^\|.*\|\n\|[-:| ]+\n/.test(sample)) return "|";
  if (isSpaced(sample, present.length > 0)) return " ";
  if (present.length < 2) return present[0] ?? ",";
  const scores = present.map((delimiter) => {
    const { data, errors } = Papa.parse<string[]>(sample, { ...PARSING, delimiter, preview: 40 });
    const cells = data.flatMap((row) => (row.length > 1 ? row.slice(0, 40) : []));
    const ratings = cells.filter((cell) => kindOf(cell.trim()) === "rating").length;
    // Programs write rows of one length, which a separator that only occurs within labels would not give.
    const lengths = new Set(data.filter((row) => row.length > 1 || row[0] !== "").map((row) => row.length));
    return ((ratings + cells.length / 100) * (lengths.size === 1 ? 8 : 1)) / (errors.length > 0 ? 2 : 1);
  });
  return present[scores.indexOf(Math.max(...scores))] ?? ",";
}

/** The text without the empty rows that a spreadsheet may leave at its end, if what remains is small enough to parse. */
function withinLimit(text: string, separator: string): string {
  const code = separator.charCodeAt(0);
  let [fields, filledFields, quotes, end] = [0, 0, 0, 0];
  for (let i = 0; i < text.length; i++) {
    const char = text.charCodeAt(i);
    if (char === code || char === 10) fields++;
    else {
      if (char === 34) quotes++;
      filledFields = fields;
      end = i;
    }
  }
  if (filledFields > LIMITS.tableCells) throw tooMuch("tableCells", "cells");
  // Papa makes an object for each quotation mark that is out of place.
  if (quotes > 2 * LIMITS.wideCells) throw tooMuch("wideCells", "quotedCells");
  return fields > LIMITS.tableCells ? text.slice(0, end + 1) : text;
}

/** Takes out the spaces that people type between a separator and a quoted field, which would hide its quotation marks. */
function withoutSpacesBeforeQuotes(text: string, separator: string): string {
  if (!SEPARATORS.includes(separator) || !text.includes(' "')) return text;
  const field = new RegExp(`(^|[${separator}\\n]) {0,40}(${QUOTED})(?= {0,40}(?:[${separator}\\n]|$))`, "g");
  return text.replace(field, "$1$2");
}

/** A spreadsheet that expects semicolons takes each line of commas for one cell, and saves empty ones after it. */
function withoutPadding(text: string, separator: string): string {
  const padded = separator === "," && text.split("\n", 3).every((line) => line === "" || line.endsWith(";"));
  return padded ? text.replace(/(?<!;);+$/gm, "") : text;
}

/** The sheet, or the number of the first row whose quotation marks do not pair up. */
function parse(text: string, delimiter: string, quoteChar: string, firstRow: number): Sheet | number {
  const builder = new SheetBuilder();
  let number = firstRow - 1;
  let faulty = false;
  Papa.parse<string[]>(text, {
    ...PARSING,
    delimiter,
    quoteChar,
    step({ data, errors }, parser) {
      number++;
      faulty = errors.length > 0;
      if (faulty) return parser.abort();
      for (let i = 0; i < data.length; i++) {
        const field = data[i] ?? "";
        // An apostrophe before a formula's first sign only tells a spreadsheet that this is text.
        builder.add(number, i + 1, field[0] === "'" && FORMULA_LIKE.test(field) ? field.slice(1) : field, data.length);
      }
    },
  });
  return faulty ? number : builder.finish();
}

/** The cells of delimited text. */
export function readDelimited(text: string, separator: string): Sheet {
  const declaration = SEPARATOR_LINE.exec(text)?.[0] ?? "";
  const body = withoutPadding(withinLimit(text.slice(declaration.length), separator), separator);
  const firstRow = declaration ? 2 : 1;
  const quoted = parse(withoutSpacesBeforeQuotes(body, separator), separator, '"', firstRow);
  if (typeof quoted !== "number") return quoted;
  // Cells pasted from a spreadsheet are not quoted, though their text may start with a quotation mark.
  const pasted = separator === "\t" ? parse(body, separator, "\0", firstRow) : quoted;
  if (typeof pasted !== "number") return pasted;
  throw badGrid(
    atLine(quoted),
    msg(
      'A cell starts with a quotation mark, but does not end with one. Put one at its end, and write a quotation mark inside such a cell twice: "says ""no""".',
    ),
  );
}
