import { html } from "hono/html";
import type { RequestContext } from "../env.js";
import { page } from "./page.js";

/** The element alone, for an iframe. site.js gives it the address's parameters and reports the page's height. */
export function embedPage(c: RequestContext): Promise<Response> {
  return page(c, {
    title: "Repertory grid",
    kind: "embed",
    body: html`<main>
<h1 class="unseen">Repertory grid</h1>
<rep-grid></rep-grid>
<noscript><p>This repertory grid needs JavaScript.</p></noscript>
</main>`,
  });
}
