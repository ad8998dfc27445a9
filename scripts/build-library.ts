// Writes dist/lib: the library, and the types of the library, the element and the Worker.
import { execSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";

const LIB = "dist/lib";
const EMIT = `--noEmit false --declaration --stripInternal --rootDir . --outDir ${LIB}`;

rmSync(LIB, { recursive: true, force: true });
execSync(`tsc -p widget ${EMIT} --emitDeclarationOnly`, { stdio: "inherit" });
execSync(`tsc -p . ${EMIT}`, { stdio: "inherit" });
// In standard types, so that a project needs no particular version of Cloudflare's.
writeFileSync(
  `${LIB}/worker.d.ts`,
  "declare const worker: { fetch(request: Request, env: object, context: object): Response | Promise<Response> };\nexport default worker;\n",
);
