import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { transform } from "esbuild";
import { build, type OutputOptions, type Plugin } from "rolldown";
import manifest from "../package.json" with { type: "json" };
import { COLOUR_RULES } from "../widget/styles/colours.js";
import { elementManifest } from "./element-manifest.js";
import { declarations } from "./element-options.js";

const MANIFEST = "dist/custom-elements.json";
const CHUNKS = "pieces";

const LICENCES = {
  widget: "/*! repgrid-edge, MIT. Includes Lit (BSD-3-Clause, Copyright Google LLC) and d3-force (ISC). */",
  engine: "/*! repgrid-edge, MIT. Includes the libraries named in its package.json, under their own licences. */",
};

const OUTPUT: OutputOptions = { format: "esm", minify: true, comments: false };

/** A style sheet becomes its minified text. */
const styleSheets: Plugin = {
  name: "style-sheets",
  load: {
    filter: { id: /\.css$/ },
    async handler(path) {
      const { code } = await transform(await readFile(path, "utf8"), { loader: "css", minify: true });
      return { code: code.trim(), moduleType: "text" };
    },
  },
};

/** A panel's chunk is named after its folder, and any other after its file. */
function chunkName({ facadeModuleId }: { readonly facadeModuleId?: string | null | undefined }): string {
  const panel = /([\w-]+)[\\/]panel\.ts$/.exec(facadeModuleId ?? "")?.[1];
  return `${CHUNKS}/${panel ?? "[name]"}-[hash].js`;
}

/** Bundles core's engine. It shares no code with the element, since it must also run alone in a worker. Returns its file name. */
async function buildEngine(folder: string): Promise<string> {
  const { output } = await build({
    input: { engine: "widget/engine/script.ts" },
    platform: "browser",

    preserveEntrySignatures: "allow-extension",
    transform: { target: "es2022", define: { VERSION: JSON.stringify(manifest.version) } },
    output: {
      ...OUTPUT,
      dir: join(folder, CHUNKS),
      entryFileNames: "[name]-[hash].js",
      chunkFileNames: "[name]-[hash].js",
      postBanner: LICENCES.engine,
    },
  });
  return output[0].fileName;
}

/** Bundles the elements into `widget.js` and its chunks in the given folder, and writes their custom-elements manifest. */
export async function buildWidget(folder: string): Promise<void> {
  await rm(join(folder, CHUNKS), { recursive: true, force: true });
  const engine = `./${await buildEngine(folder)}`;
  const constants = { DECLARATIONS: declarations(), COLOURS: COLOUR_RULES, ENGINE_SCRIPT: engine };
  const define = Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]));
  await build({
    input: { widget: "widget/index.ts" },
    platform: "browser",
    external: [engine],
    makeAbsoluteExternalsRelative: false,
    // The chunks must not import widget.js itself, which a page may load under another address or from a later release.
    preserveEntrySignatures: "strict",
    transform: { target: "es2022", define },
    plugins: [styleSheets],
    output: {
      ...OUTPUT,
      dir: folder,
      chunkFileNames: chunkName,
      postBanner: LICENCES.widget,
      // The code that every page needs goes into one chunk.
      codeSplitting: {
        groups: [
          { name: "element", tags: ["$initial"], test: (id) => !id.endsWith("index.ts") || !/widget.index/.test(id) },
        ],
      },
    },
  });
  await mkdir("dist", { recursive: true });
  await writeFile(MANIFEST, `${JSON.stringify(await elementManifest(), null, 2)}\n`);
}
