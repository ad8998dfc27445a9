import { at } from "../../../grid/at.js";
import { checkSize } from "../../../grid/check.js";
import { badGrid, Faults } from "../../../grid/faults.js";
import type { Warning } from "../../../grid/findings.js";
import { constructLabel, type Preferred } from "../../../grid/grid.js";
import { rowName } from "../../../grid/place.js";
import { listed, msg, quote, sentences, type Text, verbatim } from "../../../text/message.js";
import { cellName, placeIn, type Row, type Sheet } from "../../containers/sheet.js";
import { isMissing, kindOf, readCellNumber, readPreferred } from "../../draft/cells.js";
import type { Draft } from "../../draft/draft.js";
import { findPoles, splitLabels } from "../../draft/poles.js";
import type { ReadSettings } from "../../read/options.js";
import { namesSummary } from "../clean/summaries.js";
import { longColumns } from "../detect/long-header.js";
import { followsGap, isRule } from "../detect/profile.js";
import { columnsIgnored, rowsIgnored } from "./warnings.js";

const NEEDED = ["element", "left_pole", "right_pole", "rating"] as const;

const ONE_SCALE = msg("A grid has one scale.");
const ONE_PREFERRED = msg("A construct has one preferred pole.");
const ONE_GROUP = msg("An element has one group.");

/** A label as it looks, so that a no-break space or a separately typed accent does not make a second element of it. */
function looks(label: string): string {
  return /[^ -~]/.test(label) ? label.normalize().replaceAll("\u00A0", " ") : label;
}

/** Sorts the rows under the header into ratings and notes. `columns` are the element's, the poles' and the rating's. */
function sortRows(body: readonly Row[], columns: readonly number[]): { rows: Row[]; notes: Row[] } {
  const rows: Row[] = [];
  const notes: Row[] = [];
  let apart = false;
  for (const [index, row] of body.entries()) {
    const [name = "", left = "", right = "", cell = ""] = columns.map((column) => row.cells[column]);
    apart ||= followsGap(body, index);
    const filled = [name, left || right, cell].filter(Boolean).length;
    const marked = kindOf(cell) === "rating" || kindOf(cell) === "gap";
    const summary = filled < 3 && right === "" && namesSummary(name || left);
    const isRating = apart ? (filled === 3 && marked) || Boolean(name && left && right) : filled > 1 || marked;
    (isRating && !summary && !isRule(row) ? rows : notes).push(row);
    if (isRating) apart = false;
  }
  return { rows, notes };
}

/** Warns of pairs that have no row, which often means that a name is spelled in two ways. */
function absentRows(
  elements: readonly string[],
  constructs: readonly { left: string; right: string; rows: readonly (Row | undefined)[] }[],
): Warning[] {
  for (const { left, right, rows } of constructs) {
    const absent = elements.find((_, e) => rows[e] === undefined);
    if (absent === undefined) continue;
    const label = constructLabel({ left, right, preferred: null });
    const message = msg(
      "Some ratings have no row, such as {element} on {construct}, and were read as gaps. Check that each element and pole is spelled the same in every row.",
      { element: quote(absent), construct: quote(label) },
    );
    return [{ code: "ratings-absent", message }];
  }
  return [];
}

/** A value that many rows repeat, with the row that first gave it. */
interface Repeated<Value> {
  readonly value: Value;
  readonly row: Row;
}

