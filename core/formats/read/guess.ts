// How a reader tells of a guess: what it did, and the options that make it do otherwise.
import { type Advice, type Warning, withRemedy } from "../../grid/findings.js";
import { kebabCase } from "../../options/names.js";
import type { Guessable, ReadSettings } from "./options.js";

/** A warning whose first advice undoes the guess. `subjects` are the labels that it is about. */
export function guessed(
  code: string,
  finding: string,
  advice: readonly Advice[],
  subjects?: readonly string[],
): Warning {
  const options = Object.entries(advice[0]?.options ?? {}).map(([name, value]) => `${kebabCase(name)}=${value}`);
  const said = withRemedy(finding, `If that is wrong, set the option ${options.join(" and ")}.`, { advice });
  return { code, ...said, ...(subjects && { subjects: shortened(subjects) }) };
}

/** Few and short enough for a sentence. */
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
export function asWritten(label: string, settings: ReadSettings, part: Guessable): Advice {
  return { label, options: { asWritten: [...(settings.asWritten ?? []), part].join(",") } };
}

/** Advice that leaves out more columns, by letter, or rows, by number. */
export function leaveOut(label: string, settings: ReadSettings, places: readonly string[]): Advice {
  return { label, options: { leaveOut: [...(settings.leaveOut ?? []), ...places].join(",") } };
}
