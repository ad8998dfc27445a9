import { joined, type Message, msg, quote, type Text, verbatim } from "../text/message.js";

/** Where something is in the user's data. */
export interface Place {
  /** The title of a study's grid. */
  readonly grid?: Message;
  /** The name of a workbook's sheet. */
  readonly sheet?: string;
  /** A cell, a row, a line or a field of JSON. */
  readonly cell?: Text;
}

/** The file as a whole. */
export const FILE: Place = {};

/** A place narrowed to a part of it, as in "line 4, rating 2". */
export function within(place: Place, part: Text): Place {
  return { ...place, cell: place.cell ? joined([place.cell, part], ", ") : part };
}

/** A field of JSON, by its key. */
export function atKey(key: string, place: Place = FILE): Place {
  return within(place, verbatim(key));
}

/** A construct or an element of a grid in JSON, by its number from 1. */
export function atConstruct(number: number): Place {
  return { cell: msg("construct {number}", { number }) };
}

export function atElement(number: number): Place {
  return { cell: msg("element {number}", { number }) };
}

/** A rating, by the numbers of its construct and its element. */
export function atCrossing(construct: number, element: number): Place {
  return { cell: msg("construct {construct}, element {element}", { construct, element }) };
}

/** Positions in a file. They hold none of its text. */
export function rowName(number: number): Message {
  return msg("row {number}", { number });
}

export function lineName(number: number): Message {
  return msg("line {number}", { number });
}

export function addressName(address: string): Message {
  return msg("cell {address}", { address: verbatim(address) });
}

/** A place, or an option, within one grid of a study. */
export function inGrid(grid: Message, where: Place | string): Place {
  return { ...(typeof where === "string" ? atKey(where) : where), grid };
}

/** "Grid “Ann”, sheet “Before”, cell C4". A string is the name of an option, and stays as it is. */
export function placeText(where: Place | string): Message {
  if (typeof where === "string") return verbatim(where);
  const { grid, sheet, cell } = where;
  const parts = [grid, sheet === undefined ? undefined : msg("sheet {name}", { name: quote(sheet) }), cell];
  const given = parts.filter((part) => part !== undefined);
  return given.length > 0 ? joined(given, ", ") : msg("file");
}

/** A message after the place, the grid or the thing that it is about. */
export function about(subject: Text, message: Text): Message {
  return msg("{subject}: {message}", { subject, message });
}