/** Reads a table with a row for each rating, under the header with this index. */
export function readLong(sheet: Sheet, headerIndex: number, settings: ReadSettings): Draft {
  const header = at(sheet.rows, headerIndex);
  const columns = longColumns(header);
  const joined = columns.construct >= 0;
  const absent = joined ? [] : NEEDED.filter((name) => columns[name] < 0);
  if (absent.length > 0) {
    const message = msg("A table with a row for each rating needs the columns {needed}. Add {absent}.", {
      needed: listed(NEEDED.map(verbatim)),
      absent: listed(absent.map(verbatim)),
    });
    throw badGrid(placeIn(sheet, rowName(header.number)), message);
  }
  const { element, right_pole: right, rating, preferred_pole: preferred, rmin: min, rmax: max, group } = columns;
  const left = joined ? columns.construct : columns.left_pole;
  const faults = new Faults();

  /** Keeps the first value of a column that must be the same in many rows, and adds a fault for any other. */
  function agreed<Value>(
    known: Repeated<Value> | undefined,
    value: Value | null,
    row: Row,
    column: number,
    rule: Text,
  ): Repeated<Value> | undefined {
    if (value === null) return known;
    if (known && known.value !== value) {
      const finding = msg("{value} differs from {earlier} in row {number}.", {
        value: quote(String(value)),
        earlier: quote(String(known.value)),
        number: known.row.number,
      });
      faults.add(cellName(sheet, row, column), sentences(finding, rule));
    }
    return known ?? { value, row };
  }

  function scaleEnd(known: Repeated<number> | undefined, row: Row, column: number): Repeated<number> | undefined {
    const cell = row.cells[column] ?? "";
    const value = readCellNumber(cell) ?? null;
    if (value === null && !isMissing(cell))
      faults.add(
        cellName(sheet, row, column),
        msg("{cell} is not a number. Write the end of the scale here.", { cell: quote(cell) }),
      );
    return agreed(known, value, row, column, ONE_SCALE);
  }

  const elements = new Map<string, { name: string; index: number; group?: Repeated<string> }>();
  const constructs = new Map<
    string,
    { left: string; right: string; preferred?: Repeated<Preferred>; rows: (Row | undefined)[] }
  >();
  let [lowest, highest]: (Repeated<number> | undefined)[] = [];
  const { rows, notes } = sortRows(sheet.rows.slice(headerIndex + 1), [element, left, right, rating]);
  for (const row of rows) {
    const [name = "", leftPole = "", rightPole = ""] = [element, left, right].map((column) => row.cells[column]);
    const key = `${looks(leftPole).length} ${looks(leftPole)}${looks(rightPole)}`;
    const construct = constructs.get(key) ?? { left: leftPole, right: rightPole, rows: [] };
    const rated = elements.get(looks(name)) ?? { name, index: elements.size };
    if (!constructs.has(key) || rated.index === elements.size) {
      checkSize(constructs.set(key, construct).size, elements.set(looks(name), rated).size);
    }

    const earlier = construct.rows[rated.index];
    if (earlier) {
      const label = constructLabel({ left: leftPole, right: rightPole, preferred: null });
      const remedy =
        name === "" || label === ""
          ? msg("Name the element and the poles in every row.")
          : msg("Remove one of the two; if they are from different grids, add a column headed “participant”.");
      const finding = msg("{element} is rated on {construct} a second time, after row {number}.", {
        element: quote(name),
        construct: quote(label),
        number: earlier.number,
      });
      faults.add(cellName(sheet, row, rating), sentences(finding, remedy));
    } else construct.rows[rated.index] = row;
    if (preferred >= 0 && row.cells[preferred] && row.cells[preferred] !== construct.preferred?.row.cells[preferred]) {
      const pole = readPreferred(
        at(row.cells, preferred),
        (joined && findPoles([leftPole])?.[0]) || [leftPole, rightPole],
        cellName(sheet, row, preferred),
        faults,
      );
      construct.preferred = agreed(construct.preferred, pole, row, preferred, ONE_PREFERRED);
    }
    if (group >= 0) rated.group = agreed(rated.group, row.cells[group] || null, row, group, ONE_GROUP);
    if (min >= 0) lowest = scaleEnd(lowest, row, min);
    if (max >= 0) highest = scaleEnd(highest, row, max);
  }

  const found = [...constructs.values()];
  const names = [...elements.values()].map(({ name }) => name);
  const { pairs, warnings } = joined
    ? splitLabels(
        found.map((construct) => construct.left),
        settings,
        (c) => rowName((at(found, c).rows.find(Boolean) ?? header).number),
      )
    : { pairs: [], warnings: [] };
  return {
    name: "",
    layout: "long",
    scale: {
      min: lowest?.value,
      max: highest?.value,
      where: lowest ? cellName(sheet, lowest.row, min) : placeIn(sheet),
    },
    elements: names,
    groups: group < 0 ? undefined : [...elements.values()].map((rated) => rated.group?.value ?? ""),
    constructs: found.map((construct, c) => ({
      left: pairs[c]?.[0] ?? construct.left,
      right: pairs[c]?.[1] ?? construct.right,
      preferred: construct.preferred?.value ?? null,
    })),
    cells: found.map((construct) =>
      Array.from({ length: elements.size }, (_, e) => construct.rows[e]?.cells[rating] ?? ""),
    ),
    where: (c, e) => cellName(sheet, at(found, c).rows[e] ?? header, rating),
    faults,
    warnings: [
      ...rowsIgnored(notes),
      ...warnings,
      ...absentRows(names, found),
      ...columnsIgnored(sheet, rows, [element, left, right, rating, preferred, min, max, group]),
    ],
  };
}
