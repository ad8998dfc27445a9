import { escapeText } from "../../core/figures/shared/svg.js";
import { badOption, RepGridError } from "../../core/grid/errors.js";
import { ENGLISH } from "../../core/text/language.js";
import { msg } from "../../core/text/message.js";
import type { RequestContext } from "../env.js";
import { COMMON_HEADERS } from "../respond/headers.js";

const SIZE = { width: 960, height: 800 };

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
  if (!url) throw badOption("url", msg("Give the address of a page or embed of this server as url."));
  if (format !== "json") throw new RepGridError(501, "format-not-offered", msg("The only format is json."));
  const source = embedAddress(url, origin);
  if (!source)
    throw new RepGridError(404, "not-found", msg("The address in url is not a page or embed of this server."));

  const within = (size: number, most: string | undefined): number =>
    Number(most) >= 1 ? Math.min(size, Math.floor(Number(most))) : size;
  const [width, height] = [within(SIZE.width, maxwidth), within(SIZE.height, maxheight)];
  const title = ENGLISH.format(msg("Repertory grid"));
  const iframe = `<iframe src="${escapeText(source)}" title="${title}" width="${width}" height="${height}" frameborder="0" sandbox="allow-scripts allow-downloads" allow="fullscreen; clipboard-write" referrerpolicy="no-referrer"></iframe>`;
  // WordPress listens for heights only if a link in a blockquote comes first, which it hides at the first message.
  const isWordPress = c.req.header("user-agent")?.startsWith("WordPress/");
  const html = isWordPress ? `<blockquote><a href="${escapeText(source)}">${title}</a></blockquote>${iframe}` : iframe;
  const answer = {
    version: "1.0",
    type: "rich",
    title,
    provider_name: "repgrid-edge",
    provider_url: `${origin}/`,
    width,
    height,
    html,
  };
  return c.json(answer, 200, { ...COMMON_HEADERS, "cache-control": "public, max-age=86400", vary: "User-Agent" });
}
