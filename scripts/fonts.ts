import { createRequire } from "node:module";
import { type Font, openSync } from "fontkit";

const { resolve } = createRequire(import.meta.url);

/** Where the fonts of the PNG renderer come from, by the name they are served under. */
export const FONT_FILES = {
  "arimo.ttf": resolve("@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf"),
  "arimo-bold.ttf": resolve("@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf"),
  "dejavu-sans.ttf": resolve("dejavu-fonts-ttf/ttf/DejaVuSans.ttf"),
  "noto-sans-sc.ttf": resolve("@expo-google-fonts/noto-sans-sc/400Regular/NotoSansSC_400Regular.ttf"),
} as const;

export function openFont(path: string): Font {
  const font = openSync(path);
  if ("fonts" in font) throw new Error(`${path} is a collection of fonts.`);
  return font;
}
