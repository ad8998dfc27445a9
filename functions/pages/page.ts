// The frame of every page of the site. The build writes pages with it too, so it knows nothing of the Worker.
import { html } from "hono/html";
import { ENGLISH, type Language } from "../../core/text/language.js";
import { msg } from "../../core/text/message.js";

/** Escaped HTML. */
export type Html = ReturnType<typeof html>;

export interface Page {
  readonly title: string;
  /** Picks the page's rules in site.css and its behaviour in site.js. The set-up also gets setup.js. */
  readonly kind: "home" | "embed" | "interview" | "setup" | "guide";
  /** The path from the page to the root of the site, ending in a slash. The site may be in a folder of its host. */
  readonly root: string;
  readonly body: Html;
}

/** What a page may load, given the sources that count as its own. */
export function policy(own: string): string {
  return `default-src 'none'; script-src ${own}; style-src ${own}; connect-src ${own}; img-src ${own} blob: data:; base-uri 'none'; form-action 'none'`;
}

/** The site's name and menu. `more` goes before the menu. The guide, which is only in English, passes no language. */
export function siteHeader(root: string, { format }: Language = ENGLISH, more?: Html): Html {
  return html`<header>
<a class="brand" href="${root}"><img src="${root}icon.svg" alt="" width="24" height="24">repgrid-edge</a>
<nav aria-label="${format(msg("Site"))}">${more}<a href="${root}guide/">${format(msg("Guide"))}</a><a href="${root}interview/setup/">${format(msg("Set up an interview"))}</a><a href="${root}guide/privacy/">${format(msg("Privacy"))}</a></nav>
</header>`;
}

/** A whole page. site.js comes first, so that an element has its attributes before it starts. */
export async function pageHtml(
  { title, kind, root, body }: Page,
  head: Html,
  { tag, format }: Language,
): Promise<string> {
  const page = await html`<!doctype html>
<html lang="${tag}" class="${kind}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<title>${title}</title>
${head}
<meta name="description" content="${format(msg("Repertory grids from interview to write-up: interpretive clustering, biplots, cluster trees and tables. Nothing to install, nothing stored."))}">
${kind === "embed" && html`<meta name="robots" content="noindex">`}
<link rel="icon" href="${root}icon.svg" type="image/svg+xml">
<link rel="stylesheet" href="${root}site.css">
<script type="module" src="${root}site.js"></script>
${kind === "setup" && html`<script type="module" src="${root}setup.js"></script>`}
<script type="module" src="${root}widget.js"></script>
</head>
<body>
${body}
</body>
</html>
`;
  return page.toString();
}
