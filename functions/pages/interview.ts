import { html, raw } from "hono/html";
import type { Language } from "../../core/text/language.js";
import { msg, type Text, verbatim } from "../../core/text/message.js";
import { type Html, type Page, siteHeader } from "./page.js";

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

type Control = (attributes: Html) => Html;

const line: Control = (attributes) => html`<input ${attributes} autocomplete="off">`;
const lines: Control = (attributes) => html`<textarea ${attributes} rows="4"></textarea>`;

function number(placeholder: number): Control {
  return (attributes) => html`<input ${attributes} type="number" placeholder="${placeholder}">`;
}

function settingsForm({ format }: Language): Html {
  /** A control with its label, its help, and a place for its error. */
  const field = (name: string, label: Text, help: Text, control: Control): Html =>
    html`<div class="field"><label for="${name}">${format(label)}</label>
${control(html`id="${name}" name="${name}" aria-describedby="${name}-help ${name}-problem"`)}
<small id="${name}-help">${format(help)}</small><small class="problem" id="${name}-problem" aria-live="polite"></small></div>`;
  const choice =
    (defaultLabel: Text, value: string, label: Text): Control =>
    (attributes) =>
      html`<select ${attributes}><option value="">${format(defaultLabel)}</option><option value="${value}">${format(label)}</option></select>`;
  return html`<form aria-label="${format(msg("Settings"))}">
${field("topic", msg("Topic"), msg("Such as: places in my week."), line)}
${field("elements", msg("Elements"), msg("One on each line. To compare people’s grids, give everyone the same elements."), lines)}
${field("element-prompts", msg("Or prompts for elements"), msg("One on each line, such as: a teacher you liked."), lines)}
${field("constructs", msg("Constructs that everyone rates"), msg("One on each line, with a colon between its poles: calm:hectic."), lines)}
<div class="fields">
${field("min", msg("Lowest rating"), msg("0 and 1 give a choice of two poles."), number(1))}
${field("max", msg("Highest rating"), "", number(5))}
${field("construct-count", msg("Constructs in all"), msg("Yours and their own."), number(8))}
</div>
<div class="fields">
${field("method", msg("Compare"), "", choice(msg("Three at a time"), "pairs", msg("Two at a time")))}
${field("show-results", msg("At the end"), "", choice(msg("Show the results"), "false", msg("Show no results")))}
</div>
</form>`;
}

function results({ format }: Language): Html {
  const result = (name: string, label: Text, help: Text, copy: Text): Html =>
    html`<div class="field"><label for="${name}">${format(label)}</label><textarea id="${name}" rows="3" readonly></textarea><small>${format(help)}</small></div>
<p><button type="button" class="button" data-copies="${name}">${format(copy)}</button></p>`;
  const afterwards = msg(
    'At the end each person downloads a file. <a href="{address}">Open all the files at once</a> to see them as a study.',
    { address: verbatim("../../") },
  );
  return html`<div id="results">
${result("link", msg("Link"), msg("Send it to your students or participants."), msg("Copy link"))}
<p><a id="try" href="../" target="_blank">${format(msg("Try the interview"))}</a></p>
${result("snippet", msg("Snippet"), msg("For a page or a survey where you can add a script."), msg("Copy snippet"))}
<p>${raw(format(afterwards))}</p>
<p role="status" id="copied"></p>
</div>`;
}

/** The form that gives an interview's link and snippet. */
export function setupPage(language: Language): Page {
  const { format } = language;
  const title = format(msg("Set up an interview"));
  const body = html`${siteHeader("../../", language)}
<main>
<h1>${title}</h1>
<p class="lead">${format(msg("Fill in what everyone is to share, and leave the rest to them. The link holds these settings, and nothing is stored here."))}</p>
<div class="columns">
${settingsForm(language)}
${results(language)}
</div>
</main>`;
  return { title, kind: "setup", root: "../../", body };
}
