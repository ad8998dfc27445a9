// Places in a text file. Those in a table are in containers/sheet.ts.
import { lineName, type Place } from "../../grid/place.js";
import { msg } from "../../text/message.js";

export function atLine(number: number): Place {
  return { cell: lineName(number) };
}

/** One of the ratings on a line, counted from 1. */
export function atRating(line: number, rating: number): Place {
  return { cell: msg("line {line}, rating {rating}", { line, rating }) };
}
