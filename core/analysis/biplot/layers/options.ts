import * as z from "zod/mini";
import { choice, choices, decimal, flag } from "../../../options/kinds.js";
import { msg } from "../../../text/message.js";
import { distanceOption, powerOption } from "../../distance/options.js";

const LAYER_NAMES = ["ellipse", "center", "star", "hull", "cone", "spantree"] as const;

export type LayerName = (typeof LAYER_NAMES)[number];

export const layerOptions = z.object({
  elementLayers: choices([msg("Summaries drawn over the elements, one for each group.")], LAYER_NAMES).optional(),
  constructLayers: choices(
    [msg("Summaries drawn over the constructs, one for each group."), "Default: `none`, but `cone` for cliques."],
    LAYER_NAMES,
  ).optional(),
  ellipseType: choice(
    [
      msg(
        "`t` gives outliers less weight, `norm` assumes a normal distribution, and `euclid` is a circle about the mean.",
      ),
    ],
    ["t", "norm", "euclid"],
  ).default("t"),
  ellipseLevel: decimal(
    [msg("The share of a group's population that its ellipse should hold."), "For `euclid`, the circle's radius."],
    {
      min: 0.001,
      max: 1e9,
    },
  ).default(0.95),
  centerStat: choice([msg("The centre of a group, for `center` and `star`.")], ["mean", "median"]).default("mean"),
  centerRange: choice(
    [
      msg(
        "The bars through a centre: a standard error, a standard deviation, a 95% confidence interval, or the whole range.",
      ),
    ],
    ["se", "sd", "ci", "range", "none"],
  ).default("se"),
  coneOrigin: flag([
    msg("Whether a cone's outline passes through the origin."),
    "If not, it is left open there.",
  ]).default(true),
  spantreeSpace: choice(
    [msg("Whether the spanning tree measures distances in all dimensions or in the plane shown.")],
    ["full", "plane"],
  ).default("full"),
  spantreeDistance: distanceOption([msg("How the spanning tree measures distance.")]).default("euclidean"),
  p: powerOption("The power of the `minkowski` distance.").default(2),
});

export type LayerSettings = z.output<typeof layerOptions>;
