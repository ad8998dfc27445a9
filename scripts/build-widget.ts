import { build } from "esbuild";

/** Bundles the element into `widget.js` in the given folder. */
export async function buildWidget(folder: string): Promise<void> {
  await build({
    entryPoints: { widget: "widget/index.ts" },
    outdir: folder,
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
  });
}
