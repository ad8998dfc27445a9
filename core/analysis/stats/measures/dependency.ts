import { sum } from "d3-array";
import { withRemedy } from "../../../grid/findings.js";
import { elementRatings } from "../../../grid/grid.js";
import { msg, verbatim } from "../../../text/message.js";
import { type Basis, type Measured, measured, unsuited } from "./measure.js";

export interface Dependency {
  /** How many different people are expected in a sample of `sampleSize` of the grid's ones. */
  readonly dispersion: number | null;
  /** From 0, where all the ones are in one column, to 1, where they are spread evenly. */
  readonly uncertainty: number;
  readonly sampleSize: number;
}

export const USUAL_SAMPLE = 10;

/** C(all − own, size) / C(all, size): the chance that a sample has none of a person's ones. */
function chanceOfMissing(own: number, all: number, size: number): number {
  let chance = 1;
  for (let drawn = 0; drawn < size && chance > 0; drawn++) chance *= (all - own - drawn) / (all - drawn);
  return chance;
}

/** For a grid of situations by people: the dispersion of Walker, Ramsay and Bell (1988), and Bell's (2001) uncertainty. */
export function dependency({ grid, sampleSize: wanted }: Basis): Measured<Dependency> {
  if (grid.ratings.some((row) => row.some((rating) => rating && rating !== 1))) {
    return unsuited(
      msg(
        "The dependency indices need a grid of situations by people, with 1 where the person would be turned to and 0 elsewhere. This grid has other ratings.",
      ),
    );
  }
  const counts = elementRatings(grid).map((column) => sum(column));
  const all = sum(counts);
  if (all === 0 || counts.length < 2)
    return unsuited(msg("The dependency indices need two people and at least one 1."));
  const sampleSize = wanted ?? Math.min(USUAL_SAMPLE, all);
  const entropy = sum(counts, (own) => (own > 0 ? (own / all) * Math.log(all / own) : 0));
  return measured(
    {
      dispersion: sampleSize > all ? null : sum(counts, (own) => 1 - chanceOfMissing(own, all, sampleSize)),
      uncertainty: entropy / Math.log(counts.length),
      sampleSize,
    },
    grid.ratings.some((row) => row.includes(null)) && msg("The dependency indices count a gap as a 0."),
    sampleSize > all &&
      withRemedy(
        msg(
          "There is no dispersion for a sample of {sampleSize}, because the grid has only {count, plural, one {# dependency} other {# dependencies}}.",
          { sampleSize, count: all },
        ),
        msg("Lower {option}.", { option: verbatim("sample-size") }),
        {
          advice: [{ label: msg("Use the usual sample size"), options: { sampleSize: null } }],
          settings: ["sampleSize"],
        },
      ),
  );
}
