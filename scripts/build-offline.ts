import { createHash } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { build } from "esbuild";
import { BUNDLING } from "./build-pages.js";

/** The files that a page can need. The fonts are for the Worker's PNG alone. */
const NEEDED = /^(?!offline\.js).*\.(html|js|css|svg|png|json)$/;

/** Writes the service worker, once all else is in the folder. */
export async function buildOffline(folder: string): Promise<void> {
  const all = (await readdir(folder, { recursive: true })).map((path) => path.replaceAll("\\", "/"));
  const paths = all.filter((path) => NEEDED.test(path)).sort();
  const hash = createHash("sha256");
  for (const path of paths) hash.update(path).update(await readFile(join(folder, path)));
  await build({
    ...BUNDLING,
    entryPoints: ["widget/site/offline.ts"],
    outdir: folder,
    define: {
      FILES: JSON.stringify(paths.map((path) => path.replace(/index\.html$/, ""))),
      EDITION: JSON.stringify(hash.digest("hex").slice(0, 16)),
    },
  });
}
