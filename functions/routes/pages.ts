import { html } from "hono/html";
import { VERSION } from "#release";
import { CONTENT_TYPES } from "../../core/engine/content-types.js";
import type { RequestContext } from "../env.js";
import { EMBED_PAGE } from "../pages/embed.js";
import { homePage } from "../pages/home.js";
import { type Page, pageHtml, policy } from "../pages/page.js";
import { COMMON_HEADERS } from "../respond/headers.js";

async function serve(c: RequestContext, page: Page): Promise<Response> {
  const { origin, href } = new URL(c.req.url);
  const oembed = html`<link rel="alternate" type="application/json+oembed" href="${origin}/oembed?url=${encodeURIComponent(href)}" title="${page.title}">`;
  return new Response(await pageHtml(page, oembed), {
    headers: {
      ...COMMON_HEADERS,
      "content-type": CONTENT_TYPES.html,
      // The origin is named as well as 'self', which some browsers match against nothing in a sandbox.
      "content-security-policy": policy(`'self' ${origin}`),
      "cache-control": "public, max-age=300",
    },
  });
}

export function home(c: RequestContext): Promise<Response> {
  return serve(c, homePage(VERSION, new URL(c.req.url).origin));
}

export function embed(c: RequestContext): Promise<Response> {
  return serve(c, EMBED_PAGE);
}

/** Tells the element that frames and images can be shared. A static host has a file of this name that says they cannot. */
export function host(c: RequestContext): Response {
  return c.json({ worker: true }, 200, COMMON_HEADERS);
}
