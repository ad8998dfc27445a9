import { html } from "hono/html";
import { CONTENT_TYPES } from "../../core/engine/content-types.js";
import type { RequestContext } from "../env.js";
import { COMMON_HEADERS } from "../respond/headers.js";

/** Escaped HTML. */
export type Html = ReturnType<typeof html>;

interface Page {
  readonly title: string;
  /** Picks the page's rules in site.css and its behaviour in site.js. */
  readonly kind: "home" | "embed";
  readonly body: Html;
}

/** The origin is named as well as 'self', which some browsers match against nothing in a sandbox with an opaque origin. */
function policy(origin: string): string {
  const own = `'self' ${origin}`;
  return `default-src 'none'; script-src ${own}; style-src ${own}; connect-src ${own}; img-src ${own} blob: data:; base-uri 'none'; form-action 'none'`;
}

/** A page of the site round its body. site.js comes first, so that the element has its attributes before it starts. */
export async function page(c: RequestContext, { title, kind, body }: Page): Promise<Response> {
  const { origin, href } = new URL(c.req.url);
  const document = await html`<!doctype html>
<html lang="en" class="${kind}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<title>${title}</title>
<link rel="alternate" type="application/json+oembed" href="${origin}/oembed?url=${encodeURIComponent(href)}" title="${title}">
<meta name="description" content="Interpretive clustering, biplots, cluster trees and tables for repertory grids. Nothing to install, nothing stored.">
${kind === "embed" && html`<meta name="robots" content="noindex">`}
<link rel="icon" href="/icon.svg" type="image/svg+xml">
<link rel="stylesheet" href="/site.css">
<script type="module" src="/site.js"></script>
<script type="module" src="/widget.js"></script>
</head>
<body>
${body}
</body>
</html>
`;
  return new Response(document.toString(), {
    headers: {
      ...COMMON_HEADERS,
      "content-type": CONTENT_TYPES.html,
      "content-security-policy": policy(origin),
      "cache-control": "public, max-age=300",
    },
  });
}
