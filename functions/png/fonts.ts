import { COVERAGE } from "#font-coverage";
import type { Warning } from "../../core/grid/errors.js";
import { listed } from "../../core/grid/wording.js";
import type { RequestContext } from "../env.js";

/** In order of preference. The fallbacks are fetched only for a character that the fonts before them lack. */
const FONTS = ["arimo.ttf", "dejavu-sans.ttf", "noto-sans-sc.ttf"];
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

/** The fonts that a figure's text needs, and a warning if none of ours has some character of it. */
export async function fontsFor(c: RequestContext, svg: string): Promise<{ fonts: Uint8Array[]; warnings: Warning[] }> {
  const drawn = svg.replace(/<(title|desc)>[^<]*/g, "");
  const needed = new Set(ALWAYS);
  const lacking: string[] = [];
  for (const character of new Set(drawn.match(/[^\s -~\p{Default_Ignorable_Code_Point}]/gu))) {
    const code = character.codePointAt(0) ?? 0;
    const font = FONTS.find((name) => covers(name, code));
    if (font) needed.add(font);
    else lacking.push(`U+${code.toString(16).toUpperCase().padStart(4, "0")}`);
  }
  const names = [...new Set([...ALWAYS, ...FONTS])].filter((name) => needed.has(name));
  const message = `The PNG has no glyph for ${listed(lacking)} and shows a box instead. The SVG uses the reader’s own fonts.`;
  return {
    fonts: await Promise.all(names.map((name) => loadFont(c, name))),
    warnings: lacking.length ? [{ code: "missing-glyphs", message }] : [],
  };
}
