// What the summary says about the contrasts.
import { at } from "../../grid/at.js";
import { listed, type Message, msg } from "../../text/message.js";
import { oppositePole, quotedPole, quotedPoles } from "../cliques/clique-words.js";
import { CHANCE_FROM } from "../cliques/sentences.js";
import { fewPoles, labelOf, quotedConstruct, quotedElements, quotedOpposites } from "./names.js";
import { type Found, type Link, type Theme, WEAK } from "./result.js";

/** The first dimension does not stand out if the second has more than this share of its size. */
const RIVAL = 0.85;

/** A longer pole is not repeated as the name of its side. */
const SHORT_POLE = 24;

export function isDoubtful({ p }: Link): boolean {
  return p > CHANCE_FROM;
}

function themePoles(found: Found, { poles }: Theme): Message {
  const shown = fewPoles(found, poles, 2, 6);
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
  if (first) {
    const isChance = isDoubtful(first);
    const together = msg(
      "In {voice, select, you {your} other {this person’s}} ratings {poles} go together{isChance, select, true {, though that could be chance} other {, and so do their opposites}}.",
      { voice, poles: themePoles(found, first), isChance },
    );
    return second && !isChance
      ? [
          together,
          msg("Another such group {isChance, select, true {may be} other {is}} {poles}.", {
            isChance: isDoubtful(second),
            poles: themePoles(found, second),
          }),
        ]
      : [together];
  }
  if (!closestPair) {
    return [
      constructs.length < 2
        ? msg("There is only one contrast, so it has no other to go with.")
        : msg("There are too few ratings that differ to show which contrasts go together."),
    ];
  }
  const { poles, correlation, among } = closestPair;
  const varying = constructs.length - found.flat.length;
  const hasGaps = among < (varying * (varying - 1)) / 2;
  if (correlation < WEAK)
    return [
      msg(
        "No two of {voice, select, you {your} other {this person’s}} contrasts go closely together{hasGaps, select, true {, as far as the gaps let one tell} other {}}.",
        { voice, hasGaps },
      ),
    ];
  return [
    msg(
      "In {voice, select, you {your} other {this person’s}} ratings the closest link is between {poles}{isChance, select, true {, though that could be chance} other {}}.",
      { voice, poles: quotedPoles(found, poles), isChance: isDoubtful(closestPair) },
    ),
  ];
}

export function tensionSentence(found: Found): Message | undefined {
  const {
    tension,
    options: { voice },
  } = found;
  if (!tension) return undefined;
  // A pair that chance could give alone is sure enough as a part of a theme that it could not.
  const holdsIt = (theme: Theme): boolean =>
    !isDoubtful(theme) &&
    [tension.preferred, tension.unwanted].every((pole) =>
      theme.poles.some(({ construct }) => construct === pole.construct),
    );
  return msg(
    "There {isChance, select, true {may be} other {is}} a tension: {preferred}, which {voice, select, you {you prefer} other {they prefer}}, tends to come with {unwanted}, which {voice, select, you {you} other {they}} do not.",
    {
      isChance: isDoubtful(tension) && !found.themes.some(holdsIt),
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
          "What most divides {voice, select, you {the things you rated} other {the elements}} is {poles} as against {opposites}.",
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

export function flatSentence(found: Found): Message | undefined {
  const {
    flat,
    options: { voice },
  } = found;
  if (flat.length === 0) return undefined;
  const contrasts = listed(
    flat.map((number) => quotedConstruct(found, number)),
    "and",
    3,
  );
  return msg("No two {voice, select, you {things} other {elements}} are rated differently on {contrasts}.", {
    voice,
    contrasts,
  });
}
