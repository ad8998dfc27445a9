// The warning that a grid has no clique, with what is worth trying instead.
import { at } from "../../grid/at.js";
import type { Advice, Warning } from "../../grid/findings.js";
import type { Grid } from "../../grid/grid.js";
import { type Message, msg, sentences, verbatim } from "../../text/message.js";
import { USE_CORRELATION, useThreshold } from "./clique-warnings.js";
import { correlationText } from "./clique-words.js";
import { hasClique, searchBudget } from "./maximal-cliques.js";
import { type Measure, relatedPairs, relationGraph } from "./measure.js";
import { fewestToCorrelate, isRatingGrid, THRESHOLD_OPTIONS, thresholdFor } from "./relation.js";

/** Something to try: its advice, and its sentence with and without the names of options. */
interface Remedy {
  readonly advice: Advice;
  readonly message: Message;
  readonly plain: Message;
}

function otherRelation({ relation }: Measure, original: Grid): Remedy | false {
  const fewest = fewestToCorrelate(original.elements.length);
  const usable = original.ratings.filter((row) => row.filter((rating) => rating !== null).length >= fewest);
  return (
    relation === "matches" &&
    usable.length > 1 &&
    isRatingGrid(original) && {
      advice: USE_CORRELATION,
      message: msg(
        "Matches use only the side of the midpoint that a rating is on: relation=correlation uses the whole scale.",
      ),
      plain: msg(
        "Matches use only the side of the midpoint that a rating is on. Try correlation, which uses the whole scale.",
      ),
    }
  );
}

/** The highest threshold under this one that gives a clique, unless that is so low that it would mean little. */
function lowerThreshold(measure: Measure, size: number): Remedy | false {
  const { relation, level, levels, isLow } = measure;
  const lower = levels.filter((each) => each < level && !isLow(each));
  const [pairs, budget] = [relatedPairs(measure, [...lower, level]), searchBudget()];
  const found = lower.findLast(
    (each, k) => at(pairs, k) > at(pairs, k + 1) && hasClique(relationGraph(measure, each), size, budget) !== false,
  );
  if (found === undefined) return false;
  return {
    advice: useThreshold(thresholdFor(relation, found)),
    message: msg("You could lower {option} to {lower}.", {
      option: verbatim(THRESHOLD_OPTIONS[relation]),
      lower: found,
    }),
    plain:
      relation === "matches"
        ? msg("Try a lower threshold of {lower} matches.", { lower: found })
        : msg("Try a lower threshold of {r}.", { r: correlationText(found) }),
  };
}

function smallerSize(measure: Measure, minCliqueSize: number): Remedy | false {
  const graph = relationGraph(measure, measure.level);
  const size = [3, 2].find((each) => each < minCliqueSize && hasClique(graph, each, searchBudget()));
  if (!size) return false;
  return {
    advice: {
      label: size === 3 ? msg("Allow cliques of 3") : msg("Show related pairs"),
      options: { minCliqueSize: size },
    },
    message:
      size === 3
        ? msg("With min-clique-size=3 there is one.")
        : msg("With min-clique-size=2 you would see the related pairs."),
    plain: size === 3 ? msg("There is a clique of 3.") : msg("Some pairs of constructs are related."),
  };
}

/** `original` is the grid before it was prepared. */
export function noCliques(measure: Measure, minCliqueSize: number, original: Grid): Warning {
  const { relation, level, size } = measure;
  const finding =
    relation === "matches"
      ? msg(
          "There is no clique of {minCliqueSize} or more constructs that match on {minMatches} of {elements, plural, one {# element} other {# elements}}.",
          { minCliqueSize, minMatches: level, elements: original.elements.length },
        )
      : msg("There is no clique of {minCliqueSize} or more constructs that correlate at {r} or more.", {
          minCliqueSize,
          r: correlationText(level),
        });
  const code = "no-cliques";
  if (size < 2) {
    return { code, message: sentences(finding, msg("A clique needs at least two constructs, and the grid has one.")) };
  }
  const remedies = [
    otherRelation(measure, original),
    lowerThreshold(measure, minCliqueSize),
    smallerSize(measure, minCliqueSize),
  ].filter((remedy) => remedy !== false);
  if (remedies.length === 0) {
    const verdict =
      measure.leftOut().length > 0 || measure.isLow(level)
        ? msg("More elements or fewer gaps might give one.")
        : msg("That is a result: no threshold worth using gives one.");
    return { code, message: sentences(finding, verdict) };
  }
  return {
    code,
    message: sentences(finding, ...remedies.map(({ message }) => message)),
    plain: sentences(finding, ...remedies.map(({ plain }) => plain)),
    advice: remedies.map(({ advice }) => advice),
  };
}
