// Tables for a statistics program: one header row of plain names, a row for each case, and empty cells for gaps.
import * as z from "zod";
import { at } from "../../grid/at.js";
import type { Warning } from "../../grid/findings.js";
import type { Study } from "../../grid/grid.js";
import { pastLimit } from "../../grid/limits.js";
import type { Table } from "../../grid/table.js";
import { thousands } from "../../grid/wording.js";
import { choice } from "../../options/kinds.js";
import { kebabCase, resolveOptions } from "../../options/resolve.js";
import type { Clique } from "../cliques/describe-clique.js";
import { INDEX_NAMES } from "../stats/indices.js";
import { type StudyOptions, studyOptions } from "./options.js";
import type { Comparison, GridRow } from "./results.js";
import { gridName, SELF_MEASURES, sharedElements } from "./sentences.js";
import { cliquesOfEach, gridRows, requireGrids, studyMaps } from "./study.js";

export const compareTableOptions = z.object({
  table: choice(
    "CSV only: `changes` has a row for each shared construct, `elements` one for each shared element, and `summary` is one row for the whole comparison.",
    ["changes", "elements", "summary"],
  ).default("changes"),
});

export const studyTableOptions = z.object({
  ...studyOptions.shape,
  table: choice(
    "CSV only: `grids` has a row for each grid, `constructs` one for each construct of each grid, and `similarity` the fit of every two grids.",
    ["grids", "constructs", "similarity"],
  ).default("grids"),
});

export type CompareTableOptions = z.input<typeof compareTableOptions>;
export type StudyTableOptions = z.input<typeof studyTableOptions>;

/** A table, with the warnings of making it. */
export interface StudyTable {
  readonly table: Table;
  readonly warnings: readonly Warning[];
}

/** A clique's note is repeated for each of its constructs, so the table can be far larger than the files. */
const MOST_CHARACTERS = 8_000_000;

const snakeCase = (key: string): string => kebabCase(key).replaceAll("-", "_");

export function comparisonTable(comparison: Comparison, options: CompareTableOptions = {}): Table {
  const { grids, elements, constructs, changes, map, baseline, self } = comparison;
  const names = sharedElements(comparison);
  switch (resolveOptions(compareTableOptions, options).table) {
    case "changes":
      return [
        ["construct", "left_pole", "right_pole", ...names, "mean_change"],
        ...constructs.map(({ first }, i) => {
          const { left, right } = at(grids[0].constructs, first - 1);
          return [first, left, right, ...at(changes, i), at(comparison.constructChanges, i)];
        }),
      ];
    case "elements":
      return [
        ["element", "name", "mean_change", "move", "first_x", "first_y", "second_x", "second_y"],
        ...elements.map(([number], e) => [
          number,
          at(names, e),
          at(comparison.elementChanges, e),
          ...(map ? [at(map.moves, e), ...at(map.first, e), ...at(map.second, e)] : new Array<null>(5).fill(null)),
        ]),
      ];
    case "summary": {
      const cells: (readonly [string, string | number | null])[] = [
        ["first", gridName(grids, 0)],
        ["second", gridName(grids, 1)],
        ["shared_elements", elements.length],
        ["shared_constructs", constructs.length],
        ["fit", comparison.fit],
        ["shuffled_fit", baseline?.mean ?? null],
        ["p", baseline?.p ?? null],
        ["distance_correlation", comparison.distanceCorrelation],
        ["mean_change", comparison.meanChange],
        ["consistency", comparison.consistency],
        ...(self ?? []).flatMap((measures, g) =>
          SELF_MEASURES.map(
            ([key]) => [`${g ? "second" : "first"}_${snakeCase(key)}`, measures?.[key] ?? null] as const,
          ),
        ),
      ];
      return [cells.map(([name]) => name), cells.map(([, value]) => value)];
    }
  }
}

/** A row for each grid: its size, its cliques and its indices. */
export function gridsTable(rows: readonly GridRow[]): Table {
  const counts = ["cliques", "inCliques", "inSeveral", "negativeRelations"] as const;
  const ofSelf = rows.some(({ self }) => self) ? SELF_MEASURES.map(([key]) => key) : [];
  return [
    ["grid", "name", "constructs", "elements", "minMatches", ...counts, ...INDEX_NAMES, ...ofSelf].map(snakeCase),
    ...rows.map((row, g) => [
      g + 1,
      gridName(rows, g),
      row.constructs,
      row.elements,
      row.minMatches,
      ...counts.map((key) => row.summary?.[key] ?? null),
      ...INDEX_NAMES.map((key) => row[key]),
      ...ofSelf.map((key) => row.self?.[key] ?? null),
    ]),
  ];
}

/** Every construct of every grid as it was written, with its cliques and the notes on both. */
function constructsTable(study: Study, options: StudyOptions): StudyTable {
  const grids = requireGrids(study);
  let characters = 0;
  const { values, warnings } = cliquesOfEach(grids, options, ({ grid, cliques }) => {
    const memberships = grid.constructs.map((): number[] => []);
    cliques.forEach(({ constructs }, k) => {
      for (const number of constructs) at(memberships, number - 1).push(k + 1);
    });
    return memberships.map((numbers) => {
      if (characters > MOST_CHARACTERS) return [];
      const texts = (key: keyof Pick<Clique, "name" | "note">): string =>
        numbers.flatMap((number) => at(cliques, number - 1)[key] ?? []).join("; ");
      // Spaces, since a spreadsheet may take "3,8" for a decimal.
      const cells = [numbers.join(" "), texts("name"), texts("note")];
      for (const cell of cells) characters += cell.length;
      return cells.map((cell) => cell || null);
    });
  });
  if (characters > MOST_CHARACTERS) {
    const message = `The cliques in the table of constructs would pass its limit of ${thousands(MOST_CHARACTERS)} characters. Split the study, or raise the threshold so that there are fewer cliques.`;
    throw pastLimit("output-too-large", "table", message);
  }
  const rows = grids.flatMap(({ constructs }, g) =>
    constructs.map(({ left, right, preferred, note }, i) => [
      g + 1,
      gridName(grids, g),
      i + 1,
      left,
      right,
      preferred,
      note ?? null,
      ...(values[g]?.[i] ?? [null, null, null]),
    ]),
  );
  const header = "grid name construct left_pole right_pole preferred note cliques clique_names clique_notes";
  return { table: [header.split(" "), ...rows], warnings };
}

/** One of a study's tables. Only what it shows is worked out. */
export function studyTable(study: Study, options: StudyTableOptions = {}): StudyTable {
  const settings = resolveOptions(studyTableOptions, options);
  if (settings.table === "constructs") return constructsTable(study, options);
  if (settings.table === "grids") {
    const { grids, warnings } = gridRows(study, options);
    return { table: gridsTable(grids), warnings };
  }
  const { similarity, warnings } = studyMaps(study, settings, "similarity");
  const names = study.grids.map((_, g) => gridName(study.grids, g));
  const rows = names.map((name, g) => [name, ...(similarity?.[g] ?? names.map(() => null))]);
  return { table: [["name", ...names], ...rows], warnings };
}
