// Reads a pasted table of variables, and finds the grid for each of its rows.

import { comparable } from "../../core/grid/find-element.js";
import type { Grid } from "../../core/grid/grid.js";
import { LIMITS } from "../../core/grid/limits.js";
import { defaultGridName } from "../../core/grid/unnamed.js";
import { variableNames } from "../../core/grid/variables.js";
import { listed, type Message, msg, quote, sentences, type Text } from "../../core/text/message.js";
import { type Cells, columnOf, pastedCells, trimmedCells, widthOf } from "../parts/pasted-cells.js";
import { sameName, withValues } from "./variables.js";

export interface Taken {
  /** Left out if the table was refused. */
  readonly grids?: readonly Grid[];
  readonly message: Message;
  /** What the reader should check: a guess, or rows and grids that were left out. */
  readonly warnings: readonly Message[];
}

/** For each row, the indexes of the grids that it may be about. */
type Matches = readonly (readonly number[])[];

const named = (items: readonly Text[]): Message => listed(items, "and", LIMITS.studyGrids);

function refused(reason: Message): Taken {
  return { message: sentences(msg("Nothing was added."), reason), warnings: [] };
}

const NAME_HEADING = /^(name|code|id|grid|participant|person|student)s?$/i;

/** A grid that was opened among other files is named for its file, as "Ann-Lee-grid" is. */
function loosely(name: string): string {
  return comparable(name.replace(/-grid$/, "")).replace(/[^\p{L}\p{M}\p{N}]/gu, "") || name;
}

/** Finds grids by their name: exactly, or else ignoring case and spacing, or else punctuation too. */
function finder(names: readonly string[]): (cell: string) => number[] {
  const ways = [String, comparable, loosely].map((keyOf) => ({ keyOf, keys: names.map((name) => keyOf(name)) }));
  return (cell) => {
    const way = ways.find(({ keyOf, keys }) => keys.includes(keyOf(cell)));
    const key = way?.keyOf(cell);
    return way?.keys.flatMap((each, g) => (each === key ? g : [])) ?? [];
  };
}

/** The columns that name the most grids. Numbers can name grids by chance, so a heading such as "code" comes first. */
function nameColumns([header = [], ...body]: Cells, find: (cell: string) => number[]): number[] {
  const counts = Array.from({ length: widthOf(body) }, (_, j) => new Set(columnOf(body, j).flatMap(find)).size);
  const naming = [...counts.keys()].filter((j) => counts[j]);
  const headed = naming.filter((j) => NAME_HEADING.test(header[j] ?? ""));
  const some = headed.length > 0 ? headed : naming;
  const most = Math.max(...some.map((j) => counts[j] ?? 0));
  return some.filter((j) => counts[j] === most);
}

function headingFault(grids: readonly Grid[], cells: Cells, columns: readonly number[]): Message | undefined {
  const headings = columns.map((j) => cells[0]?.[j] ?? "");
  const [nameless, most] = [columns[headings.indexOf("")], LIMITS.labelLength];
  if (columns.length === 0) return msg("The table needs a column of values beside the grids' names.");
  if (nameless !== undefined) return msg("Column {number} has no name in the first row.", { number: nameless + 1 });
  const twice = headings.find((name, j) => sameName(headings.slice(0, j), name));
  if (twice) return msg("Two columns are called {name}. Give each its own name.", { name: quote(twice) });
  const long = columns.flatMap((j) => columnOf(cells, j)).find(({ length }) => length > most);
  if (long) return msg("{text} is longer than {most} characters.", { text: quote(long), most });
  const old = variableNames(grids);
  const count = old.length + headings.filter((name) => !sameName(old, name)).length;
  return count > LIMITS.entries ? tooMany() : undefined;
}

function tooMany(): Message {
  return msg("A study may have {most} variables at most.", { most: LIMITS.entries });
}

/** The row for each grid that has just one, which is about no other grid. */
function pairs(matches: Matches): Map<number, number> {
  const rowCounts = new Map<number, number>();
  for (const g of matches.flat()) rowCounts.set(g, (rowCounts.get(g) ?? 0) + 1);
  return new Map(
    matches.flatMap(([g = -1, other], i) => (rowCounts.get(g) === 1 && other === undefined ? [[g, i]] : [])),
  );
}

