// What the names of files say about their grids: what to call them, and which came first.
import type { Source } from "../../core/formats/read/contents.js";
import { fileStem } from "../../core/formats/study/grid-names.js";
import type { Grid, Study } from "../../core/grid/grid.js";
import { LIMITS } from "../../core/grid/limits.js";

const LATER = /after|post/g;

function saysOnly(name: string, word: RegExp, other: RegExp): boolean {
  const words = name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ").match(/\p{L}+/gu) ?? [];
  return words.some((each) => word.test(each)) && !words.some((each) => other.test(each));
}

/** Whether two names differ only as "Ann pre" and "Ann post" do. Of two grids alone, those words are enough. */
function precedes(a: string, b: string, areAlone: boolean): boolean {
  const [first, second] = [a.toLowerCase(), b.toLowerCase()];
  const earlier = (name: string): string => name.replace(LATER, (word) => (word === "post" ? "pre" : "before"));
  if (earlier(first) === earlier(second)) return first.split(LATER).length < second.split(LATER).length;
  const [before, after] = [/^(before|pre(test)?)$/i, /^(after|post(test)?)$/i];
  return areAlone && saysOnly(a, before, after) && saysOnly(b, after, before);
}

/** Puts "before" in front of its "after", and "pre" in front of its "post". The first `settled` items keep their order. */
export function inTimeOrder<Item>(items: readonly Item[], nameOf: (item: Item) => string, settled = 0): Item[] {
  const order = items.slice(0, settled);
  for (const item of items.slice(settled)) {
    const later = order.findIndex((other) => precedes(nameOf(item), nameOf(other), items.length === 2));
    order.splice(later < 0 ? order.length : later, 0, item);
  }
  return order;
}

/** A file's name as that of a grid or a study. */
export function nameFrom(file = ""): string {
  return fileStem(file).slice(0, LIMITS.labelLength);
}

/** Whether a grid has only its sheet's name. One that was saved from here has a name that the reader gave it. */
function isNamedBySheet(grid: Grid, { format, sheets, sheet = 1 }: Source, file: string): boolean {
  const isOurs =
    format === "links" ||
    /-(grid|report)( ?\(\d+\))?$/.test(file) ||
    grid.cliqueNotes ||
    grid.settings ||
    grid.roles ||
    grid.note;
  return !isOurs && sheets?.[sheet - 1] === grid.name;
}

/** A study or a lone grid takes its file's name if it has none. With `source`, so does a grid that has only its sheet's. */
export function namedForFile(study: Study, file: string, source?: Source): Study {
  const [grid, second] = study.grids;
  if (!grid || second) return { ...study, name: study.name || file };
  const keepsName = grid.name && !(file && source && isNamedBySheet(grid, source, file));
  return keepsName ? study : { ...study, grids: [{ ...grid, name: file }] };
}
