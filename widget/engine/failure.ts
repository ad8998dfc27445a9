import type { Advice, Problem } from "../../core/grid/findings.js";

/** Why something could not be done: a refusal of the engine, or a fault on the way to it. */
export interface Trouble {
  /** The HTTP status, or 0 if there was no answer. */
  readonly status: number;
  /** The API's code, or `unreachable`, `unexpected-answer`, `src-failed`, `unreadable-file`, `piece-failed` or `png-failed`. */
  readonly code: string;
  readonly detail: string;
  readonly problems: readonly Problem<string>[];
  readonly advice?: readonly Advice[];
  /** The sheets of the file, if it has several. */
  readonly sheets?: readonly string[];
}

export class Failure extends Error {
  readonly trouble: Trouble;

  constructor(code: string, detail: string, more: Partial<Trouble> = {}) {
    super(detail);
    this.trouble = { status: 0, problems: [], code, detail, ...more };
  }
}

/** The trouble behind something thrown. Anything else is a bug, and goes on up. */
export function troubleOf(error: unknown): Trouble {
  if (error instanceof Failure) return error.trouble;
  throw error;
}

/** Whether the same request may succeed later. */
export function isPassing({ status, code }: Trouble): boolean {
  return (
    status === 429 || status >= 500 || ["unreachable", "unexpected-answer", "src-failed", "piece-failed"].includes(code)
  );
}

/** Whether it is an answer about the grid or an option, which either engine would give. */
export function isVerdict({ status, code }: Trouble): boolean {
  return [400, 413, 415, 422].includes(status) && code !== "unexpected-answer";
}
