import { html, nothing, type TemplateResult } from "lit";
import { type Construct, constructLabel, type Grid, type Preferred } from "../../../core/grid/grid.js";
import type { Language } from "../../../core/text/language.js";
import { type Message, msg, type Text, verbatim } from "../../../core/text/message.js";
import { button, type Content, choiceList, once, onValue } from "../../parts/controls.js";
import { type IconName, icon } from "../../parts/icons.js";
import { marksOf } from "./construct-details.js";
import { NAMES, type Place, ROLE_TITLES } from "./grid-cursor.js";

/** What the table's buttons and lists do. Rows and columns count from 0. */
export interface GridActions {
  prefer(row: number, preferred: Preferred): void;
  toggleDetails(row: number): void;
  reverse(row: number): void;
  removeConstruct(row: number): void;
  readonly removeElement?: (column: number) => void;
  dismiss(refused: Place): void;
}

/** Why something was not entered in a cell. */
export interface Refusal {
  readonly at: Place;
  readonly message: Message;
}

export function refusalId([row, column]: Place): string {
  return `refusal_${row}_${column}`;
}

/** The columns of a construct's controls, counted from its right pole. */
export const TOOLS = { preferred: 1, details: 2, reverse: 3, remove: 4 } as const;

interface GridLook {
  readonly rows: readonly [Construct, number][];
  readonly columns: readonly [string, number][];
  readonly showTitles: boolean;
  readonly showGroups: boolean;
  /** The row whose cells Tab visits. Arrow keys reach the others. */
  readonly activeRow: number;
  readonly refusals: readonly Refusal[];
  /** The fields that are open under one construct. */
  readonly details?: { readonly row: number; readonly content: Content };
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
  const { rows, columns, showTitles, showGroups, activeRow, refusals, details, actions } = look;
  const { scale, ratings, roleTitles, groups } = grid;
  const [height, width] = [grid.constructs.length, grid.elements.length];
  const stop = (row: number): number => (row === activeRow ? 0 : -1);

  const after = actions ? 5 : 2;

  const input = (row: number, column: number, label: Text, text: string, mode?: string): Content => {
    if (!actions) return undefined;
    const refusal = refusals.find(({ at }) => at[0] === row && at[1] === column);
    return html`<input data-at="${row} ${column}" tabindex=${stop(row)} aria-label=${format(label)} dir=${mode ? nothing : "auto"}
      inputmode=${mode ?? nothing} autocomplete="off" value=${text} .value=${text}
      aria-invalid=${refusal ? "true" : nothing} aria-describedby=${refusal ? refusalId(refusal.at) : nothing}>`;
  };

  /** A row across the table, whose content stays in sight when the table is scrolled sideways. */
  const band = (kind: string, content: Content): TemplateResult =>
    html`<tr class="band ${kind}"><td colspan=${1 + columns.length + after}><div>${content}</div></td></tr>`;

  const reasons = (...inRows: number[]): TemplateResult[] =>
    refusals
      .filter(({ at }) => inRows.includes(at[0]))
      .map(({ at, message }) =>
        band(
          "refusal screen-only",
          html`<p role="alert" id=${refusalId(at)}>${format(message)}</p>
            ${button(msg("Dismiss"), () => actions?.dismiss(at), { icon: "close", kind: "bare" })}`,
        ),
      );

  const label = (row: number, column: number, name: Text, text: string, blank: Text): TemplateResult =>
    html`<span class=${text ? "text" : "text blank"} dir="auto">${text || format(blank)}</span>${input(row, column, name, text.replace(/[\r\n]+/g, " "))}`;

  const tool = (
    row: number,
    column: number,
    name: Text,
    shape: IconName,
    act?: () => void,
    expanded?: boolean,
  ): TemplateResult =>
    html`<td class="tool"><button type="button" class="bare" data-at="${row} ${column}" tabindex=${stop(row)} title=${format(name)}
      aria-label=${format(name)} aria-disabled=${!act || nothing} aria-expanded=${expanded ?? nothing} @click=${act && shape === "close" ? once(act) : act}>${icon(shape)}</button></td>`;

