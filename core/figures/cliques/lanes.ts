// Outlines that pass the same node keep different distances from it, so that they run side by side and not as one.
import { at } from "../../grid/at.js";
import type { Group } from "./network.js";
import { outline } from "./outline.js";
import { type Body, reach, spaceBetween } from "./shapes.js";
import type { Track } from "./track.js";

const FIRST_LANE = 10;
const LANE_STEP = 5.5;
/** The least space between a node and the outline of a clique that it is not in. */
const STRANGER_LANE = 9;
/** A member this close to its clique's hull may come to bear on the outline. */
const NEAR_RIM = 24;
const DIRECTIONS = 24;

/** The room to keep round a node that is in so many outlined cliques. */
export function roomFor(cliques: number): number {
  return Math.min(50, 23 + 3.4 * Math.max(0, cliques - 1));
}

/** The members that an outline will pass, as opposed to those deep inside it. */
function rimOf({ members }: Group, nodes: readonly Body[]): Set<number> {
  const rim = new Set<number>();
  for (let k = 0; k < DIRECTIONS && rim.size < members.length; k++) {
    const x = Math.cos((2 * Math.PI * k) / DIRECTIONS);
    const y = Math.sin((2 * Math.PI * k) / DIRECTIONS);
    const extents = members.map((member) => {
      const node = at(nodes, member);
      return node.x * x + node.y * y + reach(node, x, y);
    });
    const near = Math.max(...extents) - NEAR_RIM;
    members.forEach((member, i) => {
      if (at(extents, i) > near) rim.add(member);
    });
  }
  return rim;
}

/**
 * The outline of each group. At every node the smaller clique has the inner lane, so two outlines keep their order as
 * long as they run together. One that bends in round a stranger stays outside the stranger's own lanes if it can.
 */
export function traceOutlines(groups: readonly Group[], nodes: readonly Body[]): Track[][] {
  const rims = groups.map((group) => rimOf(group, nodes));
  const lanes = nodes.map((node, i) => {
    const count = rims.filter((rim) => rim.has(i)).length;
    const step = Math.min(LANE_STEP, (node.room - FIRST_LANE - 3) / Math.max(1, count - 1));
    const outermost = FIRST_LANE + (count - 1) * step;
    return { step, next: outermost, outside: Math.max(STRANGER_LANE, outermost + 6) };
  });
  return groups.map(({ members }, g) => {
    const offsets = new Map(
      members.map((member): [number, number] => {
        const lane = at(lanes, member);
        if (!at(rims, g).has(member)) return [member, Math.min(lane.outside, at(nodes, member).room - 1)];
        lane.next -= lane.step;
        return [member, lane.next + lane.step];
      }),
    );
    const clearances = nodes.map((node, i) => {
      const own = offsets.get(i);
      if (own !== undefined) return own;
      let clearance = at(lanes, i).outside;
      if (clearance < node.room) return clearance;
      for (const [member, offset] of offsets) {
        clearance = Math.min(clearance, spaceBetween(node, at(nodes, member)) - offset - 1);
      }
      return clearance;
    });
    const { tracks, avoided } = outline(nodes, members, clearances);
    for (const stranger of avoided) at(lanes, stranger).outside += LANE_STEP;
    return tracks;
  });
}
