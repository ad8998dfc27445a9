// Writes core/figures/shared/widths.ts from the Arimo fonts. Run it when they change: npx tsx scripts/write-widths.ts
import { writeFileSync } from "node:fs";
import { FONT_FILES, openFont } from "./fonts.js";

/** Latin, Greek, Cyrillic and Hebrew; then Latin and Greek with more accents, punctuation, currencies and arrows. */
const BLOCKS = [
  [0x20, 0x5ff],
  [0x1e00, 0x22ff],
] as const;

function table(path: string): string {
  const font = openFont(path);
  const digits = (code: number): string => {
    if (!font.hasGlyphForCodePoint(code)) return "--";
    const width = Math.round((font.glyphForCodePoint(code).advanceWidth * 500) / font.unitsPerEm);
    return width.toString(36).padStart(2, "0");
  };
  const blocks = BLOCKS.map(([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => digits(first + i)));
  return `[\n${blocks.map((block, i) => `  [${BLOCKS[i]?.[0]}, "${block.join("")}"],\n`).join("")}]`;
}

writeFileSync(
  "core/figures/shared/widths.ts",
  `// Written by scripts/write-widths.ts from Arimo, whose widths are Arial's.

/** Runs of characters: the first code point, then two base-36 digits a character, in 500ths of the font size. "--": no glyph. */
export type WidthTable = readonly (readonly [first: number, widths: string])[];

// biome-ignore format: generated
export const REGULAR: WidthTable = ${table(FONT_FILES["arimo.ttf"])};

// biome-ignore format: generated
export const BOLD: WidthTable = ${table(FONT_FILES["arimo-bold.ttf"])};
`,
);
