import { mean } from "d3-array";
import { at } from "../../grid/at.js";
import { RepGridError } from "../../grid/errors.js";
import { elementRatings, type Grid, sideOf } from "../../grid/grid.js";
import { resolveOptions } from "../../options/resolve.js";
import { ENGLISH } from "../../text/language.js";
import { msg } from "../../text/message.js";
import { packRows } from "../distance/distance-matrix.js";
import { measureOf } from "../distance/measures.js";
import { correlateElements } from "../stats/correlations.js";
import { slaterDistances } from "../stats/measures/slater.js";
import { castOf } from "./cast.js";
import { criteriaOf, dilemmaIndices, findDilemmas, kindOf } from "./dilemmas.js";
import { type SelfOptions, selfOptions } from "./options.js";
import type { SelfAnalysis, SelfConstruct, SelfPairs, SelfResult } from "./result.js";
import { withSentences } from "./sentences.js";
import { selfWarnings } from "./warnings.js";

function pairsOf(between: (a: number, b: number) => number | null): SelfPairs {
  return { selfIdeal: between(0, 1), selfOthers: between(0, 2), idealOthers: between(1, 2) };
}

/** The distances and correlations among the self, the ideal and the average other. */
function compareThree(grid: Grid, used: readonly SelfConstruct[]): Pick<SelfAnalysis, "distances" | "correlations"> {
  const ratings = used.map(({ self, ideal, others }) => [self, ideal, others]);
  const three = { ...grid, elements: ["self", "ideal", "others"], ratings };
  const columns = packRows(elementRatings(three));
  const largest = (grid.scale.max - grid.scale.min) * Math.sqrt(used.length);
  const euclidean = measureOf({ distance: "euclidean" });
  const correlations = correlateElements(three, "pearson");
  return {
    distances: pairsOf((a, b) => {
      const distance = euclidean(at(columns, a), at(columns, b));
      return Number.isNaN(distance) ? null : distance / largest;
    }),
    correlations: pairsOf((a, b) => at(at(correlations, a), b)),
  };
}

/** How far the self is from the ideal and from other people, and which wished-for changes go with a loss. */
export function analyseSelf(grid: Grid, options: SelfOptions = {}): SelfAnalysis {
  const settings = resolveOptions(selfOptions, options);
  const { elements, scale } = grid;
  const { others, ...roles } = castOf(grid, settings);
  const criteria = criteriaOf(scale, settings);
  const constructs = grid.constructs.map(({ left, right }, i): SelfConstruct => {
    const row = at(grid.ratings, i);
    const [self, ideal] = [at(row, roles.self - 1), at(row, roles.ideal - 1)];
    const kind = kindOf(self, ideal, scale, criteria);
    const average = mean(others, (number) => row[number - 1]) ?? null;
    return { left, right, self, ideal, others: average, kind, dilemmatic: !!kind && sideOf(ideal, scale) === "none" };
  });
  const used = constructs.filter(({ kind }) => kind);
  if (used.length === 0) {
    const detail = msg("The self and the ideal have no construct on which both are rated. Fill in their ratings.");
    throw new RepGridError(422, "self-unrated", detail);
  }
  const ratings = grid.ratings.filter((_, i) => at(constructs, i).kind);
  const identity = slaterDistances({ elements, ratings }, [roles.self - 1, roles.ideal - 1]);
  const dilemmas = findDilemmas(grid, constructs, criteria.minR);
  const found = {
    elements,
    scale,
    ...compareThree(grid, used),
    identity: identity.map((pair) => [at(pair, 0), at(pair, 1)] as const),
    constructs,
    dilemmas,
    indices: dilemmaIndices(dilemmas, used.length),
    options: { ...roles, ...(others.length > 0 && { others }), ...criteria },
  };
  return { ...found, warnings: selfWarnings(grid, found, settings) };
}

/** The analysis with its sentences in English. */
export function computeSelf(grid: Grid, options?: SelfOptions): SelfResult {
  return withSentences(analyseSelf(grid, options), ENGLISH);
}
