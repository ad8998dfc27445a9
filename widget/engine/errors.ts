// Besides the API's codes, the element's errors have `unreachable`, `unexpected-answer`, `src-failed`,
// `unreadable-file`, `link-repeated`, `piece-failed` and `png-failed`. Their status is 0 if there was no answer.
import { RepGridError } from "../../core/grid/errors.js";
import { msg } from "../../core/text/message.js";

/** Gives back a `RepGridError` that was caught. Anything else is a bug, and is thrown again. */
export function errorOf(thrown: unknown): RepGridError<number> {
  if (thrown instanceof RepGridError) return thrown;
  throw thrown;
}

export function chunkError(): RepGridError<number> {
  const detail = msg(
    "A part of this program could not be loaded. Your work is still here. Check your connection and try again. If that does not help, save your work and reload the page.",
  );
  return new RepGridError(0, "piece-failed", detail);
}

export function pngError(): RepGridError<number> {
  return new RepGridError(0, "png-failed", msg("This browser could not draw the PNG. Download the SVG instead."));
}

/** Whether the same request may succeed later. */
export function isTemporary({ status, code }: RepGridError<number>): boolean {
  return (
    status === 429 || status >= 500 || ["unreachable", "unexpected-answer", "src-failed", "piece-failed"].includes(code)
  );
}

/** Whether the error is about the grid or an option, so that either engine would give it. */
export function isAboutInput({ status, code }: RepGridError<number>): boolean {
  return [400, 413, 415, 422].includes(status) && code !== "unexpected-answer";
}
