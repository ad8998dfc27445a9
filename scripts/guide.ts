// The site's guide, from the Markdown in docs/. Its contents are those of docs/README.md.
import { cp, readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { html, raw } from "hono/html";
import { Marked, Renderer, type Token } from "marked";
import { type Html, type Page, siteHeader } from "../functions/pages/page.js";

const DOCS = "docs";

/** The page that the guide opens on. */
const FIRST = "tutorial";

interface Chapter {
  readonly title: string;
  readonly pages: { readonly name: string; readonly label: string }[];
}

/** The headings of the contents, each with the pages that are linked under it. */
async function contents(): Promise<Chapter[]> {
  const chapters: Chapter[] = [];
  const marked = new Marked();
  marked.walkTokens(marked.lexer(await readFile(join(DOCS, "README.md"), "utf8")), (token: Token) => {
    if (token.type === "heading" && token.depth === 2) chapters.push({ title: token.text, pages: [] });
    if (token.type === "link")
      chapters.at(-1)?.pages.push({ name: token.href.replace(/\.md$/, ""), label: token.text });
  });
  return chapters;
}

function folderOf(name: string): string {
  return name === FIRST ? "guide/" : `guide/${name}/`;
}

/** A heading's anchor, as GitHub makes it, so that one link serves both. */
function anchorOf(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}

function render(markdown: string, root: string): string {
  const plain = Renderer.prototype;
  const marked = new Marked({
    renderer: {
      heading({ tokens, depth, text }) {
        return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      // The repository's other files are not on the site, so a link to one becomes its text.
      link(token) {
        if (token.href.startsWith("../")) return this.parser.parseInline(token.tokens);
        const href = token.href.replace(/^([\w-]+)\.md/, (_, name) => root + folderOf(name));
        return plain.link.call(this, { ...token, href });
      },
      image(token) {
        return plain.image.call(this, { ...token, href: `${root}guide/${token.href}` });
      },
      table(token) {
        return `<div class="sheet" tabindex="0">${plain.table.call(this, token)}</div>`;
      },
      // A sample marked `html live` is shown and run. One marked `html try` is only run.
      code(token) {
        const [language, use] = token.lang?.split(" ") ?? [];
        const running = token.text
          .replace(/<script[^>]*><\/script>/, "")
          .replace(/<rep-grid[\w-]*/, '$& engine="browser"');
        return (use === "try" ? "" : plain.code.call(this, { ...token, lang: language })) + (use ? running : "");
      },
    },
  });
  return marked.parse(markdown, { async: false });
}

function menu(chapters: readonly Chapter[], root: string, current: string): Html {
  const link = ({ name, label }: Chapter["pages"][number]): Html =>
    html`<a href="${root}${folderOf(name)}"${name === current && html` aria-current="page"`}>${label}</a>`;
  return html`<nav aria-label="Guide">${chapters.map(({ title, pages }) => html`<b>${title}</b>${pages.map(link)}`)}</nav>`;
}

/** The guide's pages by their folders. Its pictures are copied into the site's folder. */
export async function guidePages(site: string): Promise<Record<string, Page>> {
  await rm(join(site, "guide"), { recursive: true, force: true });
  await cp(join(DOCS, "figures"), join(site, "guide/figures"), { recursive: true });
  const chapters = await contents();
  const pages: Record<string, Page> = {};
  for (const { name, label } of chapters.flatMap((chapter) => chapter.pages)) {
    const root = name === FIRST ? "../" : "../../";
    const text = render(await readFile(join(DOCS, `${name}.md`), "utf8"), root);
    const body = html`${siteHeader(root)}<div class="manual"><main>${raw(text)}</main>${menu(chapters, root, name)}</div>`;
    pages[folderOf(name)] = { title: `${label}: repgrid-edge guide`, kind: "guide", root, body };
  }
  return pages;
}
