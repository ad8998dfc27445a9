import { sum } from "d3-array";
import { at } from "../../grid/at.js";
import { type Grid, type Rating, type Scale, sideOf } from "../../grid/grid.js";
import { packRows } from "../distance/distance-matrix.js";
import { pearson } from "../stats/pearson.js";
import type { SelfSettings } from "./options.js";
import type { Criteria, Dilemma, SelfAnalysis, SelfConstruct } from "./result.js";

/** A value that is exactly at a threshold can miss it by a rounding error: 4.1 − 1.1 is just under 3. */
const ROUNDING = 1e-9;

/** The criteria that were asked for. The defaults are 4 and 1 on Gridcor's seven points, in proportion on other scales. */
export function criteriaOf({ min, max }: Scale, settings: SelfSettings): Criteria {
  return {
    dilemmaRule: settings.dilemmaRule,
    discrepantFrom: settings.discrepantFrom ?? Math.max(1, Math.ceil(0.6 * (max - min) - ROUNDING)),
    congruentWithin: settings.congruentWithin ?? Math.floor(0.25 * (max - min) + ROUNDING),
    minR: settings.minR,
  };
}

/** Whether the person is as they would like to be on a construct (congruent), or far from it (discrepant). */
export function kindOf(self: Rating, ideal: Rating, scale: Scale, criteria: Criteria): SelfConstruct["kind"] {
  if (self === null || ideal === null) return null;
  const sides = [sideOf(self, scale), sideOf(ideal, scale)];
  const onMidpoint = sides.includes("none");
  if (criteria.dilemmaRule === "sides") {
    return onMidpoint ? "neither" : sides[0] === sides[1] ? "congruent" : "discrepant";
  }
  const difference = Math.abs(self - ideal);
  if (difference >= criteria.discrepantFrom - ROUNDING) return "discrepant";
  return difference <= criteria.congruentWithin + ROUNDING && !onMidpoint ? "congruent" : "neither";
}

/**
 * Implicative dilemmas (Feixas and Saúl 2004): a congruent and a discrepant construct on which the self's two poles go
 * together across the elements, so that the wished-for change on one goes with an unwanted change on the other.
 */
export function findDilemmas({ ratings, scale }: Grid, constructs: readonly SelfConstruct[], minR: number): Dilemma[] {
  const rows = packRows(ratings);
  const sides = constructs.map(({ self }) => sideOf(self, scale));
  const ofKind = (wanted: SelfConstruct["kind"]): number[] =>
    constructs.flatMap(({ kind }, i) => (kind === wanted && sides[i] !== "none" ? [i] : []));
  const discrepant = ofKind("discrepant");
  return ofKind("congruent").flatMap((c) =>
    discrepant.flatMap((d) => {
      const asWritten = pearson(at(rows, c), at(rows, d));
      if (asWritten === null) return [];
      const r = sides[c] === sides[d] ? asWritten : 0 - asWritten;
      return r >= minR - ROUNDING ? [{ congruent: c + 1, discrepant: d + 1, r }] : [];
    }),
  );
}

/** Gridcor's indices of the dilemmas among this number of constructs. */
export function dilemmaIndices(dilemmas: readonly Dilemma[], constructs: number): SelfAnalysis["indices"] {
  const pairs = (constructs * (constructs - 1)) / 2;
  const total = 100 * sum(dilemmas, ({ r }) => r);
  return {
    pid: pairs > 0 ? dilemmas.length / pairs : null,
    iid: dilemmas.length > 0 ? total / dilemmas.length : null,
    picid: pairs > 0 ? total / pairs : null,
  };
}
