// A summary in words. They describe the ratings and never interpret them. The element imports this, so it must not bring in zod.
import { at } from "../../grid/at.js";
import type { Language } from "../../text/language.js";
import { joined, listed, type Message, msg, quoteWhole } from "../../text/message.js";
import { oppositePole, poleName } from "../cliques/clique-words.js";
import { fewPoles, labelOf, quotedElement, quotedElements, quotedPole, quotedPoles } from "./names.js";
import type { Summary, SummaryFacts, Theme } from "./result.js";

type Found = Omit<SummaryFacts, "warnings">;

/** The sentences by what they are about, in the order that they are read. */
export type SummaryParts = Readonly<Record<"elements" | "contrasts" | "divide" | "preference", readonly Message[]>>;

/** Two elements are not much alike if their ratings are typically further apart than this share of the scale. */
const FAR = 0.45;

/** A correlation under this is too weak to speak of. */
const WEAK = 0.5;

/** The first dimension does not stand out if the second has more than this share of its size. */
const RIVAL = 0.85;

/** A longer pole is not repeated as the name of its side. */
const SHORT_POLE = 24;

/** Whether shuffled grids often have as many relations. */
export function isDoubtful({ relationsP }: Pick<Found, "relationsP">): boolean {
  return (relationsP ?? 0) > 0.05;
}

function alikeSentence(found: Found): Message {
  const {
    alike,
    different,
    pairs,
    options: { voice },
  } = found;
  if (!alike) return msg("No two are rated on the same contrast, so they cannot be compared.");
  const { elements, distance, ties } = alike;
  const [names, shared] = [quotedElements(found, elements), fewPoles(found, alike.poles, 1, 2)];
  const [poles, count] = [quotedPoles(found, shared), shared.length];
  if (pairs === 1) {
    return msg(
      "{names} are the only two that can be compared{count, plural, =0 {} other {, and both are rated as {poles}}}.",
      { names, count, poles },
    );
  }
  if (distance === 0) {
    return msg(
      "{voice, select, you {You rate} other {This person rates}} {names} exactly alike{count, plural, =0 {} other {, as {poles}}}{ties, plural, =0 {} one {, and one other pair exactly alike too} other {, and # other pairs exactly alike too}}.",
      { voice, names, count, poles, ties },
    );
  }
  if (different && ties + 1 === pairs) return msg("No two are more alike than any other two.");
  if (distance > FAR) {
    return msg(
      "{voice, select, you {You see} other {This person sees}} no two as much alike, though {ties, plural, =0 {{names} come nearest} other {{names} are among the nearest}}.",
      { voice, names, ties },
    );
  }
  return msg(
    "{voice, select, you {You see} other {This person sees}} {names} as {ties, plural, =0 {most alike} other {one of the most alike pairs}}{count, plural, =0 {} other {: both are rated as {poles}}}.",
    { voice, names, ties, count, poles },
  );
}

function differentSentence(found: Found): Message | undefined {
  const { different } = found;
  if (!different) return undefined;
  const [first, second] = different.elements.map((number) => quotedElement(found, number));
  if (!first || !second) return undefined;
  const isTied = different.ties > 0;
  if (!different.opposed) {
    const pole = at(different.poles, 0);
    const sides = [pole, oppositePole(pole)].map((each) => poleName(found, each));
    return msg(
      "{isTied, select, true {Among the most different} other {The most different}} are {first} and {second}, mainly on {construct}.",
      { isTied, first, second, construct: quoteWhole(joined(sides, " – ")) },
    );
  }
  const shown = fewPoles(found, different.poles, 1, 2, true);
  return msg(
    "{isTied, select, true {Among the most different} other {The most different}} are {first}, rated as {poles}, and {second}, rated as {opposites}.",
    { isTied, first, second, poles: quotedPoles(found, shown), opposites: quotedPoles(found, shown.map(oppositePole)) },
  );
}

function themePoles(found: Found, { poles }: Theme): Message {
  const shown = fewPoles(found, poles, 2, 4);
  // "And 1 other pole" would be no shorter than the pole.
  const named = shown.length + 1 === poles.length ? poles : shown;
  const count = poles.length - named.length;
  const quoted = named.map((pole) => quotedPole(found, pole));
  return listed(count > 0 ? [...quoted, msg("{count} more", { count })] : quoted);
}

function togetherSentences(found: Found): Message[] {
  const {
    themes: [first, second],
    closestPair,
    constructs,
    options: { voice },
  } = found;
  const isChance = isDoubtful(found);
  if (first) {
    const together = msg(
      "In {voice, select, you {your} other {this person’s}} ratings {poles} go together{isChance, select, true {, though that could be chance} other {, and so do their opposites}}.",
      { voice, poles: themePoles(found, first), isChance },
    );
    return second && !isChance
      ? [together, msg("Another such group is {poles}.", { poles: themePoles(found, second) })]
      : [together];
  }
  if (!closestPair) {
    return [
      constructs.length < 2
        ? msg("There is only one contrast, so it has no other to go with.")
        : msg("There are too few ratings that differ to show which contrasts go together."),
    ];
  }
  const { poles, correlation, expectedByChance } = closestPair;
  if (correlation < WEAK)
    return [
      msg("No two of {voice, select, you {your} other {this person’s}} contrasts go closely together.", { voice }),
    ];
  return [
    msg(
      "In {voice, select, you {your} other {this person’s}} ratings the closest link is between {poles}{isChance, select, true {, though that could be chance} other {}}.",
      { voice, poles: quotedPoles(found, poles), isChance: expectedByChance > 0.05 },
    ),
  ];
}

