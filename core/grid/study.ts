import { type Message, msg, quote } from "../text/message.js";
import { checkGrid } from "./check.js";
import { badOption, changedError, RepGridError } from "./errors.js";
import { badGrid, Faults } from "./faults.js";
import { checkFields } from "./fields/field.js";
import { STUDY_FIELDS } from "./fields/fields.js";
import { listNumbered } from "./find-element.js";
import type { Grid, Study, StudyHead } from "./grid.js";
import { LIMITS, pastLimit } from "./limits.js";
import { about, atKey, FILE, inGrid } from "./place.js";
import { expected, isRecord, labelOf, listOf } from "./values.js";

/** How a message names a grid of a study: by its name, or else by its number from 1. */
export function gridTitle(name: string, number: number): Message {
  return msg("Grid {name}", { name: name ? quote(name) : number });
}

/** Refuses more grids, or more ratings in all, than can be analysed together. */
export function checkStudySize(grids: number, ratings: number): void {
  if (grids > LIMITS.studyGrids) {
    const message = msg("There are more grids than the limit of {most} for a study. Split it into smaller ones.", {
      most: LIMITS.studyGrids,
    });
    throw pastLimit("too-many-grids", "study", message);
  }
  if (ratings > LIMITS.studyRatings) {
    const message = msg(
      "The grids have more ratings in all than the limit of {most, number} for a study. Split it into smaller ones.",
      { most: LIMITS.studyRatings },
    );
    throw pastLimit("too-many-ratings", "study", message);
  }
}

/** The grid that the option `grid` gives by number or name, or the first. */
export function findGrid({ grids }: Study, wanted: string | number = 1): Grid {
  const grid = grids[Number(wanted) - 1] ?? grids.find(({ name }) => name === wanted);
  if (grid) return grid;
  const names = listNumbered(grids.map(({ name }) => name));
  throw badOption(
    "grid",
    msg("There is no grid {wanted}. The study has {names}.", { wanted: quote(String(wanted)), names }),
  );
}

export function ratingCount({ constructs, elements }: Grid): number {
  return constructs.length * elements.length;
}

/** Checks all that a study holds beside its grids. */
export function checkStudyHead(value: Readonly<Record<string, unknown>>, faults: Faults): StudyHead {
  const name = labelOf(value.name ?? "", atKey("name"), faults);
  return { name, ...checkFields(STUDY_FIELDS, value, FILE, { constructs: 0, elements: 0, faults }) };
}

/** Checks a value that should be a Study, as `checkGrid` does a grid. A fault names its grid. */
export function checkStudy(value: unknown): Study {
  if (!isRecord(value)) throw badGrid(atKey("study"), expected(msg("an object with a list of grids"), value));
  const faults = new Faults();
  const head = checkStudyHead(value, faults);
  const given = listOf(value.grids, atKey("grids"), msg("a list of at least one grid"), faults);
  faults.refuse();
  let ratings = 0;
  const grids = Array.from(given, (item, i) => {
    checkStudySize(given.length, ratings);
    try {
      const grid = checkGrid(item);
      ratings += ratingCount(grid);
      return grid;
    } catch (error) {
      if (!(error instanceof RepGridError)) throw error;
      const title = gridTitle(isRecord(item) && typeof item.name === "string" ? item.name : "", i + 1);
      const { detail, problems } = error.text;
      const placed = problems.map((problem) => ({ ...problem, where: inGrid(title, problem.where) }));
      throw changedError(error, { detail: about(title, detail), problems: placed });
    }
  });
  checkStudySize(grids.length, ratings);
  return { ...head, grids };
}
