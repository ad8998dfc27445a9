import { type Content, el, Markup } from "../../figures/shared/svg.js";
import type { Block, Report } from "../content.js";
import { gridSection } from "../sections/grid.js";
import { STYLE } from "./style.js";
import { tableHtml } from "./table.js";

/** Holds in a saved copy too, which has no server to send the header. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'";

function blockHtml(block: Block): Content {
  switch (block.kind) {
    case "table":
      return tableHtml(block);
    case "figure":
      return el("figure", {}, el("figcaption", {}, el("h3", {}, block.title)), new Markup(block.svg));
    case "heading":
      return el("h3", {}, block.text);
    default:
      return el("p", { class: block.kind }, block.text);
  }
}

/** A report as one page that needs nothing else, runs no script and prints on A4. */
export function writeReportHtml({ title, grid, summary, sections }: Report): string {
  const all = [summary, gridSection(grid), ...sections];
  const head = el(
    "head",
    {},
    el("meta", { charset: "utf-8" }),
    el("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
    el("meta", { "http-equiv": "Content-Security-Policy", content: POLICY }),
    el("meta", { name: "robots", content: "noindex" }),
    el("title", {}, title),
    el("style", {}, new Markup(STYLE)),
  );
  const contents = all.map(({ name }) => el("a", { href: `#${name.toLowerCase()}` }, name));
  const chapters = all.map(({ name, title, blocks }) =>
    el("section", { id: name.toLowerCase() }, el("h2", {}, title), blocks.map(blockHtml)),
  );
  const body = el(
    "body",
    {},
    el("header", {}, el("h1", {}, title), el("nav", { "aria-label": "Contents" }, contents)),
    el("main", {}, chapters),
  );
  return `<!doctype html>\n${el("html", { lang: "en" }, head, body).source}\n`;
}
