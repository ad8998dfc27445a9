// A message that goes through `raw` may hold inline markup, so its values must never come from a request.
import { html, raw } from "hono/html";
import type { Language } from "../../core/text/language.js";
import { msg, verbatim } from "../../core/text/message.js";
import { type Html, type Page, siteHeader } from "./page.js";

const CITATION =
  verbatim(`Burr, V., King, N., &amp; Heckmann, M. (2020). The qualitative analysis of repertory grid data: Interpretive
Clustering. <i>Qualitative Research in Psychology</i>.
<a href="https://doi.org/10.1080/14780887.2020.1794088">doi:10.1080/14780887.2020.1794088</a>`);

function method(version: string, { format }: Language): Html {
  return html`<section id="method" aria-labelledby="method-heading">
<h2 id="method-heading">${format(msg("The method"))}</h2>
<div>
<p>${raw(format(msg("In a repertory grid, one person rates <b>elements</b> (people, places, products) on their own two-ended\n<b>constructs</b>, such as <i>warm – distant</i>. <b>Interpretive clustering</b> asks which of those constructs go together.")))}</p>
<ol>
<li>${format(msg("Each element is put at one pole of each construct. Ratings on a longer scale are split at its midpoint."))}</li>
<li>${raw(format(msg("Two constructs are <b>related</b> when they sort enough elements alike, or enough of them in opposite ways. You choose how many is enough.")))}</li>
<li>${raw(format(msg("A <b>clique</b> is a set of three or more constructs that are all related to each other. A construct can be in several.")))}</li>
<li>${raw(format(msg("Where one construct’s preferred pole comes with another’s unwanted pole, the clique holds a <b>tension</b>: something to ask the person about.")))}</li>
</ol>
<p>${raw(format(msg("Splitting a rating scale throws much of it away, so we add a variant that is not the authors’: two constructs are related when their ratings <b>correlate</b>. A rating grid that you make or bring starts on it. Say so when you cite the method.")))}</p>
<h3>${format(msg("How to cite it"))}</h3>
<p class="citation">${raw(format(CITATION))}</p>
<p>${format(msg("Name the software as repgrid-edge {version}, and report your threshold. The printable report ends with a\nparagraph for a methods section.", { version: verbatim(version) }))}</p>
</div>
</section>`;
}

/** The words "preferred", "left", "right" and "none" in the table are keywords of the file format. */
function file(hasTemplate: boolean, { format }: Language): Html {
  const template =
    hasTemplate &&
    html`<p><a class="button" href="/v1/template.xlsx" download>${format(msg("Download the template workbook"))}</a></p>`;
  return html`<section id="file" aria-labelledby="file-heading">
<h2 id="file-heading">${format(msg("Your file"))}</h2>
<div>
<p>${format(msg("Try the file you have. Excel and OpenDocument workbooks, CSV, pasted cells, and the files of R, OpenRepGrid, Rep Plus, WebGrid,\nIdiogrid, GridSuite, Gridstat, Gridcor and sci:vesco are all recognised. For a new grid, this layout is the simplest:"))}</p>
<div class="sheet" role="region" aria-label="${format(msg("The layout of a grid file"))}" tabindex="0">
<table>
<thead><tr><th scope="col" class="corner">1</th><th scope="col">${format(msg("Me"))}</th><th scope="col">${format(msg("Ideal me"))}</th><th scope="col">${format(msg("Mother"))}</th><th scope="col" class="corner">7</th><th scope="col">preferred</th></tr></thead>
<tbody>
<tr><th scope="row">${format(msg("warm"))}</th><td>2</td><td>1</td><td>1</td><td class="pole">${format(msg("distant"))}</td><td class="pole">left</td></tr>
<tr><th scope="row">${format(msg("gives in"))}</th><td>2</td><td>6</td><td></td><td class="pole">${format(msg("can say no"))}</td><td class="pole">right</td></tr>
<tr><th scope="row">${format(msg("plays safe"))}</th><td>3</td><td>5</td><td>1</td><td class="pole">${format(msg("takes a chance"))}</td><td class="pole">none</td></tr>
</tbody>
</table>
</div>
<p>${format(msg("The two numbers in the top row are the ends of your scale: 1 and 7 here, or 0 and 1 for a grid of ticks and crosses. Leave a\ncell empty where a construct does not apply. The last column is optional."))}</p>
${template}
</div>
</section>`;
}

