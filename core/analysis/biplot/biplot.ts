import { range } from "d3-array";
import { at } from "../../grid/at.js";
import { badOption } from "../../grid/errors.js";
import type { Warning } from "../../grid/findings.js";
import type { Grid } from "../../grid/grid.js";
import { resolveOptions } from "../../options/resolve.js";
import { msg } from "../../text/message.js";
import { decompose, NEGLIGIBLE, sharesOf } from "./decompose.js";
import { byItem, checkPlane, type Position, positionsOf, refuseAbsent } from "./dimensions.js";
import { readGrouping } from "./group-option.js";
import { type Group, groupsOf } from "./groups.js";
import { computeLayers, type Layers } from "./layers/layers.js";
import { type BiplotOptions, type BiplotSettings, biplotOptions, type Scaling, scalingOf } from "./options.js";
import { type Calibration, type NumberRows, prepare } from "./prepare.js";
import { type Projection, projectOnto } from "./projection.js";
import { type Cloud, cloudsOf } from "./space.js";

/** A value for the elements and one for the constructs. */
interface Sides<Value> {
  readonly elements: Value;
  readonly constructs: Value;
}

/** Elements and constructs in one plane. Coordinates are as calculated, before any scaling for a picture. */
export interface Biplot {
  readonly grid: Grid;
  readonly singularValues: readonly number[];
  /** Each dimension's share of the sum of squares. */
  readonly explained: readonly number[];
  readonly elements: readonly Position[];
  /** The right poles. A left pole lies opposite, through the origin. */
  readonly constructs: readonly Position[];
  /** The numbers of the elements that did not shape the dimensions. */
  readonly passive: readonly number[];
  /** cos², or `null` for an item with no sum of squares. */
  readonly quality: Sides<readonly (number | null)[]>;
  /** Coordinates on `depthDim`. */
  readonly depths: Sides<readonly number[]>;
  /** Each construct's angle to the plane, in degrees; `null` if it is 0 on all three dimensions. */
  readonly angles: readonly (number | null)[];
  /** Coordinates on the first ten dimensions, a row for each item. */
  readonly loadings: Sides<NumberRows>;
  /** For each construct, or `null` if ratings cannot be read from this map. */
  readonly calibration: readonly Calibration[] | null;
  readonly projection: Projection | null;
  readonly groups: Sides<readonly Group[]>;
  readonly elementLayers: Layers;
  readonly constructLayers: Layers;
  readonly warnings: readonly Warning[];
  readonly options: BiplotSettings & Scaling & { readonly depthDim: number };
}

const LOADING_DIMENSIONS = 10;

function depthDimOf({ dims, depthDim }: BiplotSettings, rank: number): number {
  if (depthDim === undefined) return [3, 1, 2].find((dim) => !dims.includes(dim)) ?? 3;
  if (dims.includes(depthDim)) {
    throw badOption(
      "depth-dim",
      msg("The option depth-dim must be a dimension that dims does not show, not {dimension}.", {
        dimension: depthDim,
      }),
    );
  }
  refuseAbsent("depth-dim", [depthDim], rank, 3);
  return depthDim;
}

function angleToPlane([x, y]: Position, z: number): number | null {
  return x === 0 && y === 0 && z === 0 ? null : (Math.atan2(Math.abs(z), Math.hypot(x, y)) * 180) / Math.PI;
}

/** Gabriel's (1971) biplot of a grid, from the singular value decomposition of its prepared ratings. */
export function computeBiplot(grid: Grid, options: BiplotOptions = {}): Biplot {
  const given = resolveOptions(biplotOptions, options);
  const settings = { ...given, ...scalingOf(given) };
  const { dims } = settings;
  const prepared = prepare(grid, settings);
  const decomposition = decompose(prepared.activeMatrix);
  const { singularValues } = decomposition;
  const rank = singularValues.length;
  const flatWarnings = checkPlane(dims, rank);
  const depthDim = depthDimOf(settings, rank);

  const clouds = cloudsOf(prepared, decomposition, settings);
  const both = <Value>(of: (cloud: Cloud) => Value): Sides<Value> => ({
    elements: of(clouds.elements),
    constructs: of(clouds.constructs),
  });
  const upTo = (cloud: Cloud, last: number): NumberRows => byItem(range(1, last + 1).map(cloud.on));
  const plane = both((cloud) => positionsOf(cloud.on(at(dims, 0)), cloud.on(at(dims, 1))));
  const depths = both((cloud) => cloud.on(depthDim));
  const calibration = Math.abs(settings.g + settings.h - 1) < NEGLIGIBLE ? prepared.calibration : null;
  const projected = settings.project ? projectOnto(settings.project, { ...plane, calibration }) : undefined;

  const elementGroups = groupsOf(grid, { noun: "element", option: "groups", text: settings.groups, tree: settings });
  const constructGroups = groupsOf(grid, {
    noun: "construct",
    option: "construct-groups",
    text: settings.constructGroups,
    cliques: settings,
    tree: settings,
  });
  const byCliques =
    readGrouping(settings.constructGroups ?? "")?.kind === "cliques" && constructGroups.groups.length > 0;
  const elementLayers = computeLayers(
    settings.elementLayers ?? [],
    {
      noun: "element",
      plane: plane.elements,
      full: () => upTo(clouds.elements, rank),
      groups: elementGroups.groups,
      grouping: settings.groups,
    },
    settings,
  );
  const constructLayers = computeLayers(
    settings.constructLayers ?? (byCliques ? ["cone"] : []),
    {
      noun: "construct",
      plane: plane.constructs,
      full: () => upTo(clouds.constructs, rank),
      groups: constructGroups.groups,
      grouping: settings.constructGroups,
    },
    settings,
  );

  const parts = [projected, elementGroups, constructGroups, elementLayers, constructLayers];
  return {
    grid,
    singularValues,
    explained: sharesOf(singularValues),
    ...plane,
    passive: prepared.passive,
    quality: both((cloud) => cloud.quality(dims)),
    depths,
    angles: plane.constructs.map((position, i) => angleToPlane(position, at(depths.constructs, i))),
    loadings: both((cloud) => upTo(cloud, Math.min(rank, LOADING_DIMENSIONS))),
    calibration,
    projection: projected?.projection ?? null,
    groups: { elements: elementGroups.groups, constructs: constructGroups.groups },
    elementLayers: elementLayers.layers,
    constructLayers: constructLayers.layers,
    warnings: [...prepared.warnings, ...flatWarnings, ...parts.flatMap((part) => part?.warnings ?? [])],
    options: { ...settings, depthDim },
  };
}
