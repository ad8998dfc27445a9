import { html } from "hono/html";
import type { Language } from "../../core/text/language.js";
import { msg } from "../../core/text/message.js";
import type { Page } from "./page.js";

/** The element alone, for an iframe. site.js gives it the address's parameters and reports the page's height. */
export function embedPage({ format }: Language): Page {
  const title = format(msg("Repertory grid"));
  const body = html`<main>
<h1 class="unseen">${title}</h1>
<rep-grid></rep-grid>
<noscript><p>${format(msg("This repertory grid needs JavaScript."))}</p></noscript>
</main>`;
  return { title, kind: "embed", root: "/", body };
}
