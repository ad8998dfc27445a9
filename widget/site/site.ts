// The script of the site's pages.

import type { RepGrid } from "../index.js";
import { INSIDE, type Inside } from "../inside.js";
import { siteAddress } from "../site-address.js";
import { isSame } from "../state/records.js";
import { keptKeys, recall } from "../state/tab-storage.js";
import { applyAddress, applyTheme } from "./address.js";
import { reportHeight } from "./height.js";
import { runHome } from "./home.js";
import { askFromAddress } from "./interview.js";

const kind = document.documentElement.className;
const grid = document.querySelector("rep-grid");
const interview = document.querySelector("rep-grid-interview");

/** Waits until the element is defined, and gives its internals. From then on it opens files that are dropped anywhere on the page. */
async function enter(element: RepGrid): Promise<Inside> {
  await customElements.whenDefined("rep-grid");
  const inside: Inside = Reflect.get(element, INSIDE);
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(type, (event) => {
      inside.drag(event);
      // A file that cannot be opened here must not take the reader off the page.
      if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
    });
  }
  return inside;
}

/** A page that the browser kept alive for Back must not show what has since been changed or cleared. */
function reloadIfStale(): void {
  const everythingKept = (): object => Object.fromEntries(keptKeys().map((key) => [key, recall(key)]));
  let left = {};
  addEventListener("pagehide", () => {
    left = everythingKept();
  });
  addEventListener("pageshow", ({ persisted }) => {
    if (!persisted || isSame(left, everythingKept())) return;
    addEventListener("beforeunload", (event) => event.stopImmediatePropagation(), { capture: true });
    location.reload();
  });
}

if (grid ?? interview) reloadIfStale();
if (kind === "home" && grid) void runHome(grid, enter(grid));
if (kind === "interview" && interview) askFromAddress(interview);
if (kind === "embed" && grid) {
  const apply = (): void => {
    applyAddress(grid, "all");
    applyTheme();
  };
  apply();
  addEventListener("hashchange", apply);
  void enter(grid);
}

/** A sandbox or a page without HTTPS has no service workers. The site then needs a connection, and is otherwise the same. */
async function prepareForOffline(): Promise<void> {
  await navigator.serviceWorker.register(`${siteAddress()}/offline.js`);
}

if (parent !== window) reportHeight();
else if (kind !== "embed") addEventListener("load", () => prepareForOffline().catch(() => undefined));
