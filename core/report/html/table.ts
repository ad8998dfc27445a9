import { groups, max, range } from "d3-array";
import { type Content, el, Markup } from "../../figures/shared/svg.js";
import { at } from "../../grid/at.js";
import { percent } from "../../grid/wording.js";
import type { Column, NumberFormat, TableBlock } from "../content.js";

const FORMATS: Readonly<Record<NumberFormat, (value: number) => string>> = {
  plain: (value) => String(Number(value.toPrecision(10))),
  tenths: (value) => value.toFixed(1),
  hundredths: (value) => value.toFixed(2),
  thousandths: (value) => value.toFixed(3),
  correlation: (value) => value.toFixed(2).replace("0.", "."),
  percent: (value) => (value > 0 && value < 0.001 ? "< 0.1%" : percent(value)),
};

/** A table of more rows may run over the end of a page. */
const KEPT_WHOLE = 30;

/** Text up to this length is kept on one line. */
const SHORT = 16;

/** The room for the cells of a matrix on A4, in `em` of its font: all of the line, less each column of labels. */
const ROOM = { line: 67, label: 12 };

function shown(value: string | number | null, { format = "plain" }: Column): string {
  if (typeof value !== "number") return value ?? "";
  return FORMATS[format](value)
    .replace(/^-(?=[0.]*$)/, "")
    .replace(/^-/, "−");
}

/** The columns of each piece of a table: a matrix that is too wide for the page is split, and its labels repeated. */
function pieces({ columns }: TableBlock, lengths: readonly number[]): number[][] {
  const all = range(columns.length);
  const cells = all.filter((c) => at(columns, c).kind === "cell");
  if (cells.length === 0) return [all];
  const room = ROOM.line - ROOM.label * Math.min(2.5, columns.filter(({ kind }) => kind === "text").length);
  const longestHead = max(cells, (c) => String(at(columns, c).label).length) ?? 0;
  const width = Math.max(
    1.9,
    0.5 + 0.53 * (max(cells, (c) => lengths[c]) ?? 0),
    0.4 + 1.1 * Math.ceil(longestHead / 30),
  );
  const size = Math.ceil(cells.length / Math.ceil(cells.length / Math.max(1, Math.floor(room / width))));
  return range(0, cells.length, size).map((start) =>
    all.filter((c) => !cells.includes(c) || cells.slice(start, start + size).includes(c)),
  );
}

function header({ label, kind }: Column): Markup {
  const content =
    kind === "cell" && typeof label === "string" ? el("span", { class: "upright" }, label) : String(label);
  return el("th", { scope: "col", class: kind === "text" ? undefined : kind }, content);
}

/** A table under its title, with its note. */
export function tableHtml(block: TableBlock): Content {
  const { title, columns, rows, shade, note } = block;
  const texts = rows.map((row) => columns.map((column, c) => shown(row[c] ?? null, column)));
  const lengths = columns.map((_, c) => max(texts, (row) => at(row, c).length) ?? 0);
  const firstCell = columns.findIndex(({ kind }) => kind === "cell");
  const cell = (r: number, c: number): string => {
    const { kind } = at(columns, c);
    const [value, text] = [at(rows, r)[c], at(at(texts, r), c)];
    if (kind === "text")
      return el("td", { class: at(lengths, c) > SHORT ? "long" : "short" }, el("bdi", {}, text)).source;
    const fill = kind === "cell" && typeof value === "number" ? shade?.(value, r, c - firstCell) : undefined;
    return el("td", { class: kind, style: fill && `background:${fill}` }, text).source;
  };
  const bodies = groups(range(rows.length), (r) => block.grouped && at(rows, r)[0]);
  const look = firstCell >= 0 ? "matrix" : columns.some(({ kind }) => kind === "text") ? "wide" : "numbers";
  const classes = [look, block.grouped && "grouped", columns[firstCell]?.format && "decimals"];

  return pieces(block, lengths).map((kept, piece) => {
    const line = (r: number): Markup =>
      el(
        "tr",
        { class: r === block.stressed ? "stressed" : undefined },
        new Markup(kept.map((c) => cell(r, c)).join("")),
      );
    const name = piece === 0 ? title : `${title} (continued)`;
    const table = el(
      "table",
      { class: classes.filter(Boolean).join(" ") },
      el(
        "thead",
        {},
        el(
          "tr",
          {},
          kept.map((c) => header(at(columns, c))),
        ),
      ),
      bodies.map(([, members]) => el("tbody", {}, members.map(line))),
    );
    return el(
      "div",
      { class: rows.length <= KEPT_WHOLE ? "whole" : undefined },
      el("h3", {}, name),
      piece === 0 && note && el("p", { class: "note" }, note),
      // On a narrow screen it scrolls, and so must be within a keyboard's reach.
      el("div", { class: "scroll", tabindex: 0, role: "region", "aria-label": name }, table),
    );
  });
}
