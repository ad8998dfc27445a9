// Writes R's serialisation, in version 2, which every release of R reads. Each function gives the bytes of one value.
import { joinBytes } from "../../../bytes/join.js";
import { FLAG, NA_INTEGER, TYPE } from "./value.js";

type Named = Readonly<Record<string, Uint8Array>>;

/** The two halves of R's NA among real numbers. */
const NA_REAL = [0x7ff00000, 1954] as const;

/** The format's version, then R 4.0.0 as the writer and R 2.3.0 as the oldest reader. */
const VERSIONS = [2, 0x040000, 0x020300];

function words(...values: readonly number[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(4 * values.length));
  for (const [i, value] of values.entries()) view.setInt32(4 * i, value);
  return new Uint8Array(view.buffer);
}

function text(value: string | null): Uint8Array {
  if (value === null) return words(TYPE.text, -1);
  // R's strings cannot hold a null character.
  const bytes = new TextEncoder().encode(value.replaceAll("\0", " "));
  return joinBytes([words(TYPE.text | FLAG.utf8, bytes.length), bytes]);
}

export const NULL: Uint8Array = words(TYPE.nil);

/** Values with names, as R keeps attributes and the objects of a workspace. */
export function pairs(named: Named): Uint8Array {
  const cell = ([name, value]: [string, Uint8Array]): Uint8Array[] => [
    words(TYPE.pairs | FLAG.tag, TYPE.symbol),
    text(name),
    value,
  ];
  return joinBytes([...Object.entries(named).flatMap(cell), NULL]);
}

function item(type: number, content: readonly Uint8Array[], attributes?: Named): Uint8Array {
  const flags = type | (attributes ? FLAG.attributes : 0) | (attributes?.class ? FLAG.object : 0);
  return joinBytes([words(flags), ...content, ...(attributes ? [pairs(attributes)] : [])]);
}

export function logical(value: boolean | null): Uint8Array {
  return words(TYPE.logical, 1, value === null ? NA_INTEGER : Number(value));
}

export function integers(values: readonly number[]): Uint8Array {
  return words(TYPE.integer, values.length, ...values);
}

export function reals(values: readonly (number | null)[], attributes?: Named): Uint8Array {
  const view = new DataView(new ArrayBuffer(8 * values.length));
  for (const [i, value] of values.entries()) {
    if (value !== null) view.setFloat64(8 * i, value);
    else for (const [half, bits] of NA_REAL.entries()) view.setInt32(8 * i + 4 * half, bits);
  }
  return item(TYPE.real, [words(values.length), new Uint8Array(view.buffer)], attributes);
}

export function strings(values: readonly (string | null)[], attributes?: Named): Uint8Array {
  return item(TYPE.strings, [words(values.length), ...values.map(text)], attributes);
}

export function list(values: readonly Uint8Array[], attributes?: Named): Uint8Array {
  return item(TYPE.list, [words(values.length), ...values], attributes);
}

export function namedList(named: Named): Uint8Array {
  return list(Object.values(named), { names: strings(Object.keys(named)) });
}

/** An S4 object with these slots. */
export function object(slots: Named, name: string, from: string): Uint8Array {
  return item(TYPE.s4 | FLAG.s4, [], { ...slots, class: strings([name], { package: strings([from]) }) });
}

/** A whole file, not yet compressed: one value or, with `workspace`, the `pairs` of a workspace's objects. */
export function file(value: Uint8Array, workspace: boolean): Uint8Array {
  return joinBytes([new TextEncoder().encode(workspace ? "RDX2\nX\n" : "X\n"), words(...VERSIONS), value]);
}
