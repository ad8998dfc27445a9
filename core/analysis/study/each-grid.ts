// Runs an analysis on every grid of a study. An error in one grid does not stop the others.

import { groups } from "d3-array";
import { at } from "../../grid/at.js";
import { changedError, RepGridError } from "../../grid/errors.js";
import { reworded, type Warning } from "../../grid/findings.js";
import type { Grid } from "../../grid/grid.js";
import { about } from "../../grid/place.js";
import { gridTitle } from "../../grid/study.js";
import { msg, sentences, type Text } from "../../text/message.js";
import { listGrids } from "./shapes.js";

/** A value for each grid, `null` where it had an error, and one warning for each code of warning or error. */
export interface EachGrid<Value> {
  readonly values: readonly (Value | null)[];
  readonly warnings: readonly Warning[];
}

interface GridWarning {
  readonly index: number;
  readonly warning: Warning;
}

function aboutGrid(grids: readonly Grid[], index: number, text: Text): Text {
  return about(gridTitle(at(grids, index).name, index + 1), text);
}

/** One warning for all those with the same code. Advice for one grid may not suit the rest, so it is dropped. */
function merged(grids: readonly Grid[], alike: readonly GridWarning[]): Warning {
  const indices = [...new Set(alike.map(({ index }) => index))];
  const { code, message, plain } = at(alike, 0).warning;
  const key = JSON.stringify(message);
  const isSame = alike.every(({ warning }) => JSON.stringify(warning.message) === key);
  const rest = indices.slice(1);
  return reworded({ code, message, ...(plain && { plain }) }, (text) =>
    isSame
      ? about(
          msg("{count, plural, one {Grid} other {Grids}} {names}", {
            count: indices.length,
            names: listGrids(grids, indices),
          }),
          text,
        )
      : sentences(
          aboutGrid(grids, at(indices, 0), text),
          rest.length > 0 &&
            msg("Much the same holds for {count, plural, one {grid} other {grids}} {names}.", {
              count: rest.length,
              names: listGrids(grids, rest),
            }),
        ),
  );
}

/** An option that fits no grid is an error. One that fits only some gives a warning about the others. */
export function eachGrid<Value>(
  grids: readonly Grid[],
  analyse: (grid: Grid, index: number) => readonly [Value | null, readonly Warning[]],
): EachGrid<Value> {
  const found: GridWarning[] = [];
  const optionErrors: RepGridError[] = [];
  const values = grids.map((grid, index) => {
    try {
      const [value, warnings] = analyse(grid, index);
      found.push(...warnings.map((warning) => ({ index, warning })));
      return value;
    } catch (error) {
      if (!(error instanceof RepGridError)) throw error;
      if (error.status === 400) optionErrors.push(error);
      const { detail, problems } = error.text;
      found.push({ index, warning: { code: error.code, message: detail, plain: problems[0]?.plain } });
      return null;
    }
  });
  if (optionErrors.length === grids.length) {
    const error = at(optionErrors, 0);
    const aboutFirst = (text: Text): Text => aboutGrid(grids, 0, text);
    const problems = error.text.problems.map((problem) => reworded(problem, aboutFirst));
    throw changedError(error, { detail: aboutFirst(error.text.detail), problems });
  }
  return { values, warnings: groups(found, ({ warning }) => warning.code).map(([, alike]) => merged(grids, alike)) };
}
