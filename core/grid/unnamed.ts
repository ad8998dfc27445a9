// What a grid without a name is called, by its number from 1.
import { type Message, msg } from "../text/message.js";

/** The name that it is given. Files and links refer to it, so it is not translated. */
export function defaultGridName(number: number): string {
  return `Grid ${number}`;
}

/** The label that a reader sees. */
export function numberedGrid(number: number): Message {
  return msg("Grid {number}", { number });
}
