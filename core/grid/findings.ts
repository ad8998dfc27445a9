// What warnings and errors say. Inside core their text is data, and the engine and the library format it last.
import type { Language } from "../text/language.js";
import { sentences, type Text } from "../text/message.js";
import { type Place, placeText } from "./place.js";

/** A remedy that a program or a button can follow. */
export interface Advice<Wording = Text> {
  /** What following it does, such as "Use 5 matches". */
  readonly label: Wording;
  /** The options to ask again with, by their camelCase names. `null` removes one. */
  readonly options: Readonly<Record<string, string | number | boolean | null>>;
}

/** What a warning and a problem have in common. Programs act on its data, and never read its wording. */
export interface Finding<Wording = Text> {
  /** What was found and what to do, for someone who calls the API. It may name options. */
  readonly message: Wording;
  /** The same for someone who uses the element's controls. Only where `message` names an option or a route. */
  readonly plain?: Wording;
  readonly advice?: readonly Advice<Wording>[];
  /** The options that the user must supply to fix it, by their camelCase names. */
  readonly settings?: readonly string[];
}

/** One fault. */
export interface Problem<Wording = Text> extends Finding<Wording> {
  /** The name of an option or of a part of the request, or else a place in the data, such as a cell or a line. */
  readonly where: Wording extends string ? string : Place;
}

/** Something doubtful that did not stop the work. */
export interface Warning<Wording = Text> extends Finding<Wording> {
  readonly code: string;
  /** The labels in the file that it is about, such as those of the columns that were left out. At most 20, shortened. */
  readonly subjects?: readonly string[];
}

/** A result as the API and the library give it, with the text of its warnings formatted. */
export type Formatted<Result> = Omit<Result, "warnings"> & { readonly warnings: readonly Warning<string>[] };

/** A finding followed by a remedy that names options. `plain` is the finding alone. */
export function withRemedy(finding: Text, remedy: Text, data: Pick<Finding, "advice" | "settings">): Finding {
  return { message: sentences(finding, remedy), plain: finding, ...data };
}

/** A finding with `change` applied to its message and its plain message. */
export function reworded<Found extends Finding>(finding: Found, change: (text: Text) => Text): Found {
  return { ...finding, message: change(finding.message), ...(finding.plain && { plain: change(finding.plain) }) };
}

function formatFinding({ message, plain, advice }: Finding, { format }: Language): Finding<string> {
  return {
    message: format(message),
    ...(plain && { plain: format(plain) }),
    ...(advice && { advice: advice.map(({ label, options }) => ({ label: format(label), options })) }),
  };
}

export function formatWarnings(warnings: readonly Warning[], language: Language): Warning<string>[] {
  return warnings.map((warning) => Object.assign({}, warning, formatFinding(warning, language)));
}

export function formatProblem(problem: Problem, language: Language): Problem<string> {
  const where = language.format(placeText(problem.where));
  return Object.assign({}, problem, { where }, formatFinding(problem, language));
}

export function formatResult<Result extends { readonly warnings: readonly Warning[] }>(
  result: Result,
  language: Language,
): Formatted<Result> {
  return { ...result, warnings: formatWarnings(result.warnings, language) };
}
