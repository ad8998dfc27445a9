import { checkGrid } from "./check.js";
import { badOption, RepGridError } from "./errors.js";
import { badGrid, Faults } from "./faults.js";
import { checkFields } from "./fields/field.js";
import { STUDY_FIELDS } from "./fields/fields.js";
import type { Grid, Study, StudyHead } from "./grid.js";
import { LIMITS, pastLimit } from "./limits.js";
import { expected, isRecord, labelOf, listOf } from "./values.js";
import { listed, quote, thousands } from "./wording.js";

/** How a message names a grid of a study: by its name, or else by its number from 1. */
export function gridTitle(name: string, number: number): string {
  return `Grid ${name ? quote(name) : number}`;
}

/** Refuses more grids, or more ratings in all, than can be analysed together. */
export function checkStudySize(grids: number, ratings: number): void {
  if (grids > LIMITS.studyGrids) {
    const message = `There are more grids than the limit of ${LIMITS.studyGrids} for a study. Split it into smaller ones.`;
    throw pastLimit("too-many-grids", "study", message);
  }
  if (ratings > LIMITS.studyRatings) {
    const message = `The grids have more ratings in all than the limit of ${thousands(LIMITS.studyRatings)} for a study. Split it into smaller ones.`;
    throw pastLimit("too-many-ratings", "study", message);
  }
}

/** The grid that the option `grid` gives by number or name, or the first. */
export function findGrid({ grids }: Study, wanted: string | number = 1): Grid {
  const grid = grids[Number(wanted) - 1] ?? grids.find(({ name }) => name === wanted);
  if (grid) return grid;
  const names = listed(grids.map(({ name }, i) => `${i + 1} ${quote(name)}`));
  throw badOption("grid", `There is no grid ${quote(String(wanted))}. The study has ${names}.`);
}

export function ratingCount({ constructs, elements }: Grid): number {
  return constructs.length * elements.length;
}

/** Checks all that a study holds beside its grids. */
export function checkStudyHead(value: Readonly<Record<string, unknown>>, faults: Faults): StudyHead {
  const name = labelOf(value.name ?? "", "name", faults);
  return { name, ...checkFields(STUDY_FIELDS, value, "", { constructs: 0, elements: 0, faults }) };
}

/** Checks a value that should be a Study, as `checkGrid` does a grid. A fault names its grid. */
export function checkStudy(value: unknown): Study {
  if (!isRecord(value)) throw badGrid("study", expected("an object with a list of grids", value));
  const faults = new Faults();
  const head = checkStudyHead(value, faults);
  const given = listOf(value.grids, "grids", "a list of at least one grid", faults);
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
      const problems = error.problems.map((problem) => ({ ...problem, where: `${title}, ${problem.where}` }));
      throw new RepGridError(error.status, error.code, `${title}: ${error.message}`, problems);
    }
  });
  checkStudySize(grids.length, ratings);
  return { ...head, grids };
}
