// A file behind `src` may be one that only the Worker can reach, so its errors must not quote it.

import { RepGridError } from "../../core/grid/errors.js";
import type { Place } from "../../core/grid/place.js";
import { addressName, lineName, rowName } from "../../core/grid/place.js";
import { msg, type Phrase, sentences, type Text, type Value, verbatim } from "../../core/text/message.js";

/** The last part of a place, such as "cell C4" in "line 4, cell C4". */
function lastPart(value: Value | undefined): Phrase | undefined {
  if (typeof value !== "object") return undefined;
  if (value.kind === "sequence") return lastPart(value.items.at(-1));
  return value.kind === "phrase" ? value : undefined;
}

/** The cell, line or row that a place ends with, if it does. These hold nothing but a position. */
function positionOf(where: Place | string): Text | undefined {
  const part = typeof where === "string" ? undefined : lastPart(where.cell);
  const positions = [addressName("A1"), lineName(1), rowName(1)];
  // A pattern is a message's key, and is the same in every language.
  return positions.some((position) => lastPart(position)?.pattern === part?.pattern) ? part : undefined;
}

/** A reading error with everything from the file taken out of it: only its kind, cells and line numbers are left. */
export function withoutRemoteText({ status, code, text }: RepGridError<number>): RepGridError<number> {
  const message = msg("Post the file itself, or open it on this server’s home page, to see what is wrong.");
  const finding = msg("The file at src could not be read as a grid ({code}).", { code: verbatim(code) });
  const cells = text.problems.flatMap(({ where }) => positionOf(where) ?? []);
  const problems = cells.length > 0 ? cells.map((cell) => ({ where: { cell }, message })) : [{ where: "src", message }];
  return new RepGridError(status, code, sentences(finding, message), problems);
}
