// The page's address, and the element's attributes that it stands for.
import { given, type Query } from "../engine/call.js";
import type { Origin } from "../opening/origin.js";
import type { Step } from "../state/model.js";

/** Set by scripts/build-pages.ts: the names, as in a query, of all that a link can carry, and of the reading options. */
declare const LINK_NAMES: readonly string[];
declare const READING_NAMES: readonly string[];

const INPUTS = ["data", "example", "src"];

/** A truncated `data`, which makes the server answer with its error for a broken link. */
const CUT_SHORT = "A";

const THROUGH_SERVER = "/v1/grid.json?";

/** The attributes that say how the element is framed, whatever it shows. */
const FRAME = ["readonly", "views", "engine", "theme"];

/** A fragment that holds a page link's parameters. */
const PAGE_LINK = /^#[^?].*=/;

/** The parameters of the query and the fragment. WordPress adds `#?secret=…` to whatever address it frames. */
export function parametersOf({ search, hash }: Location | URL): Map<string, string> {
  const [fragment = ""] = hash.split("#?", 1);
  const written = [
    ...new URLSearchParams(search),
    ...(fragment.includes("=") ? new URLSearchParams(fragment.slice(1)) : []),
  ];
  return new Map(written.map(([name, value]) => [name.replace(/^amp;/, ""), value]));
}

function isOfSource(name: string): boolean {
  return INPUTS.includes(name) || READING_NAMES.includes(name);
}

/** Parameters that name a grid, always written the same way. */
function sourceText(parameters: Iterable<[string, string]>): string {
  const source = new URLSearchParams([...parameters].filter(([name]) => isOfSource(name) && name !== "data"));
  source.sort();
  // `data` comes last, so that an address that is cut anywhere is noticed.
  const data = new Map(parameters).get("data");
  if (data !== undefined) source.append("data", data);
  return source.toString();
}

/** The part of the address that names a grid and says how to read it, or "" if it names none. */
export function linkedGrid(): string {
  const parameters = [...parametersOf(location)];
  const isLink = PAGE_LINK.test(location.hash) || parameters.some(([name]) => INPUTS.includes(name));
  return isLink ? sourceText(parameters) || `data=${CUT_SHORT}` : "";
}

/** The same for open grids, if an address can name them. */
export function sourceOf({ reading: [first, second] }: Step): string | undefined {
  const { src, data, query = {}, files } = first?.origin ?? {};
  if (second || files || !(src || data || query.example)) return undefined;
  return sourceText([...new URLSearchParams(src?.slice(THROUGH_SERVER.length)), ...given({ ...query, data })]);
}

/** Where the grids of such a text came from. */
export function originOf(source: string): Origin | undefined {
  const parameters = new Map(new URLSearchParams(source));
  throughServer(parameters);
  const { src, data, ...query } = Object.fromEntries(parameters);
  return source ? { src, data, query } : undefined;
}

/** The options in the address, except its tab. */
export function linkedOptions(): Query {
  const isOption = (name: string): boolean =>
    LINK_NAMES.includes(name) && !isOfSource(name) && ![...FRAME, "view"].includes(name);
  return Object.fromEntries([...parametersOf(location)].filter(([name]) => isOption(name)));
}

/** The page may connect to this server alone, so a `src` goes through it, under the operator's list of hosts. */
function throughServer(parameters: Map<string, string>): void {
  if (!parameters.has("src")) return;
  const query = new URLSearchParams([...parameters].filter(([name]) => name === "src" || READING_NAMES.includes(name)));
  for (const name of READING_NAMES) parameters.delete(name);
  parameters.set("src", THROUGH_SERVER + query);
}

/**
 * Gives the element what the address says: all of it, or the frame alone. Only known names are copied: `api` or an event
 * handler in a stranger's link must never reach the element. An address cannot switch off `engine="browser"`.
 */
export function applyAddress(element: Element, part: "all" | "frame"): void {
  const parameters = parametersOf(location);
  throughServer(parameters);
  // A page link that ends before its grid must say so, and not pass the page's example off as the sender's.
  if (PAGE_LINK.test(location.hash) && !INPUTS.some((name) => parameters.get(name))) parameters.set("data", CUT_SHORT);
  if (element.getAttribute("engine") === "browser") parameters.set("engine", "browser");
  for (const name of part === "all" ? [...LINK_NAMES, ...(linkedGrid() ? INPUTS : [])] : FRAME) {
    const value = parameters.get(name);
    if (value === undefined || (name === "readonly" && /^(false|no|off|0)$/i.test(value)))
      element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
}

/** Gives the page round the element the colours that the address asks for. */
export function applyTheme(): void {
  document.documentElement.dataset.theme = parametersOf(location).get("theme") ?? "";
}

/** Takes the grid that the page named out of the element's attributes. */
export function dropSource(element: Element): void {
  for (const name of [...INPUTS, ...READING_NAMES]) element.removeAttribute(name);
}

/** The address of this page with a source and options. A grid's data stands after `#`, which no server is sent. */
export function addressOf(element: Element, source: string, options: Query): string {
  const frame = Object.fromEntries(FRAME.map((name) => [name, element.getAttribute(name) ?? undefined]));
  const written = [new URLSearchParams(given({ ...frame, ...options })).toString(), source].filter(Boolean).join("&");
  return new URL(location.pathname + (written && (/(^|&)data=/.test(source) ? "#" : "?") + written), location.href)
    .href;
}
