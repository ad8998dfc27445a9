import { html, nothing, type TemplateResult } from "lit";
import { type Construct, constructLabel, type Grid, type Preferred } from "../../../core/grid/grid.js";
import type { Language } from "../../../core/text/language.js";
import { msg, type Text, verbatim } from "../../../core/text/message.js";
import { type Content, choiceList, once, onValue } from "../../parts/controls.js";
import { type IconName, icon } from "../../parts/icons.js";
import type { Place } from "./grid-cursor.js";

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
  readonly invalidAt?: Place;
  /** Left out for a table that cannot be changed. */
  readonly actions?: GridActions;
}

const PREFERENCES = ["left", "right", "both", "none"] as const;

/** With more elements than this, their names stand upright to save width. */
const MAX_LEVEL_NAMES = 8;

/** With more elements than this, the right poles lie beyond the edge of most pages. */
const MAX_IN_SIGHT = 20;

const PREFERENCE_NAMES = {
  "": verbatim("–"),
  left: msg("left"),
  right: msg("right"),
  both: msg("both"),
  none: msg("neither"),
};

/** The grid as a shaded table. Every cell holds its text, and over it a field that shows when it has the focus. */
export function gridTable(grid: Grid, look: GridLook, { format }: Language): TemplateResult {
  const { rows, columns, showGroups, activeRow, invalidAt, actions } = look;
  const { scale, ratings, groups } = grid;
  const [height, width] = [grid.constructs.length, grid.elements.length];
  const stop = (row: number): number => (row === activeRow ? 0 : -1);

  const input = (row: number, column: number, label: Text, text: string, mode?: string): Content =>
    actions &&
    html`<input data-at="${row} ${column}" tabindex=${stop(row)} aria-label=${format(label)} dir=${mode ? nothing : "auto"}
      inputmode=${mode ?? nothing} autocomplete="off" value=${text} .value=${text}
      aria-invalid=${(invalidAt?.[0] === row && invalidAt[1] === column) || nothing}>`;

  const label = (row: number, column: number, name: Text, text: string, blank: Text): TemplateResult =>
    html`<span class=${text ? "text" : "text blank"} dir="auto">${text || format(blank)}</span>${input(row, column, name, text.replace(/[\r\n]+/g, " "))}`;

  const tool = (row: number, column: number, name: Text, shape: IconName, act?: () => void): TemplateResult =>
    html`<td class="tool"><button type="button" class="bare" data-at="${row} ${column}" tabindex=${stop(row)} title=${format(name)}
      aria-label=${format(name)} aria-disabled=${!act || nothing} @click=${act && shape === "close" ? once(act) : act}>${icon(shape)}</button></td>`;

  const rating = (construct: Construct, i: number, element: string, j: number): TemplateResult => {
    const value = ratings[i]?.[j] ?? null;
    const shade = value === null ? 0 : 0.1 + (0.9 * (value - scale.min)) / (scale.max - scale.min);
    const text = format(value ?? "");
    const name = msg("{element} on construct {number}, {poles}", {
      element,
      number: i + 1,
      poles: constructLabel(construct),
    });
    // A phone's pad of digits has no minus sign.
    const field = input(i, j, name, text, scale.min < 0 ? "text" : "decimal");
    return html`<td class=${value === null ? "rating gap" : "rating"} .style=${`--shade:${shade};min-width:${text.length + 1}ch`}>${field ?? text}</td>`;
  };

  const pole = (construct: Construct, i: number, side: "left" | "right"): TemplateResult => {
    const preferred = construct.preferred === side || construct.preferred === "both";
    const number = i + 1;
    const [column, name, blank] =
      side === "left"
        ? [-1, msg("Left pole of construct {number}", { number }), msg("left pole")]
        : [width, msg("Right pole of construct {number}", { number }), msg("right pole")];
    return html`<span class="named" data-preferred=${preferred || nothing}>${side === "left" ? html`<span class="number">${number}</span>` : nothing}
      ${label(i, column, name, construct[side], blank)}</span>`;
  };

  const preference = ({ preferred }: Construct, i: number): Content => {
    if (!actions) return format(PREFERENCE_NAMES[preferred ?? ""]);
    const choose = onValue((word) => actions.prefer(i, PREFERENCES.find((known) => known === word) ?? null));
    const name = msg("Preferred pole of construct {number}", { number: i + 1 });
    return html`<select data-at="${i} ${width + 1}" tabindex=${stop(i)} aria-label=${format(name)} @change=${choose}
      >${choiceList(Object.entries(PREFERENCE_NAMES), preferred ?? "")}</select>`;
  };

  const row = ([construct, i]: [Construct, number]): TemplateResult => html`<tr>
    <th scope="row" data-right=${construct.right || nothing}>${pole(construct, i, "left")}</th>
    ${columns.map(([element, j]) => rating(construct, i, element, j))}
    <td class="right">${pole(construct, i, "right")}</td>
    <td class="preference">${preference(construct, i)}</td>
    ${actions && tool(i, width + 2, msg("Reverse construct {number}", { number: i + 1 }), "reverse", () => actions.reverse(i))}
    ${actions && tool(i, width + 3, msg("Remove construct {number}", { number: i + 1 }), "close", height > 1 ? () => actions.removeConstruct(i) : undefined)}
  </tr>`;

  const heading = ([element, j]: [string, number]): TemplateResult =>
    html`<th scope="col" class="element">${label(-1, j, msg("Name of element {number}", { number: j + 1 }), element, msg("unnamed"))}<span class="number">${j + 1}</span></th>`;
  const group = ([, j]: [string, number]): TemplateResult =>
    html`<td class="element">${label(height, j, msg("Group of element {number}", { number: j + 1 }), groups?.[j] ?? "", "–")}</td>`;
  const remover = ([element, j]: [string, number]): TemplateResult =>
    tool(
      height + Number(showGroups),
      j,
      msg("Remove element {number}, {element}", { number: j + 1, element }),
      "close",
      width > 1 ? () => actions?.removeElement(j) : undefined,
    );
  const rest = html`<td colspan=${actions ? 4 : 2}></td>`;

  return html`<table class="grid" part="table" aria-label=${format(msg("Ratings"))} ?data-upright=${width > MAX_LEVEL_NAMES} ?data-wide=${width > MAX_IN_SIGHT}>
    <thead><tr>
      <th scope="col">${format(msg("Left pole = {rating}", { rating: scale.min }))}</th>${columns.map(heading)}
      <th scope="col" class="right">${format(msg("Right pole = {rating}", { rating: scale.max }))}</th>
      <th scope="col" class="preference">${format(msg("Preferred"))}</th>
      ${actions && html`<th scope="col" colspan="2"><span class="unseen">${format(msg("Actions"))}</span></th>`}
    </tr></thead>
    <tbody>${rows.map(row)}</tbody>
    <tfoot>
      ${showGroups ? html`<tr><th scope="row">${format(msg("Group"))}</th>${columns.map(group)}${rest}</tr>` : nothing}
      ${actions && html`<tr><th scope="row"><span class="unseen">${format(msg("Actions"))}</span></th>${columns.map(remover)}${rest}</tr>`}
    </tfoot>
  </table>`;
}
