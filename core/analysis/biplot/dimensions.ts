import { RepGridError } from "../../grid/errors.js";
import type { Warning } from "../../grid/findings.js";
import { msg, verbatim } from "../../text/message.js";

/** A place on a map: across, then up. */
export type Position = readonly [x: number, y: number];

/** Transposes a list for each dimension into a list for each item. */
export function byItem(dimensions: readonly (readonly number[])[]): number[][] {
  return (dimensions[0] ?? []).map((_, i) => dimensions.map((values) => values[i] ?? 0));
}

export function positionsOf(across: readonly number[], up: readonly number[]): Position[] {
  return across.map((x, i) => [x, up[i] ?? 0]);
}

/** Refuses an option that names a dimension past the last. The first `always` may be named even if they are empty. */
export function refuseAbsent(option: string, dims: readonly number[], rank: number, always: number): void {
  const absent = dims.find((dim) => dim > Math.max(rank, always));
  if (absent === undefined) return;
  const message = msg(
    "The option {option} names dimension {dimension}, but these data have only {count, plural, one {# dimension} other {# dimensions}}. Choose a lower one.",
    { option: verbatim(option), dimension: absent, count: rank },
  );
  throw new RepGridError(422, "no-such-dimension", message, [{ where: option, message }]);
}

/** Checks the two dimensions of a map. Data of one dimension still get a map, with a warning. */
export function checkPlane(dims: readonly number[], rank: number): Warning[] {
  refuseAbsent("dims", dims, rank, 2);
  if (rank > 1) return [];
  const message = msg("These data have only one dimension, so all points lie on a line. Dimension 2 is shown as 0.");
  return [{ code: "one-dimension", message }];
}
