// Writes the docs that come from the code: npm run docs
import { mkdir, writeFile } from "node:fs/promises";
import { generatedDocs } from "./generated-docs.js";

await mkdir("docs/figures", { recursive: true });
for (const [path, content] of await generatedDocs()) await writeFile(path, content);
