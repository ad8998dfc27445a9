// The editor's cells, addressed by row and column from 0. Element names are row -1, and their groups and buttons lie
// after the last construct. Left poles are column -1; right poles, preferences and buttons lie after the last element.

import { isOnScale, withConstruct, withGroup, withRatings } from "../../../core/grid/edits.js";
import type { Grid, Scale } from "../../../core/grid/grid.js";
import { LIMITS } from "../../../core/grid/limits.js";
import { withElement } from "../../../core/grid/renumber.js";
import { type Message, msg } from "../../../core/text/message.js";
import { readTyped } from "../../parts/typed-rating.js";

export type Place = readonly [row: number, column: number];

export function placeOf(target: EventTarget | null): Place | undefined {
  const [row, column] = (target instanceof HTMLElement && target.dataset.at?.split(" ").map(Number)) || [];
  return row === undefined || column === undefined ? undefined : [row, column];
}

export function isRating({ constructs, elements }: Grid, [row, column]: Place): boolean {
  return row >= 0 && row < constructs.length && column >= 0 && column < elements.length;
}

export function doesNotFit(rows: number, columns: number): Message {
  return msg(
    "Nothing was pasted: {rows, plural, one {# row} other {# rows}} by {columns, plural, one {# column} other {# columns}} do not fit from this cell. To paste a whole grid, use Open.",
    { rows, columns },
  );
}

export function tooLong(most: number): Message {
  return msg("That was not entered. It may have {most} characters at most.", { most });
}

function offScale(typed: string, { min, max }: Scale): Message {
  const text = typed.trim().slice(0, 30);
  return msg("“{text}” was not entered. Give a number from {min} to {max}, or nothing for a gap.", { text, min, max });
}

/** The grid with ratings written from a cell onwards, or why they cannot be. */
export function enterRatings(grid: Grid, [row, column]: Place, texts: readonly (readonly string[])[]): Grid | Message {
  const width = Math.max(...texts.map(({ length }) => length));
  if (!isRating(grid, [row + texts.length - 1, column + width - 1])) return doesNotFit(texts.length, width);
  const wrong = texts.flat().find((text) => {
    const rating = readTyped(text);
    return rating === undefined || !isOnScale(rating, grid.scale);
  });
  if (wrong !== undefined) return offScale(wrong, grid.scale);
  return withRatings(
    grid,
    row,
    column,
    texts.map((line) => line.map((text) => readTyped(text) ?? null)),
  );
}

/** The grid with typed text in a cell, or why it cannot go there. */
export function enter(grid: Grid, place: Place, typed: string): Grid | Message {
  if (isRating(grid, place)) return enterRatings(grid, place, [[typed]]);
  const [row, column] = place;
  const text = typed.trim();
  if (text.length > LIMITS.labelLength) return tooLong(LIMITS.labelLength);
  if (row < 0) return withElement(grid, column, text);
  if (row >= grid.constructs.length) return withGroup(grid, column, text);
  return withConstruct(grid, row, column < 0 ? { left: text } : { right: text });
}

/** Where a key leads from a cell. Within text, left and right first move the caret. */
export function placeAfter(
  { elements }: Grid,
  { key, shiftKey, target }: KeyboardEvent,
  [row, column]: Place,
): Place | undefined {
  const input = target instanceof HTMLInputElement ? target : undefined;
  const back = shiftKey ? -1 : 1;
  const isLastName = row < 0 && column === elements.length - 1;
  if (isLastName && !shiftKey && (key === "Enter" || key === "Tab")) return [0, -1];
  if (key === "Enter" && input) return row < 0 ? [row, column + back] : [row + back, column];
  if (shiftKey) return undefined;
  if (key === "ArrowUp" || key === "ArrowDown") return [row + (key === "ArrowUp" ? -1 : 1), column];
  const [atStart, atEnd] = input
    ? [input.selectionStart === 0, input.selectionEnd === input.value.length]
    : [true, true];
  const whole = atStart && atEnd;
  const collapsed = input?.selectionStart === input?.selectionEnd;
  if (key === "ArrowLeft" && (whole || (collapsed && atStart))) return [row, column - 1];
  if (key === "ArrowRight" && (whole || (collapsed && atEnd))) return [row, column + 1];
  return undefined;
}
