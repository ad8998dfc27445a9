// The sheet that an interviewer fills in with a pen.

import { html, nothing, type TemplateResult } from "lit";
import type { Construct, Grid } from "../../../core/grid/grid.js";
import type { Language } from "../../../core/text/language.js";
import { joined, msg, sentences } from "../../../core/text/message.js";
import { defaultElementName } from "../../parts/element-name.js";
import { roleTitleOf } from "./triad-picker.js";
import { sheetTriads } from "./triads.js";

/** More columns than this would be too narrow to write in, so they go on to further pages. */
const MAX_COLUMNS = 20;

/** Up to this many columns are wide enough for level names. */
const MAX_LEVEL = 8;

/** The letters that a level heading holds, and those on one line of an upright one. */
const LEVEL_LETTERS = 90;
const UPRIGHT_LETTERS = 30;

/** The lines of upright text that fit across all the columns. */
const UPRIGHT_LINES = 46;

/** A text's length in Latin letters. Those of East Asia are twice as wide. */
function lengthOf(text: string): number {
  return text.length + (text.match(/[\u2e80-\uffff]/g)?.length ?? 0);
}

/** How the headings name their elements. Where no way fits, they have numbers, and the names are listed above. */
function headingStyle(labels: readonly (readonly string[])[]): "level" | "upright" | "listed" {
  if (labels.length <= MAX_LEVEL)
    return labels.every((each) => lengthOf(each.join()) <= LEVEL_LETTERS) ? "level" : "listed";
  const lines = (texts: readonly string[]): number =>
    texts.reduce((sum, text) => sum + Math.ceil(lengthOf(text) / UPRIGHT_LETTERS), 0);
  return labels.every((each) => lines(each) * labels.length <= UPRIGHT_LINES) ? "upright" : "listed";
}

/** The rows: one for each triad, and then the supplied constructs, with the overall one last. */
function rowsOf(grid: Grid, triads: number): Partial<Construct>[] {
  const supplied = grid.constructs.filter((construct) => construct.supplied || construct.overall);
  return [
    ...sheetTriads(grid, triads).map((triad) => ({ triad })),
    ...supplied.toSorted((a, b) => Number(!!a.overall) - Number(!!b.overall)),
  ];
}

export function blankSheet(grid: Grid, triads: number, language: Language): TemplateResult {
  const [{ format, tag }, { scale }] = [language, grid];
  // An element that has not been named yet gets room to write its name in.
  const elements = grid.elements.map((name, j) => (name === defaultElementName(j + 1, language) ? "" : name));
  const rows = rowsOf(grid, triads);
  const guide = sentences(
    rows.some(({ triad }) => triad?.length) &&
      msg(
        "Compare the three circled elements. On the left, write how two are alike. On the right, write how the third is different.",
      ),
    msg("Rate every element from {min} for the left pole to {max} for the right pole. Underline the preferred pole.", {
      min: scale.min,
      max: scale.max,
    }),
  );
  const label = (j: number): TemplateResult =>
    html`<span class="label"><b class=${elements[j] ? nothing : "unnamed"} dir="auto">${elements[j]}</b> <i dir="auto">${roleTitleOf(grid, j)}</i></span>`;

  const page = (columns: readonly number[]): TemplateResult => {
    const style = headingStyle(columns.map((j) => [elements[j] ?? "", roleTitleOf(grid, j)]));
    const row = ({ left, right, triad = [], supplied, overall }: Partial<Construct>, i: number): TemplateResult => {
      const origin = overall ? msg("Overall") : supplied ? msg("Supplied") : joined(triad, ", ");
      return html`<tr><th scope="row">${i + 1}</th><td class="origin">${format(origin)}</td><td class="pole" dir="auto">${left}</td>
        ${columns.map((j) => html`<td>${triad.includes(j + 1) ? html`<span class="circle"></span>` : nothing}</td>`)}
        <td class="pole" dir="auto">${right}</td></tr>`;
    };
    return html`<section lang=${tag}>
      <header><h1 dir="auto">${grid.name || format(msg("Repertory grid"))}</h1>
        <span>${format(msg("Person"))}</span><span>${format(msg("Date"))}</span></header>
      <p>${format(guide)}</p>
      ${style === "listed" ? html`<ol>${columns.map((j) => html`<li><span>${j + 1}</span>${label(j)}</li>`)}</ol>` : nothing}
      <table class=${style}>
        <thead><tr><td class="count"></td><th scope="col" class="origin">${format(msg("Triad"))}</th>
          <th scope="col" class="pole">${format(msg("Left pole = {rating}", { rating: scale.min }))}</th>
          ${columns.map((j) => html`<th scope="col">${style === "listed" ? nothing : label(j)}${j + 1}</th>`)}
          <th scope="col" class="pole">${format(msg("Right pole = {rating}", { rating: scale.max }))}</th></tr></thead>
        <tbody>${rows.map(row)}</tbody>
      </table></section>`;
  };

  const pages = Math.ceil(elements.length / MAX_COLUMNS);
  const [all, size] = [[...elements.keys()], Math.ceil(elements.length / pages)];
  return html`${Array.from({ length: pages }, (_, p) => page(all.slice(p * size, (p + 1) * size)))}`;
}
