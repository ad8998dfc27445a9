import { createHash } from "node:crypto";
import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import manifest from "../package.json" with { type: "json" };

/** Writes the module that names this release. ETags are made from its hash, so a change of code outdates every cached answer. */
export async function buildRelease(generated: string): Promise<void> {
  const hash = createHash("sha256").update(JSON.stringify(manifest));
  for (const folder of ["core", "functions"]) {
    const names = (await readdir(folder, { recursive: true })).filter((name) => name.endsWith(".ts")).sort();
    for (const name of names) hash.update(await readFile(join(folder, name)));
  }
  const release = hash.digest("hex").slice(0, 16);
  await writeFile(
    join(generated, "release.js"),
    `export const VERSION = "${manifest.version}";\nexport const RELEASE = "${release}";\n`,
  );
}
