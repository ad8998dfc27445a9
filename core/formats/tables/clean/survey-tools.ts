// The columns that Google Forms, Qualtrics and the like add to an export. They hold addresses, so they are taken out
// before any other rule can quote them or read them as labels.
import { at } from "../../../grid/at.js";
import type { Warning } from "../../../grid/findings.js";
import { msg } from "../../../text/message.js";
import { type Row, type Sheet, withoutColumns } from "../../containers/sheet.js";
import { keyword } from "../../draft/cells.js";
import { cellsUnder, indexesWhere } from "../detect/profile.js";

const STAMP =
  /^(timestamp|zeitstempel|horodateur|marcatemporal|tijdstempel|carimbodedata\/hora|informazionicronologiche|(start|end|recorded|submit)date|(start|completion|lastmodified)time|datesubmitted)$/;
const OTHER =
  /^(status|responsetype|ip(addr(ess)?)?|progress|duration.*|finished|responseid|respondentid|collectorid|recipient.*|external(data)?reference|location(latitude|longitude)|distributionchannel|userlanguage|username|.*e?mail(ad+ress?e?)?|lastpage|startlanguage|seed|token|refurl)$/;

/** Whether a text holds an e-mail or a network address. */
export function isAddress(text: string): boolean {
  return /\S@[^\s@]+\.\w|\b\d{1,3}(\.\d{1,3}){3}\b|[\da-f]*:[\da-f]*:[\da-f]*:[\da-f]/i.test(text.slice(0, 300));
}

/** The row of JSON that Qualtrics puts under its two header rows. */
export function isImportRow({ cells }: Row): boolean {
  return cells.some((cell) => cell.startsWith('{"ImportId"'));
}

/** Gives each person a number in place of their address. */
function numbered(rows: readonly Row[], column: number): Row[] {
  const numbers = new Map<string, number>();
  return rows.map((row, r) => {
    const address = at(row.cells, column);
    if (r > 0 && address !== "" && !numbers.has(address)) numbers.set(address, numbers.size + 1);
    return {
      ...row,
      cells: row.cells.with(column, r === 0 ? "participant" : address && `Participant ${numbers.get(address)}`),
    };
  });
}

/** A survey tool's export without the tool's own columns and rows, or `undefined` if the sheet is no such export. */
export function withoutToolColumns(sheet: Sheet): { sheet: Sheet; warnings: Warning[] } | undefined {
  const [header] = sheet.rows;
  const last = sheet.rows.at(-1);
  if (!header || !last) return undefined;
  // An element may be called "Email" or "Start time", but its ratings are short.
  const isMark = (cell: string, column: number): boolean =>
    at(last.cells, column).length > 7 &&
    (STAMP.test(keyword(cell)) || (isAddress(at(last.cells, column)) && OTHER.test(keyword(cell))));
  const imports = sheet.rows.slice(0, 3).find(isImportRow);
  if (!imports && !header.cells.some(isMark)) return undefined;

  // Qualtrics has codes in its first row and the questions in its second, and heads its own columns in both.
  const coded =
    imports === sheet.rows[2] && imports !== undefined
      ? true
      : sheet.rows[1]?.cells.some((cell) => STAMP.test(keyword(cell)));
  const rows = sheet.rows.slice(coded ? 1 : 0).filter((row) => row !== imports);
  const body = rows.slice(1);
  const holdsAddresses = (column: number): boolean => body.some(({ cells }) => isAddress(at(cells, column)));
  // Microsoft Forms numbers its responses, and puts the name from the account beside the address.
  const isMicrosofts = (name: string): boolean =>
    /^(id|name)$/.test(name) && header.cells.some((cell) => keyword(cell) === "completiontime");
  const own = indexesWhere(header.cells, (cell, column) => {
    const name = keyword(cell);
    return STAMP.test(name) || OTHER.test(name) || isMicrosofts(name) || holdsAddresses(column);
  });
  // Where a person answers once for each element, their address is all that tells whose each row is.
  const person = own.find(
    (column) =>
      body.some(({ cells }) => at(cells, column).includes("@")) &&
      2 * new Set(cellsUnder(body, column)).size <= body.length,
  );
  const kept = { ...sheet, rows: person === undefined ? rows : numbered(rows, person) };
  const message = msg("The survey tool's own columns, such as times and addresses, were left out.");
  return {
    sheet: withoutColumns(
      kept,
      own.filter((column) => column !== person),
    ),
    warnings: [{ code: "tool-columns-ignored", message }],
  };
}