function tensionSentence(found: Found): Message | undefined {
  const {
    tension,
    options: { voice },
  } = found;
  if (!tension) return undefined;
  return msg(
    "There {isChance, select, true {may be} other {is}} a tension: {preferred}, which {voice, select, you {you prefer} other {they prefer}}, tends to come with {unwanted}, which {voice, select, you {you} other {they}} do not.",
    {
      isChance: isDoubtful(found),
      voice,
      preferred: quotedPole(found, tension.preferred),
      unwanted: quotedPole(found, tension.unwanted),
    },
  );
}

function divideSentences(found: Found): Message[] {
  const {
    divide,
    options: { voice },
  } = found;
  if (!divide) return [];
  const shown = fewPoles(found, divide.poles, 1, 2, true);
  const isOneSided = shown.every((pole) => !labelOf(found, oppositePole(pole)));
  const poles = quotedPoles(found, shown);
  const opposites = isOneSided ? msg("the opposite") : quotedPoles(found, shown.map(oppositePole));
  const [pole, opposite] = [at(shown, 0), oppositePole(at(shown, 0))];
  const [first, second] = [quotedElements(found, divide.with), quotedElements(found, divide.against)];
  const count = divide.with.length;
  return [
    divide.nextShare > RIVAL * divide.share
      ? msg("No one divide stands out, but one of the largest is {poles} as against {opposites}.", { poles, opposites })
      : msg(
          "What divides {voice, select, you {the things you rated} other {the elements}} most is {poles} as against {opposites}.",
          { voice, poles, opposites },
        ),
    [pole, opposite].every((each) => labelOf(found, each) && labelOf(found, each).length <= SHORT_POLE)
      ? msg(
          "{first} {count, plural, one {leans} other {lean}} most to the {pole} side, and {second} to the {opposite} side.",
          {
            first,
            count,
            second,
            pole: quotedPole(found, pole),
            opposite: quotedPole(found, opposite),
          },
        )
      : msg("{first} {count, plural, one {leans} other {lean}} most to the first side, and {second} to the second.", {
          first,
          count,
          second,
        }),
  ];
}

function preferenceSentence(found: Found): Message | undefined {
  const {
    preference,
    options: { voice },
  } = found;
  if (!preference || preference.nearest.length === 0) return undefined;
  const { ideal, constructs, scores } = preference;
  const [nearest, furthest] = [quotedElements(found, preference.nearest), quotedElements(found, preference.furthest)];
  const count = preference.nearest.length;
  if (ideal !== null) {
    return msg(
      "{nearest} {count, plural, one {stands} other {stand}} nearest to {ideal}, and {furthest} furthest from it.",
      {
        nearest,
        count,
        furthest,
        ideal: quotedElement(found, ideal),
      },
    );
  }
  const isPartial = 2 * constructs < found.constructs.length;
  const isFar = (scores[at(preference.nearest, 0) - 1] ?? 0) < 0.5;
  return isFar
    ? msg(
        "None is close to what {voice, select, you {you prefer} other {this person prefers}}{isPartial, select, true {, as far as that is known} other {}}, but {nearest} {count, plural, one {comes} other {come}} nearest.",
        { voice, isPartial, nearest, count },
      )
    : msg(
        "{nearest} {count, plural, one {stands} other {stand}} nearest to what {voice, select, you {you prefer} other {this person prefers}}{isPartial, select, true {, as far as that is known} other {}}, and {furthest} furthest from it.",
        { nearest, count, voice, isPartial, furthest },
      );
}

/** All that can be said of a grid in which no contrast tells two elements apart. */
function flatGrid(found: Found): SummaryParts {
  const {
    elements,
    constructs,
    alike,
    options: { voice },
  } = found;
  const shared = fewPoles(found, alike?.poles ?? [], 1, 3);
  const size = msg(
    "{voice, select, you {Your grid has {elements, plural, one {# thing} other {# things}}} other {The grid has {elements, plural, one {# element} other {# elements}}}} and {constructs, plural, one {# contrast} other {# contrasts}}.",
    { voice, elements: elements.length, constructs: constructs.length },
  );
  const same = msg("Their ratings do not differ{count, plural, =0 {} other {, and include {poles}}}.", {
    count: shared.length,
    poles: quotedPoles(found, shared),
  });
  return {
    elements: [size, alike ? same : msg("There are not yet two with ratings to compare.")],
    contrasts: [msg("So the ratings cannot show which contrasts go together.")],
    divide: [
      msg("No contrast sets one of them apart from another."),
      msg("Rating some that differ, such as one that is liked and one that is not, would show more."),
    ],
    preference: [],
  };
}

export function summaryParts(found: Found): SummaryParts {
  if (!found.divide) return flatGrid(found);
  const given = (...all: (Message | undefined)[]): Message[] => all.filter((sentence) => sentence !== undefined);
  return {
    elements: given(alikeSentence(found), differentSentence(found)),
    contrasts: given(...togetherSentences(found), tensionSentence(found)),
    divide: divideSentences(found),
    preference: given(preferenceSentence(found)),
  };
}

/** Five to eight sentences. */
export function summarySentences(found: Found): Message[] {
  return Object.values(summaryParts(found)).flat();
}

/** The numbers with their sentences formatted, as `summary.json` has them. */
export function withSentences(found: SummaryFacts, { format }: Language): Summary {
  return { sentences: summarySentences(found).map(format), ...found };
}
