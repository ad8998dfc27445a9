// What the summary says about the elements.
import { at } from "../../grid/at.js";
import { type Message, msg } from "../../text/message.js";
import { oppositePole, quotedPoles } from "../cliques/clique-words.js";
import { fewPoles, labelOf, quotedConstruct, quotedElement, quotedElements, quotedOpposites } from "./names.js";
import type { Found } from "./result.js";

/** Two elements are not much alike if their ratings are typically further apart than this share of the scale. */
const FAR = 0.45;

export function alikeSentence(found: Found): Message {
  const {
    alike,
    different,
    pairs,
    options: { voice },
  } = found;
  if (!alike)
    return msg(
      "No two {voice, select, you {things} other {elements}} are rated on the same contrast, so none can be compared.",
      { voice },
    );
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
  if (different && ties + 1 === pairs)
    return msg("No two {voice, select, you {things} other {elements}} are more alike than any other two.", { voice });
  if (distance > FAR) {
    return msg(
      "{voice, select, you {You see no two things} other {This person sees no two elements}} as much alike, though {ties, plural, =0 {{names} come nearest} other {{names} are among the nearest}}.",
      { voice, names, ties },
    );
  }
  return msg(
    "{voice, select, you {You see} other {This person sees}} {names} as {ties, plural, =0 {most alike} other {one of the most alike pairs}}{count, plural, =0 {} other {: both are rated as {poles}}}.",
    { voice, names, ties, count, poles },
  );
}

export function differentSentence(found: Found): Message {
  const { different, pairs } = found;
  if (!different) return msg("There are too many gaps to say which are most different.");
  const { ties, opposed } = different;
  // If the person named only one pole of each construct, the element at those poles comes first.
  const isTurned = different.poles.every((pole) => !labelOf(found, pole));
  const elements = isTurned ? different.elements.toReversed() : different.elements;
  const [first, second] = [quotedElement(found, at(elements, 0)), quotedElement(found, at(elements, 1))];
  const isTied = ties > 0;
  if (!opposed) {
    const construct = quotedConstruct(found, at(different.poles, 0).construct);
    return pairs === 1
      ? msg("They differ most on {construct}.", { construct })
      : msg(
          "{isTied, select, true {Among the most different} other {The most different}} are {first} and {second}, mainly on {construct}.",
          { isTied, first, second, construct },
        );
  }
  const shown = fewPoles(found, isTurned ? different.poles.map(oppositePole) : different.poles, 1, 2, true);
  const [poles, opposites] = [quotedPoles(found, shown), quotedOpposites(found, shown)];
  return pairs === 1
    ? msg("They differ most in that {first} is rated as {poles}, and {second} as {opposites}.", {
        first,
        poles,
        second,
        opposites,
      })
    : msg(
        "{isTied, select, true {Among the most different} other {The most different}} are {first}, rated as {poles}, and {second}, rated as {opposites}.",
        { isTied, first, second, poles, opposites },
      );
}

export function preferenceSentence(found: Found): Message | undefined {
  const {
    preference,
    options: { voice },
  } = found;
  if (!preference || preference.nearest.length === 0) return undefined;
  const { ideal, constructs, scores } = preference;
  const [nearest, furthest] = [quotedElements(found, preference.nearest), quotedElements(found, preference.furthest)];
  const count = preference.nearest.length;
  const isFar = (scores[at(preference.nearest, 0) - 1] ?? 0) < 0.5;
  if (ideal !== null) {
    return isFar
      ? msg("None is close to {ideal}, but {nearest} {count, plural, one {comes} other {come}} nearest.", {
          ideal: quotedElement(found, ideal),
          nearest,
          count,
        })
      : msg(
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
