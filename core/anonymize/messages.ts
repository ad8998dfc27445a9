// Takes a file's own words out of the warnings and errors of reading it. Any of them may be a name: a sheet, a
// participant, a stray cell. Messages mark them as data, so none is missed, however it is quoted.

import { changedError, RepGridError } from "../grid/errors.js";
import { HIDDEN } from "../grid/fields/field.js";
import type { Advice, Finding, Problem, Warning } from "../grid/findings.js";
import type { Language } from "../text/language.js";
import type { Message, Phrase, Text, Value } from "../text/message.js";
import { gridName } from "./neutral-names.js";

/** The value of a `select` picks a case of the pattern, and is never shown. */
function isSelector({ pattern }: Phrase, name: string): boolean {
  return new RegExp(`\\{${name},\\s*select`).test(pattern) && !pattern.includes(`{${name}}`);
}

function hiddenValue(value: Value): Value {
  return typeof value === "number" || typeof value === "boolean" ? value : hiddenText(value);
}

function hiddenMessage(message: Message): Message {
  if ("items" in message) return { ...message, items: message.items.map(hiddenValue) };
  if (message.kind !== "phrase") return message;
  const values = Object.entries(message.values).map(([name, value]) => [
    name,
    isSelector(message, name) ? value : hiddenValue(value),
  ]);
  return { ...message, values: Object.fromEntries(values) };
}

function hiddenText(text: Text): Text {
  return typeof text === "string" ? text && HIDDEN : hiddenMessage(text);
}

/** Whether advice picks a sheet, a column or an element by its name. */
function holdsName({ options: { sheet, splitBy, preferredFrom } }: Advice): boolean {
  return [sheet, splitBy, preferredFrom].some((value) => typeof value === "string" && !["all", "none"].includes(value));
}

function hiddenFinding<Found extends Finding>(finding: Found): Found {
  const { message, plain, advice } = finding;
  const safe = advice
    ?.filter((each) => !holdsName(each))
    .map(({ label, options }) => ({ label: hiddenText(label), options }));
  return {
    ...finding,
    message: hiddenText(message),
    ...(plain && { plain: hiddenText(plain) }),
    ...(safe && { advice: safe }),
  };
}

function hiddenProblem(problem: Problem): Problem {
  if (typeof problem.where === "string") return hiddenFinding(problem);
  const { grid, sheet, cell } = problem.where;
  const where = { grid: grid && hiddenMessage(grid), sheet: sheet && HIDDEN, cell: cell && hiddenText(cell) };
  return { ...hiddenFinding(problem), where };
}

export function hiddenWarning({ subjects: _, ...warning }: Warning): Warning {
  return hiddenFinding(warning);
}

/** Runs a step of reading. Its error gives the places of the faults, but none of the file's words. */
export function hidingErrors<Result>(language: Language, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof RepGridError)) throw error;
    const { detail, problems } = error.text;
    const sheets = error.sheets?.map((_, i) => gridName(i, language));
    throw changedError(error, { detail: hiddenText(detail), problems: problems.map(hiddenProblem), sheets });
  }
}
