// The kinds of field that several declarations share, and the checks that they are made of.

import { type Message, msg } from "../../text/message.js";
import type { Faults } from "../faults.js";
import { LIMITS, pastLimit } from "../limits.js";
import { type Place, placeText, within } from "../place.js";
import { checkLabel, expected, isRecord, labelOf, noteOf, objectLike, TRUE_OR_FALSE } from "../values.js";
import type { Field, Hide } from "./field.js";

type Texts = Readonly<Record<string, string>>;

export function unlessEmpty<Item>(items: readonly Item[]): readonly Item[] | undefined {
  return items.length > 0 ? items : undefined;
}

export function numberUpTo(
  count: number,
  kind: "construct" | "element",
  value: unknown,
  where: Place,
  faults: Faults,
): number | undefined {
  if (typeof value === "number" && Number.isInteger(value) && value >= 1 && value <= count) return value;
  const number =
    kind === "construct"
      ? msg("a construct's number, from 1 to {count}", { count })
      : msg("an element's number, from 1 to {count}", { count });
  return void faults.add(where, expected(number, value));
}

/** Refuses a list that is longer than its limit. */
export function checkCount(count: number, limit: "categories" | "entries", where: Place): void {
  const most = LIMITS[limit];
  if (count <= most) return;
  const message = msg(
    "There are {count} {limit, select, categories {categories} other {entries}} in {place}, and the limit is {most}.",
    { count, limit, place: placeText(where), most },
  );
  throw pastLimit(`too-many-${limit}`, where, message);
}

/** Free text. It may say anything about anyone, so hiding names drops it. */
export function note(title: Message): Field<string> {
  return { title, check: (value, where, { faults }) => noteOf(value, where, faults), anonymize: () => undefined };
}

/** A short name for something. */
export function label(title: Message): Field<string> {
  return {
    title,
    check: (value, where, { faults }) => labelOf(value, where, faults) || undefined,
    anonymize: (value, hide) => hide.text(value),
  };
}

/** A mark that is set or absent. */
export function mark(title: Message): Field<boolean> {
  return {
    title,
    check(value, where, { faults }) {
      if (typeof value !== "boolean") faults.add(where, expected(TRUE_OR_FALSE, value));
      return value === true || undefined;
    },
    anonymize: (value) => value,
  };
}

/** Labels under keys of the user's own. A number is taken as its text. */
export function texts(
  title: Message,
  example: string,
  anonymize: (value: Texts, hide: Hide) => Texts | undefined,
): Field<Texts> {
  return {
    title,
    check(value, where, { faults }) {
      if (!isRecord(value)) return void faults.add(where, expected(objectLike(example), value));
      const given = Object.entries(value).filter(([, text]) => text !== null && text !== "");
      checkCount(given.length, "entries", where);
      const entries = given.map(([key, text]) => [
        checkLabel(key, where),
        labelOf(typeof text === "number" ? String(text) : text, within(where, key.slice(0, 60)), faults),
      ]);
      return entries.length > 0 ? Object.fromEntries(entries) : undefined;
    },
    anonymize,
  };
}
