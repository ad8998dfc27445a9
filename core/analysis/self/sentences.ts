// The result in words that can be read to the person. They describe the ratings, and never interpret them.
import { at } from "../../grid/at.js";
import type { Language } from "../../text/language.js";
import {
  joined,
  listed,
  listedBriefly,
  type Message,
  msg,
  percent,
  quoteWhole,
  sentences,
  type Text,
} from "../../text/message.js";
import { BANDS, type Criteria, type SelfAnalysis, type SelfResult } from "./result.js";
import { byGap, gapOf, polesOf, towardsIdeal, wishesOf } from "./wishes.js";

type Found = Omit<SelfAnalysis, "warnings">;

/** The most names or changes that a listener can keep in mind. */
const MOST = 4;

const quotedList = (texts: readonly Text[]): Message => listedBriefly(texts.map(quoteWhole), MOST);

/** What makes a dilemma, for whoever reports it. */
export function criteriaText({ dilemmaRule, discrepantFrom, congruentWithin, minR }: Criteria): Message {
  return dilemmaRule === "sides"
    ? msg(
        "A dilemma links a discrepant construct (self and ideal are on opposite sides of the midpoint) with a congruent one (they are on the same side), where the self's two poles correlate at {minR} or more.",
        { minR },
      )
    : msg(
        "A dilemma links a discrepant construct (self and ideal are at least {discrepantFrom, plural, one {# point} other {# points}} apart) with a congruent one (they are {congruentWithin, plural, =0 {the same} one {at most # point apart} other {at most # points apart}} and off the midpoint), where the self's two poles correlate at {minR} or more.",
        { discrepantFrom, congruentWithin, minR },
      );
}

/** An element's name, or its number if it has none. */
export function elementLabel({ elements }: Pick<Found, "elements">, number: number): Text {
  return at(elements, number - 1).trim() || msg("element {number}", { number });
}

function bandSentence(slater: number): Message {
  if (slater < BANDS.near) return msg("They are closer together than is usual in your grid.");
  if (slater > BANDS.far) return msg("They are further apart than is usual in your grid.");
  return msg("They are about as far apart as is usual in your grid.");
}

function distanceFromIdeal(found: Found): Message {
  const { distances, identity, options } = found;
  const [self, ideal] = [quoteWhole(elementLabel(found, options.self)), quoteWhole(elementLabel(found, options.ideal))];
  const slater = at(identity, options.self - 1)[1] ?? 0;
  if (slater === 0) return msg("You gave {self} and {ideal} the same ratings.", { self, ideal });
  return sentences(
    msg("The distance between {self} and {ideal} is {share} of the largest that the scale allows.", {
      self,
      ideal,
      share: percent(distances.selfIdeal ?? 0, 0),
    }),
    options.others && bandSentence(slater),
  );
}

function aboutIdeal(found: Found): Message[] {
  const { constructs, options } = found;
  const ordered = byGap(found);
  const ofKind = (wanted: string): number[] => ordered.filter((number) => at(constructs, number - 1).kind === wanted);
  const discrepant = ofKind("discrepant");
  const [count, near, far] = [ordered.length, ofKind("congruent").length, discrepant.length];
  const changes = far > 0 ? discrepant.slice(0, MOST) : ordered.slice(0, 1);
  const moves = changes
    .filter((number) => gapOf(at(constructs, number - 1)) > 0)
    .map((number) => towardsIdeal(found, number))
    .map(({ from, to }) => msg("from {from} towards {to}", { from: quoteWhole(from), to: quoteWhole(to) }));
  const midway = constructs.flatMap((each, i) => (each.dilemmatic ? [joined(polesOf(each, i + 1), " – ")] : []));
  return [
    distanceFromIdeal(found),
    options.dilemmaRule === "sides"
      ? msg(
          "Of {count, plural, one {# construct} other {# constructs}}, you are on the side where you would like to be on {near, plural, =0 {none} other {{near}}}, and on the other side on {far, plural, =0 {none} other {{far}}}.",
          { count, near, far },
        )
      : msg(
          "Of {count, plural, one {# construct} other {# constructs}}, you are close to where you would like to be on {near, plural, =0 {none} other {{near}}}, and far from it on {far, plural, =0 {none} other {{far}}}.",
          { count, near, far },
        ),
    moves.length > 0 && msg("You would most like to move {moves}.", { moves: listed(moves) }),
    midway.length > 0 &&
      msg("On {constructs} you put your ideal midway between the poles.", { constructs: quotedList(midway) }),
  ].filter((sentence) => sentence !== false);
}

