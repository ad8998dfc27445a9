// What the declaration of an optional field says, and the functions that apply declarations to the object that has them.

import type { Message } from "../../text/message.js";
import type { Faults } from "../faults.js";
import { atKey, type Place } from "../place.js";

/** What a check needs: the size of the grid, and the list that takes the faults. */
export interface Checking {
  readonly constructs: number;
  readonly elements: number;
  readonly faults: Faults;
}

/** What became of the constructs, or the elements, when a grid changed. */
export interface Moves {
  /** Their labels before the change. */
  readonly labels: readonly string[];
  /** How many there are now. */
  readonly count: number;
  /** The number (from 1) that one has now, or `undefined` if it is gone. */
  readonly to: (number: number) => number | undefined;
}

export type Renumbering = Readonly<Record<"constructs" | "elements", Moves>>;

/** Stands for text that may hold a name, and cannot be given a neutral one. */
export const HIDDEN = "…";

/** The ways to take names out of a value. They come from core/anonymize. */
export interface Hide {
  /** Free text, with the names in it replaced. */
  readonly text: (text: string) => string;
  /** The new name of an element. A number stays as it is, and a name that no element has becomes `HIDDEN`. */
  readonly element: (name: string) => string;
  readonly coder: (name: string) => string;
}

/** An optional field. Each function gives `undefined` for a value that is empty, and so left out. */
export interface Field<Value> {
  /** What it holds, for the warning of a format that cannot keep it. */
  readonly title: Message;
  /** Checks a value that came as JSON, and is not `null`. */
  check(value: unknown, where: Place, checking: Checking): Value | undefined;
  /** Left out by a field that points at no construct or element. */
  renumber?(value: Value, moves: Renumbering): Value | undefined;
  anonymize(value: Value, hide: Hide): Value | undefined;
}

/** A declaration for each optional field of a type, so that a new field does not compile until it has one. */
export type Fields<Holder> = {
  readonly [Key in keyof Holder as undefined extends Holder[Key] ? Key : never]-?: Field<NonNullable<Holder[Key]>>;
};

type Declared = Readonly<Record<string, Field<unknown>>>;

/** The values of some fields. */
export type Values<Declarations> = {
  readonly [Key in keyof Declarations]?: Declarations[Key] extends Field<infer Value> ? Value : never;
};

/** The fields that an object has, each as `change` gives it, in the order of their declarations. */
function mapFields<Declarations extends Declared>(
  fields: Declarations,
  holder: object,
  change: (field: Field<unknown>, value: unknown, key: string) => unknown,
): Values<Declarations> {
  const values = {};
  for (const [key, field] of Object.entries(fields)) {
    const old: unknown = Reflect.get(holder, key);
    const value = old === undefined || old === null ? undefined : change(field, old, key);
    if (value !== undefined) Reflect.set(values, key, value);
  }
  return values;
}

export function fieldsOf<Declarations extends Declared>(fields: Declarations, holder: object): Values<Declarations> {
  return mapFields(fields, holder, (_, value) => value);
}

/** `place` is that of the object that has the fields. */
export function checkFields<Declarations extends Declared>(
  fields: Declarations,
  holder: object,
  place: Place,
  checking: Checking,
): Values<Declarations> {
  return mapFields(fields, holder, (field, value, key) => field.check(value, atKey(key, place), checking));
}

export function renumberFields<Declarations extends Declared>(
  fields: Declarations,
  holder: object,
  moves: Renumbering,
): Values<Declarations> {
  return mapFields(fields, holder, (field, value) => (field.renumber ? field.renumber(value, moves) : value));
}

export function anonymizeFields<Declarations extends Declared>(
  fields: Declarations,
  holder: object,
  hide: Hide,
): Values<Declarations> {
  return mapFields(fields, holder, (field, value) => field.anonymize(value, hide));
}

/** The titles of the fields in which any of some objects differs from its counterpart. */
export function differingFields(fields: Declared, these: readonly object[], those: readonly object[]): Message[] {
  const differs = (key: string): boolean =>
    these.some((one, i) => JSON.stringify(Reflect.get(one, key)) !== JSON.stringify(Reflect.get(those[i] ?? {}, key)));
  return Object.entries(fields).flatMap(([key, { title }]) => (differs(key) ? [title] : []));
}

/** The numbers that some constructs or elements have now, without those that are gone. */
export function moved(numbers: readonly number[], { to }: Moves): number[] {
  return numbers.flatMap((number) => to(number) ?? []);
}
