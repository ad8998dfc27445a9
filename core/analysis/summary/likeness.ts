// Which elements are most alike and most different, and on which poles.
import { mean } from "d3-array";
import { at } from "../../grid/at.js";
import type { Warning } from "../../grid/findings.js";
import { elementRatings, type Grid, midpoint, type Rating } from "../../grid/grid.js";
import { listed, msg, quote } from "../../text/message.js";
import type { ChosenPole } from "../cliques/evidence.js";
import { packRows } from "../distance/distance-matrix.js";
import { ranked, TIE } from "./ranking.js";
import type { Difference, Likeness, SummaryFacts } from "./result.js";

interface Pair {
  readonly elements: readonly [number, number];
  readonly distance: number;
  readonly shared: number;
}

/** A rating counts as at a pole from this share of the scale past the midpoint, as 5 does on a scale of 1 to 7. */
const AT_POLE = 1 / 6;

const MOST_POLES = 3;

/** The pairs that are rated together on at least half the constructs. If there is none, those that come nearest to that. */
function comparablePairs(grid: Grid): Pair[] {
  const columns = packRows(elementRatings(grid));
  const range = grid.scale.max - grid.scale.min;
  const pairs: Pair[] = [];
  let most = 0;
  columns.forEach((first, a) => {
    for (let b = a + 1; b < columns.length; b++) {
      const second = at(columns, b);
      let [shared, squares] = [0, 0];
      for (let i = 0; i < first.length; i++) {
        const difference = ((first[i] ?? 0) - (second[i] ?? 0)) / range;
        if (Number.isNaN(difference)) continue;
        shared++;
        squares += difference * difference;
      }
      most = Math.max(most, shared);
      if (shared > 0) pairs.push({ elements: [a + 1, b + 1], distance: Math.sqrt(squares / shared), shared });
    }
  });
  const needed = Math.min(most, Math.ceil(grid.constructs.length / 2));
  return pairs.filter(({ shared }) => shared >= needed);
}

/** Every pole, with how far towards it each element lies: from −0.5 at the other pole to 0.5 at this one. */
function polesOf({
  ratings,
  scale,
}: Grid): { pole: ChosenPole; towards: (element: number) => number; usual: number }[] {
  return ratings.flatMap((row, i) =>
    (["left", "right"] as const).map((side) => {
      const place = (rating: Rating | undefined): number =>
        ((side === "left" ? -1 : 1) * ((rating ?? Number.NaN) - midpoint(scale))) / (scale.max - scale.min);
      return {
        pole: { construct: i + 1, side },
        towards: (element) => place(row[element - 1]),
        usual: place(mean(row)),
      };
    }),
  );
}

/** The poles at which all these elements stand. One that also sets them apart from the rest comes first. */
function sharedPoles(grid: Grid, elements: readonly number[]): ChosenPole[] {
  const best = ranked(polesOf(grid), ({ towards, usual }) => {
    const least = Math.min(...elements.map(towards));
    return least >= AT_POLE - TIE ? 1 + 2 * least - usual : 0;
  });
  return best.slice(0, MOST_POLES).map(({ pole }) => pole);
}

function alikeOf(grid: Grid, tied: readonly Pair[]): Likeness {
  const { elements: first, distance } = at(tied, 0);
  const isTied = new Set(tied.map(({ elements }) => elements.join()));
  const elements: number[] = [...first];
  // With gaps, two elements can each equal a third and still differ from each other.
  for (let other = first[1] + 1; distance < TIE && other <= grid.elements.length; other++) {
    if (elements.every((member) => isTied.has(`${member},${other}`))) elements.push(other);
  }
  const ties = tied.length - (elements.length * (elements.length - 1)) / 2;
  return { elements, distance, ties, poles: sharedPoles(grid, elements) };
}

function differenceOf(grid: Grid, tied: readonly Pair[]): Difference {
  const { elements, distance } = at(tied, 0);
  const [first, second] = elements;
  const apart = ranked(polesOf(grid), ({ towards }) => towards(first) - towards(second));
  const opposed = apart.filter(({ towards }) => Math.min(towards(first), -towards(second)) >= AT_POLE - TIE);
  const poles = (opposed.length > 0 ? opposed : apart).slice(0, MOST_POLES).map(({ pole }) => pole);
  return { elements, distance, ties: tied.length - 1, poles, opposed: opposed.length > 0 };
}

function leftOut({ elements }: Grid, pairs: readonly Pair[]): Warning[] {
  const compared = new Set<number>();
  for (const pair of pairs) for (const element of pair.elements) compared.add(element);
  const names = elements.filter((_, j) => !compared.has(j + 1));
  if (pairs.length === 0 || names.length === 0) return [];
  const message = msg(
    "{names} {count, plural, one {has} other {have}} too many gaps to be compared with the other elements in the summary.",
    { names: listed(names.map(quote)), count: names.length },
  );
  return [{ code: "elements-left-out", message }];
}

/** The distance is the Euclidean one of the usual tree, so the most alike are the first elements that it joins. */
export function compareElements(grid: Grid): Pick<SummaryFacts, "pairs" | "alike" | "different" | "warnings"> {
  const pairs = comparablePairs(grid);
  const least = pairs.reduce((found, { distance }) => Math.min(found, distance), Infinity);
  const most = pairs.reduce((found, { distance }) => Math.max(found, distance), 0);
  const apartBy = (wanted: number): Pair[] => pairs.filter(({ distance }) => Math.abs(distance - wanted) < TIE);
  return {
    pairs: pairs.length,
    alike: pairs.length > 0 ? alikeOf(grid, apartBy(least)) : null,
    different: most > TIE ? differenceOf(grid, apartBy(most)) : null,
    warnings: leftOut(grid, pairs),
  };
}