/** Who is most and least like the self, or else the ideal. */
function likeness(found: Found, isSelf: boolean): Message {
  const distance = (number: number): number => at(found.identity, number - 1)[isSelf ? 0 : 1] ?? Number.NaN;
  const others = (found.options.others ?? []).filter((e) => distance(e) >= 0).sort((a, b) => distance(a) - distance(b));
  if (others.length === 0)
    return msg("You rated everyone like {isSelf, select, true {you} other {your ideal}}.", { isSelf });
  const namesOf = (numbers: readonly number[]): Message =>
    quotedList(numbers.map((number) => elementLabel(found, number)));
  const near = others.filter((number) => distance(number) < BANDS.near);
  const far = others.filter((number) => distance(number) > BANDS.far).reverse();
  return sentences(
    near.length > 0
      ? msg("You rated {names} much like {isSelf, select, true {you} other {your ideal}}.", {
          names: namesOf(near),
          isSelf,
        })
      : msg(
          "You rated none of the others much like {isSelf, select, true {you} other {your ideal}}, though {name} comes nearest.",
          { isSelf, name: namesOf(others.slice(0, 1)) },
        ),
    far.length > 0 &&
      msg(
        "The least like {isSelf, select, true {you} other {your ideal}} {count, plural, one {is} other {are}} {names}.",
        { isSelf, count: far.length, names: namesOf(far) },
      ),
  );
}

function aboutOthers(found: Found): Message[] {
  const { selfOthers, idealOthers } = found.distances;
  if (selfOthers === null) return [msg("No one else is rated in your grid.")];
  return [
    msg(
      "Your distance from the average of the others is {selfShare} of the largest possible, and your ideal's is {idealShare}.",
      { selfShare: percent(selfOthers, 0), idealShare: percent(idealOthers ?? 0, 0) },
    ),
    likeness(found, true),
    likeness(found, false),
  ];
}

function aboutChange(found: Found): Message[] {
  const wishes = wishesOf(found);
  if (wishes.length === 0) {
    const hasWish = found.constructs.some(({ kind }) => kind === "discrepant");
    return [
      hasWish
        ? msg(
            "In your ratings, none of the large changes that you would like goes clearly with losing something that you value.",
          )
        : msg("Your ratings show no wish for a large change, so there is none to weigh against what you value."),
    ];
  }
  const described = wishes.slice(0, MOST).map(({ from, to, costs }) =>
    msg(
      "You would like to move from {from} towards {to}. In your ratings {from} tends to go with {valued}, which you would like to keep, and {to} with {feared}.",
      {
        from: quoteWhole(from),
        to: quoteWhole(to),
        valued: quotedList(costs.map((cost) => cost.from)),
        feared: quotedList(costs.map((cost) => cost.to)),
      },
    ),
  );
  const count = wishes.length - described.length;
  return [
    ...described,
    count > 0 &&
      msg(
        "There are links like these for {count, plural, one {# more change} other {# more changes}} that you would like.",
        { count },
      ),
    msg("So a change might feel like giving something up. Does that fit your experience?"),
  ].filter((sentence) => sentence !== false);
}

/** The three questions that the analysis of the self answers, each with its answer. */
export function selfSentences(found: Found): { readonly question: Message; readonly answer: readonly Message[] }[] {
  return [
    { question: msg("How far are you from how you would like to be?"), answer: aboutIdeal(found) },
    { question: msg("How like other people do you see yourself?"), answer: aboutOthers(found) },
    { question: msg("What might make change hard?"), answer: aboutChange(found) },
  ];
}

/** The analysis with its sentences formatted, as `self.json` has them. */
export function withSentences({ warnings, ...found }: SelfAnalysis, { format }: Language): SelfResult {
  const formatted = selfSentences(found).map(({ question, answer }) => ({
    question: format(question),
    answer: answer.map(format),
  }));
  return { ...found, sentences: formatted, warnings };
}
