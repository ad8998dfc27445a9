// Writes what the Worker needs beside its source: dist/site, its static assets, and the modules in dist/generated.
// dist/site is also a whole site by itself, for a static host.

import { mkdir, writeFile } from "node:fs/promises";
import { buildCommonWords } from "./build-common-words.js";
import { buildFonts } from "./build-fonts.js";
import { buildMessages } from "./build-messages.js";
import { buildOffline } from "./build-offline.js";
import { buildPages } from "./build-pages.js";
import { buildRelease } from "./build-release.js";
import { buildWidget } from "./build-widget.js";
import { DESCRIPTIONS } from "./schemas/descriptions.js";
import { componentSchemas } from "./schemas/index.js";

const SITE = "dist/site";
const GENERATED = "dist/generated";

/** Cloudflare serves assets without running the Worker, and takes their headers from this file. */
const HEADERS = `/*
  Access-Control-Allow-Origin: *
  Cross-Origin-Resource-Policy: cross-origin
  Referrer-Policy: no-referrer
  X-Content-Type-Options: nosniff
`;

/** These are for a static host. Cloudflare must leave them out, since it would serve them before the Worker's own. */
const STATIC_ONLY = "/index.html\n/host.json\n";

for (const folder of [SITE, GENERATED]) await mkdir(folder, { recursive: true });
buildMessages("dist/messages.json", "core/text/languages");
await buildCommonWords(SITE, GENERATED);
await Promise.all([
  buildWidget(SITE),
  buildPages(SITE),
  buildFonts(SITE, GENERATED),
  buildRelease(GENERATED),
  writeFile(
    `${GENERATED}/schemas.js`,
    `export const schemas = () => (${JSON.stringify(componentSchemas())});\nexport const descriptions = ${JSON.stringify(DESCRIPTIONS)};\n`,
  ),
  writeFile(`${SITE}/_headers`, HEADERS),
  writeFile(`${SITE}/.assetsignore`, STATIC_ONLY),
  writeFile(`${SITE}/host.json`, JSON.stringify({ worker: false })),
]);
await buildOffline(SITE);
