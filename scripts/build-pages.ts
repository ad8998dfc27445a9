import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { html } from "hono/html";
import { readOptions } from "../core/formats/read/options.js";
import { kebabCase } from "../core/options/resolve.js";
import { ENGLISH } from "../core/text/language.js";
import { LINK_KEYS } from "../core/views/link.js";
import { homePage } from "../functions/pages/home.js";
import { interviewPage } from "../functions/pages/interview.js";
import { type Page, pageHtml, policy } from "../functions/pages/page.js";
import { setupPage } from "../functions/pages/setup.js";
import manifest from "../package.json" with { type: "json" };
import { guidePages } from "./guide.js";

export const BUNDLING: BuildOptions = {
  bundle: true,
  minify: true,
  // Old enough that esbuild rewrites light-dark() for the browsers that lack it.
  target: ["chrome110", "firefox115", "safari16"],
};

/** A static host sends no headers of ours, so the page carries its own policy. */
async function writePage(folder: string, page: Page): Promise<void> {
  const path = join(folder, "index.html");
  await mkdir(dirname(path), { recursive: true });
  await writeFile(
    path,
    await pageHtml(page, html`<meta http-equiv="Content-Security-Policy" content="${policy("'self'")}">`, ENGLISH),
  );
}

/** Writes the site's pages, with their scripts, style sheet and icon. */
export async function buildPages(folder: string): Promise<void> {
  const pages = {
    "": homePage(ENGLISH, manifest.version),
    interview: interviewPage(ENGLISH),
    "interview/setup": setupPage(ENGLISH),
    ...(await guidePages(folder)),
  };
  await Promise.all(Object.entries(pages).map(([path, page]) => writePage(join(folder, path), page)));
  await build({
    ...BUNDLING,
    entryPoints: ["widget/site/site.ts", "widget/site/setup.ts", "widget/site/site.css", "widget/site/icon.svg"],
    outdir: folder,
    format: "esm",
    loader: { ".svg": "copy" },
    banner: { js: "/*! repgrid-edge, MIT. setup.js includes uqr (MIT, Copyright Project Nayuki and Anthony Fu). */" },
    define: {
      LINK_NAMES: JSON.stringify(LINK_KEYS.map(kebabCase)),
      READING_NAMES: JSON.stringify(Object.keys(readOptions.shape).map(kebabCase)),
    },
  });
}