function embedding(origin: string, { format }: Language): Html {
  return html`<section id="embed" aria-labelledby="embed-heading">
<h2 id="embed-heading">${format(msg("On your own page"))}</h2>
<div>
<p>${raw(format(msg("Open your grid above and choose <b>Share</b> to get each of these with your grid and settings in it.")))}</p>
<h3>${format(msg("Where scripts are allowed"))}</h3>
<pre><code>&lt;script type="module" src="${origin}/widget.js"&gt;&lt;/script&gt;
&lt;rep-grid src="week-3.xlsx" readonly&gt;&lt;/rep-grid&gt;</code></pre>
<h3>${format(msg("In a course site or blog"))}</h3>
<pre><code>&lt;iframe src="${origin}/embed?example=places" title="${format(msg("Repertory grid"))}" width="100%" height="800"&gt;&lt;/iframe&gt;</code></pre>
<h3>${format(msg("As a plain picture"))}</h3>
<pre><code>&lt;img src="${origin}/v1/cliques.svg?example=places" alt="${format(msg("Cliques of constructs"))}"&gt;</code></pre>
<p>${raw(format(msg('Programs can post a file to the same addresses: see the <a href="{address}">OpenAPI description</a>.', { address: verbatim("/v1/openapi.json") })))}</p>
</div>
</section>`;
}

function privacy(hasServer: boolean, { format }: Language): Html {
  const analysis = hasServer
    ? msg(
        "Your grid is sent to this server, analysed and forgotten. To send nothing at all, choose “Keep my grid on this device” before you open it. There is no account, cookie or tracker.",
      )
    : msg("Your grid is analysed in your browser, and is not sent anywhere. There is no account, cookie or tracker.");
  return html`<section id="privacy" aria-labelledby="privacy-heading">
<h2 id="privacy-heading">${format(msg("Privacy"))}</h2>
<div>
<p>${format(analysis)}</p>
<p>${raw(format(msg("A shared link carries the whole grid inside it, so <b>whoever has the link has the data</b>, and what a link shows may be kept in\ncaches on its way. Choose “Without names” before you share a clinical grid.")))}</p>
</div>
</section>`;
}

/** The element with an example open, and what a newcomer needs round it. `origin` is the Worker's; a static host has none. */
export function homePage(language: Language, version: string, origin?: string): Page {
  const { format } = language;
  const root = origin ? "/" : "./";
  const clear = html`<button type="button" id="clear" title="${format(msg("Removes all grids and interviews from this tab, for good. A link that you opened stays in the browser’s history."))}" hidden>${format(msg("Clear my grid"))}</button>`;
  const noScript = origin
    ? msg('The analysis needs JavaScript. Here is <a href="{address}">the report of an invented example</a>.', {
        address: verbatim("/v1/report.html?example=places"),
      })
    : msg("The analysis needs JavaScript.");
  const body = html`${siteHeader(root, language, clear)}
<main>
<div class="welcome">
<h1>${format(msg("See how a person’s constructs hang together"))}</h1>
<p class="lead">${format(msg("A repertory grid records how one person sees a topic. Make one or open one here, and get figures and a report that\nare ready to publish. There is nothing to install, and nothing is stored on a server."))}</p>
<div class="ways">
<button type="button" id="open"><b>${format(msg("Open a file"))}</b> ${format(msg("Excel, CSV, R or another grid program’s"))}</button>
<a href="${root}interview/"><b>${format(msg("Start an interview"))}</b> ${format(msg("Make a grid in a quarter of an hour"))}</a>
<a href="${root}?example=places"><b>${format(msg("See an example"))}</b> ${format(msg("An invented grid to try things on"))}</a>
</div>
</div>
<rep-grid example="places"${origin ? "" : html` engine="browser"`}></rep-grid>
<noscript><p>${raw(format(noScript))}</p></noscript>
${method(version, language)}
${file(Boolean(origin), language)}
${origin && embedding(origin, language)}
${privacy(Boolean(origin), language)}
</main>
<footer>${format(msg("repgrid-edge {version} is free software under the MIT licence. The example grids are invented.", { version: verbatim(version) }))}</footer>`;
  return { title: format(msg("repgrid-edge: repertory grid analysis")), kind: "home", root, body };
}
