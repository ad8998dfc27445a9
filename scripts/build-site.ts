// Writes dist/site, the Worker's static assets.
import { mkdir } from "node:fs/promises";
import { buildWidget } from "./build-widget.js";

const SITE = "dist/site";

await mkdir(SITE, { recursive: true });
await buildWidget(SITE);
