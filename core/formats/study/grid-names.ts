// The names of the grids in a study.

import { LIMITS } from "../../grid/limits.js";
import { defaultGridName } from "../../grid/unnamed.js";

/** A grid's preferred name, and the folder or file that distinguishes it from others of that name. */
export interface Named {
  readonly name: string;
  readonly origin?: string | undefined;
}

/** A file's name without its folder or extension. */
export function fileStem(path: string): string {
  const name = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
  return name.replace(/(?<=.)\.[a-z]\w{0,5}$/i, "").normalize();
}

/** A name with a suffix, cut where the two would be longer than a label may be. */
function withSuffix(name: string, suffix: string): string {
  return (
    Array.from(name.slice(0, 2 * LIMITS.labelLength))
      .slice(0, LIMITS.labelLength - suffix.length)
      .join("") + suffix
  );
}

/**
 * Makes names unique, ignoring letter case. A repeated name gains its origin, as in "Ann (before)", or else a number, as
 * in "Ann (2)". A grid without a name is numbered: "Grid 3".
 */
export function distinctNames(grids: readonly Named[]): string[] {
  const plain = grids.map(({ name }, i) => withSuffix(name.trim(), "") || defaultGridName(i + 1));
  const keys = plain.map((name) => name.toLowerCase());
  const wanted = plain.map((name, i) => {
    const origin = grids[i]?.origin;
    const helps = origin && keys.some((key, j) => key === keys[i] && grids[j]?.origin !== origin);
    return helps ? withSuffix(name, ` (${Array.from(origin).slice(-60).join("")})`) : name;
  });
  const reserved = new Set(wanted.map((name) => name.toLowerCase()));
  const copies = new Map<string, number>();
  return wanted.map((name) => {
    const key = name.toLowerCase();
    let [free, copy] = [name, copies.get(key) ?? 0];
    if (copy === 0) copy = 1;
    else while (reserved.has(free.toLowerCase())) free = withSuffix(name, ` (${++copy})`);
    copies.set(key, copy);
    reserved.add(free.toLowerCase());
    return free;
  });
}
