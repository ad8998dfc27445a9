import { type Content, el, Markup } from "../../figures/shared/svg.js";
import type { Language } from "../../text/language.js";
import { msg } from "../../text/message.js";
import type { Block, Report } from "../content.js";
import { printTable } from "../print-table.js";
import { gridSection } from "../sections/grid.js";
import { STYLE } from "./style.js";
import { tableHtml } from "./table.js";

/** It is written into the page, since a saved copy has no server to send the header. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'";

function blockHtml(block: Block, language: Language): Content {
  const { format } = language;
  switch (block.kind) {
    case "table":
      return tableHtml(printTable(block, language), language);
    case "figure":
      return el("figure", {}, el("figcaption", {}, el("h3", {}, format(block.title))), new Markup(block.svg));
    case "heading":
      return el("h3", {}, format(block.text));
    default:
      return el("p", { class: block.kind }, format(block.text));
  }
}

/** A report as one page that needs nothing else, runs no script and prints on A4. */
export function writeReportHtml({ language, title, grid, summary, sections }: Report): string {
  const { format } = language;
  const all = [summary, gridSection(grid), ...sections];
  const head = el(
    "head",
    {},
    el("meta", { charset: "utf-8" }),
    el("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
    el("meta", { "http-equiv": "Content-Security-Policy", content: POLICY }),
    el("meta", { name: "robots", content: "noindex" }),
    el("title", {}, format(title)),
    el("style", {}, new Markup(STYLE)),
  );
  const contents = all.map(({ id, name }) => el("a", { href: `#${id}` }, format(name)));
  const chapters = all.map(({ id, title, blocks }) =>
    el(
      "section",
      { id },
      el("h2", {}, format(title)),
      blocks.map((block) => blockHtml(block, language)),
    ),
  );
  const body = el(
    "body",
    {},
    el("header", {}, el("h1", {}, format(title)), el("nav", { "aria-label": format(msg("Contents")) }, contents)),
    el("main", {}, chapters),
  );
  return `<!doctype html>\n${el("html", { lang: language.tag }, head, body).source}\n`;
}
