import { html, nothing, type TemplateResult } from "lit";
import {
  bestFitSentence,
  cliqueTitle,
  nearMissSentence,
  oppositePole,
  poleName,
  sidesInWords,
  strengthSentence,
  tensionSentence,
} from "../../../core/analysis/cliques/clique-words.js";
import type { Clique, CliquePole } from "../../../core/analysis/cliques/describe-clique.js";
import type { CliqueResult } from "../../../core/analysis/cliques/find-cliques.js";
import type { Grid } from "../../../core/grid/grid.js";
import { msg } from "../../../core/text/message.js";
import type { Content } from "../../parts/controls.js";
import { icon } from "../../parts/icons.js";
import { MARKUP, t } from "../../parts/text.js";
import type { Session } from "../../session.js";
import { cliqueFields, ownWords } from "./notes.js";

/** The width of the list beside the diagram, in em. */
const LIST_WIDTH = 22.25;

/** At this share of its natural size, the poles in a diagram are 10 px high. */
const READABLE = 10 / 13;

function poleButton(grid: Grid, pole: CliquePole): TemplateResult {
  const { construct, label, preferred } = pole;
  const opposite = grid.constructs[construct - 1]?.[oppositePole(pole).side];
  return html`<button type="button" class="pole" data-construct=${construct}>
    <span class="number">${construct}</span>
    <span><b dir="auto" data-preferred=${preferred ?? nothing}>${t(poleName(grid, pole))}</b>
      ${preferred === null ? nothing : html`<span class="valence" role="img" aria-label=${t(preferred ? msg("preferred") : msg("not preferred"))}>${preferred ? "(+)" : "(−)"}</span>`}
      ${label && opposite ? html`<small>${t(msg("rather than {pole}", { pole: MARKUP }), html`<bdi>${opposite}</bdi>`)}</small>` : nothing}</span>
  </button>`;
}

/** The evidence for a clique. Its near misses have their labels only when it is shown alone. */
function evidence(grid: Grid, clique: Clique, number: number, alone: boolean): TemplateResult {
  const tension = tensionSentence(grid, clique);
  return html`${tension ? html`<p class="tension">${t(tension)}</p>` : nothing}
    <div class="evidence">
      ${sidesInWords(grid, clique).map(({ heading, elements }) => html`<p><b>${t(heading)}</b> ${t(elements)}</p>`)}
      <p>${t(bestFitSentence(clique.consistent ? [] : [number]))} ${t(strengthSentence(grid, clique))} ${t(nearMissSentence(alone ? grid : undefined, clique))}</p>
    </div>`;
}

/** The cliques between two indexes, with their poles, evidence and names. One that is `alone` has fields for all its notes. */
export function cliqueList(
  session: Session,
  result: CliqueResult,
  start: number,
  end: number,
  alone: boolean,
): Content {
  const { cliques, grid } = result;
  const items = cliques.slice(start, end).map((clique, i) => {
    const number = start + i + 1;
    const heading = html`<b dir="auto">${t(cliqueTitle(clique, number))}</b>`;
    const pole = (each: CliquePole): TemplateResult =>
      html`<li>${poleButton(grid, each)}${ownWords(session, each.construct, alone)}</li>`;
    return html`<li class="clique" part="clique" data-clique=${number}>
      ${alone ? html`<p class="title">${heading}</p>` : html`<button type="button" class="title">${heading} <small class="screen-only">${t(msg("Show alone"))}${icon("next")}</small></button>`}
      ${cliqueFields(session, result, number - 1, alone)}
      <ul>${clique.poles.map(pole)}</ul>${evidence(grid, clique, number, alone)}
    </li>`;
  });
  return items.length > 0 ? html`<ol class="cliques">${items}</ol>` : nothing;
}

/** Gives each listed clique the colour that the diagram chose for its outline. */
export function tintCliques(root: ParentNode): void {
  for (const item of root.querySelectorAll<HTMLElement>(".clique")) {
    const outline = root.querySelector(`[data-part=network] path[data-clique="${item.dataset.clique}"]`);
    item.style.setProperty("--tint", outline?.getAttribute("stroke") ?? "var(--muted)");
  }
}

/** Puts the list beside the diagram if that leaves the diagram readable, and otherwise below it. */
export function placeList(root: ParentNode): void {
  const split = root.querySelector(".split");
  if (!split) return;
  const natural = split.querySelector<SVGSVGElement>(".port > svg")?.viewBox.baseVal.width ?? Infinity;
  const diagramWidth = split.clientWidth - LIST_WIDTH * Number.parseFloat(getComputedStyle(split).fontSize);
  split.toggleAttribute("data-beside", diagramWidth >= natural * READABLE);
}
