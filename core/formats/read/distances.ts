import { at } from "../../grid/at.js";
import { badDistances, checkDistances, type DistanceTable, refuseLargeTable } from "../../grid/distance-table.js";
import { MAX_PROBLEMS } from "../../grid/errors.js";
import { type Problem, type Warning, withRemedy } from "../../grid/findings.js";
import type { Place } from "../../grid/place.js";
import { resolveOptions } from "../../options/resolve.js";
import { type Message, msg, quote } from "../../text/message.js";
import { isMissing, isNumber, readCellNumber } from "../draft/cells.js";
import { doubtfulNumbers } from "../draft/ratings.js";
import { type ReadOptions, readOptions } from "./options.js";
import { type CellTable, readTable } from "./sheet-cells.js";

/** A table of distances as read from a file. */
interface DistanceReading {
  readonly table: DistanceTable;
  /** The sheet's name, or `""`. */
  readonly name: string;
  readonly warnings: readonly Warning[];
}

/** The items' labels, and the row and the column of the sheet that belong to each. */
interface Arrangement {
  readonly labels: readonly string[];
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly warnings: readonly Warning[];
}

/** R writes the column for "New York" as "New.York". */
function plainName(label: string): string {
  return label.toLowerCase().replace(/[\s._-]+/g, "");
}

function arrange({ rows, where }: CellTable): Arrangement {
  // A title above the table, or a note below it, fills only one cell of its row.
  const isFull = (cells: readonly string[]): boolean => cells.filter(Boolean).length > 1;
  const top = Math.max(0, rows.findIndex(isFull));
  const header = at(rows, top);
  const end = Math.max(rows.findLastIndex(isFull) + 1, Math.min(rows.length, top + header.length));
  const body = Array.from({ length: end - top - 1 }, (_, i) => top + 1 + i);
  const rowLabels = body.map((row) => rows[row]?.[0] ?? "");
  refuseLargeTable(rowLabels);
  if (body.length === header.length && rowLabels.every((cell) => isNumber(cell) || isMissing(cell))) {
    return { labels: header, rows: body, columns: body.map((_, i) => i), warnings: [] };
  }
  if (body.length !== header.length - 1) {
    const finding = msg(
      "It must be square, with the same labels above it and beside it, but it has {rows, plural, one {# row} other {# rows}} and {columns, plural, one {# column} other {# columns}} of distances.",
      { rows: body.length, columns: header.length - 1 },
    );
    const remedy = msg("For a grid of ratings, leave out input=distances.");
    const advice = [{ label: msg("Read it as a grid of ratings"), options: { input: null } }];
    throw badDistances([{ where: where(top, 0), ...withRemedy(finding, remedy, { advice }) }]);
  }

  // R's write.table() leaves out the corner cell, so that its labels stand one column to the left.
  const above = header[0] !== "" && header.at(-1) === "" ? header.slice(0, -1) : header.slice(1);
  const labels = rowLabels.map((label, i) => label || at(above, i));
  const names = above.map(plainName);
  const found = labels.map((label) => names.indexOf(plainName(label)));
  if (!found.includes(-1) && new Set(found).size === found.length) {
    return { labels, rows: body, columns: found.map((i) => i + 1), warnings: [] };
  }
  const odd = labels.findIndex((label, i) => names[i] !== "" && plainName(label) !== names[i]);
  const columns = body.map((_, i) => i + 1);
  if (odd < 0) return { labels, rows: body, columns, warnings: [] };
  const message = msg(
    "Row {row} stands for the same item as column {column}, going by their places. If that is wrong, give rows and columns the same labels.",
    { row: quote(at(labels, odd)), column: quote(at(above, odd)) },
  );
  return { labels, rows: body, columns, warnings: [{ code: "labels-differ", message }] };
}

function notADistance(cell: string): Message {
  return msg("{cell} is not a distance. Write a number, without its unit.", { cell: quote(cell) });
}

/** The fault of a number such as "1,250", whose separator may mark thousands or decimals. */
function ambiguous(cell: string): Message {
  return msg("{cell} could be {whole} or {decimal}. Write it in one of those ways.", {
    cell: quote(cell),
    whole: cell.replace(/[.,]/, ""),
    decimal: `${cell.replace(",", ".")}0`,
  });
}

/** Reads a square table of distances, with labels above it and beside it, from a workbook or delimited text. One triangle is enough. */
export function readDistances(bytes: Uint8Array, options: ReadOptions = {}): DistanceReading {
  const sheet = readTable(bytes, options);
  const { gap } = resolveOptions(readOptions, options);
  const { labels, rows, columns, warnings } = arrange(sheet);
  const place = (i: number, j: number): Place => sheet.where(at(rows, i), at(columns, j));
  const cells = rows.map((row) => columns.map((column) => sheet.rows[row]?.[column] ?? ""));
  const isDoubtful = doubtfulNumbers(cells, {});
  const problems: Problem[] = [];
  const distances = cells.map((row, i) =>
    row.map((cell, j) => {
      const distance = readCellNumber(cell);
      if (distance !== undefined && gap?.includes(distance)) return null;
      if ((distance === undefined ? !isMissing(cell) : isDoubtful(cell)) && problems.length < MAX_PROBLEMS) {
        const message = distance === undefined ? notADistance(cell) : ambiguous(cell);
        problems.push({ where: place(i, j), message });
      }
      return distance ?? null;
    }),
  );
  if (problems.length > 0) throw badDistances(problems);
  return {
    table: checkDistances({ labels, distances }, place),
    name: sheet.name,
    warnings: [...sheet.warnings, ...warnings],
  };
}
