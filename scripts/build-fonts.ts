import { copyFile, mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { FONT_FILES, openFont } from "./fonts.js";

/** The fonts' licences ask to travel with them. */
const LICENCES = {
  "arimo.license.txt": join(dirname(FONT_FILES["arimo.ttf"]), "../LICENSE_FONT"),
  "dejavu-sans.license.txt": join(dirname(FONT_FILES["dejavu-sans.ttf"]), "../LICENSE"),
  "noto-sans-sc.license.txt": join(dirname(FONT_FILES["noto-sans-sc.ttf"]), "../LICENSE_FONT"),
};

/** Ascending code points as the first and last of each unbroken run. */
function runsOf(codes: readonly number[]): number[] {
  return codes.flatMap((code, i) => [
    ...(codes[i - 1] === code - 1 ? [] : [code]),
    ...(codes[i + 1] === code + 1 ? [] : [code]),
  ]);
}

/** Copies the PNG renderer's fonts to the site, and writes the module that says which characters each one has. */
export async function buildFonts(site: string, generated: string): Promise<void> {
  await mkdir(join(site, "fonts"), { recursive: true });
  for (const [name, path] of Object.entries({ ...FONT_FILES, ...LICENCES }))
    await copyFile(path, join(site, "fonts", name));
  const coverage = Object.entries(FONT_FILES).map(([name, path]) => [
    name,
    runsOf(openFont(path).characterSet.toSorted((a, b) => a - b)),
  ]);
  await writeFile(
    join(generated, "font-coverage.js"),
    `export const COVERAGE = ${JSON.stringify(Object.fromEntries(coverage))};\n`,
  );
}
