import type { Workbook } from "exceljs";
import { addTableSheet, wideKinds } from "./grid-sheet.js";
import { newWorkbook, workbookBytes } from "./workbook.js";

const [CONSTRUCTS, ELEMENTS] = [20, 15];

/** No step has cells beside it, so this sheet is never taken for a grid. */
const STEPS = [
  "Work on the sheet “Grid”. It has room for 15 elements and 20 constructs. Leave empty what you do not need, or insert columns and rows for more.",
  "The two numbers in the top row are your rating scale: the left one stands for the left pole, the right one for the right pole. Change 1 and 7 to suit. For a grid in which each element is simply at one pole or the other, use 0 and 1.",
  "Between those numbers, name your elements, one to a column: me, my friend, my boss.",
  "Give each construct a row. Write one pole in the first column (warm) and its opposite under the right-hand number (distant).",
  "Rate each element on each construct. On a scale of 1 to 7, a very warm person gets 1 and a very distant one 7. Where a construct does not apply, leave the cell empty.",
  "If you asked which pole the person would rather be at, choose left, right, none or both under preferred_pole. Otherwise leave that column empty.",
  "Save the file as .xlsx. For several grids in one file, copy the sheet and give each copy a name.",
];

function addEmptyGrid(workbook: Workbook): void {
  const blanks = (count: number): null[] => Array.from({ length: count }, () => null);
  const rows = Array.from({ length: CONSTRUCTS }, () => blanks(ELEMENTS + 3));
  const sheet = addTableSheet(
    workbook,
    "Grid",
    [[1, ...blanks(ELEMENTS), 7, "preferred_pole"], ...rows],
    wideKinds(ELEMENTS),
  );
  sheet.getColumn(1).width = 26;
  sheet.getColumn(ELEMENTS + 2).width = 26;
  sheet.getRow(1).height = 48;
  // A prompt shows beside the selected cell, and leaves no sample text to be read as a part of the grid.
  const prompt = (row: number, column: number, text: string): void => {
    sheet.getCell(row, column).dataValidation = {
      type: "custom",
      formulae: ["TRUE"],
      allowBlank: true,
      showInputMessage: true,
      prompt: text,
    };
  };
  prompt(1, 1, "The rating that stands for the left pole. The second sheet has instructions.");
  prompt(1, ELEMENTS + 2, "The rating that stands for the right pole.");
  for (let column = 2; column <= ELEMENTS + 1; column++) prompt(1, column, "An element's name, such as: my friend");
  for (let row = 2; row <= CONSTRUCTS + 1; row++) {
    prompt(row, 1, "A construct's left pole, such as: warm");
    prompt(row, ELEMENTS + 2, "Its right pole, such as: distant");
    sheet.getCell(row, ELEMENTS + 3).dataValidation = {
      type: "list",
      formulae: ['"left,right,none,both"'],
      allowBlank: true,
    };
  }
}

function addInstructions(workbook: Workbook): void {
  const sheet = workbook.addWorksheet("Instructions", {
    views: [{ showGridLines: false }],
    pageSetup: { orientation: "landscape" },
  });
  sheet.getColumn(1).width = 90;
  const title = sheet.addRow(["How to fill in the grid"]);
  title.font = { name: "Calibri", size: 16, bold: true };
  title.height = 32;
  title.alignment = { vertical: "middle" };
  for (const [i, step] of STEPS.entries()) {
    const row = sheet.addRow([`${i + 1}. ${step}`]);
    row.font = { name: "Calibri", size: 12 };
    row.alignment = { wrapText: true, vertical: "top" };
    row.height = 16 * Math.ceil(step.length / 80) + 10;
  }
}

/** An empty workbook in the wide layout, with instructions on its second sheet. */
export async function writeTemplate(): Promise<Uint8Array> {
  const workbook = await newWorkbook();
  addEmptyGrid(workbook);
  addInstructions(workbook);
  return workbookBytes(workbook);
}
