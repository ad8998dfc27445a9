import type { Workbook } from "exceljs";
import { ENGLISH, type Language } from "../../text/language.js";
import { listed, type Message, msg, verbatim } from "../../text/message.js";
import { addTableSheet, wideKinds } from "./grid-sheet.js";
import { freeSheetName, newWorkbook, workbookBytes } from "./workbook.js";

const [CONSTRUCTS, ELEMENTS] = [20, 15];

/** The reader takes this name to mean that the grid has none, so it is not translated. */
const GRID_SHEET = "Grid";
const PREFERRED_HEADING = "preferred_pole";
const PREFERRED_WORDS = ["left", "right", "none", "both"];

/** No step has cells beside it, so this sheet is never taken for a grid. */
const STEPS = [
  msg(
    "Work on the sheet “{sheet}”. It has room for {elements} elements and {constructs} constructs. Leave empty what you do not need, or insert columns and rows for more.",
    { sheet: verbatim(GRID_SHEET), elements: ELEMENTS, constructs: CONSTRUCTS },
  ),
  msg(
    "The two numbers in the top row are your rating scale: the left one stands for the left pole, the right one for the right pole. Change 1 and 7 to suit. For a grid in which each element is simply at one pole or the other, use 0 and 1.",
  ),
  msg("Between those numbers, name your elements, one to a column: me, my friend, my boss."),
  msg(
    "Give each construct a row. Write one pole in the first column (warm) and its opposite under the right-hand number (distant).",
  ),
  msg(
    "Rate each element on each construct. On a scale of 1 to 7, a very warm person gets 1 and a very distant one 7. Where a construct does not apply, leave the cell empty.",
  ),
  msg(
    "If you asked which pole the person would rather be at, choose {words} under {heading}. Otherwise leave that column empty.",
    { words: listed(PREFERRED_WORDS.map(verbatim), "or"), heading: verbatim(PREFERRED_HEADING) },
  ),
  msg("Save the file as .xlsx. For several grids in one file, copy the sheet and give each copy a name."),
];

function addEmptyGrid(workbook: Workbook, { format }: Language): void {
  const blanks = (count: number): null[] => Array.from({ length: count }, () => null);
  const rows = Array.from({ length: CONSTRUCTS }, () => blanks(ELEMENTS + 3));
  const sheet = addTableSheet(
    workbook,
    GRID_SHEET,
    [[1, ...blanks(ELEMENTS), 7, PREFERRED_HEADING], ...rows],
    wideKinds(ELEMENTS),
  );
  sheet.getColumn(1).width = 26;
  sheet.getColumn(ELEMENTS + 2).width = 26;
  sheet.getRow(1).height = 48;
  // A prompt shows beside the selected cell, and leaves no sample text to be read as a part of the grid.
  const prompt = (row: number, column: number, text: Message): void => {
    sheet.getCell(row, column).dataValidation = {
      type: "custom",
      formulae: ["TRUE"],
      allowBlank: true,
      showInputMessage: true,
      prompt: format(text),
    };
  };
  prompt(1, 1, msg("The rating that stands for the left pole. The second sheet has instructions."));
  prompt(1, ELEMENTS + 2, msg("The rating that stands for the right pole."));
  for (let column = 2; column <= ELEMENTS + 1; column++)
    prompt(1, column, msg("An element's name, such as: my friend"));
  for (let row = 2; row <= CONSTRUCTS + 1; row++) {
    prompt(row, 1, msg("A construct's left pole, such as: warm"));
    prompt(row, ELEMENTS + 2, msg("Its right pole, such as: distant"));
    sheet.getCell(row, ELEMENTS + 3).dataValidation = {
      type: "list",
      formulae: [`"${PREFERRED_WORDS.join()}"`],
      allowBlank: true,
    };
  }
}

function addInstructions(workbook: Workbook, { format }: Language): void {
  const sheet = workbook.addWorksheet(freeSheetName(workbook, format(msg("Instructions"))), {
    views: [{ showGridLines: false }],
    pageSetup: { orientation: "landscape" },
  });
  sheet.getColumn(1).width = 90;
  const title = sheet.addRow([format(msg("How to fill in the grid"))]);
  title.font = { name: "Calibri", size: 16, bold: true };
  title.height = 32;
  title.alignment = { vertical: "middle" };
  for (const [i, step] of STEPS.map(format).entries()) {
    const row = sheet.addRow([`${i + 1}. ${step}`]);
    row.font = { name: "Calibri", size: 12 };
    row.alignment = { wrapText: true, vertical: "top" };
    row.height = 16 * Math.ceil(step.length / 80) + 10;
  }
}

/** An empty workbook in the wide layout, with instructions on its second sheet. */
export async function writeTemplate(language: Language = ENGLISH): Promise<Uint8Array> {
  const workbook = await newWorkbook();
  // The grid in it will be the user's, and not one that we saved.
  workbook.creator = "repgrid-edge template";
  addEmptyGrid(workbook, language);
  addInstructions(workbook, language);
  return workbookBytes(workbook);
}
