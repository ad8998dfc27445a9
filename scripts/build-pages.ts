import { build } from "esbuild";
import { readOptions } from "../core/formats/read-options.js";
import { kebabCase } from "../core/options/resolve.js";
import { LINK_KEYS } from "../core/views/link.js";

/** Writes the script, style sheet and icon of the home and embed pages. */
export async function buildPages(folder: string): Promise<void> {
  await build({
    entryPoints: ["widget/site/site.ts", "widget/site/site.css", "widget/site/icon.svg"],
    outdir: folder,
    bundle: true,
    minify: true,
    format: "esm",
    // Old enough that esbuild rewrites light-dark() for the browsers that lack it.
    target: ["chrome110", "firefox115", "safari16"],
    loader: { ".svg": "copy" },
    define: {
      LINK_NAMES: JSON.stringify(LINK_KEYS.map(kebabCase)),
      READING_NAMES: JSON.stringify(Object.keys(readOptions.shape).map(kebabCase)),
    },
  });
}
