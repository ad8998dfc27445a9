// A finished grid with role titles in the place of the names that the person typed. It is a chunk, loaded for `hide-names`.
import { type Preview, previewOf } from "../../core/anonymize/preview.js";
import { anonymize, wordList } from "../../core/anonymize/study.js";
import { crc32 } from "../../core/bytes/crc32.js";
import { at } from "../../core/grid/at.js";
import { type Grid, studyOf } from "../../core/grid/grid.js";
import type { Interview } from "../../core/interview/interview.js";
import type { Language } from "../../core/text/language.js";

export interface Nameless {
  readonly grid: Grid;
  readonly preview: Preview;
}

let last: { readonly key: string; readonly nameless: Nameless } | undefined;

/**
 * An element without a role becomes "Element 7", as it does in another person's grid, and a study would take the two for
 * the same. A tag from the ratings tells them apart, and says nothing that the grid does not.
 */
function withOwnTags(hidden: Grid, given: readonly string[]): Grid {
  const tag = crc32([new TextEncoder().encode(JSON.stringify([hidden.constructs, hidden.ratings]))]);
  const tagged = (name: string, e: number): string =>
    hidden.roleTitles?.[e] || given.includes(name) ? name : `${name} (${(tag >>> 0).toString(36).slice(-4)})`;
  return { ...hidden, elements: hidden.elements.map(tagged) };
}

/** What the page gave to everyone stays word for word, so that the grids still match. `words` are further ones to hide. */
export function withoutNames(grid: Grid, interview: Interview, words: string, language: Language): Nameless {
  const { settings, usedNames = [] } = interview;
  const given = [
    ...settings.elements,
    ...settings.prompts,
    ...settings.constructs.flatMap(({ left, right }) => [left, right]),
  ];
  const hints = usedNames.filter((name) => !grid.elements.includes(name) && !given.includes(name));
  const key = JSON.stringify([grid, given, hints, settings.topic, words, language.tag]);
  if (last?.key === key) return last.nameless;
  const name = grid.name === settings.topic ? "" : grid.name;
  const anonymized = anonymize(studyOf({ ...grid, name }), language, { given, hints, chosen: wordList(words) });
  const hidden = { ...withOwnTags(at(anonymized.study.grids, 0), given), name: settings.topic };
  last = { key, nameless: { grid: hidden, preview: previewOf({ ...anonymized, study: studyOf(hidden) }, 0) } };
  return last.nameless;
}
