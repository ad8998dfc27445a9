// A comparison and a study in sentences. The element uses them too, so this file imports no options.

import { mean } from "d3-array";
import { at } from "../../grid/at.js";
import { constructLabel, type Grid } from "../../grid/grid.js";
import { numberedGrid } from "../../grid/unnamed.js";
import {
  fixed,
  listed,
  type Message,
  msg,
  numeral,
  quote,
  quoteWhole,
  sentences,
  type Text,
} from "../../text/message.js";
import { elementLabels, type Match } from "./element-labels.js";
import type { Comparison, SelfMeasures, StudyMaps } from "./results.js";

/** The self measures in the order of a table, with their names in print. */
export const SELF_MEASURES: readonly (readonly [key: keyof SelfMeasures, label: Message])[] = [
  ["selfIdeal", msg("Self–ideal distance")],
  ["selfOthers", msg("Self–others distance")],
  ["idealOthers", msg("Ideal–others distance")],
  ["dilemmas", msg("Dilemmas")],
  ["pid", msg("PID")],
  ["iid", msg("IID")],
  ["picid", msg("PICID")],
];

/** A fit that shuffling reaches more often than this could be chance. */
const SIGNIFICANCE = 0.05;

/** A grid's name, or "Grid 2" for the second if it has none. */
export function gridName(grids: readonly Pick<Grid, "name">[], index: number): Text {
  return at(grids, index).name.trim() || numberedGrid(index + 1);
}

/** The same name in quotation marks. */
export function quotedGridName(grids: readonly Pick<Grid, "name">[], index: number): Message {
  const name = gridName(grids, index);
  return typeof name === "string" ? quote(name) : quoteWhole(name);
}

/** What the shared elements are called, as the first grid spells them. */
export function sharedElements({ grids, elements, options }: Comparison): string[] {
  const labels = elementLabels(grids[0], options.match ?? "name");
  return elements.map(([number]) => at(labels, number - 1));
}

/** How the elements were matched, unless it was by name. */
export function matchSentence(match: Match | undefined): Message | undefined {
  if (match === "role") return msg("Elements are matched by their roles, whatever names were put to them.");
  return match === "position"
    ? msg("Elements are matched by their position in each grid, and called as in the first.")
    : undefined;
}

/** A number of scale points, to two or three digits. */
export function points(value: number): number {
  return Number(value.toPrecision(Math.abs(value) < 10 ? 2 : 3));
}

const hundredths = (value: number): Message => numeral(value.toFixed(2).replace("-", "−"));

/** The indices of the values above `least`, largest first. Of equal values the earlier comes first. */
export function largestFirst(values: readonly (number | null)[], least = 0): number[] {
  const size = (i: number): number => Math.round((values[i] ?? least) * 1e9);
  return [...values.keys()].filter((i) => (values[i] ?? least) > least).sort((a, b) => size(b) - size(a));
}

/** The fit, compared with what shuffling gives. */
export function fitSentence({ fit, baseline }: Comparison): Message | undefined {
  if (fit === null || !baseline) return undefined;
  return msg(
    "The fit of the two grids is {fit}, where 1 means that they arrange the elements in the same way. Shuffling the elements gives {mean} on average, and {isSignificant, select, true {the grids are more alike than chance would make them} other {a fit as high as this could be chance}} (p = {p}).",
    {
      fit: hundredths(fit),
      mean: hundredths(baseline.mean),
      isSignificant: baseline.p <= SIGNIFICANCE,
      p: fixed(baseline.p, 3),
    },
  );
}

function moveSentence(comparison: Comparison): Message | undefined {
  const [names, moves] = [sharedElements(comparison), comparison.map?.moves];
  if (!moves) return undefined;
  const most = largestFirst(moves, 1e-6).slice(0, Math.min(3, names.length - 2));
  const [first, ...next] = most.map((e) => quote(at(names, e)));
  if (!first) return msg("No element moved in relation to the others.");
  return next.length > 0
    ? msg("In relation to the other elements, {first} moved most, followed by {next}.", { first, next: listed(next) })
    : msg("In relation to the other elements, {first} moved most.", { first });
}

/** The labels that share the largest of some mean changes, with that mean. */
function leaders(means: readonly (number | null)[], label: (i: number) => string): Message {
  const order = largestFirst(means);
  const top = means[at(order, 0)] ?? 0;
  const tied = order.filter((i) => (means[i] ?? 0) > top * (1 - 1e-9)).map((i) => quote(label(i)));
  return msg("{labels} ({change} on average)", { labels: listed(tied, "and", 3), change: points(top) });
}

