import type { Source, StudyReading } from "../formats/read/contents.js";
import type { Hide } from "../grid/fields/field.js";
import type { Language } from "../text/language.js";
import { msg, sentences } from "../text/message.js";
import { hiddenWarning } from "./messages.js";
import { gridName, titlesCaveat } from "./neutral-names.js";
import { anonymize } from "./study.js";

const WHAT_WAS_DONE = msg(
  "The names of the elements, grids and coders were replaced, also where they were found in other labels, and all notes were left out. Other words may still identify someone, so read the poles before you share.",
);

/** What was read, without names, and the way to hide them in other text. `hints` are other labels, such as the files' names. */
export function anonymizeReading(
  { study, sources, warnings }: StudyReading,
  hints: readonly string[],
  language: Language,
): StudyReading & { readonly hide: Hide } {
  const hidden = anonymize(study, language, { hints: [...hints, ...sources.flatMap(({ sheets = [] }) => sheets)] });
  const numbered = ({ sheets, ...source }: Source): Source => ({
    ...source,
    ...(sheets && { sheets: sheets.map((_, i) => gridName(i, language)) }),
  });
  return {
    study: hidden.study,
    sources: sources.map(numbered),
    warnings: [
      ...warnings.map(hiddenWarning),
      { code: "anonymized", message: sentences(WHAT_WAS_DONE, titlesCaveat(hidden.study)) },
    ],
    hide: hidden.hide,
  };
}
