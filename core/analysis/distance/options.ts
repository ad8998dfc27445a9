import { choice, type Description, decimal, type Option } from "../../options/kinds.js";
import { wordsStarting } from "../../options/nearest.js";
import { type Message, msg } from "../../text/message.js";

export const DISTANCE_NAMES = ["euclidean", "maximum", "manhattan", "minkowski", "canberra", "binary"] as const;

export type DistanceName = (typeof DISTANCE_NAMES)[number];

/** A way of measuring distance. `p` is the power of the Minkowski distance, 2 unless given. */
export interface Metric {
  readonly distance: DistanceName;
  readonly p?: number;
}

/** The only word that starts with the text, if there is just one. */
export function completeWord<Word extends string>(text: string, words: readonly Word[]): Word | undefined {
  const found = wordsStarting(text, words);
  return found.length === 1 ? found[0] : undefined;
}

/** An option that names a distance, in full or by an unambiguous prefix. */
export function distanceOption(description: Description): Option<DistanceName> {
  return choice(description, DISTANCE_NAMES, (text) => completeWord(text, DISTANCE_NAMES));
}

/** An option for the Minkowski power. Within its range no sum of powers of ratings overflows. */
export function powerOption(description: Description): Option<number> {
  return decimal(description, { min: 0.1, max: 30 });
}

const DISTANCE_LABELS = {
  euclidean: msg("Euclidean distance"),
  maximum: msg("maximum distance"),
  manhattan: msg("Manhattan distance"),
  canberra: msg("Canberra distance"),
  binary: msg("binary distance"),
};

/** A metric's name, such as "Euclidean distance". */
export function metricLabel({ distance, p = 2 }: Metric): Message {
  return distance === "minkowski" ? msg("Minkowski distance (p = {p})", { p }) : DISTANCE_LABELS[distance];
}
