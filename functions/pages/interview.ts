import { html } from "hono/html";
import type { Language } from "../../core/text/language.js";
import { msg } from "../../core/text/message.js";
import { type Page, siteHeader } from "./page.js";

/** An interview. site.js gives it the attributes that come after `#` in the address. */
export function interviewPage(language: Language): Page {
  const { format } = language;
  const title = format(msg("Repertory grid interview"));
  const body = html`${siteHeader("../", language)}
<main>
<h1 class="unseen">${title}</h1>
<rep-grid-interview engine="browser"></rep-grid-interview>
<noscript><p>${format(msg("The interview needs JavaScript."))}</p></noscript>
</main>`;
  return { title, kind: "interview", root: "../", body };
}
