// The option `anonymize`: takes the names out of what was read, and out of all that is said about the file.

import type { Reading, Source, StudyReading } from "../formats/read/contents.js";
import type { ReadSettings } from "../formats/read/options.js";
import { at } from "../grid/at.js";
import { RepGridError } from "../grid/errors.js";
import type { Finding } from "../grid/findings.js";
import { studyOf } from "../grid/grid.js";
import { ANONYMIZED, anonymize } from "./study.js";

type Rewrite = (text: string) => string;

/** What was read, without names, and the way to put the neutral names into another text. */
export interface Nameless<Read> {
  readonly reading: Read;
  readonly rewrite: Rewrite;
}

/** Messages put a file's words in quotation marks. Any of them may be a name: a sheet, a participant, a stray cell. */
function withoutQuotes(text: string): string {
  return text.replace(/“(?:[^“”]|“[^“”]*”)*”/g, "“…”");
}

/** Advice that picks a sheet or a column by its name is left out. */
function scrubbed<Said extends Finding>(said: Said, rewrite: Rewrite): Said {
  const advice = said.advice
    ?.filter(({ options }) => typeof (options.sheet ?? options.splitBy) !== "string")
    .map(({ label, options }) => ({ label: rewrite(String(label)), options }));
  return { ...said, message: rewrite(String(said.message)), plain: said.plain && rewrite(String(said.plain)), advice };
}

function numbered(sheets: readonly string[] | undefined): string[] | undefined {
  return sheets?.map((_, i) => `Grid ${i + 1}`);
}

function namelessSource({ sheets, ...source }: Source): Source {
  return { ...source, ...(sheets && { sheets: numbered(sheets) }) };
}

export function namelessStudy({ study, sources, warnings }: StudyReading): Nameless<StudyReading> {
  const { study: neutral, rewrite } = anonymize(study);
  const said = warnings.map(({ subjects: _, ...warning }) => scrubbed(warning, (text) => rewrite(withoutQuotes(text))));
  return {
    reading: { study: neutral, sources: sources.map(namelessSource), warnings: [...said, ANONYMIZED] },
    rewrite,
  };
}

export function namelessGrid({ grid, source, warnings }: Reading): Nameless<Reading> {
  const { reading, rewrite } = namelessStudy({ study: studyOf(grid), sources: [source], warnings });
  return {
    reading: { grid: at(reading.study.grids, 0), source: at(reading.sources, 0), warnings: reading.warnings },
    rewrite,
  };
}

/** Takes a step of reading. If names are to be hidden, its refusal gives the places of the faults but none of the file's words. */
export function hidingFaults<Value>({ anonymize }: ReadSettings, step: () => Value): Value {
  try {
    return step();
  } catch (error) {
    if (!anonymize || !(error instanceof RepGridError)) throw error;
    const { status, code, message, problems, sheets } = error;
    const hidden = problems.map((problem) => ({
      ...scrubbed(problem, withoutQuotes),
      where: withoutQuotes(problem.where),
    }));
    throw new RepGridError(status, code, withoutQuotes(message), hidden, numbered(sheets));
  }
}
