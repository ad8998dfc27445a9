import type { Translations } from "../../core/text/translation.js";
import { placeholdersOf } from "./placeholders.js";

function faultOf(english: string, translated: string | undefined): string | undefined {
  if (!translated) return "it has no translation";
  try {
    const known = placeholdersOf(english);
    const unknown = placeholdersOf(translated).filter((name) => !known.includes(name));
    const missing = known.filter((name) => english.includes(`{${name}}`) && !translated.includes(`{${name}`));
    if (unknown.length > 0) return `its translation uses {${unknown}}, which it is not given`;
    return missing.length > 0 ? `its translation leaves out {${missing}}` : undefined;
  } catch (error) {
    return String(error);
  }
}

/** What is wrong with a language: each pattern that is missing, malformed or no longer used. */
export function translationFaults(patterns: readonly string[], translations: Translations): string[] {
  const translated = new Map(Object.entries(translations));
  const faults = patterns.map((pattern) => [pattern, faultOf(pattern, translated.get(pattern))]);
  const used = new Set(patterns);
  const unused = [...translated.keys()].filter((pattern) => !used.has(pattern));
  return [...faults, ...unused.map((pattern) => [pattern, "the code no longer has it"])].flatMap(([pattern, fault]) =>
    fault ? `${JSON.stringify(pattern)}: ${fault}` : [],
  );
}
