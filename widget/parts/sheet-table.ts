import { html, nothing, type TemplateResult } from "lit";
import type { Table } from "../../core/grid/table.js";
import type { Content } from "../parts/controls.js";
import { Pager } from "../parts/pager.js";
import { WORDS } from "../wording.js";

export type Value = number | null;

export interface Sheet {
  /** The heading of the first column. */
  readonly corner: string;
  readonly labels: readonly string[];
  /** Left out where the columns are the rows again, and go by their numbers. */
  readonly columns?: readonly string[];
  readonly values: readonly (readonly Value[])[];
  /** Words after each row, and their heading if it is not "Meaning". */
  readonly notes?: readonly string[];
  readonly notesLabel?: string;
  /** Whether the rows are no constructs, elements or grids, and so have no numbers. */
  readonly unnumbered?: boolean;
  /** How strongly a value is shaded, from -1 to 1. */
  readonly shade?: (value: number, column: number) => number;
}

/** The column of labels, for sorting. */
const LABELS = -1;

function shown(value: Value, digits: number): string {
  return (
    value
      ?.toFixed(digits)
      .replace(/^-(?=[0.]+$)/, "")
      .replace("-", "−") ?? ""
  );
}

/** A sheet as a shaded table with sticky headers, sorted by a click on a header. */
export class SheetTable {
  readonly #refresh: () => void;
  readonly #rows: Pager;
  readonly #columns: Pager;
  #sort?: { readonly column: number; readonly descending: boolean; readonly first: boolean };

  constructor(refresh: () => void) {
    this.#refresh = refresh;
    this.#rows = new Pager(WORDS.pager.rows, refresh);
    this.#columns = new Pager(WORDS.pager.columns, refresh);
  }

  /** The whole sheet in the order shown, with its labels and unrounded numbers. */
  cells(sheet: Sheet): Table {
    const { corner, labels, columns = labels, values, notes } = sheet;
    const rows = this.#order(sheet).map((i) => [
      labels[i] ?? "",
      ...(values[i] ?? []),
      ...(notes?.slice(i, i + 1) ?? []),
    ]);
    return [[corner, ...columns, ...(notes ? [sheet.notesLabel ?? WORDS.shell.meaning] : [])], ...rows];
  }

  pagers({ labels, columns = labels }: Sheet): Content {
    return [this.#rows.render(labels.length), this.#columns.render(columns.length)];
  }

  render(sheet: Sheet, title: string): TemplateResult {
    const { corner, labels, columns, values, notes, shade } = sheet;
    const page = this.#columns.page(columns ?? labels);
    const digitsFor = (some: readonly (Value | undefined)[]): number =>
      some.every((value) => Number.isInteger(value ?? 0)) ? 0 : 2;
    const shared = columns ? undefined : digitsFor(values.flat());
    const digits = page.map(([, j]) => shared ?? digitsFor(values.map((row) => row[j])));
    const cell = (i: number, j: number, place: number): TemplateResult => {
      const value = values[i]?.[j] ?? null;
      if (!columns && i === j) return html`<td class="diagonal">${shown(value, digits[place] ?? 0)}</td>`;
      const strength = value === null ? 0 : (shade?.(value, j) ?? 0);
      return html`<td class=${strength < 0 ? "negative" : nothing} .style=${`--shade:${Math.abs(strength)}`}
        title=${columns ? nothing : `${labels[i]}\n${labels[j]}`}>${shown(value, sheet.unnumbered ? digitsFor(values[i] ?? []) : (digits[place] ?? 0))}</td>`;
    };
    const row = ([i]: [number, number]): TemplateResult => html`<tr>
      <th scope="row"><span class="named">${sheet.unnumbered ? nothing : html`<span class="number">${i + 1}</span>`} <bdi>${labels[i]}</bdi></span></th>
      ${page.map(([, j], place) => cell(i, j, place))}${notes && html`<td class="note">${notes[i]}</td>`}
    </tr>`;
    const heading = ([label, j]: [string, number]): TemplateResult =>
      columns ? this.#header(j, label) : this.#header(j, html`${j + 1}<span class="unseen"> ${label}</span>`, label);
    return html`<div class="scroller" role="group" tabindex="0" aria-label=${title}><table class="sheet" part="table" ?data-explained=${notes && !sheet.notesLabel} aria-label=${title}>
      <thead><tr>${this.#header(LABELS, corner)}${page.map(heading)}${notes && html`<th scope="col" class="note">${sheet.notesLabel ?? WORDS.shell.meaning}</th>`}</tr></thead>
      <tbody>${this.#rows.page(this.#order(sheet)).map(row)}</tbody>
    </table></div>`;
  }

  /** Numbers start with the largest and labels with A; a second click turns the order and a third restores the file's. */
  #header(column: number, content: Content, tip?: string): TemplateResult {
    const sort = this.#sort?.column === column ? this.#sort : undefined;
    const next = (): void => {
      if (!sort) this.#sort = { column, descending: column !== LABELS, first: true };
      else this.#sort = sort.first ? { column, descending: !sort.descending, first: false } : undefined;
      this.#rows.reveal(0);
      this.#refresh();
    };
    const order = sort && (sort.descending ? "descending" : "ascending");
    return html`<th scope="col" aria-sort=${order ?? nothing}><button type="button" title=${tip ?? nothing} @click=${next}>${content}</button></th>`;
  }

  #order({ labels, values }: Sheet): number[] {
    const order = labels.map((_, i) => i);
    if (!this.#sort) return order;
    const { column, descending } = this.#sort;
    const sign = descending ? -1 : 1;
    return order.sort((a, b) => {
      if (column === LABELS) return sign * (labels[a] ?? "").localeCompare(labels[b] ?? "");
      const [first, second] = [values[a]?.[column] ?? null, values[b]?.[column] ?? null];
      return first === null || second === null
        ? Number(first === null) - Number(second === null)
        : sign * (first - second);
    });
  }
}
