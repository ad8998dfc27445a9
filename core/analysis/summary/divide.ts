import { at } from "../../grid/at.js";
import { type Grid, leaning } from "../../grid/grid.js";
import { decompose, scoresOn, sharesOf } from "../biplot/decompose.js";
import { prepare } from "../biplot/prepare.js";
import type { ChosenPole } from "../cliques/evidence.js";
import { isLeadingSide } from "./leading-side.js";
import { leaders, ranked } from "./ranking.js";
import type { Divide } from "./result.js";

/** A pole or an element stands for an end of the dimension if it is within this share of the one that reaches furthest. */
const REACH = { poles: 0.3, elements: 0.4 };
const MOST = 3;

/** What divides the elements most: the first dimension of the usual biplot. There is none if no construct varies. */
export function divideOf(grid: Grid): Divide | null {
  const { matrix } = prepare(grid, { center: "constructs", normalize: "none", missing: "mean" });
  if (matrix.every((row) => row.every((value) => value === 0))) return null;
  const { singularValues, axes } = decompose(matrix);
  const [share = 1, nextShare = 0] = sharesOf(singularValues);
  const weights = at(axes, 0);
  const heaviest = Math.max(...weights.map(Math.abs));
  const chosen = ranked([...weights.keys()], (i) => Math.abs(at(weights, i)) / heaviest - (1 - REACH.poles)).slice(
    0,
    MOST,
  );
  const poleAt = (end: number, i: number): ChosenPole => ({
    construct: i + 1,
    side: end * at(weights, i) > 0 ? "right" : "left",
  });
  const end = isLeadingSide(
    grid,
    chosen.map((i) => poleAt(1, i)),
  )
    ? 1
    : -1;
  const scores = scoresOn(weights, matrix);
  // A side is named for its first pole, so only an element that leans that way on that construct can stand for it.
  const main = at(chosen, 0);
  const leansTo = (way: number, offset: number): boolean => way * at(weights, main) * offset > 0;
  const pastMidpoint = (way: number): boolean[] =>
    at(grid.ratings, main).map(
      (rating, j) => leansTo(way, leaning(rating, grid.scale)) && leansTo(way, at(at(matrix, main), j)),
    );
  const opposed = [1, -1].every((way) => pastMidpoint(way).includes(true));
  const furthest = (way: number): number[] => {
    const leans = opposed ? pastMidpoint(way) : at(matrix, main).map((offset) => leansTo(way, offset));
    const top = Math.max(...scores.map((score) => way * score));
    return leaders(
      scores.map((score, j) => (leans[j] ? (way * score) / top : null)),
      MOST,
      REACH.elements,
    );
  };
  const poles = chosen.map((i) => poleAt(end, i));
  return { share, nextShare, poles, with: furthest(end), against: furthest(-end), opposed };
}
