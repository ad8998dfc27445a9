// Constructs that are written as one label, such as "warm - distant".

import { type Warning, withRemedy } from "../../grid/findings.js";
import { LIMITS } from "../../grid/limits.js";
import { listed, msg, quote, type Text } from "../../text/message.js";
import { asWritten, guessed, isAsWritten, shortened } from "../read/guess.js";
import type { ReadSettings } from "../read/options.js";
import { splitPoles } from "./cells.js";

export type Poles = readonly [left: string, right: string];

/** Separators that seldom occur within a pole. The colon is last, since it may only follow a number, as in "Q1:". */
const CLEAR = [
  /\s(?:vs\.?|v\.|versus)\s/i,
  /<[-–=]*>|[↔⟷⇔]/,
  /\s(?:-{1,3}|[–—−])\s/,
  /\s\/\s/,
  /\s\|\s/,
  /(?<!\d)[:：]|:(?!\d)/,
];
/** These are also found within a pole: "easy-going", "and/or". */
const UNCLEAR = [/[–—]/, /\//, /-/];
const WORD_START = /^(self|well|ill|non|un|anti|semi|ex|co|easy|hard|open|laid)$/i;
/** Fewer labels than this may all have a hyphen by chance. */
const FEWEST = 3;

function splitAt(label: string, separator: RegExp): Poles | undefined {
  if (label.length > 5 * LIMITS.labelLength) return undefined;
  const [left, right, more] = label.split(separator, 3).map((part) => part.trim());
  return left && right && more === undefined ? [left, right] : undefined;
}

/** "Me - now" and "Me - ideal" share a beginning, and "Q1: warmth" starts with a number. Neither has two poles. */
function arePoles(pairs: readonly Poles[]): boolean {
  const lefts = new Set(pairs.map(([left]) => left.replace(/(?<=^\D{0,12})\d{1,3}$/, "")));
  return pairs.length === 1 || lefts.size > 1;
}

/**
 * The poles of each label that has two, or `undefined` if the labels do not clearly hold pairs. More than half must
 * have a clear separator, or all must have the same unclear one.
 */
export function findPoles(labels: readonly string[]): (Poles | undefined)[] | undefined {
  if (2 * labels.filter((label) => /[-–—−/|:：<↔⟷⇔]|\sv/i.test(label)).length <= labels.length) return undefined;
  const splitBy = (separator: RegExp): (Poles | undefined)[] => labels.map((label) => splitAt(label, separator));
  const found = (pairs: readonly (Poles | undefined)[]): Poles[] => pairs.filter((pair) => pair !== undefined);
  const clear = CLEAR.map(splitBy)
    .filter((pairs) => arePoles(found(pairs)))
    .sort((a, b) => found(b).length - found(a).length);
  const mixed = labels.map((_, i) => clear.find((pairs) => pairs[i])?.[i]);
  if (2 * found(mixed).length > labels.length && arePoles(found(mixed))) return mixed;
  if (labels.length < FEWEST) return undefined;
  return UNCLEAR.map(splitBy).find(
    (pairs) =>
      pairs.every((pair) => pair?.every((pole) => /\p{L}/u.test(pole)) && !WORD_START.test(pair[0])) &&
      arePoles(found(pairs)),
  );
}

/** Warns where constructs were read as one pole each, though half of their labels or more seem to hold two. */
export function polesJoined(labels: readonly string[]): Warning[] {
  const having = (sign: string): number => labels.filter((label) => label.includes(sign)).length;
  const sign = [":", " - ", "–", "/", " vs", "-"].find(
    (each) => 2 * having(each) >= labels.length + (each === "-" ? 1 : 0),
  );
  if (!sign || labels.length === 0) return [];
  const poleSeparator = sign.trim();
  const separator = quote(poleSeparator);
  const finding = msg(
    "Each construct was read as one pole, though {all, select, true {all have} other {several have}} {separator} in them.",
    { all: having(sign) === labels.length, separator },
  );
  const remedy = msg("To split them there, set the option pole-separator.");
  const advice = [{ label: msg("Split the poles at {separator}", { separator }), options: { poleSeparator } }];
  return [{ code: "poles-joined", ...withRemedy(finding, remedy, { advice }) }];
}

/** Warns of the labels that stayed whole when the others were split. */
function unsplit(
  labels: readonly string[],
  pairs: readonly (Poles | undefined)[],
  place: (index: number) => Text,
): Warning[] {
  const whole = [...labels.entries()].filter(([i, label]) => !pairs[i] && label !== "");
  if (whole.length === 0) return [];
  const places = listed(
    whole.map(([i, label]) => msg("{place} ({label})", { place: place(i), label: quote(label) })),
    "and",
    8,
  );
  const finding = msg(
    "The poles could not be told apart in {places}, so the whole label was read as one pole. Write it like the others.",
    { places },
  );
  const said = withRemedy(finding, msg("Or set the option pole-separator."), { settings: ["poleSeparator"] });
  return [{ code: "poles-joined", ...said, subjects: shortened(whole.map(([, label]) => label)) }];
}

/** Splits a table's labels at the user's separator, or else at one that they clearly share. `place` names a label's row or column. */
export function splitLabels(
  labels: readonly string[],
  settings: ReadSettings,
  place: (index: number) => Text,
): { pairs: (Poles | undefined)[]; warnings: Warning[] } {
  const { poleSeparator } = settings;
  if (poleSeparator) {
    const pairs = labels.map((label) => splitPoles(label, [poleSeparator]));
    return { pairs, warnings: unsplit(labels, pairs, place) };
  }
  if (isAsWritten(settings, "poles")) return { pairs: [], warnings: [] };
  const pairs = findPoles(labels);
  const first = pairs?.find(Boolean);
  if (!pairs || !first) return { pairs: [], warnings: polesJoined(labels) };
  const finding = msg("Each construct was split into its two poles, such as {left} and {right}.", {
    left: quote(first[0]),
    right: quote(first[1]),
  });
  const split = guessed("poles-split", finding, [asWritten(msg("Keep each label whole"), settings, "poles")], first);
  return { pairs, warnings: [split, ...unsplit(labels, pairs, place)] };
}
