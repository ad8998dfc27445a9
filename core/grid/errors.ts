/** A remedy that a program or a button can follow. */
export interface Advice {
  /** What following it does, such as "Use 5 matches". */
  readonly label: string;
  /** The options to ask again with, by their camelCase names. `null` removes one. */
  readonly options: Readonly<Record<string, string | number | boolean | null>>;
}

/** What a warning and a problem both say. Programs act on its data, and never read its wording. */
export interface Message {
  /** What was found and what to do, for someone who calls the API. It may name options. */
  readonly message: string;
  /** The same for someone who has controls in front of them. Only where `message` names an option or a route. */
  readonly plain?: string;
  readonly advice?: readonly Advice[];
  /** The options that can mend it with a value that only the user knows, by their camelCase names. */
  readonly settings?: readonly string[];
}

/** One fault: its place (a cell, a line or an option), and what was found there and what to do. */
export interface Problem extends Message {
  readonly where: string;
}

/** Something doubtful that did not stop the work. */
export interface Warning extends Message {
  readonly code: string;
  /** The labels in the file that it is about, such as those of the columns that were left out. At most 20, shortened. */
  readonly subjects?: readonly string[];
}

/** A finding followed by a remedy that names options. `plain` is the finding alone. */
export function withRemedy(finding: string, remedy: string, data: Pick<Message, "advice" | "settings">): Message {
  return { message: `${finding} ${remedy}`, plain: finding, ...data };
}

/** A message with something put before it, such as the name of the grid that it is about. */
export function prefixed<Said extends Message>(prefix: string, said: Said): Said {
  return { ...said, message: prefix + said.message, ...(said.plain && { plain: prefix + said.plain }) };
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
export function badOption(option: string, message: string, more: Omit<Message, "message"> = {}): RepGridError {
  return new RepGridError(400, "bad-option", message, [{ where: option, message, ...more }]);
}

/** A user's text in quotation marks for a message, shortened so that a vast cell cannot flood it. */
export function quote(text: string): string {
  const letters = Array.from(text.slice(0, 130));
  return `“${letters.length > 60 ? `${letters.slice(0, 60).join("")}…` : text}”`;
}
