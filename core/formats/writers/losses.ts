// Reading the written grid back shows what its format cannot hold, so no writer can lose something silently.

import { RepGridError } from "../../grid/errors.js";
import { differingFields } from "../../grid/fields/field.js";
import { CONSTRUCT_FIELDS, GRID_FIELDS, STUDY_FIELDS } from "../../grid/fields/fields.js";
import type { Warning } from "../../grid/findings.js";
import { constructLabel, type Grid, type StudyHead } from "../../grid/grid.js";
import { listed, type Message, msg, quote, sentences, verbatim } from "../../text/message.js";
import type { WriteSettings } from "./write-options.js";

function notKept(finding: Message): Warning[] {
  const message = sentences(finding, msg("grid.json holds everything."));
  return [{ code: "not-kept", message, plain: sentences(finding, msg("JSON holds everything.")) }];
}

function cannotHold(lost: readonly Message[]): Warning[] {
  if (lost.length === 0) return [];
  return notKept(msg("This file cannot hold {things}.", { things: listed(lost, "or", lost.length) }));
}

function differ(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) !== JSON.stringify(b);
}

function differences(grid: Grid, back: Grid): Message[] {
  const element = grid.elements.find((name, e) => name !== back.elements[e]);
  const construct = grid.constructs.find(
    ({ left, right }, c) => left !== back.constructs[c]?.left || right !== back.constructs[c]?.right,
  );
  const label = construct && constructLabel(construct);
  return [
    grid.name !== back.name && msg("the grid's name"),
    differ(grid.scale, back.scale) &&
      msg("the scale (read it with min={min} and max={max})", {
        min: verbatim(String(grid.scale.min)),
        max: verbatim(String(grid.scale.max)),
      }),
    grid.constructs.some(({ preferred }, c) => preferred !== (back.constructs[c]?.preferred ?? null)) &&
      msg("all the preferred poles"),
    ...differingFields(GRID_FIELDS, [grid], [back]),
    ...differingFields(CONSTRUCT_FIELDS, grid.constructs, back.constructs),
    element !== undefined &&
      (element ? msg("the element {name} as it is", { name: quote(element) }) : msg("the element without a name")),
    label !== undefined &&
      (label ? msg("the construct {name} as it is", { name: quote(label) }) : msg("the construct without a name")),
    element === undefined && !construct && differ(grid.ratings, back.ratings) && msg("all the ratings"),
  ].filter((loss) => loss !== false);
}

/** Warns of each way in which the grid that `readBack` gives differs from the one that was written. */
export function losses(grid: Grid, readBack: () => Grid): Warning[] {
  try {
    return cannotHold(differences(grid, readBack()));
  } catch (error) {
    if (!(error instanceof RepGridError)) throw error;
    return notKept(sentences(msg("This file will not read back as it is."), error.text.detail));
  }
}

/** Warns of the fields of a study, for a file that holds only its grids. */
export function studyLosses(study: StudyHead | undefined): Warning[] {
  return cannotHold(differingFields(STUDY_FIELDS, study ? [study] : [], []));
}

/** Warns that OpenRepGrid.ic will refuse a grid that is not binary. */
export function unfitForDialect({ scale, ratings }: Grid, { dialect }: WriteSettings): Warning[] {
  const binary =
    scale.min === 0 && scale.max === 1 && ratings.every((row) => row.every((rating) => Number.isInteger(rating ?? 0)));
  if (dialect !== "ic" || binary) return [];
  return [
    {
      code: "not-binary",
      message: msg(
        "OpenRepGrid.ic takes only ratings of 0 and 1, and this grid has others. They were written unchanged.",
      ),
    },
  ];
}
