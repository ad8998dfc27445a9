import { html } from "hono/html";
import { VERSION } from "#release";
import { CONTENT_TYPES } from "../../core/engine/content-types.js";
import { ENGLISH, type Language } from "../../core/text/language.js";
import type { RequestContext } from "../env.js";
import { embedPage } from "../pages/embed.js";
import { homePage } from "../pages/home.js";
import { type Page, pageHtml, policy } from "../pages/page.js";
import { COMMON_HEADERS } from "../respond/headers.js";

/** Serves a page. It is built at the first request, and again only if the origin changes. */
function pageHandler(
  language: Language,
  build: (language: Language, origin: string) => Page,
): (c: RequestContext) => Promise<Response> {
  let last: { readonly origin: string; readonly page: Page } | undefined;
  return async (c) => {
    const { origin, href } = new URL(c.req.url);
    if (last?.origin !== origin) last = { origin, page: build(language, origin) };
    const { page } = last;
    const oembed = html`<link rel="alternate" type="application/json+oembed" href="${origin}/oembed?url=${encodeURIComponent(href)}" title="${page.title}">`;
    return new Response(await pageHtml(page, oembed, language), {
      headers: {
        ...COMMON_HEADERS,
        "content-type": CONTENT_TYPES.html,
        // The origin is named as well as 'self', which some browsers match against nothing in a sandbox.
        "content-security-policy": policy(`'self' ${origin}`),
        "cache-control": "public, max-age=300",
      },
    });
  };
}

export const home = pageHandler(ENGLISH, (language, origin) => homePage(language, VERSION, origin));

export const embed = pageHandler(ENGLISH, embedPage);

/** Tells the element that frames and images can be shared. A static host has a file of this name that says they cannot. */
export function host(c: RequestContext): Response {
  return c.json({ worker: true }, 200, COMMON_HEADERS);
}
