// The home page: its address follows the reader, and the reader's grid survives a reload.
import type { Study } from "../../core/grid/grid.js";
import type { RepGrid } from "../index.js";
import { keep, recall } from "../state/tab-storage.js";
import { applyAddress, dropSource, linkedGrid, writeAddress } from "./address.js";

/** The reader's work on the grid of one link or, under "", on a grid of their own. */
type Work = Record<string, { readonly study: Study; readonly onDevice: boolean }>;

const KEY = `repgrid-edge ${location.pathname}`;

function storedWork(): Work {
  return JSON.parse(recall(KEY) ?? "{}");
}

class Home {
  readonly #element: RepGrid;
  readonly #clear = document.getElementById("clear");
  /** The part of the address that names the grid on show. */
  #source?: string;
  /** Whether the next grid to open is the one that the address asked for, and not one of the reader's. */
  #awaited = false;
  /** Whether there are edits that closing the tab would lose. */
  #edited = false;

  constructor(element: RepGrid) {
    this.#element = element;
    addEventListener("popstate", () => this.follow());
    addEventListener("beforeunload", (event) => this.#edited && event.preventDefault());
    element.addEventListener("rep-grid-error", () => {
      this.#awaited = false;
    });
    element.addEventListener("rep-grid-load", () => this.#loaded());
    element.addEventListener("rep-grid-change", ({ detail: { changed, study, grid } }) => {
      if (study && grid) element.setAttribute("grid", String(study.grids.indexOf(grid) + 1));
      this.#edited ||= changed === "grid";
      if (changed === "grid" || storedWork()[this.#source ?? ""]) this.#store();
      writeAddress(element, this.#source ?? "", changed === "grid" ? "replaceState" : "pushState");
    });
    this.#clear?.addEventListener("click", () => {
      keep(KEY);
      this.#edited = false;
      location.replace(location.pathname);
    });
    document.getElementById("open")?.addEventListener("click", async () => {
      await customElements.whenDefined("rep-grid");
      await element.showOpener();
    });
  }

  /** Shows what the address says, with the work that this tab has kept for it. */
  follow(): void {
    const [element, source, work] = [this.#element, linkedGrid(), storedWork()];
    const isOther = source !== this.#source;
    const kept = isOther ? work[source] : undefined;
    if (kept?.onDevice) element.setAttribute("engine", "browser");
    if (isOther && this.#source !== undefined) dropSource(element);
    applyAddress(element, isOther);
    if (kept) element.study = kept.study;
    else if (isOther && !source) element.setAttribute("example", "places");
    [this.#source, this.#awaited] = [source, this.#awaited || isOther];
    document.documentElement.toggleAttribute("data-linked", source !== "");
    this.#clear?.toggleAttribute("hidden", Object.keys(work).length === 0);
  }

  #loaded(): void {
    const isOwn = !this.#awaited;
    [this.#awaited, this.#edited] = [false, false];
    if (!isOwn) return;
    this.#source = "";
    this.#element.removeAttribute("grid");
    this.#store();
    writeAddress(this.#element, "", "replaceState");
  }

  #store(): void {
    const { study } = this.#element;
    const work = { study, onDevice: this.#element.getAttribute("engine") === "browser" };
    const isKept = keep(KEY, JSON.stringify({ ...storedWork(), [this.#source ?? ""]: work }));
    this.#clear?.toggleAttribute("hidden", !isKept);
  }
}

export function runHome(element: RepGrid): void {
  new Home(element).follow();
}
