// What the summary says about the contrasts.
import { at } from "../../grid/at.js";
import { listed, type Message, msg } from "../../text/message.js";
import { oppositePole, quotedPole, quotedPoles } from "../cliques/clique-words.js";
import { couldBeChance } from "../cliques/sentences.js";
import { fewPoles, labelOf, quotedElements, quotedOpposites } from "./names.js";
import { type Found, type Theme, WEAK } from "./result.js";

/** The first dimension does not stand out if the second has more than this share of its size. */
const RIVAL = 0.85;

/** A longer pole is not repeated as the name of its side. */
const SHORT_POLE = 24;

/** The closest pair could be chance if chance gives more than this many that are as strong. */
const FEW_PAIRS = 0.05;

/** Whether shuffled grids often have as many relations. */
export function isDoubtful({ relationsP }: Pick<Found, "relationsP">): boolean {
  return relationsP !== null && couldBeChance({ relations: 1, relationsP });
}

function themePoles(found: Found, { poles }: Theme): Message {
  const shown = fewPoles(found, poles, 2, 4);
  // "And 1 other pole" would be no shorter than the pole.
  const named = shown.length + 1 === poles.length ? fewPoles(found, poles, poles.length, poles.length) : shown;
  const count = poles.length - named.length;
  const quoted = named.map((pole) => quotedPole(found, pole));
  return listed(count > 0 ? [...quoted, msg("{count} more", { count })] : quoted);
}

export function togetherSentences(found: Found): Message[] {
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
      { voice, poles: quotedPoles(found, poles), isChance: expectedByChance > FEW_PAIRS },
    ),
  ];
}

export function tensionSentence(found: Found): Message | undefined {
  const {
    tension,
    options: { voice },
  } = found;
  if (!tension) return undefined;
  return msg(
    "There {isChance, select, true {may be} other {is}} a tension: {preferred}, which {voice, select, you {you prefer} other {they prefer}}, tends to come with {unwanted}, which {voice, select, you {you} other {they}} do not.",
    {
      // It cannot be surer than the closest link of all.
      isChance: isDoubtful(found) || (found.closestPair?.expectedByChance ?? 0) > FEW_PAIRS,
      voice,
      preferred: quotedPole(found, tension.preferred),
      unwanted: quotedPole(found, tension.unwanted),
    },
  );
}

export function divideSentences(found: Found): Message[] {
  const {
    divide,
    options: { voice },
  } = found;
  if (!divide) return [];
  const shown = fewPoles(found, divide.poles, 1, 2, true);
  const [poles, opposites] = [quotedPoles(found, shown), quotedOpposites(found, shown)];
  const [pole, opposite] = [at(divide.poles, 0), oppositePole(at(divide.poles, 0))];
  const [first, second] = [quotedElements(found, divide.with), quotedElements(found, divide.against)];
  const [count, { opposed }] = [divide.with.length, divide];
  return [
    divide.nextShare > RIVAL * divide.share
      ? msg("No one divide stands out, but one of the largest is {poles} as against {opposites}.", { poles, opposites })
      : msg(
          "What divides {voice, select, you {the things you rated} other {the elements}} most is {poles} as against {opposites}.",
          { voice, poles, opposites },
        ),
    [pole, opposite].every((each) => labelOf(found, each) && labelOf(found, each).length <= SHORT_POLE)
      ? msg(
          "{opposed, select, true {} other {Compared with the rest, }}{first} {count, plural, one {leans} other {lean}} most to the {pole} side, and {second} to the {opposite} side.",
          {
            opposed,
            first,
            count,
            second,
            pole: quotedPole(found, pole),
            opposite: quotedPole(found, opposite),
          },
        )
      : msg(
          "{opposed, select, true {} other {Compared with the rest, }}{first} {count, plural, one {leans} other {lean}} most to the first side, and {second} to the second.",
          {
            opposed,
            first,
            count,
            second,
          },
        ),
  ];
}
