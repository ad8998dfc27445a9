// How a reader reports a guess: what it did, and the options that undo it.
import { type Advice, type Warning, withRemedy } from "../../grid/findings.js";
import { kebabCase } from "../../options/names.js";
import { joined, listed, msg, type Text, verbatim } from "../../text/message.js";
import type { Guessable, ReadSettings } from "./options.js";

/** The options whose values are always our own keywords, column letters or row numbers. */
const KEYWORD_OPTIONS = ["asWritten", "leaveOut", "layout", "format"];

/** An option as `name=value`. Any other text may come from the file, as a sheet's name does, so it counts as the user's. */
function assignment([name, value]: [string, Advice["options"][string]]): Text {
  const isUsers = typeof value === "string" && value !== "none" && !KEYWORD_OPTIONS.includes(name);
  return joined([verbatim(kebabCase(name)), isUsers ? value : verbatim(String(value))], "=");
}

/** A warning whose first advice undoes the guess. `subjects` are the labels that it is about. */
export function guessed(code: string, finding: Text, advice: readonly Advice[], subjects?: readonly string[]): Warning {
  const option = listed(Object.entries(advice[0]?.options ?? {}).map(assignment));
  const remedy = msg("If that is wrong, set the option {option}.", { option });
  return { code, ...withRemedy(finding, remedy, { advice }), ...(subjects && { subjects: shortened(subjects) }) };
}

/** The first 20 labels, cut to 60 characters, for the `subjects` of a warning. */
export function shortened(labels: readonly string[]): string[] {
  return labels
    .slice(0, 20)
    .map((label) => (label.length > 60 ? `${Array.from(label.slice(0, 120)).slice(0, 59).join("")}…` : label));
}

/** Whether the user has turned off the guesses about this part of a table. */
export function isAsWritten({ asWritten }: ReadSettings, part: Guessable): boolean {
  return asWritten?.includes(part) ?? false;
}

/** Advice that turns off the guesses about one more part. */
export function asWritten(label: Text, settings: ReadSettings, part: Guessable): Advice {
  return { label, options: { asWritten: [...(settings.asWritten ?? []), part].join(",") } };
}

/** Advice that leaves out more columns, by letter, or rows, by number. */
export function leaveOut(label: Text, settings: ReadSettings, places: readonly string[]): Advice {
  return { label, options: { leaveOut: [...(settings.leaveOut ?? []), ...places].join(",") } };
}
