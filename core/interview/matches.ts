// Constructs or elements that are rated almost alike, by the matching scores of Shaw's (1980) PEGASUS interview.
import type { Rating, Scale } from "../grid/grid.js";
import { reverseRatings } from "../grid/reverse.js";
import { constructAt, type Interview, namedElements, ratingOf, takenConstructs } from "./interview.js";

/** Ratings are almost alike if they differ on average by at most this share of the scale: 0.6 points of 1 to 5. */
const ALMOST_ALIKE = 0.15;

/** On fewer ratings than this, a match says nothing. */
const FEWEST_SHARED = 3;

export interface Match {
  /** Two elements, or the rounds of two constructs. */
  readonly pair: readonly [number, number];
  readonly reversed: boolean;
  /** The mean difference of their ratings, as a share of the scale. */
  readonly difference: number;
}

function differenceOf(a: readonly Rating[], b: readonly Rating[], { min, max }: Scale): number {
  const gaps = a.flatMap((rating, i) => {
    const other = b[i] ?? null;
    return rating === null || other === null ? [] : [Math.abs(rating - other)];
  });
  return gaps.length < FEWEST_SHARED ? Infinity : gaps.reduce((sum, gap) => sum + gap) / (gaps.length * (max - min));
}

function matchesOf(rows: readonly (readonly [number, Rating[]])[], scale: Scale, reversible: boolean): Match[] {
  const matches = rows.flatMap(([first, a], i) =>
    rows.slice(i + 1).map(([second, b]): Match => {
      const direct = differenceOf(a, b, scale);
      const mirrored = reversible ? differenceOf(a, reverseRatings(b, scale), scale) : Infinity;
      return { pair: [first, second], reversed: mirrored < direct, difference: Math.min(direct, mirrored) };
    }),
  );
  return matches.filter(({ difference }) => difference <= ALMOST_ALIKE).sort((a, b) => a.difference - b.difference);
}

/** The constructs before a round that match, closest first. One that rates all elements the same matches none. */
export function constructMatches(interview: Interview, before?: number): Match[] {
  const elements = namedElements(interview);
  const rows = takenConstructs(interview, before)
    .map((i): [number, Rating[]] => [i, elements.map((element) => ratingOf(constructAt(interview, i), element))])
    .filter(([, row]) => new Set(row.filter((rating) => rating !== null)).size > 1);
  return matchesOf(rows, interview.settings.scale, true);
}

/** The elements that match on the constructs before a round, closest first. */
export function elementMatches(interview: Interview, before?: number): Match[] {
  const rounds = takenConstructs(interview, before).map((i) => constructAt(interview, i));
  const rows = namedElements(interview).map((e): [number, Rating[]] => [e, rounds.map((round) => ratingOf(round, e))]);
  return matchesOf(rows, interview.settings.scale, false);
}
