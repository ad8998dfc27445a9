// A workbook as lines of a record.
import ExcelJS from "exceljs";
import { strFromU8, unzipSync } from "fflate";
import { elementsOf } from "./markup.js";
import { indented, listing, numbersIn, rounded, totals } from "./record.js";

/** Settings such as a font's, without JSON's quotation marks. */
const written = (value) => JSON.stringify(value).replaceAll('"', "");

function cellsOf(sheet) {
  const cells = [];
  sheet.eachRow((row) => row.eachCell({ includeEmpty: true }, (cell) => cells.push(cell)));
  return cells;
}

/** A merged cell's text is given once. The check value that a workbook keeps of its own cells says nothing more. */
const textOf = (cell) => (cell.master === cell ? String(cell.value ?? "").replace(/^#[0-9a-f]{1,8}$/, "#…") : "");

function rowsOf(cells) {
  const rows = new Map();
  for (const cell of cells) rows.set(cell.row, [...(rows.get(cell.row) ?? []), textOf(cell).replaceAll("\n", "⏎")]);
  return [...rows].map(([number, texts]) => rounded(`${number}: ${texts.join(" | ").replace(/[ |]+$/, "")}`));
}

/** The fonts, borders, panes and so on that the record has not met, each with the place where it first appears. */
function newStyles(sheet, record) {
  const { views, pageSetup, dataValidations, conditionalFormattings } = sheet;
  const settings = { views, pageSetup, conditionalFormattings };
  const uses = [
    ...Object.entries(settings).map(([key, value]) => [sheet.name, key, value]),
    ...Object.entries(dataValidations.model).map(([address, rule]) => [`${sheet.name}!${address}`, "rule", rule]),
    ...cellsOf(sheet).flatMap(({ address, style }) =>
      Object.entries(style).map(([key, value]) => [`${sheet.name}!${address}`, key, value]),
    ),
  ];
  // Shades are many and follow from the numbers, so a fill's colour only counts towards the totals.
  const met = new Set();
  return uses.flatMap(([place, key, value]) => {
    if (met.has(value)) return [];
    met.add(value);
    const text = `${key} ${written(value)}`;
    const kind = key === "fill" ? text.replace(/argb:\w+/, "") : text;
    return record.unseen([kind]).length ? [`${place} ${text}`] : [];
  });
}

/** The numbers in the attributes of the parts, which are widths, heights, styles and colours, and the pictures' places. */
function layoutOf(body) {
  return Object.entries(unzipSync(body))
    .filter(([name]) =>
      /^xl\/(worksheets\/|drawings\/|styles|workbook).*\.xml$|^xl\/(styles|workbook)\.xml$/.test(name),
    )
    .flatMap(([, part]) => elementsOf(strFromU8(part)))
    .flatMap(({ name, attributes, text }) => [
      ...attributes.flatMap(([key, value]) => {
        if (key === "rgb") return [...Buffer.from(value, "hex")];
        return /^xmlns|Dpi$/.test(key) ? [] : numbersIn(value);
      }),
      ...(name.startsWith("xdr:") ? numbersIn(text) : []),
    ]);
}

export async function describeWorkbook(body, { record, inFull }) {
  const { worksheets } = await new ExcelJS.Workbook().xlsx.load(body);
  const texts = worksheets.flatMap(cellsOf).map(textOf);
  const wording = record.newWording(texts);
  const extent = (sheet) => `${sheet.name} ${sheet.rowCount} × ${sheet.columnCount}`;
  return [
    worksheets.map(extent).join(", "),
    `cells: ${record.measured(texts.join(" "))}; layout: ${totals(layoutOf(body))}`,
    ...worksheets.flatMap((sheet) => newStyles(sheet, record)),
    ...(inFull
      ? worksheets.flatMap((sheet) => [sheet.name, ...indented(rowsOf(cellsOf(sheet)))])
      : listing("new text", wording)),
  ];
}
