import { escapeText } from "../../core/figures/shared/svg.js";
import { badOption } from "../../core/grid/errors.js";
import type { RequestContext } from "../env.js";
import { COMMON_HEADERS } from "../respond/headers.js";
import { refuse } from "../respond/problem.js";

const SIZE = { width: 960, height: 800 };
const TITLE = "Repertory grid";

/** The embed address for one of our own pages; a page keeps its parameters after `#`. */
function embedAddress(address: string, origin: string): string | undefined {
  const url = URL.parse(address);
  if (url?.origin !== origin || !["/", "/embed"].includes(url.pathname)) return undefined;
  const fragment = url.hash.includes("=") ? url.hash.slice(1) : "";
  const query = new URLSearchParams([...url.searchParams, ...new URLSearchParams(fragment)]).toString();
  return query ? `${origin}/embed?${query}` : `${origin}/embed`;
}

/** oEmbed 1.0 (oembed.com), which asks for a 404 for an address of another site and a 501 for a format we lack. */
export async function oembed(c: RequestContext): Promise<Response> {
  const { origin } = new URL(c.req.url);
  const { url, format = "json", maxwidth, maxheight } = c.req.query();
  if (!url) throw badOption("url", "Give the address of a page or embed of this server as url.");
  if (format !== "json")
    return refuse(c, { status: 501, code: "format-not-offered", detail: "The only format is json." });
  const source = embedAddress(url, origin);
  if (!source)
    return refuse(c, {
      status: 404,
      code: "not-found",
      detail: "The address in url is not a page or embed of this server.",
    });

  const within = (size: number, most: string | undefined): number =>
    Number(most) >= 1 ? Math.min(size, Math.floor(Number(most))) : size;
  const [width, height] = [within(SIZE.width, maxwidth), within(SIZE.height, maxheight)];
  const iframe = `<iframe src="${escapeText(source)}" title="${TITLE}" width="${width}" height="${height}" frameborder="0" sandbox="allow-scripts allow-downloads" allow="fullscreen; clipboard-write" referrerpolicy="no-referrer"></iframe>`;
  // WordPress listens for heights only if a link in a blockquote comes first, which it hides at the first message.
  const isWordPress = c.req.header("user-agent")?.startsWith("WordPress/");
  const html = isWordPress ? `<blockquote><a href="${escapeText(source)}">${TITLE}</a></blockquote>${iframe}` : iframe;
  const answer = {
    version: "1.0",
    type: "rich",
    title: TITLE,
    provider_name: "repgrid-edge",
    provider_url: `${origin}/`,
    width,
    height,
    html,
  };
  return c.json(answer, 200, { ...COMMON_HEADERS, "cache-control": "public, max-age=86400", vary: "User-Agent" });
}
