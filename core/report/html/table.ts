import { groups, max, range } from "d3-array";
import { type Content, el, Markup } from "../../figures/shared/svg.js";
import { at } from "../../grid/at.js";
import { formatCell } from "../../tables/format.js";
import type { Language } from "../../text/language.js";
import { msg } from "../../text/message.js";
import type { PrintedColumn, PrintedTable } from "../print-table.js";

/** A table of more rows may run over the end of a page. */
const KEPT_WHOLE = 30;

/** Text up to this length is kept on one line. */
const SHORT = 16;

/** The width of a line on A4, and of a column of labels, in `em` of a matrix's font. */
const WIDTH = { line: 67, label: 12 };

/** The columns of each part of a table. A matrix that is too wide for the page is split, and its labels are repeated. */
function parts(columns: readonly PrintedColumn[], lengths: readonly number[]): number[][] {
  const all = range(columns.length);
  const cells = all.filter((c) => at(columns, c).role === "cell");
  if (cells.length === 0) return [all];
  const space = WIDTH.line - WIDTH.label * Math.min(2.5, columns.filter(({ role }) => role === "text").length);
  const longestHead = max(cells, (c) => String(at(columns, c).label).length) ?? 0;
  const width = Math.max(
    1.9,
    0.5 + 0.53 * (max(cells, (c) => lengths[c]) ?? 0),
    0.4 + 1.1 * Math.ceil(longestHead / 30),
  );
  const size = Math.ceil(cells.length / Math.ceil(cells.length / Math.max(1, Math.floor(space / width))));
  return range(0, cells.length, size).map((start) =>
    all.filter((c) => !cells.includes(c) || cells.slice(start, start + size).includes(c)),
  );
}

/** A table under its title, with its note. */
export function tableHtml(table: PrintedTable, language: Language): Content {
  const { title, note, columns, rows, fill, square, stressed, grouped } = table;
  const texts = rows.map((row) => columns.map(({ format }, c) => formatCell(row[c] ?? null, format, language)));
  const lengths = columns.map((_, c) => max(texts, (row) => at(row, c).length) ?? 0);
  const header = (c: number): Markup => {
    const { label, role } = at(columns, c);
    const content = role === "cell" && !square ? el("span", { class: "upright" }, String(label)) : String(label);
    return el("th", { scope: "col", class: role === "text" ? undefined : role }, content);
  };
  const cell = (r: number, c: number): string => {
    const [{ role }, text] = [at(columns, c), at(at(texts, r), c)];
    if (role === "text")
      return el("td", { class: at(lengths, c) > SHORT ? "long" : "short" }, el("bdi", {}, text)).source;
    const colour = fill(r, c);
    return el("td", { class: role, style: colour && `background:${colour}` }, text).source;
  };
  const bodies = groups(range(rows.length), (r) => grouped && at(rows, r)[0]);
  const firstCell = columns.find(({ role }) => role === "cell");
  const look = firstCell ? "matrix" : columns.some(({ role }) => role === "text") ? "wide" : "numbers";
  const classes = [look, grouped && "grouped", firstCell && firstCell.format !== "plain" && "decimals"];

  return parts(columns, lengths).map((kept, part) => {
    const line = (r: number): Markup =>
      el("tr", { class: r === stressed ? "stressed" : undefined }, new Markup(kept.map((c) => cell(r, c)).join("")));
    const name = part === 0 ? title : language.format(msg("{title} (continued)", { title }));
    const markup = el(
      "table",
      { class: classes.filter(Boolean).join(" ") },
      el("thead", {}, el("tr", {}, kept.map(header))),
      bodies.map(([, members]) => el("tbody", {}, members.map(line))),
    );
    return el(
      "div",
      { class: rows.length <= KEPT_WHOLE ? "whole" : undefined },
      el("h3", {}, name),
      part === 0 && note && el("p", { class: "note" }, note),
      // On a narrow screen it scrolls, so the keyboard must be able to reach it.
      el("div", { class: "scroll", tabindex: 0, role: "region", "aria-label": name }, markup),
    );
  });
}
