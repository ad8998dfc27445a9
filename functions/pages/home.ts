import { html } from "hono/html";
import { type Html, type Page, siteHeader } from "./page.js";

function method(version: string): Html {
  return html`<section id="method" aria-labelledby="method-heading">
<h2 id="method-heading">The method</h2>
<div>
<p>In a repertory grid, one person rates <b>elements</b> (people, places, products) on their own two-ended
<b>constructs</b>, such as <i>warm – distant</i>. <b>Interpretive clustering</b> asks which of those constructs go together.</p>
<ol>
<li>Each element is put at one pole of each construct. Ratings on a longer scale are split at its midpoint.</li>
<li>Two constructs are <b>related</b> when they sort enough elements alike, or enough of them in opposite ways. You choose how many is enough.</li>
<li>A <b>clique</b> is a set of three or more constructs that are all related to each other. A construct can be in several.</li>
<li>Where one construct’s preferred pole comes with another’s unwanted pole, the clique holds a <b>tension</b>: something to ask the person about.</li>
</ol>
<h3>How to cite it</h3>
<p class="citation">Burr, V., King, N., &amp; Heckmann, M. (2020). The qualitative analysis of repertory grid data: Interpretive
Clustering. <i>Qualitative Research in Psychology</i>.
<a href="https://doi.org/10.1080/14780887.2020.1794088">doi:10.1080/14780887.2020.1794088</a></p>
<p>Name the software as repgrid-edge ${version}, and report your threshold. The printable report ends with a
paragraph for a methods section.</p>
</div>
</section>`;
}

const file = (template: Html | undefined): Html => html`<section id="file" aria-labelledby="file-heading">
<h2 id="file-heading">Your file</h2>
<div>
<p>Try the file you have. Excel and OpenDocument workbooks, CSV, pasted cells, and the files of R, OpenRepGrid, Rep Plus, WebGrid,
Idiogrid, GridSuite, Gridstat, Gridcor and sci:vesco are all recognised. For a new grid, this layout is the simplest:</p>
<div class="sheet" role="region" aria-label="The layout of a grid file" tabindex="0">
<table>
<thead><tr><th scope="col" class="corner">1</th><th scope="col">Me</th><th scope="col">Ideal me</th><th scope="col">Mother</th><th scope="col" class="corner">7</th><th scope="col">preferred</th></tr></thead>
<tbody>
<tr><th scope="row">warm</th><td>2</td><td>1</td><td>1</td><td class="pole">distant</td><td class="pole">left</td></tr>
<tr><th scope="row">gives in</th><td>2</td><td>6</td><td></td><td class="pole">can say no</td><td class="pole">right</td></tr>
<tr><th scope="row">plays safe</th><td>3</td><td>5</td><td>1</td><td class="pole">takes a chance</td><td class="pole">none</td></tr>
</tbody>
</table>
</div>
<p>The two numbers in the top row are the ends of your scale: 1 and 7 here, or 0 and 1 for a grid of ticks and crosses. Leave a
cell empty where a construct does not apply. The last column is optional.</p>
${template}
</div>
</section>`;

function embedding(origin: string): Html {
  return html`<section id="embed" aria-labelledby="embed-heading">
<h2 id="embed-heading">On your own page</h2>
<div>
<p>Open your grid above and choose <b>Share</b> to get each of these with your grid and settings in it.</p>
<h3>Where scripts are allowed</h3>
<pre><code>&lt;script type="module" src="${origin}/widget.js"&gt;&lt;/script&gt;
&lt;rep-grid src="week-3.xlsx" readonly&gt;&lt;/rep-grid&gt;</code></pre>
<h3>In a course site or blog</h3>
<pre><code>&lt;iframe src="${origin}/embed?example=places" title="Repertory grid" width="100%" height="800"&gt;&lt;/iframe&gt;</code></pre>
<h3>As a plain picture</h3>
<pre><code>&lt;img src="${origin}/v1/cliques.svg?example=places" alt="Cliques of constructs"&gt;</code></pre>
<p>Programs can post a file to the same addresses: see the <a href="/v1/openapi.json">OpenAPI description</a>.</p>
</div>
</section>`;
}

const privacy = (analysis: string): Html => html`<section id="privacy" aria-labelledby="privacy-heading">
<h2 id="privacy-heading">Privacy</h2>
<div>
<p>${analysis} There is no account, cookie or tracker.</p>
<p>A shared link carries the whole grid inside it, so <b>whoever has the link has the data</b>, and what a link shows may be kept in
caches on its way. Choose “Without names” before you share a clinical grid.</p>
</div>
</section>`;

const TEMPLATE = html`<p><a class="button" href="/v1/template.xlsx" download>Download the template workbook</a></p>`;

const ANALYSIS = {
  edge: "Your grid is sent to this server, analysed and forgotten. To send nothing at all, choose “Keep my grid on this device” before you open it.",
  browser: "Your grid is analysed in your browser, and is not sent anywhere.",
};

/** The element with an example open, and what a newcomer needs round it. `origin` is the Worker's; a static host has none. */
export function homePage(version: string, origin?: string): Page {
  const root = origin ? "/" : "./";
  const clear = html`<button type="button" id="clear" title="Removes all grids and interviews from this tab, for good. A link that you opened stays in the browser’s history." hidden>Clear my grid</button>`;
  const body = html`${siteHeader(root, clear)}
<main>
<div class="welcome">
<h1>See how a person’s constructs hang together</h1>
<p class="lead">A repertory grid records how one person sees a topic. Make one or open one here, and get figures and a report that
are ready to publish. There is nothing to install, and nothing is stored on a server.</p>
<div class="ways">
<button type="button" id="open"><b>Open a file</b> Excel, CSV, R or another grid program’s</button>
<a href="${root}interview/"><b>Start an interview</b> Make a grid in a quarter of an hour</a>
<a href="${root}?example=places"><b>See an example</b> An invented grid to try things on</a>
</div>
</div>
<rep-grid example="places"${origin ? "" : html` engine="browser"`}></rep-grid>
<noscript><p>The analysis needs JavaScript.${origin && html` Here is <a href="/v1/report.html?example=places">the report of an invented example</a>.`}</p></noscript>
${method(version)}
${file(origin ? TEMPLATE : undefined)}
${origin && embedding(origin)}
${privacy(ANALYSIS[origin ? "edge" : "browser"])}
</main>
<footer>repgrid-edge ${version} is free software under the MIT licence. The example grids are invented.</footer>`;
  return { title: "repgrid-edge: repertory grid analysis", kind: "home", root, body };
}
