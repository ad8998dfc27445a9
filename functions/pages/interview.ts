import { html } from "hono/html";
import { type Html, type Page, siteHeader } from "./page.js";

/** An interview. site.js gives it the attributes that stand after `#` in the address. */
export const INTERVIEW_PAGE: Page = {
  title: "Repertory grid interview",
  kind: "interview",
  root: "../",
  body: html`${siteHeader("../")}
<main>
<h1 class="unseen">Repertory grid interview</h1>
<rep-grid-interview engine="browser"></rep-grid-interview>
<noscript><p>The interview needs JavaScript.</p></noscript>
</main>`,
};

/** A control with its label, its help, and a place for what is wrong with it. */
function field(name: string, label: string, help: string, control: (attributes: Html) => Html): Html {
  return html`<div class="field"><label for="${name}">${label}</label>
${control(html`id="${name}" name="${name}" aria-describedby="${name}-help ${name}-problem"`)}
<small id="${name}-help">${help}</small><small class="problem" id="${name}-problem" aria-live="polite"></small></div>`;
}

const line = (attributes: Html): Html => html`<input ${attributes} autocomplete="off">`;
const lines = (attributes: Html): Html => html`<textarea ${attributes} rows="4"></textarea>`;
const number = (usual: number) => (attributes: Html) =>
  html`<input ${attributes} type="number" placeholder="${usual}">`;
const choice = (usual: string, value: string, other: string) => (attributes: Html) =>
  html`<select ${attributes}><option value="">${usual}</option><option value="${value}">${other}</option></select>`;

function result(name: string, label: string, help: string): Html {
  return html`<div class="field"><label for="${name}">${label}</label><textarea id="${name}" rows="3" readonly></textarea><small>${help}</small></div>
<p><button type="button" class="button" data-copies="${name}">Copy ${label.toLowerCase()}</button></p>`;
}

/** The form that gives an interview's link and snippet. */
export const SETUP_PAGE: Page = {
  title: "Set up an interview",
  kind: "setup",
  root: "../../",
  body: html`${siteHeader("../../")}
<main>
<h1>Set up an interview</h1>
<p class="lead">Fill in what everyone is to share, and leave the rest to them. The link holds these settings, and nothing is stored here.</p>
<div class="columns">
<form aria-label="Settings">
${field("topic", "Topic", "Such as: places in my week.", line)}
${field("elements", "Elements", "One on each line. To compare people’s grids, give everyone the same elements.", lines)}
${field("element-prompts", "Or prompts for elements", "One on each line, such as: a teacher you liked.", lines)}
${field("constructs", "Constructs that everyone rates", "One on each line, with a colon between its poles: calm:hectic.", lines)}
<div class="fields">
${field("min", "Lowest rating", "0 and 1 give a choice of two poles.", number(1))}
${field("max", "Highest rating", "", number(5))}
${field("construct-count", "Constructs in all", "Yours and their own.", number(8))}
</div>
<div class="fields">
${field("method", "Compare", "", choice("Three at a time", "pairs", "Two at a time"))}
${field("show-results", "At the end", "", choice("Show the results", "false", "Show no results"))}
</div>
</form>
<div id="results">
${result("link", "Link", "Send it to your students or participants.")}
<p><a id="try" href="../" target="_blank">Try the interview</a></p>
${result("snippet", "Snippet", "For a page or a survey where you can add a script.")}
<p>At the end each person downloads a file. <a href="../../">Open all the files at once</a> to see them as a study.</p>
<p role="status" id="copied"></p>
</div>
</div>
</main>`,
};
