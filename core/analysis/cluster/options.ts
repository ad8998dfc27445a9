import * as z from "zod/mini";
import { LIMITS } from "../../grid/limits.js";
import { choice, type Description, flag, integer, type Option } from "../../options/kinds.js";
import { joined, type Message, msg } from "../../text/message.js";
import {
  completeWord,
  DISTANCE_NAMES,
  type DistanceName,
  type Metric,
  metricLabel,
  powerOption,
} from "../distance/options.js";
import { LINKAGE_NAMES, LINKAGES, type LinkageName } from "./linkage.js";

function distanceOrNone(description: Description): Option<DistanceName | "none"> {
  const words = [...DISTANCE_NAMES, "none"] as const;
  return choice(description, words, (text) => completeWord(text, words));
}

function linkageOrNone(description: Description): Option<LinkageName | "none"> {
  const words = [...LINKAGE_NAMES, "none"] as const;
  // "ward" starts both of Ward's methods, and by custom means the first.
  return choice(description, words, (text) => completeWord(text, words) ?? completeWord(text, text ? ["ward.D"] : []));
}

const CUT_RANGE = { min: 1, max: Math.max(LIMITS.constructs, LIMITS.elements) };

export const clusterOptions = z.object({
  distance: distanceOrNone([
    msg("How the difference between two constructs, or two elements, is measured."),
    "Any unambiguous start of a name will do. `none` keeps the file's order.",
  ]).default("euclidean"),
  linkage: linkageOrNone([
    msg("How the distance between two clusters follows from that between their members."),
    "Any unambiguous start of a name will do, and `ward` means `ward.D`. `none` keeps the file's order.",
  ]).default("ward.D"),
  p: powerOption([msg("The power of the `minkowski` distance: 1 is Manhattan, 2 is Euclidean.")]).default(2),
  align: flag([
    msg(
      "Reverse a construct where it then fits its neighbours better, so that it does not matter which pole was written on the left.",
    ),
  ]).default(true),
  along: choice(
    [msg("Which trees to make."), "The other side stays in the file's order."],
    ["both", "constructs", "elements"],
  ).default("both"),
  cut: integer([msg("Cut each tree into this many clusters, which are numbered and coloured.")], CUT_RANGE).optional(),
  elementDistance: distanceOrNone([msg("The distance for the elements alone."), "Default: as `distance`."]).optional(),
  elementLinkage: linkageOrNone([msg("The linkage for the elements alone."), "Default: as `linkage`."]).optional(),
  elementP: powerOption([msg("The Minkowski power for the elements alone."), "Default: as `p`."]).optional(),
  elementCut: integer(
    [msg("The number of clusters for the elements alone."), "Default: as `cut`."],
    CUT_RANGE,
  ).optional(),
});

export type ClusterOptions = z.input<typeof clusterOptions>;
export type ClusterSettings = z.output<typeof clusterOptions>;

/** The options of a display that can also keep the file's order. */
export const orderedClusterOptions = z.object({
  order: choice(
    [msg("`cluster` sorts rows and columns by their trees."), "`file` keeps the file's order and reverses nothing."],
    ["cluster", "file"],
  ).default("cluster"),
  ...clusterOptions.shape,
});

export type Side = "constructs" | "elements";

/** How one side of a grid is clustered. */
export interface Method extends Metric {
  readonly linkage: LinkageName;
}

/** The method for a side, or `undefined` where the options say `none`. */
export function methodFor(side: Side, settings: ClusterSettings): Method | undefined {
  const own: Partial<ClusterSettings> = side === "elements" ? settings : {};
  const distance = own.elementDistance ?? settings.distance;
  const linkage = own.elementLinkage ?? settings.linkage;
  return distance === "none" || linkage === "none" ? undefined : { distance, linkage, p: own.elementP ?? settings.p };
}

/** The sides that get a tree, each with its method. */
export function clusteredSides(settings: ClusterSettings): { side: Side; method: Method }[] {
  return (["constructs", "elements"] as const).flatMap((side) => {
    const method = methodFor(side, settings);
    return method && (settings.along === "both" || settings.along === side) ? [{ side, method }] : [];
  });
}

/** Whether two methods are the same. The power matters only for the Minkowski distance. */
export function isSameMethod(a: Method, b: Method): boolean {
  return a.distance === b.distance && a.linkage === b.linkage && (a.distance !== "minkowski" || a.p === b.p);
}

/** A method's name, such as "Euclidean distance, complete linkage". */
export function methodLabel(method: Method): Message {
  return joined([metricLabel(method), LINKAGES[method.linkage].label], ", ");
}
