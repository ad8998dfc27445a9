// The editor's cells, addressed by row and column from 0. Role titles and names lie before the first construct, and the
// elements' groups and buttons after the last. Left poles are column -1; right poles, preferences and buttons lie after
// the last element.

import { isOnScale, withConstruct, withLabels, withRatings } from "../../../core/grid/edits.js";
import type { Grid, Scale } from "../../../core/grid/grid.js";
import { LIMITS } from "../../../core/grid/limits.js";
import { withElement } from "../../../core/grid/renumber.js";
import { type Message, msg } from "../../../core/text/message.js";
import { readTyped } from "../../parts/typed-rating.js";

export type Place = readonly [row: number, column: number];

/** The rows above the constructs. */
export const ROLE_TITLES = -2;
export const NAMES = -1;

export function placeOf(target: EventTarget | null): Place | undefined {
  const [row, column] = (target instanceof HTMLElement && target.dataset.at?.split(" ").map(Number)) || [];
  return row === undefined || column === undefined ? undefined : [row, column];
}

export function isRating({ constructs, elements }: Grid, [row, column]: Place): boolean {
  return row >= 0 && row < constructs.length && column >= 0 && column < elements.length;
}

export function tooLong(most: number): Message {
  return msg("That was not entered. It may have {most} characters at most.", { most });
}

/** Whether text is a rating on the scale, or a gap. */
export function fitsScale(text: string, scale: Scale): boolean {
  const rating = readTyped(text);
  return rating !== undefined && isOnScale(rating, scale);
}

function offScale(text: string, { min, max }: Scale): Message {
  return msg("“{text}” was not entered. Give a number from {min} to {max}, or nothing for a gap.", {
    text: text.slice(0, 30),
    min,
    max,
  });
}

/** The grid with typed text in a cell, or why it cannot go there. */
export function enter(grid: Grid, place: Place, typed: string): Grid | Message {
  const [[row, column], text] = [place, typed.trim()];
  if (isRating(grid, place)) {
    return fitsScale(text, grid.scale)
      ? withRatings(grid, row, column, [[readTyped(text) ?? null]])
      : offScale(text, grid.scale);
  }
  if (text.length > LIMITS.labelLength) return tooLong(LIMITS.labelLength);
  if (row === NAMES) return withElement(grid, column, text);
  if (row === ROLE_TITLES) return withLabels(grid, "roleTitles", column, [text]);
  if (row >= grid.constructs.length) return withLabels(grid, "groups", column, [text]);
  return withConstruct(grid, row, column < 0 ? { left: text } : { right: text });
}

/** What a cell holds. */
export function contentAt(grid: Grid, [row, column]: Place): string | number | null | undefined {
  if (row < 0) return (row === NAMES ? grid.elements : grid.roleTitles)?.[column];
  if (row >= grid.constructs.length) return grid.groups?.[column];
  if (column < 0) return grid.constructs[row]?.left;
  return column < grid.elements.length ? grid.ratings[row]?.[column] : grid.constructs[row]?.right;
}

/** Where a key leads from a cell. Within text, left and right first move the caret. */
export function placeAfter(
  { elements, constructs, ratings }: Grid,
  { key, shiftKey, target }: KeyboardEvent,
  [row, column]: Place,
): Place | undefined {
  const input = target instanceof HTMLInputElement ? target : undefined;
  const back = shiftKey ? -1 : 1;
  const isLastLabel = row < 0 && column === elements.length - 1;
  if (isLastLabel && !shiftKey && (key === "Enter" || key === "Tab")) return row === NAMES ? [0, -1] : [NAMES, 0];
  // A triad gives both poles first, and then the construct is rated, so its row is filled before the next.
  const construct = constructs[row];
  if (key === "Enter" && input && !shiftKey && construct?.triad) {
    if (column < 0 && !construct.right) return [row, elements.length];
    const following = column < 0 || column === elements.length ? 0 : column + 1;
    if (ratings[row]?.[following] === null) return [row, following];
    if (following === elements.length && ratings[row]?.[column] === null) return [row, column];
  }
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