/** The rows that were left out, by the name that each gives or else by its number. */
function leftOut(body: Cells, key: number, matches: Matches, used: ReadonlySet<number>): Message[] {
  const rowsThat = (matched: boolean): Text[] =>
    body.flatMap((row, i) => {
      if (used.has(i) || !row.some(Boolean) || !!matches[i]?.length !== matched) return [];
      return msg("{number} ({name})", { number: i + 2, name: quote(row[key] ?? "") });
    });
  const [unknown, unclear] = [rowsThat(false), rowsThat(true)];
  return [
    unknown.length > 0 &&
      msg("No grid matches {count, plural, one {row} other {rows}} {rows}.", {
        count: unknown.length,
        rows: named(unknown),
      }),
    unclear.length > 0 &&
      msg(
        "{count, plural, one {Row {rows} was} other {Rows {rows} were}} left out, since several rows or grids have the same name.",
        {
          count: unclear.length,
          rows: named(unclear),
        },
      ),
  ].filter((each) => each !== false);
}

/** The grids with the values of a table. An empty cell leaves a value as it was. */
export function takeTable(grids: readonly Grid[], text: string): Taken {
  const [firstLine = ""] = text.trimStart().split("\n", 1);
  const separator = text.includes("\t") ? "\t" : ([";", ","] as const).find((sign) => firstLine.includes(sign));
  const pasted = pastedCells(text.replace(/^\s*\n/, ""), separator);
  // The last grids may have no values, and their rows still count.
  const cells = trimmedCells(pasted, pasted.length === grids.length + 1 ? pasted.length : 0);
  const [header = [], ...body] = cells;
  if (body.length === 0) return refused(msg("The table needs a first row of names, and a row for each grid."));
  if (header.filter(Boolean).length > LIMITS.entries + 1) return refused(tooMany());
  const names = grids.map(({ name }, g) => name || defaultGridName(g + 1));
  const find = finder(names);
  const [key, ...rivals] = nameColumns(cells, find);
  const rival = rivals.find((j) => columnOf(body, j).join() !== columnOf(body, key ?? 0).join());
  if (key !== undefined && rival !== undefined) {
    return refused(
      msg("Columns {first} and {second} could both be the grids' names. Head the right one “name”.", {
        first: key + 1,
        second: rival + 1,
      }),
    );
  }
  if (key === undefined && header.some((cell) => NAME_HEADING.test(cell))) {
    return refused(
      msg("None of the table's names is a grid's. The grids have names such as {name}.", {
        name: quote(names[0] ?? ""),
      }),
    );
  }
  if (find(header[key ?? 0] ?? "").length > 0)
    return refused(msg("The first row is about a grid. Put a row above it that names the columns."));
  if (key === undefined && body.length !== grids.length) {
    return refused(
      msg(
        "No column has the grids' names, such as {name}. The rows cannot be taken in order either: the table has {rows} under its first, and there are {count} grids.",
        { name: quote(names[0] ?? ""), rows: body.length, count: grids.length },
      ),
    );
  }
  const columns = [...Array(widthOf(cells)).keys()].filter((j) => j !== key && columnOf(cells, j).some(Boolean));
  const fault = headingFault(grids, cells, columns);
  if (fault) return refused(fault);

  const matches = body.map((row, i) => (key === undefined ? [i] : find(row[key] ?? "")));
  const rowOf = pairs(matches);
  const valueAt = (g: number, j: number): string => body[rowOf.get(g) ?? -1]?.[j] ?? "";
  const old = variableNames(grids);
  const next = columns.reduce((each, j) => {
    const values = new Map(grids.flatMap((_, g) => (valueAt(g, j) ? [[g, valueAt(g, j)]] : [])));
    return withValues(each, sameName(old, header[j] ?? "") ?? header[j] ?? "", values);
  }, grids);
  const missed = names.filter((_, g) => !columns.some((j) => valueAt(g, j)));
  return {
    grids: next,
    message: sentences(
      msg("Added {variables} to {count, plural, one {# grid} other {# grids}}.", {
        variables: listed(columns.map((j) => quote(header[j] ?? ""))),
        count: grids.length - missed.length,
      }),
      key !== undefined && msg("The grids were found by their names in column {number}.", { number: key + 1 }),
    ),
    warnings: [
      ...(key === undefined
        ? [
            msg(
              "No column has the grids' names, so the rows were taken in order. Check that each is with the right grid.",
            ),
          ]
        : leftOut(body, key, matches, new Set(rowOf.values()))),
      ...(missed.length > 0 ? [msg("Nothing was added to {grids}.", { grids: named(missed.map(quote)) })] : []),
    ],
  };
}
