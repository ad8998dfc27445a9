// A comparison and a study in sentences. The element uses them too, so this file imports no options.
import { mean } from "d3-array";
import { at } from "../../grid/at.js";
import { constructLabel, type Grid } from "../../grid/grid.js";
import { counted, listed, quote } from "../../grid/wording.js";
import type { Comparison, SelfMeasures, StudyMaps } from "./results.js";

/** The self measures in the order of a table, with their names in print. */
export const SELF_MEASURES: readonly (readonly [key: keyof SelfMeasures, label: string])[] = [
  ["selfIdeal", "Self–ideal distance"],
  ["selfOthers", "Self–others distance"],
  ["idealOthers", "Ideal–others distance"],
  ["dilemmas", "Dilemmas"],
  ["pid", "PID"],
  ["iid", "IID"],
  ["picid", "PICID"],
];

/** A fit that shuffling reaches more often than this is not told from chance. */
const SIGNIFICANCE = 0.05;

/** A grid's name, or "Grid 2" for the second if it has none. */
export function gridName(grids: readonly Pick<Grid, "name">[], index: number): string {
  return at(grids, index).name.trim() || `Grid ${index + 1}`;
}

/** The shared elements, as the first grid spells them. */
export function sharedElements({ grids, elements }: Comparison): string[] {
  return elements.map(([number]) => at(grids[0].elements, number - 1));
}

/** A number of scale points, to two or three digits. */
export function points(value: number): string {
  return String(Number(value.toPrecision(Math.abs(value) < 10 ? 2 : 3)));
}

const hundredths = (value: number): string => value.toFixed(2).replace("-", "−");

/** The indices of the values above `least`, largest first. Of equal values the earlier comes first. */
export function largestFirst(values: readonly (number | null)[], least = 0): number[] {
  const size = (i: number): number => Math.round((values[i] ?? least) * 1e9);
  return [...values.keys()].filter((i) => (values[i] ?? least) > least).sort((a, b) => size(b) - size(a));
}

/** The fit, beside what shuffling gives. */
export function fitSentence({ fit, baseline }: Comparison): string | undefined {
  if (fit === null || !baseline) return undefined;
  const verdict =
    baseline.p <= SIGNIFICANCE
      ? "the grids are more alike than chance would make them"
      : "a fit as high as this could be chance";
  return `The fit of the two grids is ${hundredths(fit)}, where 1 means that they arrange the elements in the same way. Shuffling the elements gives ${hundredths(baseline.mean)} on average, and ${verdict} (p = ${baseline.p.toFixed(3)}).`;
}

function moveSentence(comparison: Comparison): string | undefined {
  const [names, moves] = [sharedElements(comparison), comparison.map?.moves];
  if (!moves) return undefined;
  const most = largestFirst(moves, 1e-6).slice(0, Math.min(3, names.length - 2));
  const [first, ...next] = most.map((e) => quote(at(names, e)));
  if (!first) return "No element moved in relation to the others.";
  return `In relation to the other elements, ${first} moved most${next.length > 0 ? `, followed by ${listed(next)}` : ""}.`;
}

function changeSentences(comparison: Comparison): string[] {
  const { grids, changes, meanChange, elementChanges, constructChanges, constructs } = comparison;
  if (meanChange === null) return [];
  if (meanChange === 0) return ["No rating changed on the shared constructs."];
  const [{ scale, constructs: all }, names] = [grids[0], sharedElements(comparison)];
  const construct = (i: number): Grid["constructs"][number] => at(all, at(constructs, i).first - 1);
  const leaders = (values: readonly (number | null)[], label: (i: number) => string): string => {
    const order = largestFirst(values);
    const top = values[at(order, 0)] ?? 0;
    const tied = order.filter((i) => (values[i] ?? 0) > top * (1 - 1e-9));
    return `${listed(
      tied.map((i) => quote(label(i))),
      "and",
      3,
    )} (${points(top)} on average)`;
  };
  const cells = changes.flat();
  const largest = largestFirst(cells.map((change) => Math.abs(change ?? 0)))
    .slice(0, 3)
    .map((cell) => {
      const [{ left, right }, change] = [construct(Math.floor(cell / names.length)), cells[cell] ?? 0];
      const [to, from] = change > 0 ? [right, left] : [left, right];
      const way = to ? `towards ${quote(to)}` : `away from ${quote(from)}`;
      return `${quote(at(names, cell % names.length))} moved ${points(Math.abs(change))} ${way}`;
    });
  return [
    `On the scale of ${scale.min} to ${scale.max}, ratings changed by ${points(meanChange)} on average. They changed most for ${leaders(elementChanges, (e) => at(names, e))}, and on ${leaders(constructChanges, (i) => constructLabel(construct(i)))}.`,
    `Among the largest single changes, ${listed(largest)}.`,
  ];
}

function selfSentence({ self }: Comparison): string | undefined {
  const [before, after] = self ?? [];
  if (!before || !after || before.selfIdeal === null || after.selfIdeal === null) return undefined;
  const went = (from: string, to: string): string => (from === to ? `stayed at ${to}` : `went from ${from} to ${to}`);
  return `The distance between the self and the ideal ${went(hundredths(before.selfIdeal), hundredths(after.selfIdeal))}, where 1 is the largest possible. The number of dilemmas ${went(String(before.dilemmas), String(after.dilemmas))}.`;
}

/** What was matched, how well the grids fit and what moved most, a paragraph each. */
export function comparisonSentences(comparison: Comparison): string[] {
  const { grids, elements, constructs, consistency } = comparison;
  return [
    `${quote(gridName(grids, 0))} and ${quote(gridName(grids, 1))} share ${counted(elements.length, "element")} and ${counted(constructs.length, "construct")}.`,
    fitSentence(comparison),
    moveSentence(comparison),
    ...changeSentences(comparison),
    consistency === null
      ? undefined
      : `Bannister’s consistency is ${hundredths(consistency)}, where 1 means that the constructs relate to each other in the same way in both grids.`,
    selfSentence(comparison),
  ].filter((sentence) => sentence !== undefined);
}

/** How alike the grids of a study are, and on which elements they differ. */
export function studySentences({ grids, elements, similarity, baseline, consensus }: StudyMaps): string[] {
  const sentences = [`The ${grids.length} grids share ${counted(elements.length, "element")}.`];
  if (!similarity || !baseline || !consensus) return sentences;
  const name = (g: number): string => quote(gridName(grids, g));
  const pairs = similarity.flatMap((row, i) => row.map((fit, j) => (j > i ? fit : null)));
  sentences.push(
    `Two grids fit each other by ${hundredths(mean(pairs) ?? 0)} on average, where 1 means that they arrange the elements in the same way. Shuffling the elements gives ${hundredths(baseline.mean)}.`,
  );
  const disputed = largestFirst(consensus.spread, 1e-6);
  if (disputed.length < 2) return sentences;
  const [best, fits] = [at(largestFirst(pairs, -1), 0), largestFirst(consensus.fit, -1)];
  const odd = at(fits, fits.length - 1);
  if (fits.length > 2) {
    sentences.push(
      `The most alike are ${name(Math.floor(best / grids.length))} and ${name(best % grids.length)} (${hundredths(pairs[best] ?? 0)}). ${name(odd)} fits the consensus least (${hundredths(consensus.fit[odd] ?? 0)}).`,
    );
  }
  const element = (e: number): string => quote(at(elements, e));
  const agreed = consensus.spread.indexOf(Math.min(...consensus.spread));
  return [...sentences, `The grids differ most about ${element(at(disputed, 0))}, and least about ${element(agreed)}.`];
}
