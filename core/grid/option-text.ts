// The text of options, which a query, an attribute and a grid's settings all write in the same way.
import { LIMITS } from "./limits.js";

export const HIGHEST_NUMBER = Math.max(LIMITS.constructs, LIMITS.elements);

/** True or false, or `undefined`. No text at all, as in an attribute with no value, is true. */
export function readFlag(text: string): boolean | undefined {
  if (/^(|true|yes|on|1)$/i.test(text.trim())) return true;
  return /^(false|no|off|0)$/i.test(text.trim()) ? false : undefined;
}

/** The number in an option's text, or `undefined`. */
export function readNumber(text: string): number | undefined {
  const plain = text.trim().replace("−", "-");
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : undefined;
}

/** The numbers in a list such as `1,3,5-8`, in the order written and each once, or `undefined`. */
export function readNumberList(text: string): number[] | undefined {
  const numbers = new Set<number>();
  for (const part of text.trim().split(/(?<![\s,-])[\s,]+(?![\s-])/)) {
    if (!part) continue;
    const [, first, last = first] = /^(\d+)(?:\s*-\s*(\d+))?$/.exec(part) ?? [];
    const [from, to] = [Number(first), Number(last)];
    if (!(from >= 1 && from <= to && to <= HIGHEST_NUMBER)) return undefined;
    for (let number = from; number <= to; number++) numbers.add(number);
  }
  return [...numbers];
}

/** Elements by number or by name. Names have commas between them, or semicolons if there is one. */
export function readElementList(text: string): (string | number)[] {
  return readNumberList(text) ?? text.split(text.includes(";") ? ";" : ",").filter((name) => name.trim());
}

export interface NamedList {
  readonly name: string;
  readonly members: readonly number[];
}

/** The lists in a text such as `Selves:1,2;Family:3-5`, or `undefined`. Those of one name are joined. */
export function readNamedLists(text: string): NamedList[] | undefined {
  const members = new Map<string, number[]>();
  for (const part of text.split(";")) {
    if (!part.trim()) continue;
    const colon = part.lastIndexOf(":");
    const name = part.slice(0, Math.max(0, colon)).trim();
    const numbers = readNumberList(part.slice(colon + 1));
    if (!name || !numbers?.length) return undefined;
    members.set(name, [...new Set([...(members.get(name) ?? []), ...numbers])]);
  }
  return [...members].map(([name, all]) => ({ name, members: all.sort((a, b) => a - b) }));
}

/** The count in `clusters:3`, or `undefined`. */
export function readClusterCount(text: string): number | undefined {
  const count = /^\s*clusters\s*:\s*(\d+)\s*$/i.exec(text)?.[1];
  return count === undefined ? undefined : Number(count);
}

/** `e1,e4-6,c2` as its elements and its constructs. A number without a letter is an element's. */
export function readHighlight(text: string): { elements: number[]; constructs: number[] } | undefined {
  const parts = text.trim().split(/[\s,;]+/);
  const isConstruct = (part: string): boolean => /^c/i.test(part);
  const numbers = (kept: string[]): number[] | undefined =>
    readNumberList(kept.map((part) => part.replace(/(^|-)[ce](?=\d)/gi, "$1")).join(","));
  const [elements, constructs] = [
    numbers(parts.filter((part) => !isConstruct(part))),
    numbers(parts.filter(isConstruct)),
  ];
  return elements && constructs && { elements, constructs };
}
