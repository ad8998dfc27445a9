// Checks on the single values of a grid that came as JSON or from a program.

import { type Message, msg, quote, type Text, verbatim } from "../text/message.js";
import type { Faults } from "./faults.js";
import { LIMITS, pastLimit } from "./limits.js";
import type { Place } from "./place.js";

/** Gives a label back, unless it is past the limit. A character counts once, however it is stored. */
export function checkLabel(label: string, where: Place): string {
  const most = LIMITS.labelLength;
  if (label.length <= most || (label.length <= 2 * most && Array.from(label).length <= most)) return label;
  throw pastLimit(
    "label-too-long",
    where,
    msg("The label {label} is longer than the limit of {most} characters.", { label: quote(label), most }),
  );
}

/** Whether a value is a JSON object. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Kinds of value, for `expected`. */
export const TEXT: Message = msg("text");
export const TRUE_OR_FALSE: Message = msg("{yes} or {no}", { yes: true, no: false });

export function objectLike(example: string): Message {
  return msg("an object such as {example}", { example: verbatim(example) });
}

/** The message for a value of the wrong kind. */
export function expected(what: Text, value: unknown): Message {
  if (value === undefined) return msg("Expected {what}, but it is missing.", { what });
  if (typeof value === "string")
    return msg("Expected {what}, but found the text {text}.", { what, text: quote(value) });
  if (Array.isArray(value)) {
    return msg("Expected {what}, but found a list of {count, plural, one {# item} other {# items}}.", {
      what,
      count: value.length,
    });
  }
  if (isRecord(value)) return msg("Expected {what}, but found an object.", { what });
  return msg("Expected {what}, but found {value}.", { what, value: verbatim(String(value).slice(0, 60)) });
}

/** A list of the given length, or of at least one item. */
export function listOf(value: unknown, where: Place, what: Text, faults: Faults, length?: number): readonly unknown[] {
  if (Array.isArray(value) && (length === undefined ? value.length > 0 : value.length === length)) return value;
  faults.add(where, expected(what, value));
  return [];
}

export function labelOf(value: unknown, where: Place, faults: Faults): string {
  if (typeof value === "string") return checkLabel(value, where);
  faults.add(where, expected(TEXT, value));
  return "";
}

/** A note, or `undefined` if there is none. */
export function noteOf(value: unknown, where: Place, faults: Faults): string | undefined {
  if (value === undefined || value === null || value === "") return undefined;
  if (typeof value !== "string") return void faults.add(where, expected(TEXT, value));
  if (value.length <= LIMITS.noteLength) return value;
  const message = msg("The note {note} is longer than the limit of {most, number} characters.", {
    note: quote(value),
    most: LIMITS.noteLength,
  });
  throw pastLimit("note-too-long", where, message);
}
