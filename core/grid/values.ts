// Checks on the single values of a grid that came as JSON or from a program.

import type { Faults } from "./faults.js";
import { LIMITS, pastLimit } from "./limits.js";
import { counted, quote, thousands } from "./wording.js";

/** Gives a label back, unless it is past the limit. A character counts once, however it is stored. */
export function checkLabel(label: string, where: string): string {
  const most = LIMITS.labelLength;
  if (label.length <= most || (label.length <= 2 * most && Array.from(label).length <= most)) return label;
  throw pastLimit("label-too-long", where, `The label ${quote(label)} is longer than the limit of ${most} characters.`);
}

/** Whether a value is a JSON object. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The message for a value of the wrong kind. */
export function expected(what: string, value: unknown): string {
  if (value === undefined) return `Expected ${what}, but it is missing.`;
  if (typeof value === "string") return `Expected ${what}, but found the text ${quote(value)}.`;
  if (Array.isArray(value)) return `Expected ${what}, but found a list of ${counted(value.length, "item")}.`;
  return `Expected ${what}, but found ${isRecord(value) ? "an object" : String(value).slice(0, 60)}.`;
}

/** A list of the given length, or of at least one item. */
export function listOf(
  value: unknown,
  where: string,
  what: string,
  faults: Faults,
  length?: number,
): readonly unknown[] {
  if (Array.isArray(value) && (length === undefined ? value.length > 0 : value.length === length)) return value;
  faults.add(where, expected(what, value));
  return [];
}

export function labelOf(value: unknown, where: string, faults: Faults): string {
  if (typeof value === "string") return checkLabel(value, where);
  faults.add(where, expected("text", value));
  return "";
}

/** A note, or `undefined` if there is none. */
export function noteOf(value: unknown, where: string, faults: Faults): string | undefined {
  if (value === undefined || value === null || value === "") return undefined;
  if (typeof value !== "string") return void faults.add(where, expected("text", value));
  if (value.length <= LIMITS.noteLength) return value;
  const message = `The note ${quote(value)} is longer than the limit of ${thousands(LIMITS.noteLength)} characters.`;
  throw pastLimit("note-too-long", where, message);
}
