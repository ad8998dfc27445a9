// A grid's own settings, standing in for the defaults of options.

import { changedError, RepGridError } from "../grid/errors.js";
import type { Problem } from "../grid/findings.js";
import type { GridSettings } from "../grid/settings.js";
import { type Message, msg, sentences, verbatim } from "../text/message.js";
import { kebabCase } from "./names.js";

/** Runs an analysis with the settings of a grid, each of which an option overrides. A faulty one is named as the grid's. */
export function usingSettings<Options extends object | undefined, Found>(
  settings: GridSettings | undefined,
  options: Options,
  run: (options: Options) => Found,
): Found {
  const given = new Map(Object.entries(options ?? {}));
  const used = Object.entries(settings ?? {}).filter(
    ([name, value]) => value !== undefined && given.get(name) === undefined,
  );
  try {
    return run(used.length > 0 ? { ...options, ...Object.fromEntries(used) } : options);
  } catch (error) {
    if (!(error instanceof RepGridError) || error.code !== "bad-option") throw error;
    const sourceOf = ({ where }: Problem): Message | undefined => {
      const [name] = used.find(([each]) => kebabCase(each) === where) ?? [];
      return name === undefined
        ? undefined
        : msg("This value is the grid's own, in {setting}: change it there, or give {option} another.", {
            setting: verbatim(`settings.${name}`),
            option: verbatim(kebabCase(name)),
          });
    };
    const { detail, problems } = error.text;
    const explained = problems.map((problem) => {
      const { message, plain = message } = problem;
      return sourceOf(problem) ? { ...problem, message: sentences(message, sourceOf(problem)), plain } : problem;
    });
    throw changedError(error, { detail: sentences(detail, ...problems.map(sourceOf)), problems: explained });
  }
}
