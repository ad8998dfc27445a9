import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { collectMessages } from "./messages/collect.js";
import { sources } from "./messages/sources.js";
import { translationFaults } from "./messages/translations.js";

/**
 * Writes every English pattern, with the places that use it, to a file for translators. Throws for a faulty call of
 * `msg`, and for a language in the folder `languages` that does not translate exactly these patterns.
 */
export function buildMessages(catalogue: string, languages: string): void {
  const { messages, faults } = collectMessages(sources());
  const files = existsSync(languages) ? readdirSync(languages).filter((name) => name.endsWith(".json")) : [];
  const untranslated = files.flatMap((name) => {
    const translations = JSON.parse(readFileSync(join(languages, name), "utf8"));
    return translationFaults([...messages.keys()], translations).map((fault) => `${name}: ${fault}`);
  });
  writeFileSync(catalogue, `${JSON.stringify(Object.fromEntries(messages), null, 2)}\n`);
  const all = [...faults, ...untranslated];
  if (all.length > 0) throw new Error(`Some messages are faulty:\n${all.join("\n")}`);
}
