// A language that marks every string: each letter of each pattern becomes a Cyrillic one. With users' text in Greek
// letters, any Latin word that a reader still sees has bypassed the messages.

import { parse, TYPE } from "@formatjs/icu-messageformat-parser";
import { ENCODINGS } from "../../core/formats/read/options.js";
import { factsOf } from "../../core/options/kinds.js";
import { kebabCase } from "../../core/options/names.js";
import { translatedLanguage } from "../../core/text/translation.js";
import { VIEWS } from "../../core/views/index.js";
import { linkView } from "../../core/views/link.js";
import { collectMessages } from "../../scripts/messages/collect.js";
import { sources } from "../../scripts/messages/sources.js";

const shifted = (alphabet) => (text) =>
  text.replace(/[a-z]/gi, (letter) => {
    const other = alphabet[letter.toLowerCase().charCodeAt(0) - 97];
    return letter < "a" ? other.toUpperCase() : other;
  });

const cyrillic = shifted("абцдефгхижклмнопярстувшщыз");
export const greek = shifted("αβψδεφγηιξκλμνοπϙρστυωϝχϟζ");

function literalsIn(elements) {
  return elements.flatMap((element) =>
    element.type === TYPE.literal
      ? [element.location]
      : Object.values(element.options ?? {}).flatMap(({ value }) => literalsIn(value)),
  );
}

/** The HTML in a page's paragraph, and the names of placeholders and cases, stay as they are. */
function marked(pattern) {
  const isText = new Array(pattern.length).fill(false);
  const literals = literalsIn(parse(pattern, { ignoreTag: true, captureLocation: true }));
  for (const { start, end } of literals) isText.fill(true, start.offset, end.offset);
  for (const { 0: html, index } of pattern.matchAll(/<\/?[a-z][^>]*>|&\w+;/g))
    isText.fill(false, index, index + html.length);
  return pattern
    .replace(/[a-z]/gi, (letter, index) => (isText[index] ? cyrillic(letter) : letter))
    .replace(/(?<=\d)\.(?=\d)/g, ",");
}

export const PATTERNS = [...collectMessages(sources()).messages.keys()];

export const TEST_TRANSLATIONS = Object.fromEntries(PATTERNS.map((pattern) => [pattern, marked(pattern)]));

/** It has Russian's lists and its decimal comma. */
export const TEST_LANGUAGE = translatedLanguage("ru", TEST_TRANSLATIONS);

const USERS_TEXT = /^(name|elements|groups|left|right|note|roleTitles|category|definition|group|title)$/;

/** A grid or a study with all its labels and notes in Greek letters. */
export function inGreek(subject) {
  return JSON.parse(JSON.stringify(subject), (key, value) => {
    if (!USERS_TEXT.test(key)) return value;
    if (Array.isArray(value)) return value.map(greek);
    return typeof value === "string" ? greek(value) : value;
  });
}

const OPTIONS = [...VIEWS, linkView].flatMap(({ name, formats, options }) => [
  ...["true", "false"],
  name,
  ...Object.keys(formats),
  ...Object.entries(options.shape).flatMap(([key, option]) => [kebabCase(key), ...(factsOf(option).words ?? [])]),
]);

/** The names of file formats, the words that a grid file is read by, and a legend's sample of type. */
const UNTRANSLATED =
  /^(SVG|PNG|CSV|JSON|Excel|OpenDocument|Zip|Gridstat|Gridcor|GridSuite|sci|vesco|Idiogrid|Rep|Plus|WebGrid|preferred(_pole)?|left|right|none|both|Aa)$/;

/** The Latin words in a text. With `isCode`, the names and words of options and routes may be among them. */
export function latinWords(text, { isCode = false } = {}) {
  const words = text.match(/[A-Za-z][A-Za-z\d]*(?:[-._][A-Za-z\d]+)*/g) ?? [];
  const isOption = (word) => OPTIONS.includes(word) || word.split(".").every((part) => OPTIONS.includes(part));
  return words.filter(
    (word) =>
      /[A-Za-z]{2}/.test(word) && !UNTRANSLATED.test(word) && !ENCODINGS.includes(word) && !(isCode && isOption(word)),
  );
}

/** Citations and the product's name are the same in every language. */
const CITATION =
  /\b[A-Z][a-zA-Z-]+(?:(?:,| and| &(?:amp;)?|, &(?:amp;)?) [A-Z][a-zA-Z.-]+)*(?: et al\.)?,? \(?\d{4}\b|Burr, V\..*?1794088|repgrid-edge/gs;

export const withoutCitations = (text) => text.replace(CITATION, "");

/** The text of HTML or SVG, with that of its labels. */
export const readable = (markup) =>
  markup
    .replace(/<(style|script|pre|code|f)\b.*?<\/\1>/gs, "")
    .replace(/<[^>]*?(?:\b(?:aria-label|alt|title)="([^"]*)"[^>]*)?>/g, " $1 ")
    .replace(/&\w+;/g, " ");
