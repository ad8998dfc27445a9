import { html, nothing, type TemplateResult } from "lit";
import type { Clique, CliquePole } from "../../../core/analysis/cliques/describe-clique.js";
import type { CliqueResult } from "../../../core/analysis/cliques/find-cliques.js";
import type { Grid } from "../../../core/grid/grid.js";
import { CLIQUE_WORDS } from "./wording.js";

const words = CLIQUE_WORDS;

/** The room that the list takes beside the diagram, in em. */
const LIST_WIDTH = 22.25;

/** At this share of its natural size, the poles in a diagram are 10 px high. */
const READABLE = 10 / 13;

function oppositeOf({ constructs }: Grid, { construct, side }: CliquePole): string {
  return constructs[construct - 1]?.[side === "left" ? "right" : "left"] ?? "";
}

/** A pole's name, or a description of it if the grid gives none. */
function nameOf(grid: Grid, pole: CliquePole): string {
  return pole.label || words.unnamed(oppositeOf(grid, pole));
}

/** What pulls against what in a clique, in a sentence. */
function tensionOf(grid: Grid, { poles, tensions, consistent }: Clique): string | undefined {
  if (!consistent) return words.mixed(tensions);
  const wanted = poles.filter(({ preferred }) => preferred);
  const unwanted = poles.filter(({ preferred }) => preferred === false);
  if (wanted.length > 0 && unwanted.length > 0) {
    const names = (some: CliquePole[]): string[] => some.map((pole) => nameOf(grid, pole));
    const missed = unwanted.map((pole) => oppositeOf(grid, pole) || words.unnamed(pole.label));
    return words.tension(names(wanted), names(unwanted), missed);
  }
  if (tensions.length === 0) return undefined;
  const on = (side: string): number[] => poles.filter((pole) => pole.side === side).map(({ construct }) => construct);
  return words.opposed(on("left"), on("right"));
}

function poleItem(grid: Grid, pole: CliquePole): TemplateResult {
  const { construct, label, preferred } = pole;
  const opposite = oppositeOf(grid, pole);
  return html`<li><button type="button" class="pole" data-construct=${construct}>
    <span class="number">${construct}</span>
    <span><b dir="auto" data-preferred=${preferred ?? nothing}>${nameOf(grid, pole)}</b>
      ${preferred === null ? nothing : html`<span class="valence" role="img" aria-label=${words.valence(preferred)}>${preferred ? "(+)" : "(−)"}</span>`}
      ${label && opposite ? html`<small>${words.rather} <bdi>${opposite}</bdi></small>` : nothing}</span>
  </button></li>`;
}

/** The first `count` cliques, each with the poles that go together and its tension. */
export function cliqueList({ cliques, grid }: CliqueResult, count: number): TemplateResult[] {
  return cliques.slice(0, count).map((clique, i) => {
    const tension = tensionOf(grid, clique);
    return html`<li class="clique" part="clique" data-clique=${i + 1}>
      <button type="button" class="title"><b>${words.title(i + 1)}</b> <small>${words.size(clique.constructs.length)}</small></button>
      <ul>${clique.poles.map((pole) => poleItem(grid, pole))}</ul>
      ${tension && html`<p class="tension">${tension}</p>`}
    </li>`;
  });
}

/** Gives each listed clique the colour that the diagram chose for its outline. */
export function tintCliques(root: ParentNode): void {
  for (const item of root.querySelectorAll<HTMLElement>(".clique")) {
    const outline = root.querySelector(`path[data-clique="${item.dataset.clique}"]`);
    item.style.setProperty("--tint", outline?.getAttribute("stroke") ?? "var(--muted)");
  }
}

/** Puts the list beside the diagram if that leaves the diagram readable, and otherwise below it. */
export function placeList(root: ParentNode): void {
  const split = root.querySelector(".split");
  if (!split) return;
  const natural = split.querySelector<SVGSVGElement>(".port > svg")?.viewBox.baseVal.width ?? Infinity;
  const room = split.clientWidth - LIST_WIDTH * Number.parseFloat(getComputedStyle(split).fontSize);
  split.toggleAttribute("data-beside", room >= natural * READABLE);
}
