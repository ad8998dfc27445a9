import { isRatingGrid } from "../../core/analysis/cliques/relation.js";
import type { Grid } from "../../core/grid/grid.js";
import { withSettings } from "../../core/grid/settings.js";

/**
 * A grid that is new to us, with the relation that it starts on: correlation for a rating grid, unless a relation or a
 * number of matches has been chosen for it. Grids that were saved or linked never come here, so their results stay.
 */
export function withFirstRelation(grid: Grid): Grid {
  const { relation, minMatches } = grid.settings ?? {};
  return relation === undefined && minMatches === undefined && isRatingGrid(grid)
    ? withSettings(grid, { relation: "correlation" })
    : grid;
}
