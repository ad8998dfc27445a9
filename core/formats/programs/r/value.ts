// R's values, as far as a grid needs them.

/** The codes of R's types in a file (R Internals, sections 1.1 and 1.8). */
export const TYPE = {
  symbol: 1,
  pairs: 2,
  closure: 3,
  environment: 4,
  promise: 5,
  call: 6,
  special: 7,
  builtin: 8,
  text: 9,
  logical: 10,
  integer: 13,
  real: 14,
  complex: 15,
  strings: 16,
  dots: 17,
  list: 19,
  expressions: 20,
  byteCode: 21,
  pointer: 22,
  weakReference: 23,
  raw: 24,
  s4: 25,
  compact: 238,
  pairsWithAttributes: 239,
  callWithAttributes: 240,
  baseEnvironment: 241,
  emptyEnvironment: 242,
  codeReference: 243,
  codeDefinition: 244,
  persistent: 247,
  package: 248,
  namespace: 249,
  baseNamespace: 250,
  missingArgument: 251,
  unbound: 252,
  globalEnvironment: 253,
  nil: 254,
  reference: 255,
} as const;

/** The bits that stand beside a type's code. */
export const FLAG = {
  object: 0x100,
  attributes: 0x200,
  tag: 0x400,
  latin1: 0x4000,
  utf8: 0x8000,
  s4: 0x10000,
} as const;

export const NA_INTEGER = -(2 ** 31);

/** One value of a vector. `null` is NA. */
export type Atom = string | number | boolean | null;

export interface RValue {
  /** `object` is an S4 object, whose slots are its attributes. */
  readonly kind: "vector" | "list" | "object" | "function" | "environment" | "other";
  /** The length of a vector, and its values, which are read when they are asked for. */
  readonly length: number;
  readonly at: (index: number) => Atom;
  /** The items of a list. */
  readonly items: readonly RValue[];
  readonly attributes: ReadonlyMap<string, RValue>;
}

export const NOTHING: RValue = { kind: "other", length: 0, at: () => null, items: [], attributes: new Map() };

export function vectorOf(length: number, at: RValue["at"]): RValue {
  return { ...NOTHING, kind: "vector", length, at: (index) => (index >= 0 && index < length ? at(index) : null) };
}

export function attribute(value: RValue, name: string): RValue {
  return value.attributes.get(name) ?? NOTHING;
}

/** A vector's value as text. NA is empty. */
export function textAt(value: RValue, index = 0): string {
  return String(value.at(index) ?? "");
}

/** The item of a list that has this name. */
export function member(list: RValue, name: string): RValue {
  const names = attribute(list, "names");
  return list.items.find((_, i) => names.at(i) === name) ?? NOTHING;
}

/** No real object has more classes than this, and a forged one could claim billions. */
const MOST_CLASSES = 20;

export function isOfClass(value: RValue, name: string): boolean {
  const classes = attribute(value, "class");
  return Array.from({ length: Math.min(classes.length, MOST_CLASSES) }, (_, i) => classes.at(i)).includes(name);
}
