import { at } from "../../grid/at.js";
import { type Warning, withRemedy } from "../../grid/findings.js";
import type { Grid } from "../../grid/grid.js";
import { listed, type Message, msg, quote, verbatim } from "../../text/message.js";
import { namesASelf } from "./likely-roles.js";
import type { SelfSettings } from "./options.js";
import type { SelfAnalysis } from "./result.js";
import { isOneSided } from "./wishes.js";

type Found = Omit<SelfAnalysis, "warnings">;

function gaps(grid: Grid, { constructs, identity, options }: Found): Warning[] {
  const warnings: Warning[] = [];
  const leftOut = constructs.flatMap(({ kind }, i) => (kind ? [] : [i + 1]));
  if (leftOut.length > 0) {
    const message = msg(
      "The self or the ideal has no rating on {count, plural, one {construct {numbers}, so the analysis of the self leaves it out} other {constructs {numbers}, so the analysis of the self leaves them out}}.",
      { count: leftOut.length, numbers: listed(leftOut) },
    );
    warnings.push({ code: "self-unrated", message });
  }
  if (grid.ratings.some((row, i) => at(constructs, i).kind && row.includes(null))) {
    const message = msg(
      "Some of the other elements have gaps. Their distances from the self and the ideal, the average other and the dilemmas use the ratings that there are.",
    );
    warnings.push({ code: "self-gaps", message });
  }
  const unplaced = identity.flatMap(([fromSelf], e) => (fromSelf === null ? [e + 1] : []));
  if (unplaced.length > 0) {
    const message = unplaced.includes(options.self)
      ? msg("All the elements are rated alike, so there are no Slater distances.")
      : msg(
          "There is no Slater distance for {count, plural, one {element} other {elements}} {numbers}, for want of ratings in common with the self and the ideal.",
          { count: unplaced.length, numbers: listed(unplaced) },
        );
    warnings.push({ code: "undefined-distance", message });
  }
  return warnings;
}

function missingFigures({ distances, correlations, indices }: Found): Warning[] {
  const warnings: Warning[] = [];
  const hasOthers = distances.selfOthers !== null;
  if (!hasOthers) {
    warnings.push({ code: "no-others", message: msg("No other element is rated, so there is no average other.") });
  }
  if ((hasOthers ? Object.values(correlations) : [correlations.selfIdeal]).includes(null)) {
    const message = msg(
      "A correlation is left empty, because the self, the ideal or the average other is at the midpoint throughout.",
    );
    warnings.push({ code: "undefined-self-correlation", message });
  }
  if (indices.pid === null) {
    warnings.push({
      code: "one-construct",
      message: msg("A dilemma needs two constructs, so its indices are left empty."),
    });
  }
  return warnings;
}

function furtherSelves({ elements, options: { others = [] } }: Found): Warning[] {
  const selves = others.filter((number) => namesASelf(at(elements, number - 1)));
  const rest = others.filter((number) => !selves.includes(number));
  if (selves.length === 0 || rest.length === 0) return [];
  const names = selves.map((number) => quote(at(elements, number - 1)));
  const finding = msg("The average other includes {names}, which may be the person too.", { names: listed(names) });
  const remedy = msg("Choose who counts with {option}.", { option: verbatim("others=") });
  const advice = [{ label: msg("Count only other people"), options: { others: rest.join() } }];
  return [{ code: "selves-among-others", ...withRemedy(finding, remedy, { advice }) }];
}

function unsuitedCriteria(grid: Grid, found: Found, settings: SelfSettings): Warning[] {
  const { dilemmas, options } = found;
  if (options.dilemmaRule === "sides") return [];
  const { scale, ratings } = grid;
  const warn = (code: string, finding: Message): Warning[] => {
    const remedy = msg("Set {option}, or use {alternative}.", {
      option: verbatim("discrepant-from"),
      alternative: verbatim("dilemma-rule=sides"),
    });
    const advice = [{ label: msg("Judge by the sides of the midpoint"), options: { dilemmaRule: "sides" } }];
    return [{ code, ...withRemedy(finding, remedy, { advice, settings: ["discrepantFrom"] }) }];
  };
  const hasFractions = (): boolean => ratings.some((row) => row.some((rating) => (rating ?? 0) % 1 !== 0));
  if (settings.discrepantFrom === undefined && options.discrepantFrom >= scale.max - scale.min && hasFractions()) {
    return warn(
      "coarse-criteria",
      msg("The usual criteria count whole points. On this short scale they call hardly any construct discrepant."),
    );
  }
  const oneSided = [...new Set(dilemmas.map(({ discrepant }) => discrepant))].filter((number) =>
    isOneSided(found, number),
  );
  if (oneSided.length === 0) return [];
  return warn(
    "one-sided-dilemma",
    msg(
      "On {count, plural, one {construct} other {constructs}} {numbers} the ideal lies further towards the self's own pole. These dilemmas meet the criteria, but involve no wish to change sides, so the figure and the sentences leave them out.",
      { count: oneSided.length, numbers: listed(oneSided) },
    ),
  );
}

/** What is missing from a result or doubtful in it. */
export function selfWarnings(grid: Grid, found: Found, settings: SelfSettings): Warning[] {
  return [
    ...gaps(grid, found),
    ...missingFigures(found),
    ...(settings.others ? [] : furtherSelves(found)),
    ...unsuitedCriteria(grid, found, settings),
  ];
}
