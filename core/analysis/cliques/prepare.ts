import { badOption } from "../../grid/errors.js";
import { type Warning, withRemedy } from "../../grid/findings.js";
import type { Grid } from "../../grid/grid.js";
import { reverseConstructs } from "../../grid/reverse.js";
import { resolveOptions } from "../../options/resolve.js";
import { msg } from "../../text/message.js";
import { type CliqueOptions, type CliqueSettings, cliqueOptions } from "./clique-options.js";
import { USE_CORRELATION, USE_MATCHES } from "./clique-warnings.js";
import { byCorrelation, defaultMinCorrelation } from "./correlation/by-correlation.js";
import { byMatches } from "./matches/by-matches.js";
import { defaultMinMatches } from "./matches/coin-chance.js";
import type { Measure } from "./measure.js";
import { type Relation, thresholdFor } from "./relation.js";

/** Where every analysis of cliques starts. */
export interface Prepared {
  readonly measure: Measure;
  /** The numbers of the constructs that were turned to put their preferred pole on the right. */
  readonly reversed: readonly number[];
  readonly settings: CliqueSettings;
  readonly warnings: readonly Warning[];
}

function checkedMatches(minMatches: number, elements: number): number {
  if (minMatches <= elements) return minMatches;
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

function unusedThreshold(relation: Relation): Warning {
  const finding =
    relation === "matches"
      ? withRemedy(
          msg("The threshold for correlation was not used, since the constructs are related by matches."),
          msg("For min-correlation to count, add relation=correlation."),
          { advice: [USE_CORRELATION] },
        )
      : withRemedy(
          msg("The threshold for matches was not used, since the constructs are related by correlation."),
          msg("For min-matches to count, add relation=matches."),
          { advice: [USE_MATCHES] },
        );
  return { code: "threshold-unused", ...finding };
}

/** Checks the options, aligns the preferred poles if they ask for that, and measures every pair of constructs. */
export function prepare(original: Grid, options: CliqueOptions): Prepared {
  const { minMatches, minCorrelation, ...others } = resolveOptions(cliqueOptions, options);
  const { relation, alignPoles } = others;
  const elements = original.elements.length;
  const reversed = original.constructs.flatMap(({ preferred }, i) => (alignPoles && preferred === "left" ? i + 1 : []));
  const grid = reverseConstructs(original, reversed);
  const measure =
    relation === "matches"
      ? byMatches(grid, checkedMatches(minMatches ?? defaultMinMatches(elements), elements))
      : byCorrelation(grid, minCorrelation ?? defaultMinCorrelation(elements));
  // A grid may keep a threshold for each relation. One that was asked for and has no effect is likely a mistake.
  const [spare, kept] =
    relation === "matches" ? [minCorrelation, grid.settings?.minCorrelation] : [minMatches, grid.settings?.minMatches];
  return {
    measure,
    reversed,
    settings: { ...thresholdFor(relation, measure.level), ...others },
    warnings: [...(spare === undefined || spare === kept ? [] : [unusedThreshold(relation)]), ...measure.warnings],
  };
}
