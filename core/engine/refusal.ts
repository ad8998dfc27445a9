import type { Advice, Problem, RepGridError } from "../grid/errors.js";

/** An error as plain data: the body of the API's answer (RFC 9457). */
export interface Refusal {
  readonly status: number;
  readonly code: string;
  readonly detail: string;
  readonly problems?: readonly Problem[];
  /** The advice of all its problems, each piece once. */
  readonly advice?: readonly Advice[];
  readonly sheets?: readonly string[];
}

export function refusalOf({ status, code, message, problems, sheets }: RepGridError): Refusal {
  const byLabel = new Map(problems.flatMap(({ advice = [] }) => advice).map((advice) => [advice.label, advice]));
  const advice = [...byLabel.values()];
  return { status, code, detail: message, problems, ...(advice.length > 0 && { advice }), ...(sheets && { sheets }) };
}
