// The tables of `study.csv`. Each runs only the part of the analysis that it shows, since a study can be large.
import { sum } from "d3-array";
import type { StudyOptions } from "../analysis/study/options.js";
import type { StudyMaps } from "../analysis/study/results.js";
import { gridName } from "../analysis/study/sentences.js";
import { cliquesOfEach, gridRows, requireGrids, studyMaps } from "../analysis/study/study.js";
import { at } from "../grid/at.js";
import type { Warning } from "../grid/findings.js";
import type { Study } from "../grid/grid.js";
import { pastLimit } from "../grid/limits.js";
import { resolveOptions } from "../options/resolve.js";
import { msg } from "../text/message.js";
import { PREFERRED } from "./grid.js";
import { type StudyTableOptions, studyTableOptions } from "./options.js";
import { gridsTable } from "./study-statistics.js";
import { numberColumn, squareTable, type Table, textColumn } from "./table.js";
import { withVariables } from "./variables.js";

/** A table, with the warnings of the analysis behind it. */
interface Analysed {
  readonly table: Table;
  readonly warnings: readonly Warning[];
}

/** A clique's note is repeated for each of its constructs, so the table can be far larger than the files. */
const MOST_CHARACTERS = 8_000_000;

const NAME = textColumn("name", msg("Name"));

/** Every construct of every grid as it was written, with its cliques and the notes on both. */
function constructsTable(study: Study, options: StudyOptions): Analysed {
  const grids = requireGrids(study);
  let characters = sum(grids, ({ constructs, variables = {} }) => constructs.length * JSON.stringify(variables).length);
  const { values, warnings } = cliquesOfEach(grids, options, ({ grid, cliques }) => {
    const memberships = grid.constructs.map((): number[] => []);
    cliques.forEach(({ constructs }, k) => {
      for (const number of constructs) at(memberships, number - 1).push(k + 1);
    });
    return memberships.map((numbers) => {
      if (characters > MOST_CHARACTERS) return [];
      const texts = (key: "name" | "note"): string =>
        numbers.flatMap((number) => at(cliques, number - 1)[key] ?? []).join("; ");
      // Spaces, since a spreadsheet may take "3,8" for a decimal.
      const cells = [numbers.join(" "), texts("name"), texts("note")];
      for (const cell of cells) characters += cell.length;
      return cells.map((cell) => cell || null);
    });
  });
  if (characters > MOST_CHARACTERS) {
    const message = msg(
      "The table of constructs would pass its limit of {limit, number} characters. Split the study, or raise the threshold so that there are fewer cliques.",
      { limit: MOST_CHARACTERS },
    );
    throw pastLimit("output-too-large", "table", message);
  }
  const columns = [
    numberColumn("grid", msg("Grid")),
    NAME,
    numberColumn("construct", msg("Construct")),
    textColumn("left_pole", msg("Left pole")),
    textColumn("right_pole", msg("Right pole")),
    textColumn("preferred", msg("Preferred")),
    textColumn("note", msg("Note")),
    textColumn("cliques", msg("Cliques")),
    textColumn("clique_names", msg("Names of cliques")),
    textColumn("clique_notes", msg("Notes on cliques")),
  ];
  // Only a study that has any of these gets their columns, so other studies have those that programs rely on.
  const hasOrigins = grids.some(({ constructs }) =>
    constructs.some((each) => each.supplied || each.overall || each.triad),
  );
  if (hasOrigins) {
    columns.push(
      numberColumn("supplied", msg("Supplied")),
      numberColumn("overall", msg("Overall")),
      textColumn("triad", msg("Triad")),
    );
  }
  const rows = grids.flatMap(({ constructs }, g) => {
    const name = gridName(grids, g);
    return constructs.map(({ left, right, preferred, note, supplied = false, overall = false, triad }, i) => [
      g + 1,
      name,
      i + 1,
      left,
      right,
      preferred && PREFERRED[preferred],
      note ?? null,
      ...(values[g]?.[i] ?? [null, null, null]),
      ...(hasOrigins ? [Number(supplied), Number(overall), triad?.join(" ") ?? null] : []),
    ]);
  });
  const holders = grids.flatMap((grid) => grid.constructs.map(() => grid));
  return { table: withVariables({ title: msg("Constructs"), columns, rows }, holders), warnings };
}

/** The fit of every two grids. */
function similarityTable({ grids }: Study, { similarity }: StudyMaps): Table {
  const labels = grids.map((_, g) => gridName(grids, g));
  const values = similarity ?? labels.map(() => labels.map(() => null));
  return squareTable({ title: msg("Who construes alike"), names: NAME, labels, values, format: "hundredths" });
}

/** A row for each shared element on each shared construct. It is in the long layout, so it also opens as the mean grid. */
function meansTable({ means, elements }: StudyMaps): Table {
  const columns = [
    textColumn("element", msg("Element")),
    textColumn("left_pole", msg("Left pole")),
    textColumn("right_pole", msg("Right pole")),
    numberColumn("rating", msg("Mean"), "hundredths"),
    numberColumn("sd", msg("Standard deviation"), "hundredths"),
    numberColumn("rmin", msg("Lowest rating")),
    numberColumn("rmax", msg("Highest rating")),
  ];
  const rows = means?.constructs.flatMap(({ left, right }, i) =>
    elements.map((name, e) => {
      const [mean, sd] = [at(at(means.ratings, i), e), at(at(means.sd, i), e)];
      return [name, left, right, mean, sd, means.scale.min, means.scale.max];
    }),
  );
  return { title: msg("Means"), columns, rows: rows ?? [] };
}

export function studyTable(study: Study, options: StudyTableOptions = {}): Analysed {
  const settings = resolveOptions(studyTableOptions, options);
  if (settings.table === "constructs") return constructsTable(study, options);
  if (settings.table === "grids") {
    const { grids, warnings } = gridRows(study, options);
    return { table: withVariables(gridsTable(grids), grids), warnings };
  }
  const maps = studyMaps(study, settings, settings.table);
  return {
    table: settings.table === "means" ? meansTable(maps) : similarityTable(study, maps),
    warnings: maps.warnings,
  };
}
