import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse, TYPE } from "@formatjs/icu-messageformat-parser";
import { IntlMessageFormat } from "intl-messageformat";
import { describe, expect, test } from "vitest";
import { ENGLISH } from "../../../core/text/language.js";
import { fixed, listed, msg, percent, quote, sentences } from "../../../core/text/message.js";
import { translatedLanguage } from "../../../core/text/translation.js";
import { buildMessages } from "../../../scripts/build-messages.js";
import { collectMessages } from "../../../scripts/messages/collect.js";
import { parseSource } from "../../../scripts/messages/sources.js";
import { translationFaults } from "../../../scripts/messages/translations.js";
import { PATTERNS, TEST_TRANSLATIONS } from "../../support/test-language.js";

/** For each placeholder, values that reach each of its cases. */
function casesOf(elements, found = {}) {
  for (const { type, value: name, options } of elements) {
    if (type === TYPE.plural || type === TYPE.number) found[name] = [0, 1, 2, 3, 12345];
    else if (type === TYPE.select) found[name] = [...new Set([...Object.keys(options), ...(found[name] ?? [])])];
    else if (type === TYPE.argument) found[name] ??= [`<${name}>`];
    for (const { value } of Object.values(options ?? {})) casesOf(value, found);
  }
  return found;
}

test("every pattern gives what intl-messageformat gives, in each of its cases", () => {
  expect(PATTERNS.length).toBeGreaterThan(1500);
  const spaced = "{ n ,plural,\n =0{none}one {# of { all }}other{{ kind,select,a{A #}other{B} } #}\n}";
  for (const pattern of [...PATTERNS, spaced]) {
    const reference = new IntlMessageFormat(pattern, "en-GB", undefined, { ignoreTag: true });
    const cases = Object.entries(casesOf(parse(pattern, { ignoreTag: true })));
    const rounds = cases.some(([, values]) => values.length > 1) ? 30 : 1;
    for (let round = 0; round < rounds; round++) {
      const pick = (values, i) => values[(round + i * Math.floor(round / 5)) % values.length];
      const values = Object.fromEntries(cases.map(([name, each], i) => [name, pick(each, i)]));
      expect(ENGLISH.format(msg(pattern, values))).toBe(reference.format(values));
    }
  }
});

describe("a language", () => {
  const pattern = "{name} has {count, plural, one {# gap} other {# gaps}}, at {places}.";
  const message = (count) => msg(pattern, { name: quote("Ann"), count, places: listed([1, 2.5, fixed(3, 1)]) });

  test("brings its own word order, plurals, quotation marks, lists and numbers", () => {
    const german = translatedLanguage("de", {
      [pattern]: "Bei {places} hat {name} {count, plural, one {eine Lücke} other {# Lücken}}.",
      "“{text}”": "„{text}“",
      "{number}%": "{number} %",
    });
    expect([message(1), message(12000), percent(0.125)].map(german.format)).toEqual([
      "Bei 1, 2,5 und 3,0 hat „Ann“ eine Lücke.",
      "Bei 1, 2,5 und 3,0 hat „Ann“ 12.000 Lücken.",
      "12,5 %",
    ]);
  });

  test("that is English has the rules that Intl has for it", () => {
    const messages = [0, 1, 1.5, 2, 1000, 1234567].map(message);
    for (const count of [0, 1, 2, 3, 14]) messages.push(listed(Array(count).fill("a"), count % 2 ? "or" : "and"));
    expect(messages.map(ENGLISH.format)).toEqual(messages.map(translatedLanguage("en-GB", {}).format));
  });

  test("leaves a user's text as it is, even if that looks like a pattern", () => {
    const name = "{count} # '{x}' $& 1.5";
    const text = sentences(msg("{name} is {count}.", { name, count: 2 }), false, name);
    expect(translatedLanguage("de", { [name]: "no" }).format(text)).toBe(`${name} is 2. ${name}`);
  });
});

describe("the build", () => {
  test.each([
    ["msg(`Grid`)", "one plain string"],
    ['msg("Grid {n}")', "needs {n}"],
    ['msg("Grid {n}", { n, m })', "given {m,n}"],
    ['msg("Grid {n}", values)', "object literal"],
    ['msg("{n, plural, one {a}}", { n })', "MISSING_OTHER_CLAUSE"],
    ['msg("{n, date}", { n })', "are supported"],
    ["msg(\"'{n}'\", { n })", "apostrophe"],
  ])("refuses %s", (code, reason) => {
    const { faults } = collectMessages([parseSource("a.ts", `\n${code}`)]);
    expect(faults).toEqual([expect.stringContaining(reason)]);
    expect(faults[0]).toMatch(/^a\.ts:2: /);
  });

  test("names each translation that is missing, malformed or left over", () => {
    const translations = { "{a} b": "{c} b", "{a} c": "c", "d {a}": "{a", gone: "weg", fine: "gut" };
    expect(translationFaults(["{a} b", "{a} c", "d {a}", "constructor", "fine"], translations)).toEqual([
      '"{a} b": its translation uses {c}, which it is not given',
      '"{a} c": its translation leaves out {a}',
      expect.stringMatching(/^"d \{a\}": SyntaxError/),
      '"constructor": it has no translation',
      '"gone": the code no longer has it',
    ]);
  });

  test("takes a whole language, and fails if one sentence is missing", () => {
    const folder = mkdtempSync(join(tmpdir(), "languages-"));
    const build = (translations) => {
      writeFileSync(join(folder, "ru.json"), JSON.stringify(translations));
      buildMessages(join(folder, "catalogue"), folder);
    };
    build(TEST_TRANSLATIONS);
    expect(JSON.parse(readFileSync(join(folder, "catalogue"), "utf8"))["No file was given."]).toEqual([
      expect.stringMatching(/^core.library.read\.ts:\d+$/),
    ]);
    expect(() => build({ ...TEST_TRANSLATIONS, "No file was given.": undefined })).toThrow(
      'ru.json: "No file was given.": it has no translation',
    );
  });
});
