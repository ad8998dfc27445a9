import { mkdir, readFile, writeFile } from "node:fs/promises";
import { build, type Plugin, transform } from "esbuild";
import { minifySync } from "rolldown/utils";
import { COLOUR_RULES } from "../widget/styles/colours.js";
import { elementManifest } from "./element-manifest.js";
import { declarations } from "./element-options.js";

const MANIFEST = "dist/custom-elements.json";
const BANNER = "/*! repgrid-edge, MIT. Includes Lit, Copyright 2017-2022 Google LLC, BSD-3-Clause. */";

/** A line break next to a block's tag, where it shows as nothing. */
const BESIDE_BLOCK = /(?<=[>}])\r?\n(?=<\/?(div|ul|li|p|details|t[a-z]+)\b)|(?<=<\/(div|ul|p)>|<div [^<>]*>)\r?\n/g;

/** A style sheet becomes a minified string, and the indentation inside `html` templates goes. */
const squeeze: Plugin = {
  name: "squeeze",
  setup(bundler): void {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const { code } = await transform(await readFile(path, "utf8"), { loader: "css", minify: true });
      return { contents: code.trim(), loader: "text" };
    });
    bundler.onLoad({ filter: /[\\/]widget[\\/](panels|parts)[\\/][\w-]+\.ts$/ }, async ({ path }) => ({
      contents: (await readFile(path, "utf8")).replace(/^ +/gm, "").replace(BESIDE_BLOCK, ""),
      loader: "ts",
    }));
  },
};

/** Bundles the element into `widget.js` in the given folder, and writes its custom-elements manifest. */
export async function buildWidget(folder: string): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: { widget: "widget/index.ts" },
    outdir: folder,
    write: false,
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    charset: "utf8",
    // Names that only the element's own classes have.
    mangleProps:
      /^(workspace|replacedEdits|set(Options|View)|for(View|Reading)|fixedTheme|darkScheme|sheetChoice|present|refresh)$/,
    legalComments: "none",
    define: { DECLARATIONS: JSON.stringify(declarations()), COLOURS: JSON.stringify(COLOUR_RULES) },
    plugins: [squeeze],
  });
  await mkdir(folder, { recursive: true });
  for (const { path, text } of outputFiles) {
    // A second minifier takes another kilobyte off the gzipped script.
    const { code, errors } = minifySync(path, text, { module: true, compress: { target: "es2022" } });
    if (errors[0]) throw new Error(errors[0].message);
    await writeFile(path, `${BANNER}\n${code}`);
  }
  await mkdir("dist", { recursive: true });
  await writeFile(MANIFEST, `${JSON.stringify(await elementManifest(), null, 2)}\n`);
}
