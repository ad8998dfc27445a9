// The public library. Whatever is exported here is kept in every later release.
import type * as findings from "./grid/findings.js";

export { checkGrid } from "./grid/check.js";
export type { DistanceTable } from "./grid/distance-table.js";
export { RepGridError } from "./grid/errors.js";
export type { Category, CliqueNote, Construct, Grid, Preferred, Rating, Roles, Scale, Study } from "./grid/grid.js";
export type { GridSettings } from "./grid/settings.js";
export { checkStudy } from "./grid/study.js";
export * from "./library/analyses.js";
export * from "./library/cliques.js";
export * from "./library/interview.js";
export * from "./library/read.js";
export * from "./library/self.js";
export * from "./library/study.js";
export * from "./library/write.js";

/** A remedy that a program or a button can follow. */
export type Advice = findings.Advice<string>;
/** One fault, with its place. */
export type Problem = findings.Problem<string>;
/** Something doubtful that did not stop the work. */
export type Warning = findings.Warning<string>;
