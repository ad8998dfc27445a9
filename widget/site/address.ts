/** Set by scripts/build-pages.ts: the names, as in a query, of all that a link can carry, and of the reading options. */
declare const LINK_NAMES: readonly string[];
declare const READING_NAMES: readonly string[];

const INPUTS = ["data", "example", "src"];

/** The start of some `data`, which the server answers with its message for a link that was cut. */
const CUT_SHORT = "A";

/** A fragment that holds a page link's parameters. */
const PAGE_LINK = /^#[^?].*=/;

/** The parameters of the query and the fragment. WordPress adds `#?secret=…` to whatever address it frames. */
function parametersOf({ search, hash }: Location): Map<string, string> {
  const [fragment = ""] = hash.split("#?", 1);
  const written = [
    ...new URLSearchParams(search),
    ...(fragment.includes("=") ? new URLSearchParams(fragment.slice(1)) : []),
  ];
  return new Map(written.map(([name, value]) => [name.replace(/^amp;/, ""), value]));
}

/** The page may connect to this server alone, so a `src` goes through it, under the operator's list of hosts. */
function throughServer(parameters: Map<string, string>): void {
  if (!parameters.has("src")) return;
  const query = new URLSearchParams([...parameters].filter(([name]) => name === "src" || READING_NAMES.includes(name)));
  for (const name of READING_NAMES) parameters.delete(name);
  parameters.set("src", `/v1/grid.json?${query}`);
}

/**
 * Gives the element the grid and options in the page's address. Only known names are copied: `api` or an event
 * handler in a stranger's link must never reach the element.
 */
function applyAddress(element: Element): void {
  const parameters = parametersOf(location);
  const names = [...LINK_NAMES, ...INPUTS];
  if (!names.some((name) => parameters.has(name))) return;
  throughServer(parameters);
  // A page link that ends before its grid must say so, and not pass the page's example off as the sender's.
  if (PAGE_LINK.test(location.hash) && !INPUTS.some((name) => parameters.get(name))) parameters.set("data", CUT_SHORT);
  for (const name of INPUTS.some((input) => parameters.has(input)) ? names : LINK_NAMES) {
    const value = parameters.get(name);
    if (value === undefined || (name === "readonly" && /^(false|no|off|0)$/i.test(value)))
      element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
  document.documentElement.dataset.theme = parameters.get("theme") ?? "";
}

/** Applies the address now and when it changes. Once the reader opens another grid, the old one leaves the address. */
export function followAddress(element: Element): void {
  let awaited = true;
  applyAddress(element);
  addEventListener("hashchange", () => {
    awaited = true;
    applyAddress(element);
  });
  element.addEventListener("rep-grid-error", () => {
    awaited = false;
  });
  element.addEventListener("rep-grid-load", () => {
    if (!awaited && PAGE_LINK.test(location.hash)) history.replaceState(null, "", location.pathname);
    awaited = false;
  });
}
