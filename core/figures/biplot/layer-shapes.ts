import { range } from "d3-array";
import type { Position } from "../../analysis/biplot/dimensions.js";
import type { Group } from "../../analysis/biplot/groups.js";
import type { Ellipse } from "../../analysis/biplot/layers/ellipse.js";
import { type Layers, memberPosition } from "../../analysis/biplot/layers/layers.js";
import type { LayerName } from "../../analysis/biplot/layers/options.js";
import { at } from "../../grid/at.js";

/** One group's entry of a layer, as geometry in its own side's coordinates. */
export interface LayerShape {
  readonly layer: LayerName;
  readonly group: string;
  readonly segments: readonly (readonly [Position, Position])[];
  /** The corners of the area to tint, if it has one. */
  readonly area?: readonly Position[];
  readonly center?: Position;
}

/** The unit circle, taken through the covariance's Cholesky factor. */
function ellipseCorners({ center, covariance: [[xx, xy], [, yy]], radius }: Ellipse, segments: number): Position[] {
  const across = Math.sqrt(xx);
  const shear = xy / across;
  const up = Math.sqrt(Math.max(0, yy - shear * shear));
  return range(segments).map((i) => {
    const angle = (2 * Math.PI * i) / segments;
    const [x, y] = [radius * Math.cos(angle), radius * Math.sin(angle)];
    return [center[0] + across * x, center[1] + shear * x + up * y];
  });
}

function outline(layer: LayerName, group: string, path: readonly Position[], closed: boolean): LayerShape {
  const sides = path.map((corner, i) => [corner, at(path, (i + 1) % path.length)] as const);
  return closed && path.length > 2
    ? { layer, group, segments: sides, area: path }
    : { layer, group, segments: sides.slice(0, -1) };
}

/** The shapes of all layers, in the order of drawing: areas, then lines, then centres. */
export function layerShapes(
  layers: Layers,
  plane: readonly Position[],
  groups: readonly Group[],
  ellipseSegments: number,
): LayerShape[] {
  const { ellipse = [], cone = [], hull = [], star = [], spantree = [], center = [] } = layers;
  const byName = new Map(groups.map((group) => [group.name, group]));
  const member = (group: string, number: number): Position => memberPosition(plane, byName.get(group), number);
  return [
    ...ellipse.map((entry) => outline("ellipse", entry.group, ellipseCorners(entry, ellipseSegments), true)),
    ...cone.map(({ group, path, closed }) => outline("cone", group, path, closed)),
    ...hull.map(({ group, path, closed }) => outline("hull", group, path, closed)),
    ...star.map(
      ({ group, center, members }): LayerShape => ({
        layer: "star",
        group,
        segments: members.map((number) => [center, member(group, number)]),
      }),
    ),
    ...spantree.map(
      ({ group, edges }): LayerShape => ({
        layer: "spantree",
        group,
        segments: edges.map(([from, to]) => [member(group, from), member(group, to)]),
      }),
    ),
    ...center.map(
      ({ group, center, low, high }): LayerShape => ({
        layer: "center",
        group,
        center,
        segments: [
          [
            [low[0], center[1]],
            [high[0], center[1]],
          ],
          [
            [center[0], low[1]],
            [center[0], high[1]],
          ],
        ],
      }),
    ),
  ];
}
