// The kinds of field that several declarations share, and the checks that they are made of.
import type { Faults } from "../faults.js";
import { LIMITS, pastLimit } from "../limits.js";
import { checkLabel, expected, isRecord, labelOf, noteOf } from "../values.js";
import type { Field, Hide } from "./field.js";

type Texts = Readonly<Record<string, string>>;

export function unlessEmpty<Item>(items: readonly Item[]): readonly Item[] | undefined {
  return items.length > 0 ? items : undefined;
}

export function numberUpTo(
  count: number,
  noun: string,
  value: unknown,
  where: string,
  faults: Faults,
): number | undefined {
  if (typeof value === "number" && Number.isInteger(value) && value >= 1 && value <= count) return value;
  return void faults.add(where, expected(`${noun}'s number, from 1 to ${count}`, value));
}

/** Refuses a list that is longer than its limit. */
export function checkCount(count: number, limit: "categories" | "entries", where: string): void {
  if (count <= LIMITS[limit]) return;
  throw pastLimit(
    `too-many-${limit}`,
    where,
    `There are ${count} ${limit} in ${where}, and the limit is ${LIMITS[limit]}.`,
  );
}

/** Free text. It may say anything about anyone, so hiding names drops it. */
export function note(title: string): Field<string> {
  return { title, check: (value, where, { faults }) => noteOf(value, where, faults), anonymize: () => undefined };
}

/** A short name for something. */
export function label(title: string): Field<string> {
  return {
    title,
    check: (value, where, { faults }) => labelOf(value, where, faults) || undefined,
    anonymize: (value, hide) => hide(value),
  };
}

/** A mark that is set or absent. */
export function mark(title: string): Field<boolean> {
  return {
    title,
    check(value, where, { faults }) {
      if (typeof value !== "boolean") faults.add(where, expected("true or false", value));
      return value === true || undefined;
    },
    anonymize: (value) => value,
  };
}

/** Labels under keys of the user's own. A number is taken as its text. */
export function texts(
  title: string,
  example: string,
  anonymize: (value: Texts, hide: Hide) => Texts | undefined,
): Field<Texts> {
  return {
    title,
    check(value, where, { faults }) {
      if (!isRecord(value)) return void faults.add(where, expected(`an object such as ${example}`, value));
      const given = Object.entries(value).filter(([, text]) => text !== null && text !== "");
      checkCount(given.length, "entries", where);
      const entries = given.map(([key, text]) => [
        checkLabel(key, where),
        labelOf(typeof text === "number" ? String(text) : text, `${where}, ${key.slice(0, 60)}`, faults),
      ]);
      return entries.length > 0 ? Object.fromEntries(entries) : undefined;
    },
    anonymize,
  };
}
