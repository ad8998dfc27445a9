import { html, nothing, type TemplateResult } from "lit";
import type { Construct, Grid, Preferred } from "../../../core/grid/grid.js";
import { type Content, choiceList, once, onValue } from "../../parts/controls.js";
import { type IconName, icon } from "../../parts/icons.js";
import type { Place } from "./grid-cursor.js";
import { GRID_WORDS } from "./wording.js";

/** What the table's buttons and lists do. Rows and columns count from 0. */
export interface GridActions {
  prefer(row: number, preferred: Preferred): void;
  reverse(row: number): void;
  removeConstruct(row: number): void;
  removeElement(column: number): void;
}

interface GridLook {
  readonly rows: readonly [Construct, number][];
  readonly columns: readonly [string, number][];
  readonly showGroups: boolean;
  /** The row whose cells Tab visits. Arrow keys reach the others. */
  readonly activeRow: number;
  readonly refusedAt?: Place;
  /** Left out for a table that cannot be changed. */
  readonly actions?: GridActions;
}

const PREFERENCES = ["left", "right", "both", "none"] as const;

/** With more elements than this, their names stand upright to save room. */
const MOST_LEVEL_NAMES = 8;

/** With more elements than this, the right poles lie beyond the edge of most pages. */
const MOST_IN_SIGHT = 20;

const words = GRID_WORDS;

/** The grid as a shaded table. Every cell holds its text, and over it a field that shows when it has the focus. */
export function gridTable(grid: Grid, look: GridLook): TemplateResult {
  const { rows, columns, showGroups, activeRow, refusedAt, actions } = look;
  const { scale, ratings, groups } = grid;
  const [height, width] = [grid.constructs.length, grid.elements.length];
  const stop = (row: number): number => (row === activeRow ? 0 : -1);

  const input = (row: number, column: number, label: string, text: string, mode?: string): Content =>
    actions &&
    html`<input data-at="${row} ${column}" tabindex=${stop(row)} aria-label=${label} dir=${mode ? nothing : "auto"}
      inputmode=${mode ?? nothing} autocomplete="off" value=${text} .value=${text}
      aria-invalid=${(refusedAt?.[0] === row && refusedAt[1] === column) || nothing}>`;

  const label = (row: number, column: number, name: string, text: string, blank: string): TemplateResult =>
    html`<span class=${text ? "text" : "text blank"} dir="auto">${text || blank}</span>${input(row, column, name, text.replace(/[\r\n]+/g, " "))}`;

  const tool = (row: number, column: number, name: string, shape: IconName, act?: () => void): TemplateResult =>
    html`<td class="tool"><button type="button" class="bare" data-at="${row} ${column}" tabindex=${stop(row)} title=${name}
      aria-label=${name} aria-disabled=${!act || nothing} @click=${act && shape === "close" ? once(act) : act}>${icon(shape)}</button></td>`;

  const rating = (construct: Construct, i: number, element: string, j: number): TemplateResult => {
    const value = ratings[i]?.[j] ?? null;
    const shade = value === null ? 0 : 0.1 + (0.9 * (value - scale.min)) / (scale.max - scale.min);
    const text = String(value ?? "");
    // A phone's pad of digits has no minus sign.
    const field = input(i, j, words.rating(element, i + 1, construct), text, scale.min < 0 ? "text" : "decimal");
    return html`<td class=${value === null ? "rating gap" : "rating"} .style=${`--shade:${shade};min-width:${text.length + 1}ch`}>${field ?? text}</td>`;
  };

  const pole = (construct: Construct, i: number, side: "left" | "right"): TemplateResult => {
    const preferred = construct.preferred === side || construct.preferred === "both";
    return html`<span class="named" data-preferred=${preferred || nothing}>${side === "left" ? html`<span class="number">${i + 1}</span>` : nothing}
      ${label(i, side === "left" ? -1 : width, words.pole(side, i + 1), construct[side], words.sides[side])}</span>`;
  };

  const preference = ({ preferred }: Construct, i: number): Content => {
    if (!actions) return words.preferences[preferred ?? ""];
    const choose = onValue((word) => actions.prefer(i, PREFERENCES.find((known) => known === word) ?? null));
    return html`<select data-at="${i} ${width + 1}" tabindex=${stop(i)} aria-label=${words.preference(i + 1)} @change=${choose}
      >${choiceList(Object.entries(words.preferences), preferred ?? "")}</select>`;
  };

  const row = ([construct, i]: [Construct, number]): TemplateResult => html`<tr>
    <th scope="row" data-right=${construct.right || nothing}>${pole(construct, i, "left")}</th>
    ${columns.map(([element, j]) => rating(construct, i, element, j))}
    <td class="right">${pole(construct, i, "right")}</td>
    <td class="preference">${preference(construct, i)}</td>
    ${actions && tool(i, width + 2, words.reverse(i + 1), "reverse", () => actions.reverse(i))}
    ${actions && tool(i, width + 3, words.removeConstruct(i + 1), "close", height > 1 ? () => actions.removeConstruct(i) : undefined)}
  </tr>`;

  const heading = ([element, j]: [string, number]): TemplateResult =>
    html`<th scope="col" class="element">${label(-1, j, words.element(j + 1), element, words.unnamed)}<span class="number">${j + 1}</span></th>`;
  const group = ([, j]: [string, number]): TemplateResult =>
    html`<td class="element">${label(height, j, words.groupOf(j + 1), groups?.[j] ?? "", "–")}</td>`;
  const remover = ([element, j]: [string, number]): TemplateResult =>
    tool(
      height + Number(showGroups),
      j,
      words.removeElement(j + 1, element),
      "close",
      width > 1 ? () => actions?.removeElement(j) : undefined,
    );
  const rest = html`<td colspan=${actions ? 4 : 2}></td>`;

  return html`<table class="grid" part="table" aria-label=${words.table} ?data-upright=${width > MOST_LEVEL_NAMES} ?data-wide=${width > MOST_IN_SIGHT}>
    <thead><tr>
      <th scope="col">${words.end("left", scale.min)}</th>${columns.map(heading)}
      <th scope="col" class="right">${words.end("right", scale.max)}</th>
      <th scope="col" class="preference">${words.preferred}</th>
      ${actions && html`<th scope="col" colspan="2"><span class="unseen">${words.tools}</span></th>`}
    </tr></thead>
    <tbody>${rows.map(row)}</tbody>
    <tfoot>
      ${showGroups ? html`<tr><th scope="row">${words.group}</th>${columns.map(group)}${rest}</tr>` : nothing}
      ${actions && html`<tr><th scope="row"><span class="unseen">${words.tools}</span></th>${columns.map(remover)}${rest}</tr>`}
    </tfoot>
  </table>`;
}
