import { at } from "../../grid/at.js";
import { reworded, type Warning } from "../../grid/findings.js";
import { about } from "../../grid/place.js";
import { gridTitle } from "../../grid/study.js";
import { listed, type Message, msg, quote } from "../../text/message.js";

/** More warnings of one kind than this would be too many to read. */
const MOST_OF_A_KIND = 8;

function titleOf(indexes: ReadonlySet<number>, names: readonly string[]): Message {
  const [first = 0] = indexes;
  if (indexes.size === 1) return gridTitle(at(names, first), first + 1);
  if (indexes.size === names.length && names.length > 12) return msg("All {count} grids", { count: names.length });
  return msg("Grids {names}", { names: listed([...indexes].map((i) => (names[i] ? quote(names[i]) : i + 1))) });
}

/** The warnings of each grid as those of a study. One that several grids share is given once, after their names. */
export function studyWarnings(names: readonly string[], warnings: readonly (readonly Warning[])[]): Warning[] {
  if (names.length === 1) return warnings.flat();
  const distinct = new Map<string, { warning: Warning; indexes: Set<number> }>();
  const kinds = new Map<string, number>();
  for (const [index, own] of warnings.entries()) {
    for (const given of own) {
      const { code } = given;
      const count = kinds.get(code) ?? 0;
      const fits = count < MOST_OF_A_KIND || distinct.has(JSON.stringify(given));
      const warning = fits ? given : { code, message: msg("These have a similar warning. Open one alone to read it.") };
      const key = JSON.stringify(warning);
      const known = distinct.get(key);
      if (known) known.indexes.add(index);
      else {
        distinct.set(key, { warning, indexes: new Set([index]) });
        kinds.set(code, count + 1);
      }
    }
  }
  return [...distinct.values()].map(({ warning, indexes }) =>
    reworded(warning, (text) => about(titleOf(indexes, names), text)),
  );
}