  const rating = (construct: Construct, i: number, element: string, j: number): TemplateResult => {
    const value = ratings[i]?.[j] ?? null;
    const shade = value === null ? 0 : 0.1 + (0.9 * (value - scale.min)) / (scale.max - scale.min);
    const text = format(value ?? "");
    const inTriad = construct.triad?.includes(j + 1) ?? false;
    const name = msg("{element} on construct {number}, {poles}{inTriad, select, true {, in its triad} other {}}", {
      element,
      inTriad,
      number: i + 1,
      poles: constructLabel(construct),
    });
    // A phone's pad of digits has no minus sign.
    const field = input(i, j, name, text, scale.min < 0 ? "text" : "decimal");
    return html`<td class=${value === null ? "rating gap" : "rating"} ?data-triad=${inTriad} .style=${`--shade:${shade};min-width:${text.length + 1}ch`}>${field ?? text}</td>`;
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
    return html`<select data-at="${i} ${width + TOOLS.preferred}" tabindex=${stop(i)} aria-label=${format(name)} @change=${choose}
      >${choiceList(Object.entries(PREFERENCE_NAMES), preferred ?? "")}</select>`;
  };

  const tools = (i: number, act: GridActions, number = i + 1): Content => [
    tool(
      i,
      width + TOOLS.details,
      msg("Note and details of construct {number}", { number }),
      "note",
      () => act.toggleDetails(i),
      details?.row === i,
    ),
    tool(i, width + TOOLS.reverse, msg("Reverse construct {number}", { number }), "reverse", () => act.reverse(i)),
    tool(
      i,
      width + TOOLS.remove,
      msg("Remove construct {number}", { number }),
      "close",
      height > 1 ? () => act.removeConstruct(i) : undefined,
    ),
  ];

  const row = ([construct, i]: [Construct, number]): TemplateResult => {
    const marks = marksOf(construct);
    const note = construct.note ? band("noted", html`<p class="detail" dir="auto">${construct.note}</p>`) : nothing;
    return html`<tr>
      <th scope="row" data-right=${construct.right || nothing}>${marks && html`<small class="marks">${format(marks)}</small>`}${pole(construct, i, "left")}</th>
      ${columns.map(([element, j]) => rating(construct, i, element, j))}
      <td class="right">${pole(construct, i, "right")}</td>
      <td class="preference">${preference(construct, i)}</td>
      ${actions && tools(i, actions)}
    </tr>${reasons(i)}${details?.row === i ? band("screen-only", details.content) : note}`;
  };

  const heading = ([element, j]: [string, number]): TemplateResult =>
    html`<th scope="col" class="element">${label(NAMES, j, msg("Name of element {number}", { number: j + 1 }), element, msg("unnamed"))}<span class="number">${j + 1}</span></th>`;
  const title = ([, j]: [string, number]): TemplateResult =>
    html`<td class="element">${label(ROLE_TITLES, j, msg("Role title of element {number}", { number: j + 1 }), roleTitles?.[j] ?? "", "–")}</td>`;
  const group = ([, j]: [string, number]): TemplateResult =>
    html`<td class="element">${label(height, j, msg("Group of element {number}", { number: j + 1 }), groups?.[j] ?? "", "–")}</td>`;
  const remover = ([element, j]: [string, number]): TemplateResult =>
    tool(
      height + Number(showGroups),
      j,
      msg("Remove element {number}, {element}", { number: j + 1, element }),
      "close",
      width > 1 ? () => actions?.removeElement?.(j) : undefined,
    );
  const rest = html`<td colspan=${after}></td>`;

  return html`<table class="grid" part="table" aria-label=${format(msg("Ratings"))} ?data-upright=${width > MAX_LEVEL_NAMES} ?data-wide=${width > MAX_IN_SIGHT}>
    <thead>
    ${showTitles ? html`<tr class="titles"><th scope="row">${format(msg("Role title"))}</th>${columns.map(title)}${rest}</tr>` : nothing}<tr>
      <th scope="col">${format(msg("Left pole = {rating}", { rating: scale.min }))}</th>${columns.map(heading)}
      <th scope="col" class="right">${format(msg("Right pole = {rating}", { rating: scale.max }))}</th>
      <th scope="col" class="preference">${format(msg("Preferred"))}</th>
      ${actions && html`<th scope="col" colspan="3"><span class="unseen">${format(msg("Actions"))}</span></th>`}
    </tr></thead>
    <tbody>${reasons(ROLE_TITLES, NAMES)}${rows.map(row)}</tbody>
    <tfoot>
      ${showGroups ? html`<tr><th scope="row">${format(msg("Group"))}</th>${columns.map(group)}${rest}</tr>${reasons(height)}` : nothing}
      ${actions?.removeElement && html`<tr><th scope="row"><span class="unseen">${format(msg("Actions"))}</span></th>${columns.map(remover)}${rest}</tr>`}
    </tfoot>
  </table>`;
}
