import { html, nothing, type TemplateResult } from "lit";
import { at } from "../../core/grid/at.js";
import type { Rows } from "../../core/grid/rows.js";
import { type FormattedTable, formatCell, formatTable, isWhole } from "../../core/tables/format.js";
import type { Table } from "../../core/tables/table.js";
import type { Session } from "../session.js";
import type { Content } from "./controls.js";
import { Pager } from "./pager.js";

/** The column that names the rows. */
const NAMES = 0;

/** Shows a table with shading and sticky headers, a page at a time. A click on a header sorts by it. */
export class SheetTable {
  readonly #session: Session;
  readonly #rows: Pager;
  readonly #columns: Pager;
  #sort?: { readonly column: number; readonly descending: boolean; readonly first: boolean };

  constructor(session: Session) {
    this.#session = session;
    this.#rows = new Pager("rows", session.refresh);
    this.#columns = new Pager("columns", session.refresh);
  }

  /** The whole table in the order shown, with full labels and unrounded numbers. */
  cells(source: Table): Rows {
    const table = formatTable(source, this.#session.language, { scrolls: true });
    return [table.columns.map(({ label }) => label), ...this.#order(table).map((r) => at(table.rows, r))];
  }

  render(source: Table): TemplateResult {
    const { language } = this.#session;
    const table = formatTable(source, language, { scrolls: true });
    const { title, columns, rows, numbered, square } = table;
    // Only the columns of numbers are paged.
    const others = [...columns.keys()].slice(NAMES + 1);
    const numeric = others.filter((c) => at(columns, c).role !== "text");
    const page = this.#columns.page(numeric).map(([c]) => c);
    const shown = others.filter((c) => at(columns, c).role === "text" || page.includes(c));

    const heading = (c: number): TemplateResult => {
      const { label, role } = at(columns, c);
      if (role === "text") return html`<th scope="col" class="note">${label}</th>`;
      return square ? this.#header(c, html`${c}<span class="unseen"> ${label}</span>`, label) : this.#header(c, label);
    };
    const row = ([r]: [number, number]): TemplateResult => {
      const values = at(rows, r);
      // In a list of different figures, a count has no decimals even if its column has.
      const isCount = !numbered && values.every(isWhole);
      const cell = (c: number): TemplateResult => {
        const [{ label, role, format, shade }, value] = [at(columns, c), values[c] ?? null];
        const text = formatCell(value, isCount ? "plain" : format, language);
        if (role === "text") return html`<td class="note">${text}</td>`;
        if (square && c === r + 1) return html`<td class="diagonal">${text}</td>`;
        const strength = shade && typeof value === "number" ? shade(value, r) : 0;
        return html`<td class=${strength < 0 ? "negative" : nothing} .style=${`--shade:${Math.abs(strength)}`}
          title=${square ? `${values[NAMES]}\n${label}` : nothing}>${text}</td>`;
      };
      return html`<tr>
        <th scope="row"><span class="named">${numbered && html`<span class="number">${r + 1}</span>`} <bdi>${values[NAMES]}</bdi></span></th>
        ${shown.map(cell)}
      </tr>`;
    };
    const body = this.#rows.page(this.#order(table)).map(row);
    const pagers = [this.#rows.render(rows.length), this.#columns.render(numeric.length)];
    return html`<div class="scroller" role="group" tabindex="0" aria-label=${title}><table class="sheet" part="table" ?data-explained=${columns.some(({ prose }) => prose)} aria-label=${title}>
      <thead><tr>${this.#header(NAMES, at(columns, NAMES).label)}${shown.map(heading)}</tr></thead>
      <tbody>${body}</tbody>
    </table></div>${pagers.some(Boolean) ? html`<div class="row">${pagers}</div>` : nothing}`;
  }

  /** Numbers start with the largest and names with A. A second click reverses the order, and a third restores the file's. */
  #header(column: number, content: Content, tip?: string): TemplateResult {
    const sort = this.#sort?.column === column ? this.#sort : undefined;
    const next = (): void => {
      if (!sort) this.#sort = { column, descending: column !== NAMES, first: true };
      else this.#sort = sort.first ? { column, descending: !sort.descending, first: false } : undefined;
      this.#rows.reveal(0);
      this.#session.refresh();
    };
    const order = sort && (sort.descending ? "descending" : "ascending");
    return html`<th scope="col" aria-sort=${order ?? nothing}><button type="button" title=${tip ?? nothing} @click=${next}>${content}</button></th>`;
  }

  /** The indices of the rows as they are sorted. Empty cells come last in both directions. */
  #order({ rows }: FormattedTable): number[] {
    const order = [...rows.keys()];
    if (!this.#sort) return order;
    const { column, descending } = this.#sort;
    const sign = descending ? -1 : 1;
    return order.sort((a, b) => {
      const [first, second] = [rows[a]?.[column] ?? null, rows[b]?.[column] ?? null];
      if (first === null || second === null) return Number(first === null) - Number(second === null);
      return sign * (column === NAMES ? String(first).localeCompare(String(second)) : Number(first) - Number(second));
    });
  }
}
