import { type Font, textWidth } from "./measure.js";
import { type Attributes, el, type Markup } from "./svg.js";

/** Text broken into lines, with its size. */
export interface TextBlock {
  readonly lines: readonly string[];
  readonly font: Font;
  readonly width: number;
  readonly height: number;
}

/** From one baseline to the next, as a multiple of the font size. */
export const LINE_HEIGHT = 1.22;

/** From the top of a line to its baseline, as a multiple of the font size. It centres Latin text in its line. */
export const BASELINE = 0.95;

/** Letters as a reader sees them: a character with its accents, or emoji that are joined into one. */
const LETTERS = /\p{RI}{2}|.(?:[\p{M}\p{EMod}]|\u200d.?)*/gsu;

/** Places to break a line: after a space, a hyphen or a slash, and before a Chinese or Japanese character. */
const BREAKS = /(?<= )|(?<=[^ ][-/])(?! )|(?=[\u3040-\u30ff\u3400-\u9fff])/;

/** A label on one line: tabs, line ends and runs of spaces become one space, as SVG would show them. */
export function oneLine(text: string): string {
  return text.replace(/[ \t\r\n]+/g, " ").trim();
}

/** Truncates text to `most` letters, including the ellipsis. Use it only when the user asks for shorter labels. */
export function shorten(text: string, most: number | undefined): string {
  if (most === undefined || text.length <= most) return text;
  const letters = text.match(LETTERS) ?? [];
  return letters.length <= most
    ? text
    : `${letters
        .slice(0, Math.max(1, most - 1))
        .join("")
        .trimEnd()}…`;
}

function breakLines(text: string, font: Font, maxWidth: number, longestWord: number): string[] {
  const lines: string[] = [];
  let line = "";
  let used = 0;
  const add = (part: string): void => {
    if (line && used + textWidth(part.trimEnd(), font) > maxWidth) {
      lines.push(line.trimEnd());
      [line, used] = ["", 0];
    }
    line += part;
    used += textWidth(part, font);
  };
  for (const word of text.split(BREAKS)) {
    if (textWidth(word, font) <= longestWord) add(word);
    else for (const letter of word.match(LETTERS) ?? []) add(letter);
  }
  return [...lines, line.trimEnd()].filter((kept) => kept !== "");
}

function wrap(text: string, font: Font, maxWidth: number, longestWord: number): TextBlock {
  const plain = oneLine(text);
  const whole = textWidth(plain, font);
  if (whole <= maxWidth)
    return { lines: plain ? [plain] : [], font, width: whole, height: plain ? font.size * LINE_HEIGHT : 0 };
  const lines = breakLines(plain, font, maxWidth, longestWord);
  const width = Math.max(...lines.map((line) => textWidth(line, font)));
  return { lines, font, width, height: lines.length * font.size * LINE_HEIGHT };
}

/** Wraps text to a width and measures it. Nothing is dropped, so use the block's `width`: a long word can pass `maxWidth`. */
export function textBlock(text: string, font: Font, maxWidth: number = Infinity): TextBlock {
  // A long word may stand out of its column; only one that is far longer than any real word is broken.
  return wrap(text, font, maxWidth, Math.max(maxWidth, 14 * font.size));
}

/** The same for a box that cannot grow: a word that is wider than the box is broken. */
export function fittedBlock(text: string, font: Font, width: number): TextBlock {
  return wrap(text, font, width, width);
}

export interface TextPlace {
  /** The block's left edge, centre or right edge, as `anchor` says. */
  readonly x: number;
  /** The block's top. */
  readonly y: number;
  readonly anchor?: "start" | "middle" | "end";
}

/** A block as one `<text>`, or nothing if it is empty. It takes the theme's ink unless `attributes` has a `fill`. */
export function drawText(
  { lines, font }: TextBlock,
  { x, y, anchor = "start" }: TextPlace,
  attributes: Attributes = {},
): Markup | undefined {
  if (lines.length === 0) return undefined;
  const baseline = (line: number): number => y + font.size * (BASELINE + line * LINE_HEIGHT);
  return el(
    "text",
    {
      x,
      y: baseline(0),
      "font-size": font.size,
      "font-weight": font.bold ? "bold" : undefined,
      "text-anchor": anchor === "start" ? undefined : anchor,
      ...attributes,
    },
    lines.length === 1 ? lines[0] : lines.map((line, i) => el("tspan", { x, y: baseline(i) }, line)),
  );
}

/** Attributes that outline text in the background's colour, so that it can be read across lines. */
export function halo(background: string): Attributes {
  return { stroke: background, "stroke-width": 3, "stroke-linejoin": "round", "paint-order": "stroke" };
}
