import { BOLD, REGULAR, type WidthTable } from "./widths.js";

/** Fonts with one set of widths, so that a figure is laid out once for every browser and for the PNG. */
export const FONT_FAMILY = "Arimo, Arial, Helvetica, 'Liberation Sans', sans-serif";

export interface Font {
  /** In the figure's units. */
  readonly size: number;
  readonly bold?: boolean;
}

const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;

/** A width for what Arimo lacks. The reader's fallback font is unknown, so these err on the wide side. */
function guessedWidth(code: number): number {
  if (ZERO_WIDTH.test(String.fromCodePoint(code))) return 0;
  if (code >= 0x600 && code <= 0x6ff) return 0.62;
  if (code >= 0x1f000 || (code >= 0x2300 && code <= 0x2bff)) return 1.3;
  return code >= 0x2e80 ? 1.02 : 0.9;
}

const base36 = (digit: number): number => (digit > 57 ? digit - 87 : digit - 48);

function characterWidth(code: number, table: WidthTable): number {
  for (const run of table) {
    const place = 2 * (code - run[0]);
    if (place < 0 || place >= run[1].length || run[1][place] === "-") continue;
    return (36 * base36(run[1].charCodeAt(place)) + base36(run[1].charCodeAt(place + 1))) / 500;
  }
  return guessedWidth(code);
}

/** The width of one line of text, without kerning. */
export function textWidth(text: string, { size, bold }: Font): number {
  const table = bold ? BOLD : REGULAR;
  let width = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.codePointAt(i) ?? 0;
    if (code > 0xffff) i++;
    width += characterWidth(code, table);
  }
  return width * size;
}
