import { html } from "hono/html";
import type { Page } from "./page.js";

/** The element alone, for an iframe. site.js gives it the address's parameters and reports the page's height. */
export const EMBED_PAGE: Page = {
  title: "Repertory grid",
  kind: "embed",
  root: "/",
  body: html`<main>
<h1 class="unseen">Repertory grid</h1>
<rep-grid></rep-grid>
<noscript><p>This repertory grid needs JavaScript.</p></noscript>
</main>`,
};
