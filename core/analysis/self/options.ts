import * as z from "zod/mini";
import { LIMITS } from "../../grid/limits.js";
import { readElementList } from "../../grid/option-text.js";
import { choice, custom, decimal, elementName } from "../../options/kinds.js";
import { msg } from "../../text/message.js";

const ELEMENT_LIST: z.ZodMiniType<readonly (string | number)[]> = z
  .array(z.union([z.int().check(z.gte(1)), z.string().check(z.trim(), z.minLength(1))]))
  .check(z.minLength(1), z.maxLength(LIMITS.elements));

export const selfOptions = z.object({
  self: elementName([
    msg("The element that is the person now, by number or name."),
    "Default: the grid's `roles`.",
  ]).optional(),
  ideal: elementName([
    msg("The element that is the person as they would like to be."),
    "Default: the grid's `roles`.",
  ]).optional(),
  others: custom(
    {
      description: [
        msg("The elements whose mean is the average other, by number or name."),
        "Use semicolons if a name has a comma. Default: all the rest.",
      ],
      expected: msg("a list of elements, such as 3,5-8 or Mother,Father"),
      type: "string",
    },
    ELEMENT_LIST,
    readElementList,
  ).optional(),
  dilemmaRule: choice(
    [
      msg(
        "What makes a construct congruent or discrepant: the `difference` between self and ideal, or their `sides` of the midpoint.",
      ),
    ],
    ["difference", "sides"],
  ).default("difference"),
  discrepantFrom: decimal(
    [
      msg("The smallest difference between self and ideal that is discrepant."),
      "Default: 0.6 of the scale's range, rounded up.",
    ],
    { min: 0.001, max: 1e9 },
  ).optional(),
  congruentWithin: decimal(
    [
      msg("The largest difference between self and ideal that is congruent."),
      "Default: a quarter of the scale's range, rounded down.",
    ],
    { min: 0, max: 1e9 },
  ).optional(),
  minR: decimal([msg("The smallest correlation that makes a dilemma.")], { min: 0, max: 1 }).default(0.35),
});

export type SelfOptions = z.input<typeof selfOptions>;
export type SelfSettings = z.output<typeof selfOptions>;