function changeSentences(comparison: Comparison): Message[] {
  const { grids, changes, meanChange, elementChanges, constructChanges, constructs } = comparison;
  if (meanChange === null) return [];
  if (meanChange === 0) return [msg("No rating changed on the shared constructs.")];
  const [{ scale, constructs: all }, names] = [grids[0], sharedElements(comparison)];
  const construct = (i: number): Grid["constructs"][number] => at(all, at(constructs, i).first - 1);
  const cells = changes.flat();
  const largest = largestFirst(cells.map((change) => Math.abs(change ?? 0)))
    .slice(0, 3)
    .map((cell) => {
      const [{ left, right }, change] = [construct(Math.floor(cell / names.length)), cells[cell] ?? 0];
      const [to, from] = change > 0 ? [right, left] : [left, right];
      const [element, distance] = [quote(at(names, cell % names.length)), points(Math.abs(change))];
      return to
        ? msg("{element} moved {distance} towards {pole}", { element, distance, pole: quote(to) })
        : msg("{element} moved {distance} away from {pole}", { element, distance, pole: quote(from) });
    });
  return [
    msg(
      "On the scale of {min} to {max}, ratings changed by {change} on average. They changed most for {elements}, and on {constructs}.",
      {
        min: scale.min,
        max: scale.max,
        change: points(meanChange),
        elements: leaders(elementChanges, (e) => at(names, e)),
        constructs: leaders(constructChanges, (i) => constructLabel(construct(i))),
      },
    ),
    msg("Among the largest single changes, {changes}.", { changes: listed(largest) }),
  ];
}

function selfSentence({ self }: Comparison): Message | undefined {
  const [before, after] = self ?? [];
  if (!before || !after || before.selfIdeal === null || after.selfIdeal === null) return undefined;
  const [from, to] = [hundredths(before.selfIdeal), hundredths(after.selfIdeal)];
  return sentences(
    before.selfIdeal.toFixed(2) === after.selfIdeal.toFixed(2)
      ? msg("The distance between the self and the ideal stayed at {to}, where 1 is the largest possible.", { to })
      : msg("The distance between the self and the ideal went from {from} to {to}, where 1 is the largest possible.", {
          from,
          to,
        }),
    before.dilemmas === after.dilemmas
      ? msg("The number of dilemmas stayed at {count}.", { count: after.dilemmas })
      : msg("The number of dilemmas went from {from} to {to}.", { from: before.dilemmas, to: after.dilemmas }),
  );
}

/** What was matched, how well the grids fit and what moved most, a paragraph each. */
export function comparisonSentences(comparison: Comparison): Message[] {
  const { grids, elements, constructs, consistency } = comparison;
  return [
    msg(
      "{first} and {second} share {elements, plural, one {# element} other {# elements}} and {constructs, plural, one {# construct} other {# constructs}}.",
      {
        first: quotedGridName(grids, 0),
        second: quotedGridName(grids, 1),
        elements: elements.length,
        constructs: constructs.length,
      },
    ),
    fitSentence(comparison),
    matchSentence(comparison.options.match),
    moveSentence(comparison),
    ...changeSentences(comparison),
    consistency === null
      ? undefined
      : msg(
          "Bannister’s consistency is {consistency}, where 1 means that the constructs relate to each other in the same way in both grids.",
          { consistency: hundredths(consistency) },
        ),
    selfSentence(comparison),
  ].filter((sentence) => sentence !== undefined);
}

/** How alike the grids of a study are, and on which elements they differ. It names no one, so a class can be shown it. */
export function studySentences({ grids, elements, similarity, baseline, consensus }: StudyMaps): Message[] {
  const found = [
    msg("The {grids} grids share {elements, plural, =0 {no element} one {# element} other {# elements}}.", {
      grids: grids.length,
      elements: elements.length,
    }),
  ];
  if (similarity && baseline) {
    found.push(
      msg(
        "Two grids fit each other by {fit} on average, where 1 means that they arrange the elements in the same way. Shuffling the elements gives {shuffledFit}.",
        { fit: hundredths(mean(pairFits(similarity)) ?? 0), shuffledFit: hundredths(baseline.mean) },
      ),
    );
  }
  const disputed = largestFirst(consensus?.spread ?? [], 1e-6);
  if (!consensus || disputed.length < 2) return found;
  const most = quote(at(elements, at(disputed, 0)));
  const least = quote(at(elements, consensus.spread.indexOf(Math.min(...consensus.spread))));
  return [...found, msg("The grids differ most about {most}, and least about {least}.", { most, least })];
}

/** The fits of a square matrix in one list, with each pair once. */
function pairFits(similarity: NonNullable<StudyMaps["similarity"]>): (number | null)[] {
  return similarity.flatMap((row, i) => row.map((fit, j) => (j > i ? fit : null)));
}

/** Who is most alike and who stands apart. It names people, so it goes only with the figure that does. */
export function likenessSentence({ grids, similarity, consensus }: StudyMaps): Message | undefined {
  const fits = largestFirst(consensus?.fit ?? [], -1);
  if (!similarity || !consensus || fits.length < 3 || largestFirst(consensus.spread, 1e-6).length < 2) return undefined;
  const pairs = pairFits(similarity);
  const [best, odd] = [at(largestFirst(pairs, -1), 0), at(fits, fits.length - 1)];
  return msg(
    "The most alike are {first} and {second} ({bestFit}). {outlier} fits the consensus least ({outlierFit}).",
    {
      first: quotedGridName(grids, Math.floor(best / grids.length)),
      second: quotedGridName(grids, best % grids.length),
      bestFit: hundredths(pairs[best] ?? 0),
      outlier: quotedGridName(grids, odd),
      outlierFit: hundredths(consensus.fit[odd] ?? 0),
    },
  );
}
