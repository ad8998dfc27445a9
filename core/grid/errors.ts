import { ENGLISH, type Language } from "../text/language.js";
import type { Text } from "../text/message.js";
import { type Advice, type Finding, formatProblem, type Problem } from "./findings.js";

/** The most faults that one error lists. */
export const MAX_PROBLEMS = 50;

/** What an error says, before it is formatted. */
export interface ErrorText {
  readonly detail: Text;
  readonly problems: readonly Problem[];
}

/** The one error of the library, the Worker and the element. Its `message` and `problems` are in English. */
export class RepGridError<Status extends number = 400 | 413 | 415 | 422> extends Error {
  override readonly name = "RepGridError";
  /**
   * 400: a bad option or no input. 413: past a limit. 415: a format we don't read. 422: a faulty grid, or an analysis
   * that it cannot have. In the Worker and the element it can be any HTTP status, or 0 where there was no answer.
   */
  readonly status: Status;
  /** A stable kebab-case name for the kind of fault. */
  readonly code: string;
  readonly problems: readonly Problem<string>[];
  /** The names of the file's sheets or grids, where it has several, so that the user can choose another. */
  readonly sheets?: readonly string[];
  /** How many faults there are, where that is more than are listed. */
  readonly problemCount?: number;
  readonly #text: ErrorText;

  constructor(
    status: Status,
    code: string,
    detail: Text,
    problems: readonly Problem[] = [],
    sheets?: readonly string[],
    problemCount = 0,
  ) {
    super(ENGLISH.format(detail));
    this.status = status;
    this.code = code;
    this.#text = { detail, problems: problems.slice(0, MAX_PROBLEMS) };
    this.problems = this.#text.problems.map((problem) => formatProblem(problem, ENGLISH));
    if (sheets) this.sheets = sheets;
    if (problemCount > MAX_PROBLEMS) this.problemCount = problemCount;
  }

  /** Code that passes an error on builds on this, so that it can still be translated and have its names hidden. @internal */
  get text(): ErrorText {
    return this.#text;
  }
}

/** An error like another, with other text or sheets. */
export function changedError(
  error: RepGridError,
  changes: Partial<ErrorText & Pick<RepGridError, "sheets">>,
): RepGridError {
  const { detail, problems, sheets } = { ...error.text, sheets: error.sheets, ...changes };
  return new RepGridError(error.status, error.code, detail, problems, sheets, error.problemCount);
}

/** A 400 for one option, named as in the query (`min-matches`). */
export function badOption(option: string, message: Text, more: Omit<Finding, "message"> = {}): RepGridError {
  return new RepGridError(400, "bad-option", message, [{ where: option, message, ...more }]);
}

/** An error as the body of the API's answer (RFC 9457). */
export interface ErrorJson {
  readonly status: number;
  readonly code: string;
  readonly detail: string;
  readonly problems: readonly Problem<string>[];
  /** The advice of all its problems, without repeats. */
  readonly advice?: readonly Advice<string>[];
  readonly sheets?: readonly string[];
  readonly problemCount?: number;
}

export function errorJson(error: RepGridError<number>, language: Language): ErrorJson {
  const { status, code, text, sheets, problemCount } = error;
  const problems = text.problems.map((problem) => formatProblem(problem, language));
  const byLabel = new Map(problems.flatMap(({ advice = [] }) => advice).map((advice) => [advice.label, advice]));
  return {
    status,
    code,
    detail: language.format(text.detail),
    problems,
    ...(byLabel.size > 0 && { advice: [...byLabel.values()] }),
    ...(sheets && { sheets }),
    ...(problemCount && { problemCount }),
  };
}

/** The error that `errorJson` was made from. */
export function errorFromJson({
  status,
  code,
  detail,
  problems,
  sheets,
  problemCount,
}: ErrorJson): RepGridError<number> {
  return new RepGridError(status, code, detail, problems, sheets, problemCount);
}
