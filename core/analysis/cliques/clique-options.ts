import * as z from "zod/mini";
import { badOption } from "../../grid/errors.js";
import { LIMITS } from "../../grid/limits.js";
import { flag, integer } from "../../options/kinds.js";
import { resolveOptions } from "../../options/resolve.js";
import { msg } from "../../text/message.js";
import { defaultMinMatches } from "./chance.js";

/** The options of interpretive clustering. */
export const cliqueOptions = z.object({
  minMatches: integer(
    [
      msg("The threshold: on how many elements two constructs must agree (or disagree) to count as related."),
      "Default: the lowest number that two constructs rated by tossing a coin reach at most one time in eight, and at most all the elements but one.",
    ],
    { min: 1, max: LIMITS.elements },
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

/** The options as used: the threshold is always known. */
export type CliqueSettings = z.output<typeof cliqueOptions> & { readonly minMatches: number };

/** Checks the options against a grid's number of elements, and fills in the default threshold. */
export function resolveCliqueOptions(options: CliqueOptions, elements: number): CliqueSettings {
  const { minMatches = defaultMinMatches(elements), ...others } = resolveOptions(cliqueOptions, options);
  if (minMatches > elements) {
    const message = msg(
      "The option min-matches is {minMatches}, but the grid has only {elements, plural, one {# element} other {# elements}} to match on. Choose {elements} or fewer.",
      { minMatches, elements },
    );
    throw badOption("min-matches", message, {
      plain: msg(
        "The threshold is {minMatches}, but the grid has only {elements, plural, one {# element} other {# elements}} to match on.",
        { minMatches, elements },
      ),
      advice: [{ label: msg("Use the usual threshold"), options: { minMatches: null } }],
    });
  }
  return { minMatches, ...others };
}
