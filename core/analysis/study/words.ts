// The people's own words for their shared map: the poles at the ends of its axes, and those said of each element.

import { sum } from "d3-array";
import { at } from "../../grid/at.js";
import { comparable } from "../../grid/find-element.js";
import { type Grid, leaning, midpoint } from "../../grid/grid.js";
import type { Position } from "../biplot/dimensions.js";
import type { NumberRows } from "../biplot/prepare.js";
import { pearson } from "../stats/pearson.js";
import type { AxisEnds, Consensus, SaidPole } from "./results.js";

const POLES_AT_AN_END = 4;

/** A construct that correlates less than this with an axis would mislead as its name. */
const WEAKEST_LOADING = 0.4;

const POLES_OF_AN_ELEMENT = 10;

interface Pole {
  readonly text: string;
  /** Poles with the same key have the same wording. */
  readonly key: string;
}

type Ranked = Pole & { readonly grid: number; readonly size: number };

interface Voiced {
  readonly grid: number;
  readonly index: number;
  readonly left: Pole;
  readonly right: Pole;
}

/** The constructs that people made themselves. Supplied ones would drown those out, so they count only if there are no others. */
function ownConstructs(grids: readonly Grid[]): Voiced[] {
  const pole = (text: string): Pole => ({ text, key: comparable(text) });
  const all = grids.flatMap(({ constructs }, grid) =>
    constructs.map(({ left, right, supplied, overall }, index) => ({
      grid,
      index,
      left: pole(left),
      right: pole(right),
      isOwn: !supplied && !overall,
    })),
  );
  return all.some(({ isOwn }) => isOwn) ? all.filter(({ isOwn }) => isOwn) : all;
}

/** The correlations of every construct with the two axes. */
function loadingsOf(centred: readonly NumberRows[], points: readonly Position[]): Consensus["loadings"] {
  // An axis that the data do not fill has only rounding errors on it.
  const axis = (k: 0 | 1): Float64Array => Float64Array.from(points, (point) => Math.round(point[k] * 1e12));
  const [across, up] = [axis(0), axis(1)];
  return centred.map((rows) =>
    rows.map((row) => {
      const values = Float64Array.from(row);
      return row.some(Boolean) ? [pearson(values, across), pearson(values, up)] : null;
    }),
  );
}

/** Each construct's pole that lies towards one end of an axis, the most strongly correlated first. */
function polesTowards(constructs: readonly Voiced[], loadingOf: (construct: Voiced) => number): Ranked[] {
  return constructs
    .map((construct) => {
      const r = Math.round(loadingOf(construct) * 1e9) / 1e9;
      return { grid: construct.grid, ...construct[r > 0 ? "right" : "left"], size: Math.abs(r) };
    })
    .filter(({ key, size }) => key && size >= WEAKEST_LOADING)
    .sort((a, b) => b.size - a.size);
}

/**
 * The poles that name an end. No one gives a second until everyone who can has given one, and a word that people use
 * both ways goes only to the end that it correlates with more.
 */
function namesOf(own: readonly Ranked[], opposite: readonly Ranked[]): string[] {
  const strongest = new Map(opposite.toReversed().map(({ key, size }) => [key, size]));
  const ranked = own.filter(({ key, size }) => size > (strongest.get(key) ?? 0));
  const chosen: Ranked[] = [];
  for (let turn = 0; turn < POLES_AT_AN_END; turn++) {
    for (const pole of ranked) {
      if (chosen.length === POLES_AT_AN_END) break;
      const hasTurn = chosen.filter(({ grid }) => grid === pole.grid).length <= turn;
      if (hasTurn && chosen.every(({ key }) => key !== pole.key)) chosen.push(pole);
    }
  }
  return chosen.sort((a, b) => b.size - a.size).map(({ text }) => text);
}

function endsOf(constructs: readonly Voiced[], loadings: Consensus["loadings"]): Consensus["ends"] {
  const ofAxis = (k: 0 | 1): AxisEnds => {
    const loading = ({ grid, index }: Voiced): number => loadings[grid]?.[index]?.[k] ?? 0;
    const [low, high] = [polesTowards(constructs, (each) => -loading(each)), polesTowards(constructs, loading)];
    return { negative: namesOf(low, high), positive: namesOf(high, low) };
  };
  return [ofAxis(0), ofAxis(1)];
}

interface Tally {
  readonly pole: string;
  /** For each grid that says it, how far towards the pole its rating is, from 0 to 1. */
  readonly strengths: Map<number, number>;
}

/** The poles that most people rate an element towards. Among equals the more strongly meant come first, from different people. */
function saidOf(parts: readonly Grid[], constructs: readonly Voiced[], element: number): SaidPole[] {
  const tallies = new Map<string, Tally>();
  for (const construct of constructs) {
    const { ratings, scale } = at(parts, construct.grid);
    const rating = at(at(ratings, construct.index), element);
    const side = leaning(rating, scale);
    const { key, text } = construct[side < 0 ? "left" : "right"];
    if (rating === null || side === 0 || !key) continue;
    const tally = tallies.get(key) ?? { pole: text, strengths: new Map<number, number>() };
    tally.strengths.set(construct.grid, Math.abs(rating - midpoint(scale)) / (scale.max - midpoint(scale)));
    tallies.set(key, tally);
  }
  const turns = new Map<number, number>();
  return [...tallies.values()]
    .map(({ pole, strengths }) => {
      const [first = 0] = strengths.keys();
      return { pole, first, grids: strengths.size, strength: Math.round(1e9 * sum(strengths.values())) };
    })
    .sort((a, b) => b.grids - a.grids || b.strength - a.strength)
    .map((each) => {
      const turn = turns.get(each.first) ?? 0;
      turns.set(each.first, turn + 1);
      return { ...each, turn };
    })
    .sort((a, b) => b.grids - a.grids || b.strength - a.strength || a.turn - b.turn)
    .slice(0, POLES_OF_AN_ELEMENT)
    .map(({ pole, grids }) => ({ pole, grids }));
}

/** `parts` are the grids with only their shared elements, and `centred` their centred ratings. */
export function wordsOf(
  parts: readonly Grid[],
  centred: readonly NumberRows[],
  points: readonly Position[],
): Pick<Consensus, "loadings" | "ends" | "said"> {
  const [constructs, loadings] = [ownConstructs(parts), loadingsOf(centred, points)];
  const said = points.map((_, element) => saidOf(parts, constructs, element));
  return { loadings, ends: endsOf(constructs, loadings), said };
}
