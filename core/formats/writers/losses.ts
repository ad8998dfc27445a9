// What a format cannot hold is found by reading the written grid back, so no writer can lose something in silence.

import { RepGridError } from "../../grid/errors.js";
import { differingFields } from "../../grid/fields/field.js";
import { CONSTRUCT_FIELDS, GRID_FIELDS, STUDY_FIELDS } from "../../grid/fields/fields.js";
import type { Warning } from "../../grid/findings.js";
import { constructLabel, type Grid, type StudyHead } from "../../grid/grid.js";
import { listed, quote } from "../../grid/wording.js";
import type { WriteSettings } from "./write-options.js";

function notKept(finding: string): Warning[] {
  return [
    { code: "not-kept", message: `${finding} grid.json holds everything.`, plain: `${finding} JSON holds everything.` },
  ];
}

function differ(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) !== JSON.stringify(b);
}

function differences(grid: Grid, back: Grid): string[] {
  const element = grid.elements.find((name, e) => name !== back.elements[e]);
  const construct = grid.constructs.find(
    ({ left, right }, c) => left !== back.constructs[c]?.left || right !== back.constructs[c]?.right,
  );
  const named = (noun: string, label: string): string =>
    label === "" ? `${noun} without a name` : `${noun} ${quote(label)} as it is`;
  return [
    grid.name !== back.name && "the grid's name",
    differ(grid.scale, back.scale) && `the scale (read it with min=${grid.scale.min} and max=${grid.scale.max})`,
    grid.constructs.some(({ preferred }, c) => preferred !== (back.constructs[c]?.preferred ?? null)) &&
      "all the preferred poles",
    ...differingFields(GRID_FIELDS, [grid], [back]),
    ...differingFields(CONSTRUCT_FIELDS, grid.constructs, back.constructs),
    element !== undefined && named("the element", element),
    construct !== undefined && named("the construct", constructLabel(construct)),
    element === undefined && !construct && differ(grid.ratings, back.ratings) && "all the ratings",
  ].filter((loss) => loss !== false);
}

/** Warns of each way in which the grid that `readBack` gives differs from the one that was written. */
export function losses(grid: Grid, readBack: () => Grid): Warning[] {
  try {
    const lost = differences(grid, readBack());
    if (lost.length === 0) return [];
    return notKept(`This file cannot hold ${listed(lost, "or", lost.length)}.`);
  } catch (error) {
    if (!(error instanceof RepGridError)) throw error;
    return notKept(`This file will not read back as it is. ${error.message.split("\n", 1).join("")}`);
  }
}

/** Warns of the fields of a study, for a file that holds only its grids. */
export function studyLosses(study: StudyHead | undefined): Warning[] {
  const lost = differingFields(STUDY_FIELDS, study ? [study] : [], []);
  return lost.length > 0 ? notKept(`This file cannot hold ${listed(lost, "or")}.`) : [];
}

/** Warns that OpenRepGrid.ic will refuse a grid that is not binary. */
export function unfitForDialect({ scale, ratings }: Grid, { dialect }: WriteSettings): Warning[] {
  const binary =
    scale.min === 0 && scale.max === 1 && ratings.every((row) => row.every((rating) => Number.isInteger(rating ?? 0)));
  if (dialect !== "ic" || binary) return [];
  return [
    {
      code: "not-binary",
      message: "OpenRepGrid.ic takes only ratings of 0 and 1, and this grid has others. They were written unchanged.",
    },
  ];
}
