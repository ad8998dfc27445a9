// Places in a text file. Those in a table are in containers/sheet.ts.
import type { Place } from "../../grid/place.js";
import { type Message, msg } from "../../text/message.js";

export function lineName(number: number): Message {
  return msg("line {number}", { number });
}

export function atLine(number: number): Place {
  return { cell: lineName(number) };
}

/** One of the ratings on a line, counted from 1. */
export function atRating(line: number, rating: number): Place {
  return { cell: msg("line {line}, rating {rating}", { line, rating }) };
}
