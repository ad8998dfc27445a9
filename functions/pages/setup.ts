import { html, raw } from "hono/html";
import type { Language } from "../../core/text/language.js";
import { msg, type Text, verbatim } from "../../core/text/message.js";
import { type Html, type Page, siteHeader } from "./page.js";

type Control = (attributes: Html) => Html;

const line: Control = (attributes) => html`<input ${attributes}>`;
const address: Control = (attributes) =>
  html`<input ${attributes} inputmode="url" autocapitalize="none" spellcheck="false">`;
const lines: Control = (attributes) => html`<textarea ${attributes} rows="4"></textarea>`;

function number(placeholder: number): Control {
  return (attributes) => html`<input ${attributes} type="number" placeholder="${placeholder}">`;
}

function settingsForm({ format }: Language): Html {
  const attributesOf = (name: string): Html =>
    html`id="${name}" name="${name}" aria-describedby="${name}-help ${name}-problem"`;
  const notes = (name: string, help: Text): Html =>
    html`<small id="${name}-help">${format(help)}</small><small class="problem" id="${name}-problem" aria-live="polite"></small>`;
  /** A control with its label, its help, and a place for its error. */
  const field = (name: string, label: Text, help: Text, control: Control): Html =>
    html`<div class="field"><label for="${name}">${format(label)}</label>
${control(attributesOf(name))}${notes(name, help)}</div>`;
  const choice =
    (defaultLabel: Text, value?: string, label: Text = ""): Control =>
    (attributes) =>
      html`<select ${attributes}><option value="">${format(defaultLabel)}</option>${value && html`<option value="${value}">${format(label)}</option>`}</select>`;
  const returnHelp = msg(
    "A prefilled form, your course’s assignment page, or {mail}. In it, {link} becomes the grid’s link and {code} the student’s code.",
    { mail: verbatim("mailto:you@example.edu"), link: verbatim("{link}"), code: verbatim("{code}") },
  );
  return html`<form aria-label="${format(msg("Settings"))}">
${field("topic", msg("Topic"), msg("Such as: places in my week."), line)}
${field("elements", msg("Elements"), msg("One on each line, if everyone is to rate the same things."), lines)}
${field("element-prompts", msg("Or prompts for elements"), msg("One on each line, such as: a teacher you liked. Each person puts their own names to them, and the grids are compared role by role."), lines)}
<div class="fields" id="roles" hidden>
${field("self", msg("The self"), msg("The person as they are now."), choice(msg("None")))}
${field("ideal", msg("The ideal"), msg("As they would like to be."), choice(msg("None")))}
</div>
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
${field("return-to", msg("Where to hand in"), returnHelp, address)}
<div class="field check"><label><input type="checkbox" ${attributesOf("hide-names")}>${format(msg("Hide the names that they type"))}</label>
${notes("hide-names", msg("You get “a teacher you liked” in the place of the teacher’s name, and no notes. Their code stays."))}</div>
<details><summary>${format(msg("More settings"))}</summary>
${field("intro", msg("Introduction"), msg("Your own words for the first screen. A blank line starts a new paragraph."), lines)}
${field("consent", msg("Consent"), msg("A statement that they must tick before they start."), lines)}
${field("qualifier", msg("Qualifier"), msg("Ends the question “Which two are alike, …?”, such as: in terms of how they teach."), line)}
${field("overall", msg("Overall construct"), msg("Sums up their view, and is rated last. Put the preferred pole first: good teacher:poor teacher."), line)}
</details>
</form>`;
}

function results({ format }: Language): Html {
  const button = (id: string, label: Text): Html =>
    html`<button type="button" class="button" id="${id}">${format(label)}</button>`;
  const result = (name: string, label: Text, help: Text): Html =>
    html`<div class="field"><label for="${name}">${format(label)}</label><textarea id="${name}" rows="3" readonly autocomplete="off"></textarea><small>${format(help)}</small></div>`;
  const copy = (name: string, label: Text): Html =>
    html`<button type="button" class="button" data-copies="${name}">${format(label)}</button>`;
  const afterwards = msg(
    '<a href="{home}">Open what was handed in</a>, all at once, to see it as a study. <a href="{guide}">The lecturers’ page</a> shows the whole round.',
    { home: verbatim("../../"), guide: verbatim("../../guide/lecturers/") },
  );
  const codeName = format(msg("QR code for the interview"));
  return html`<div><p id="outline"></p>
<div id="results">
${result("link", msg("Link"), msg("Send it to your students or participants. Keep it, to change the set-up later."))}
<p class="actions">${copy("link", msg("Copy link"))}<a id="try" href="../" target="_blank">${format(msg("Try the interview"))}</a></p>
<div id="qr" class="actions"><div id="code" role="img" aria-label="${codeName}"></div>
<p class="actions">${button("project", msg("Show it large"))}${button("save-code", msg("Download it"))}</p></div>
<p><small id="code-note"></small></p>
${result("snippet", msg("Snippet"), msg("For a page or a survey where you can add a script."))}
<p>${copy("snippet", msg("Copy snippet"))}</p>
<p role="status" id="copied"></p>
<p>${raw(format(afterwards))}</p>
</div></div>
<dialog aria-label="${format(msg("Scan to start"))}"><div id="large-code" role="img" aria-label="${codeName}"></div>
<div><h2>${format(msg("Scan to start"))}</h2><p id="large-topic" dir="auto"></p>${button("close", msg("Close"))}</div></dialog>`;
}

/** The form that gives an interview's link, its QR code and a snippet. */
export function setupPage(language: Language): Page {
  const { format } = language;
  const title = format(msg("Set up an interview"));
  const body = html`${siteHeader("../../", language)}
<main>
<h1>${title}</h1>
<p class="lead">${format(msg("Fill in what everyone is to share, and leave the rest to them. The link holds these settings, and nothing is stored here."))}</p>
<details class="earlier"><summary>${format(msg("Change an earlier set-up"))}</summary>
<div class="field"><label for="earlier">${format(msg("Paste the address that you gave out"))}</label>
<input id="earlier" inputmode="url" autocomplete="off" aria-describedby="earlier-problem"><small class="problem" id="earlier-problem" aria-live="polite"></small></div></details>
<div class="columns">
${settingsForm(language)}
${results(language)}
</div>
</main>`;
  return { title, kind: "setup", root: "../../", body };
}
