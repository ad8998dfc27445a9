// The result in words that can be read to the person. They say what was rated, and never what it shows about them.
import { at } from "../../grid/at.js";
import { counted, listed, percent } from "../../grid/wording.js";
import { BANDS, type Criteria, type SelfResult } from "./result.js";
import { byGap, gapOf, polesOf, towardsIdeal, wishesOf } from "./wishes.js";

type Found = Omit<SelfResult, "warnings" | "sentences">;

/** The most names or changes that a listener can hold at once. */
const MOST = 4;

const quoted = (text: string): string => `“${text}”`;
const names = (texts: readonly string[]): string =>
  listed(texts.map(quoted), "and", MOST + Number(texts.length === MOST + 1));

/** What makes a dilemma, for whoever reports it. */
export function criteriaText({ dilemmaRule, discrepantFrom, congruentWithin, minR }: Criteria): string {
  const [discrepant, congruent] =
    dilemmaRule === "sides"
      ? ["are on opposite sides of the midpoint", "are on the same side"]
      : [
          `are at least ${counted(discrepantFrom, "point")} apart`,
          `are ${congruentWithin ? `at most ${counted(congruentWithin, "point")} apart` : "the same"} and off the midpoint`,
        ];
  return `A dilemma links a discrepant construct (self and ideal ${discrepant}) with a congruent one (they ${congruent}), where the self's two poles correlate at ${minR} or more.`;
}

/** An element's name, or its number if it has none. */
export function elementLabel({ elements }: Pick<Found, "elements">, number: number): string {
  return at(elements, number - 1).trim() || `element ${number}`;
}

function aboutIdeal(found: Found): string[] {
  const { constructs, distances, identity, options } = found;
  const pair = `${quoted(elementLabel(found, options.self))} and ${quoted(elementLabel(found, options.ideal))}`;
  const slater = at(identity, options.self - 1)[1] ?? 0;
  const band =
    slater < BANDS.near ? "closer together than" : slater > BANDS.far ? "further apart than" : "about as far apart as";
  const comparison = slater > 0 && options.others ? ` They are ${band} is usual in your grid.` : "";
  const ordered = byGap(found);
  const ofKind = (wanted: string): number[] => ordered.filter((number) => at(constructs, number - 1).kind === wanted);
  const [near, far] = [ofKind("congruent"), ofKind("discrepant")];
  const [staying, changing] =
    options.dilemmaRule === "sides" ? ["on the side where", "on the other side"] : ["close to where", "far from it"];
  const changes = far.length > 0 ? far.slice(0, MOST) : ordered.slice(0, 1);
  const moves = changes
    .filter((number) => gapOf(at(constructs, number - 1)) > 0)
    .map((number) => towardsIdeal(found, number))
    .map(({ from, to }) => `from ${quoted(from)} towards ${quoted(to)}`);
  const midway = constructs.flatMap((each, i) => (each.dilemmatic ? [polesOf(each, i + 1).join(" – ")] : []));
  return [
    slater > 0
      ? `The distance between ${pair} is ${percent(distances.selfIdeal ?? 0, 0)} of the largest that the scale allows.${comparison}`
      : `You gave ${pair} the same ratings.`,
    `Of ${counted(ordered.length, "construct")}, you are ${staying} you would like to be on ${near.length || "none"}, and ${changing} on ${far.length || "none"}.`,
    moves.length > 0 && `You would most like to move ${listed(moves)}.`,
    midway.length > 0 && `On ${names(midway)} you put your ideal midway between the poles.`,
  ].filter((sentence) => sentence !== false);
}

function aboutOthers(found: Found): string[] {
  const { identity, distances, options } = found;
  if (distances.selfOthers === null) return ["No one else is rated in your grid."];
  const around = (axis: 0 | 1, whom: string): string => {
    const distance = (number: number): number => at(identity, number - 1)[axis] ?? Number.NaN;
    const others = (options.others ?? []).filter((e) => distance(e) >= 0).sort((a, b) => distance(a) - distance(b));
    const labels = (numbers: readonly number[]): string => names(numbers.map((number) => elementLabel(found, number)));
    const near = others.filter((number) => distance(number) < BANDS.near);
    const far = others.filter((number) => distance(number) > BANDS.far).reverse();
    if (others.length === 0) return `You rated everyone like ${whom}.`;
    const alike =
      near.length > 0
        ? `You rated ${labels(near)} much like ${whom}`
        : `You rated none of the others much like ${whom}, though ${labels(others.slice(0, 1))} comes nearest`;
    if (far.length === 0) return `${alike}.`;
    return `${alike}. The least like ${whom} ${far.length > 1 ? "are" : "is"} ${labels(far)}.`;
  };
  return [
    `Your distance from the average of the others is ${percent(distances.selfOthers, 0)} of the largest possible, and your ideal's is ${percent(distances.idealOthers ?? 0, 0)}.`,
    around(0, "you"),
    around(1, "your ideal"),
  ];
}

function aboutChange(found: Found): string[] {
  const wishes = wishesOf(found);
  if (wishes.length === 0) {
    const hasWish = found.constructs.some(({ kind }) => kind === "discrepant");
    return [
      hasWish
        ? "In your ratings, none of the large changes that you would like goes clearly with losing something that you value."
        : "Your ratings show no wish for a large change, so there is none to weigh against what you value.",
    ];
  }
  const told = wishes.slice(0, MOST).map(({ from, to, costs }) => {
    const [valued, feared] = [names(costs.map((cost) => cost.from)), names(costs.map((cost) => cost.to))];
    return `You would like to move from ${quoted(from)} towards ${quoted(to)}. In your ratings ${quoted(from)} tends to go with ${valued}, which you would like to keep, and ${quoted(to)} with ${feared}.`;
  });
  const rest = wishes.length - told.length;
  return [
    ...told,
    ...(rest > 0 ? [`There are links like these for ${counted(rest, "more change")} that you would like.`] : []),
    "So a change might feel like giving something up. Does that fit your experience?",
  ];
}

/** The three questions that a grid of the self can speak to, each with its answer. */
export function selfSentences(found: Found): SelfResult["sentences"] {
  return [
    { question: "How far are you from how you would like to be?", answer: aboutIdeal(found) },
    { question: "How like other people do you see yourself?", answer: aboutOthers(found) },
    { question: "What might make change hard?", answer: aboutChange(found) },
  ];
}
