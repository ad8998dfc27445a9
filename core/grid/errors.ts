/** One fault: its place (a cell, a line or an option), and what was found there and what to do. */
export interface Problem {
  readonly where: string;
  readonly message: string;
}

/** Something doubtful that did not stop the work. The message gives the remedy. */
export interface Warning {
  readonly code: string;
  readonly message: string;
}

/** 400: a bad option or no input. 413: past a limit. 415: a format we don't read. 422: a faulty grid, or an analysis it cannot have. */
export type ErrorStatus = 400 | 413 | 415 | 422;

/** The most faults that one error lists. */
export const MAX_PROBLEMS = 50;

/** Every refusal of the library. The Worker sends it as `application/problem+json`. */
export class RepGridError extends Error {
  override readonly name = "RepGridError";
  readonly status: ErrorStatus;
  /** A stable kebab-case name for the kind of fault. */
  readonly code: string;
  readonly problems: readonly Problem[];
  /** The names of the file's sheets or grids, where it has several, so that the user can choose another. */
  readonly sheets?: readonly string[];

  constructor(
    status: ErrorStatus,
    code: string,
    detail: string,
    problems: readonly Problem[] = [],
    sheets?: readonly string[],
  ) {
    super(detail);
    this.status = status;
    this.code = code;
    this.problems = problems.slice(0, MAX_PROBLEMS);
    if (sheets) this.sheets = sheets;
  }
}

/** A 400 for one option, named as in the query (`min-matches`). */
export function badOption(option: string, message: string): RepGridError {
  return new RepGridError(400, "bad-option", message, [{ where: option, message }]);
}

/** A user's text in quotation marks for a message, shortened so that a vast cell cannot flood it. */
export function quote(text: string): string {
  const letters = Array.from(text.slice(0, 130));
  return `“${letters.length > 60 ? `${letters.slice(0, 60).join("")}…` : text}”`;
}
