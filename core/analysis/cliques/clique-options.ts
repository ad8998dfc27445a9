import * as z from "zod/mini";
import { LIMITS } from "../../grid/limits.js";
import { choice, decimal, flag, integer } from "../../options/kinds.js";
import { msg } from "../../text/message.js";
import { RELATIONS, type Threshold } from "./relation.js";

/** The options of interpretive clustering. */
export const cliqueOptions = z.object({
  relation: choice(
    [
      msg(
        "What relates two constructs: the `matches` of their poles, as published, or the `correlation` of their ratings.",
      ),
      "`correlation` is our variant for rating scales, which `matches` has to split at the midpoint.",
    ],
    RELATIONS,
  ).default("matches"),
  minMatches: integer(
    [
      msg("The threshold: on how many elements two constructs must agree (or disagree) to count as related."),
      "Only with `relation=matches`. Default: the lowest number that two constructs rated by tossing a coin reach at most one time in eight, and at most all the elements but one.",
    ],
    { min: 1, max: LIMITS.elements },
  ).optional(),
  minCorrelation: decimal(
    [
      msg("The threshold: the correlation, positive or negative, that two constructs must reach to count as related."),
      "Only with `relation=correlation`. Default: from 0.95 for up to four elements to 0.6 for twelve or more.",
    ],
    { min: 0.05, max: 1 },
  ).optional(),
  minCliqueSize: integer([msg("The fewest constructs that count as a clique.")], {
    min: 2,
    max: LIMITS.constructs,
  }).default(3),
  alignPoles: flag([
    msg("Turn constructs so that every preferred pole is on the right."),
    "A negative relation then means that one preferred pole goes with the other construct's unwanted pole.",
  ]).default(true),
});

export type CliqueOptions = z.input<typeof cliqueOptions>;

/** The options as used: the threshold of the relation is always known, and the other one is left out. */
export type CliqueSettings = Omit<z.output<typeof cliqueOptions>, keyof Threshold> & Threshold;
