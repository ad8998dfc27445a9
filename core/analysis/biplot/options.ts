import * as z from "zod/mini";
import { LIMITS } from "../../grid/limits.js";
import { readNumberList } from "../../grid/option-text.js";
import {
  choice,
  custom,
  type Description,
  decimal,
  integer,
  NUMBER_LIST,
  numberList,
  type Option,
} from "../../options/kinds.js";
import { msg } from "../../text/message.js";
import { cliqueOptions } from "../cliques/clique-options.js";
import { clusterOptions } from "../cluster/options.js";
import { groupsOption } from "./group-option.js";
import { layerOptions } from "./layers/options.js";

const CENTERS = ["none", "constructs", "elements", "both", "midpoint"] as const;
const NORMALIZATIONS = ["none", "constructs", "elements"] as const;
const POWERS = { min: -1, max: 2 };

export type Center = (typeof CENTERS)[number];
export type Normalization = (typeof NORMALIZATIONS)[number];

/** A choice that also accepts the index of a word, counted from 0, as R does. */
function wordOrCode<const Word extends string>(description: Description, words: readonly Word[]): Option<Word> {
  return choice(description, words, (text) => (/^\d$/.test(text) ? words[Number(text)] : undefined));
}

/** The two dimensions of a map. */
export const dimsOption = custom(
  {
    description: [msg("The two dimensions of the map: the first runs across, the second upwards.")],
    expected: msg("two different dimensions, such as 1,2"),
    type: "string",
  },
  NUMBER_LIST.check(z.refine((dims) => dims.length === 2 && dims[0] !== dims[1])),
  readNumberList,
).default([1, 2]);

/** The options that the biplot shares with the decomposition under it. */
export const decompositionOptions = z.object({
  dims: dimsOption,
  preset: choice(
    [
      msg(
        "A ready setting of `center`, `g` and `h`: `slater` is Slater's INGRID map, `esa` Raeithel's eigenstructure analysis.",
      ),
    ],
    ["slater", "esa"],
  ).optional(),
  center: wordOrCode(
    [
      msg(
        "What is taken from the ratings first: nothing, each construct's mean, each element's, both, or the scale's midpoint.",
      ),
      "Also 0 to 4. Default: `constructs`.",
    ],
    CENTERS,
  ).optional(),
  normalize: wordOrCode(
    [
      msg("Divides each construct or each element by its standard deviation, so that all weigh the same."),
      "Also 0 to 2.",
    ],
    NORMALIZATIONS,
  ).default("none"),
  g: decimal(
    [msg("The power of the singular values in the constructs' coordinates."), "Default: 0."],
    POWERS,
  ).optional(),
  h: decimal(
    [msg("The power of the singular values in the elements' coordinates."), "Default: 1 − g."],
    POWERS,
  ).optional(),
  active: numberList([msg("The elements that shape the dimensions."), "Default: all but the passive ones."]).optional(),
  passive: numberList([
    msg("Elements that are placed on the map without shaping it, such as an ideal self."),
  ]).optional(),
  missing: choice(
    [
      msg("What stands in for a missing rating: its construct's mean or the scale's midpoint."),
      "`refuse` gives an error.",
    ],
    ["mean", "midpoint", "refuse"],
  ).default("mean"),
});

export const projectOption = integer(
  [msg("Draws this construct as an axis marked with its ratings, and drops each element onto it.")],
  { min: 1, max: LIMITS.constructs },
).optional();

const { distance, linkage, align, elementDistance, elementLinkage, elementP } = clusterOptions.shape;

export const biplotOptions = z.object({
  ...decompositionOptions.shape,
  depthDim: integer(
    [
      msg("The dimension that points out of the page, for ramps and angles."),
      "Default: 3, or the first one not shown if 3 is.",
    ],
    { min: 1, max: LIMITS.constructs },
  ).optional(),
  project: projectOption,
  groups: groupsOption(
    [
      msg(
        "Groups of elements: `Selves:1,2;Family:3-5`, `clusters:3` for three clusters of the tree that `distance` and `linkage` give, or `none`.",
      ),
      "Default: the file's `group` column.",
    ],
    ["none"],
  ).optional(),
  constructGroups: groupsOption(
    [
      msg(
        "Groups of constructs: `Warmth:1,4;Drive:2-3`, `clusters:3`, `cliques` for those of interpretive clustering, or `none`.",
      ),
    ],
    ["none", "cliques"],
  ).optional(),
  relation: cliqueOptions.shape.relation,
  minMatches: cliqueOptions.shape.minMatches,
  minCorrelation: cliqueOptions.shape.minCorrelation,
  minCliqueSize: cliqueOptions.shape.minCliqueSize,
  distance,
  linkage,
  align,
  elementDistance,
  elementLinkage,
  elementP,
  ...layerOptions.shape,
});

export type BiplotOptions = z.input<typeof biplotOptions>;
export type BiplotSettings = z.output<typeof biplotOptions>;
export type DecompositionSettings = z.output<typeof decompositionOptions>;

/** The options that a preset or the defaults fill in when they are not given. */
export interface Scaling {
  readonly center: Center;
  readonly g: number;
  readonly h: number;
}

export function scalingOf({ preset, center, g, h }: DecompositionSettings): Scaling {
  const power = g ?? (preset ? 1 : 0);
  return {
    center: center ?? (preset === "esa" ? "midpoint" : "constructs"),
    g: power,
    h: h ?? (preset ? 1 : 1 - power),
  };
}
