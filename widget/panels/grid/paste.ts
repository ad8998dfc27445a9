// Writes a pasted block into the grid, which grows to take it. A block goes in whole or not at all.

import { scaleFault } from "../../../core/grid/check.js";
import {
  addConstruct,
  isAllowed,
  isOnScale,
  withConstruct,
  withLabels,
  withRatings,
} from "../../../core/grid/edits.js";
import { comparable } from "../../../core/grid/find-element.js";
import type { Grid } from "../../../core/grid/grid.js";
import { LIMITS } from "../../../core/grid/limits.js";
import { removeConstruct, removeElement, withElements } from "../../../core/grid/renumber.js";
import type { Language } from "../../../core/text/language.js";
import { listed, type Message, msg, quote, sentences } from "../../../core/text/message.js";
import { defaultElementName } from "../../parts/element-name.js";
import { type Cells, widthOf } from "../../parts/pasted-cells.js";
import { readTyped } from "../../parts/typed-rating.js";
import { isSame } from "../../state/records.js";
import { fitsScale, isRating, type Place } from "./grid-cursor.js";
import { type Layout, layoutOf } from "./paste-layout.js";
import { isBlankRow } from "./triads.js";

/** The new grid and what was done, or else why nothing was, and the cell to say that at. */
export interface Pasted {
  readonly grid?: Grid;
  readonly message: Message;
  readonly at?: Place;
}

/** The rows and columns that a block covers. */
function extentOf({ ratings = [], lefts, rights, names, roleTitles, groups }: Layout): [number, number] {
  const labels = names ?? roleTitles ?? groups ?? [];
  return [(lefts ?? rights ?? ratings).length, Math.max(labels.length, widthOf(ratings))];
}

function wrongRating(grid: Grid, { top, left, ratings = [], scale = grid.scale }: Layout): Pasted | undefined {
  const isWrong = (text: string): boolean => !fitsScale(text, scale);
  const i = ratings.findIndex((row) => row.some(isWrong));
  const j = ratings[i]?.findIndex(isWrong);
  if (j === undefined) return undefined;
  const [at, count] = [[top + i, left + j] as const, ratings.flat().filter(isWrong).length - 1];
  const text = ratings[i]?.[j] ?? "";
  const message = sentences(
    msg("{text}, for construct {construct} and element {element}, is not a rating from {min} to {max}.", {
      text: quote(text),
      construct: at[0] + 1,
      element: at[1] + 1,
      min: scale.min,
      max: scale.max,
    }),
    count > 0 && msg("{count, plural, one {Nor is # other cell.} other {Nor are # other cells.}}", { count }),
    readTyped(text) !== undefined && msg("If the scale is wrong, change it first."),
  );
  return { message, at: isRating(grid, at) ? at : undefined };
}

/** A header must not rename an element whose ratings in other rows stay, since those would pass to someone else. */
function wrongName(grid: Grid, layout: Layout, language: Language): Message | undefined {
  const [{ top, left, names = [] }, [rows]] = [layout, extentOf(layout)];
  const others = rows > 0 ? grid.ratings.toSpliced(top, rows) : [];
  for (const [j, name] of names.entries()) {
    const old = grid.elements[left + j];
    if (!name || !old || comparable(old) === comparable(name)) continue;
    if (old === defaultElementName(left + j + 1, language) || others.every((row) => row[left + j] === null)) continue;
    return msg(
      "The cells have {name} where the grid has {old}, which has other ratings. To replace the grid, use Open.",
      {
        name: quote(name),
        old: quote(old),
      },
    );
  }
  return undefined;
}

function wrongSize(grid: Grid, layout: Layout): Message | undefined {
  const { top, left, names, roleTitles, groups, lefts, rights } = layout;
  const [rows, columns] = extentOf(layout);
  const [height, width] = [
    Math.max(grid.constructs.length, top + rows),
    Math.max(grid.elements.length, left + columns),
  ];
  if (!isAllowed(height, width)) {
    return msg(
      "The grid would have {height, number} constructs and {width, number} elements. It may have {constructs} constructs, {elements} elements and {ratings, number} ratings.",
      { height, width, constructs: LIMITS.constructs, elements: LIMITS.elements, ratings: LIMITS.ratings },
    );
  }
  const most = LIMITS.labelLength;
  const long = [names, roleTitles, groups, lefts, rights].flat().find((text = "") => text.length > most);
  return long ? msg("{text} is longer than {most} characters.", { text: quote(long), most }) : undefined;
}

