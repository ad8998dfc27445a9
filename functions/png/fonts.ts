import { COVERAGE } from "#font-coverage";
import type { Warning } from "../../core/grid/findings.js";
import { listed, msg } from "../../core/text/message.js";
import type { RequestContext } from "../env.js";

const CHINESE = "noto-sans-sc.ttf";

/** In order of preference. The fallbacks are fetched only for a character that the fonts before them lack. */
const FONTS = ["arimo.ttf", "dejavu-sans.ttf", CHINESE];
const ALWAYS = ["arimo.ttf", "arimo-bold.ttf"];

/** Shared by the requests of an isolate, so that a crowd of them holds one copy of a 10 MB font. */
const loaded = new Map<string, Promise<Uint8Array>>();

function covers(font: string, code: number): boolean {
  const runs = COVERAGE[font] ?? [];
  for (let i = 0; i < runs.length && code >= (runs[i] ?? 0); i += 2) if (code <= (runs[i + 1] ?? 0)) return true;
  return false;
}

async function fetchFont(c: RequestContext, name: string): Promise<Uint8Array> {
  const response = await c.env.ASSETS.fetch(new URL(`/fonts/${name}`, c.req.url));
  if (!response.ok) throw new Error(`The font ${name} is not among the assets.`);
  return new Uint8Array(await response.arrayBuffer());
}

function loadFont(c: RequestContext, name: string): Promise<Uint8Array> {
  const known = loaded.get(name);
  if (known) return known;
  const font = fetchFont(c, name);
  loaded.set(name, font);
  // Other requests wait on this fetch, so it must outlive a client that hangs up.
  c.executionCtx.waitUntil(font.catch(() => loaded.delete(name)));
  return font;
}

/**
 * resvg borrows glyphs from another font only if that font shapes the line into as many glyphs, so a ligature would
 * leave boxes. Invisible joiners keep "fi" and Arabic lam-alef apart.
 */
function withoutLigatures(line: string): string {
  return line.replace(/f(?=[fil])/g, "f\u200c").replace(/\u0644(?=\p{M}*[\u0622\u0623\u0625\u0627])/gu, "\u0644\u200d");
}

function missingGlyphs(codePoints: readonly string[]): Warning {
  const message = msg(
    "The PNG has no glyph for {characters} and shows a box instead. The SVG uses the reader’s own fonts.",
    { characters: listed(codePoints) },
  );
  return { code: "missing-glyphs", message };
}

interface Typeset {
  readonly svg: string;
  readonly fonts: Uint8Array[];
  readonly warnings: Warning[];
}

/** A figure as resvg can draw it, the fonts that its text needs, and a warning if none of ours has some character. */
export async function typeset(c: RequestContext, figure: string): Promise<Typeset> {
  const needed = new Set(ALWAYS);
  const lacking = new Set<string>();
  const setLine = (line: string): string => {
    const fallbacks = new Set<string>();
    const drawable = line.replace(/[^\s -~\p{Default_Ignorable_Code_Point}]/gu, (character) => {
      const code = character.codePointAt(0) ?? 0;
      const font = FONTS.find((name) => covers(name, code));
      if (font) fallbacks.add(font);
      else lacking.add(`U+${code.toString(16).toUpperCase().padStart(4, "0")}`);
      // At a character that no font has, resvg stops looking for the rest of the line's.
      return font ? character : "□";
    });
    for (const font of fallbacks) needed.add(font);
    return fallbacks.size > 1 && fallbacks.has(CHINESE) ? withoutLigatures(drawable) : drawable;
  };
  const svg = figure.replace(/<(title|desc)>[^<]*<\/\1>/g, "").replace(/(?<=>)[^<]+/g, setLine);
  const names = [...new Set([...ALWAYS, ...FONTS])].filter((name) => needed.has(name));
  return {
    svg,
    fonts: await Promise.all(names.map((name) => loadFont(c, name))),
    warnings: lacking.size > 0 ? [missingGlyphs([...lacking])] : [],
  };
}
