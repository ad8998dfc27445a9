// Which contrasts go together, and any tension. These come from the cliques, so the summary and that tab agree. Two
// constructs can match without either telling anything apart, so only what their correlation bears out is kept.

import { sum } from "d3-array";
import { at } from "../../grid/at.js";
import { RepGridError } from "../../grid/errors.js";
import type { Grid } from "../../grid/grid.js";
import type { CliqueOptions } from "../cliques/clique-options.js";
import { oppositePole } from "../cliques/clique-words.js";
import { cliqueChances } from "../cliques/correlation/clique-chances.js";
import type { Clique } from "../cliques/describe-clique.js";
import type { ChosenPole } from "../cliques/evidence.js";
import { listCliques } from "../cliques/find-cliques.js";
import { type Measure, signOf, weakestLink } from "../cliques/measure.js";
import { isTension } from "../cliques/orientation.js";
import { prepare } from "../cliques/prepare.js";
import { type Threshold, thresholdFor } from "../cliques/relation.js";
import { leadingSide } from "./leading-side.js";
import { ranked, TIE } from "./ranking.js";
import { type ClosestPair, type Link, type SummaryFacts, type Tension, type Theme, WEAK } from "./result.js";

/** Enough to tell a p of .05 from one of .01 or .15, and few enough for the tabs that only show an excerpt. */
const SHUFFLES = 99;

type Untested<Kind extends Link> = Omit<Kind, "p">;

/** A pole of the aligned grid, as a pole of the grid as it was written. */
type AsWritten = (pole: ChosenPole) => ChosenPole;

function cliquesOf(measure: Measure, minCliqueSize: number): readonly Clique[] {
  try {
    return listCliques(measure, minCliqueSize)[0];
  } catch (error) {
    if (error instanceof RepGridError && error.code === "too-many-cliques") return [];
    throw error;
  }
}

/** The poles of a clique whose ratings all correlate as it says, the most central first. */
function correlatedPoles({ poles }: Clique, { size, links }: Measure): ChosenPole[] {
  const between = (a: ChosenPole, b: ChosenPole): number =>
    (a.side === b.side ? 1 : -1) * (links[(a.construct - 1) * size + b.construct - 1] || 0);
  const kept: ChosenPole[] = [];
  for (const pole of ranked(poles, (each) => sum(poles, (other) => between(each, other)))) {
    if (kept.every((other) => between(pole, other) >= WEAK - TIE))
      kept.push({ construct: pole.construct, side: pole.side });
  }
  return kept;
}

function themesOf(
  grid: Grid,
  cliques: readonly Clique[],
  correlations: Measure,
  asWritten: AsWritten,
): Untested<Theme>[] {
  const themes: Untested<Theme>[] = [];
  for (const [k, clique] of cliques.entries()) {
    if (themes.length === 2) break;
    if (themes[0]?.poles.some(({ construct }) => clique.constructs.includes(construct))) continue;
    const poles = correlatedPoles(clique, correlations);
    if (poles.length < Math.min(3, clique.poles.length)) continue;
    themes.push({
      clique: k + 1,
      poles: leadingSide(grid, poles.map(asWritten)),
      correlation: weakestLink(
        correlations,
        poles.map(({ construct }) => construct - 1),
      ),
    });
  }
  return themes;
}

/** The strongest of the pairs that pass a test, by their numbers, and how many pass it. */
function strongest(
  { size, links }: Measure,
  test: (link: number, a: number, b: number) => boolean,
): { a: number; b: number; link: number; count: number } | undefined {
  let best: { a: number; b: number; link: number } | undefined;
  let count = 0;
  for (let a = 1; a <= size; a++) {
    for (let b = a + 1; b <= size; b++) {
      const link = links[(a - 1) * size + b - 1] ?? Number.NaN;
      if (Number.isNaN(link) || !test(link, a, b)) continue;
      count++;
      if (!best || Math.abs(link) > Math.abs(best.link) + TIE) best = { a, b, link };
    }
  }
  return best && { ...best, count };
}

function tensionOf(
  { grid, size, links, level }: Measure,
  correlations: Measure,
  asWritten: AsWritten,
): Untested<Tension> | null {
  const found = strongest(
    correlations,
    (r, a, b) => r <= TIE - WEAK && signOf(links[(a - 1) * size + b - 1], level) < 0 && isTension(grid, a, b),
  );
  if (!found) return null;
  const [preferred, unwanted] = [
    asWritten({ construct: found.a, side: "right" }),
    asWritten({ construct: found.b, side: "left" }),
  ];
  return { preferred, unwanted, count: found.count, correlation: -found.link };
}

function closestPairOf(grid: Grid, correlations: Measure, asWritten: AsWritten): Untested<ClosestPair> | null {
  const found = strongest(correlations, () => true);
  if (!found) return null;
  const { a, b, link } = found;
  const poles = [
    { construct: a, side: "left" },
    { construct: b, side: link < 0 ? "right" : "left" },
  ] as const;
  return { poles: leadingSide(grid, poles.map(asWritten)), among: found.count, correlation: Math.abs(link) };
}

export function relateContrasts(
  grid: Grid,
  options: CliqueOptions,
): Pick<SummaryFacts, "themes" | "closestPair" | "tension" | "warnings"> & { readonly threshold: Threshold } {
  const { measure, reversed, settings, warnings } = prepare(grid, options);
  const asWritten: AsWritten = (pole) => (reversed.includes(pole.construct) ? oppositePole(pole) : pole);
  const correlations =
    measure.relation === "correlation" ? measure : prepare(grid, { relation: "correlation" }).measure;
  const themes = themesOf(grid, cliquesOf(measure, settings.minCliqueSize), correlations, asWritten);
  const tension = tensionOf(measure, correlations, asWritten);
  const closestPair = themes.length > 0 ? null : closestPairOf(grid, correlations, asWritten);
  const links: Untested<Link>[] = [...themes, closestPair, tension].filter((link) => link !== null);
  const wanted = links.map(({ correlation }, k) => ({ correlation, size: themes[k]?.poles.length ?? 2 }));
  const chances = cliqueChances(grid, wanted, SHUFFLES);
  const tested = <Kind extends Untested<Link>>(link: Kind): Kind & Link => ({
    ...link,
    p: at(chances, links.indexOf(link)),
  });
  return {
    themes: themes.map(tested),
    closestPair: closestPair && tested(closestPair),
    tension: tension && tested(tension),
    threshold: thresholdFor(measure.relation, measure.level),
    warnings,
  };
}