function written(grid: Grid, layout: Layout, language: Language): Grid {
  const { top, left, names, lefts, rights, preferred, ratings = [], scale = grid.scale } = layout;
  const [rows, columns] = extentOf(layout);
  const elements = Array.from(
    { length: Math.max(grid.elements.length, left + columns) },
    (_, j) => names?.[j - left] || (grid.elements[j] ?? defaultElementName(j + 1, language)),
  );
  let next = withElements({ ...grid, scale }, elements);
  for (let i = 0; i < rows; i++) {
    if (top + i >= next.constructs.length) next = addConstruct(next);
    next = withConstruct(next, top + i, {
      ...(lefts && { left: lefts[i] }),
      ...(rights && { right: rights[i] }),
      ...(preferred && { preferred: preferred[i] }),
    });
  }
  for (const field of ["roleTitles", "groups"] as const) next = withLabels(next, field, left, layout[field] ?? []);
  const numbers = ratings.map((row) => row.map((text) => readTyped(text) ?? null));
  return withRatings(next, top, left, numbers);
}

/** A whole table leaves none of the empty grid's unused rows and columns beyond it. */
function withoutUnused(grid: Grid, layout: Layout, language: Language): Grid {
  const [rows, columns] = extentOf(layout);
  if (!layout.names?.length || !layout.lefts?.length) return grid;
  let next = grid;
  for (let i = grid.constructs.length - 1; i >= layout.top + rows && isBlankRow(grid, i); i--)
    next = removeConstruct(next, i);
  const isUnused = (j: number): boolean =>
    grid.elements[j] === defaultElementName(j + 1, language) &&
    !(grid.roleTitles?.[j] || grid.groups?.[j]) &&
    grid.ratings.every((row) => row[j] === null) &&
    !grid.constructs.some(({ triad }) => triad?.includes(j + 1));
  for (let j = grid.elements.length - 1; j >= columns && isUnused(j); j--) next = removeElement(next, j);
  return next;
}

function report(old: Grid, grid: Grid, layout: Layout): Message {
  const count = (...lists: (readonly unknown[] | undefined)[]): number => lists.flat().filter(Boolean).length;
  const parts: [number, (count: number) => Message][] = [
    [count(layout.names), (count) => msg("{count, plural, one {# name} other {# names}}", { count })],
    [count(layout.roleTitles), (count) => msg("{count, plural, one {# role title} other {# role titles}}", { count })],
    [count(layout.groups), (count) => msg("{count, plural, one {# group} other {# groups}}", { count })],
    [count(layout.lefts, layout.rights), (count) => msg("{count, plural, one {# pole} other {# poles}}", { count })],
    [count(layout.ratings?.flat()), (count) => msg("{count, plural, one {# rating} other {# ratings}}", { count })],
    [count(layout.preferred), (count) => msg("{count, plural, one {# preference} other {# preferences}}", { count })],
  ];
  const things = parts.flatMap(([number, name]) => (number > 0 ? name(number) : []));
  const [height, width, { min, max }] = [grid.constructs.length, grid.elements.length, grid.scale];
  return sentences(
    things.length > 0 ? msg("Pasted {things}.", { things: listed(things) }) : msg("Pasted empty cells."),
    (height !== old.constructs.length || width !== old.elements.length) &&
      msg(
        "The grid now has {height, plural, one {# construct} other {# constructs}} and {width, plural, one {# element} other {# elements}}.",
        { height, width },
      ),
    (min !== old.scale.min || max !== old.scale.max) && msg("The scale is now {min} to {max}.", { min, max }),
  );
}

/** With `keepsScale`, a table that has another scale is refused. */
export function paste(grid: Grid, place: Place, cells: Cells, language: Language, keepsScale = false): Pasted {
  const refused = (reason: Message, at = place): Pasted => ({
    message: sentences(msg("Nothing was pasted."), reason),
    at,
  });
  const layout = layoutOf(grid, place, cells);
  if ("kind" in layout) return refused(layout);
  if (keepsScale && !isSame(layout.scale ?? grid.scale, grid.scale)) {
    return refused(
      msg("The scale here is {min} to {max}, and the table has another.", { min: grid.scale.min, max: grid.scale.max }),
    );
  }
  const fault =
    wrongSize(grid, layout) ?? (layout.scale && scaleFault(layout.scale)) ?? wrongName(grid, layout, language);
  if (fault) return refused(fault);
  const wrong = wrongRating(grid, layout);
  if (wrong) return refused(wrong.message, wrong.at);
  const next = withoutUnused(written(grid, layout, language), layout, language);
  const [{ min, max }, rating] = [next.scale, next.ratings.flat().find((each) => !isOnScale(each, next.scale))];
  if (typeof rating !== "number") return { grid: next, message: report(grid, next, layout) };
  return refused(
    msg("The cells are rated from {min} to {max}, but the grid has a rating of {rating}.", { min, max, rating }),
  );
}
