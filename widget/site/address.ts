// The page's address, and the element's attributes that it stands for.

/** Set by scripts/build-pages.ts: the names, as in a query, of all that a link can carry, and of the reading options. */
declare const LINK_NAMES: readonly string[];
declare const READING_NAMES: readonly string[];

const INPUTS = ["data", "example", "src"];

/** The start of some `data`, which the server answers with its message for a link that was cut. */
const CUT_SHORT = "A";

/** A fragment that holds a page link's parameters. */
const PAGE_LINK = /^#[^?].*=/;

/** The parameters of the query and the fragment. WordPress adds `#?secret=…` to whatever address it frames. */
export function parametersOf({ search, hash }: Location): Map<string, string> {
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

/** The part of the address that names a grid and says how to read it, or "" if it names none. */
export function linkedGrid(): string {
  const parameters = [...parametersOf(location)];
  const isLink = PAGE_LINK.test(location.hash) || parameters.some(([name]) => INPUTS.includes(name));
  return isLink
    ? new URLSearchParams(parameters.filter(([name]) => isOfSource(name))).toString() || `data=${CUT_SHORT}`
    : "";
}

/** The page may connect to this server alone, so a `src` goes through it, under the operator's list of hosts. */
function throughServer(parameters: Map<string, string>): void {
  if (!parameters.has("src")) return;
  const query = new URLSearchParams([...parameters].filter(([name]) => name === "src" || READING_NAMES.includes(name)));
  for (const name of READING_NAMES) parameters.delete(name);
  parameters.set("src", `/v1/grid.json?${query}`);
}

/**
 * Gives the element the settings in the address and, with `source`, the grid too. Only known names are copied: `api` or
 * an event handler in a stranger's link must never reach the element. No address takes a grid off the device.
 */
export function applyAddress(element: Element, source: boolean): void {
  const parameters = parametersOf(location);
  throughServer(parameters);
  // A page link that ends before its grid must say so, and not pass the page's example off as the sender's.
  if (PAGE_LINK.test(location.hash) && !INPUTS.some((name) => parameters.get(name))) parameters.set("data", CUT_SHORT);
  if (element.getAttribute("engine") === "browser") parameters.set("engine", "browser");
  if (typeof history.state?.title === "string") parameters.set("title", history.state.title);
  const names = [...LINK_NAMES, ...(linkedGrid() ? INPUTS : [])].filter((name) => source || !isOfSource(name));
  for (const name of names) {
    const value = parameters.get(name);
    if (value === undefined || (name === "readonly" && /^(false|no|off|0)$/i.test(value)))
      element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
  document.documentElement.dataset.theme = parameters.get("theme") ?? "";
}

/** Takes the grid that the page named out of the element's attributes, once the reader has opened another. */
export function dropSource(element: Element): void {
  for (const name of INPUTS) element.removeAttribute(name);
}

/**
 * Writes the element's tab and settings into the address, beside the link's own grid if `source` still has one. A
 * heading may name a person, so it is kept in the tab's history and not in an address that goes to the server.
 */
export function writeAddress(element: Element, source: string, step: "pushState" | "replaceState"): void {
  const inFragment = source !== "" && PAGE_LINK.test(location.hash);
  const names = LINK_NAMES.filter(
    (name) => !isOfSource(name) && element.hasAttribute(name) && (inFragment || name !== "title"),
  );
  const settings = new URLSearchParams(names.map((name) => [name, element.getAttribute(name) ?? ""])).toString();
  const written = [settings, source].filter(Boolean).join("&");
  const address = new URL(location.pathname + (written && (inFragment ? "#" : "?") + written), location.href).href;
  history[address === location.href ? "replaceState" : step]({ title: element.getAttribute("title") }, "", address);
}
