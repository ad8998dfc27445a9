// The home page: its address and Back follow the reader, and the model survives a reload.
import type { RepGrid } from "../index.js";
import type { Inside } from "../inside.js";
import { stepsOf } from "../state/history.js";
import { isOwn, type Model, type Step } from "../state/model.js";
import { isSame } from "../state/records.js";
import type { Action, Place } from "../state/reduce.js";
import { keep, keptKeys } from "../state/tab-storage.js";
import {
  addressOf,
  applyAddress,
  applyTheme,
  dropSource,
  linkedGrid,
  linkedOptions,
  parametersOf,
  sourceOf,
} from "./address.js";
import { isWork, keepModel, keptModel } from "./kept.js";

/** What the page shows if its address names no grid. */
const DEFAULT_SOURCE = "example=places";

/** Time enough for the browser to start following a link. */
const LEAVING_MS = 1000;

function placeOf({ document, view }: Model): Place {
  const alone = view.options[`cliques ${view.shown}`];
  return { work: document?.id, grid: view.shown, tab: view.tab, clique: alone?.figure ? (alone.clique ?? "1") : "" };
}

class Home {
  readonly #element: RepGrid;
  readonly #session: Inside["session"];
  readonly #linkOptions: Inside["linkOptions"];
  readonly #clear = document.getElementById("clear");
  /** Whether the page has no server to send a grid to. */
  readonly #isStatic: boolean;
  /** Whether the reader has done anything in this tab. Until then nothing is stored. */
  #keeps = false;
  /** Whether the element is being brought into line with the address, which then is not written. */
  #follows = false;
  #isCleared = false;

  constructor(element: RepGrid, { session, linkOptions }: Inside) {
    [this.#element, this.#session, this.#linkOptions] = [element, session, linkOptions];
    this.#isStatic = element.hasAttribute("engine");
    const model = keptModel();
    this.#keeps = model !== undefined;
    if (model) session.dispatch({ type: "restore", model });
    session.store.keeper = (action) => this.#onAction(action);
    addEventListener("popstate", () => this.follow());
    // A link to another page of the site loses nothing, so the browser need not ask. A download or a new tab leaves the
    // reader here, so that holds only for a moment.
    let staysOnSite = false;
    addEventListener("click", ({ target }) => {
      staysOnSite = target instanceof Element && target.closest("a")?.origin === location.origin && !session.isUnkept;
      setTimeout(() => {
        staysOnSite = false;
      }, LEAVING_MS);
    });
    addEventListener("beforeunload", (event) => this.#hasEdits && !staysOnSite && event.preventDefault());
    this.#clear?.addEventListener("click", () => this.#clearAll());
  }

  /** Shows what the address says. Grids that this tab has kept are shown as they were left. */
  follow(): void {
    const [element, session, place] = [this.#element, this.#session, this.#keptPlace()];
    this.#follows = true;
    session.opening.clear();
    session.store.withdraw();
    dropSource(element);
    if (parametersOf(location).get("engine") === "browser" && !this.#isStatic) {
      session.dispatch({ type: "privacy", changes: { onDevice: true } });
    }
    applyAddress(element, place ? "frame" : "all");
    if (place) {
      session.show(place);
      history.replaceState({ ...history.state, place: placeOf(session.store.model) }, "");
    } else if (!linkedGrid()) element.setAttribute("example", "places");
    this.#follows = false;
    this.#offerToClear();
  }

  /** The place in the model that the address stands for. A link with other options is opened afresh. */
  #keptPlace(): Place | undefined {
    const steps = stepsOf(this.#session.store.model);
    const lastOf = (work: Place["work"]): Step | undefined =>
      steps.findLast(({ document }) => document && document.id === work);
    const visited: Place | undefined = history.state?.place;
    if (lastOf(visited?.work)) return visited;
    const [source, options] = [linkedGrid(), linkedOptions()];
    const isPlain = Object.keys(options).length === 0;
    const fits = (step: Step): boolean =>
      sourceOf(step) === (source || DEFAULT_SOURCE)
        ? isPlain || isSame(options, this.#linkOptions(step))
        : !source && (isOwn(step) || (isPlain && isWork(step)));
    const fitting = steps.filter((step) => step === lastOf(step.document?.id) && fits(step));
    const kept = fitting.findLast(isWork) ?? fitting.at(-1);
    return kept && { work: kept.document?.id, tab: parametersOf(location).get("view") };
  }

  /** Whether closing the tab would lose something. */
  get #hasEdits(): boolean {
    const { model, committed } = this.#session.store;
    return !this.#isCleared && isOwn(model) && committed.document?.changed !== "nothing";
  }

  #onAction(action: Action): void {
    const session = this.#session;
    const isFromPage = action.type === "page" || (action.type === "open" && action.found.asker === "page");
    if (this.#isCleared) return;
    this.#keeps ||= !isFromPage;
    const { committed } = session.store;
    if (this.#keeps) {
      const isUnkept = !keepModel(committed);
      if (isUnkept !== session.isUnkept) session.refresh();
      session.isUnkept = isUnkept;
    }
    this.#offerToClear(committed);
    if (this.#follows) return;
    const [place, old] = [placeOf(session.store.model), history.state?.place];
    const address = isFromPage ? location.href : this.#address();
    if (!isFromPage && old?.work && !isSame(place, old)) history.pushState({ place }, "", address);
    // Safari allows only so many changes of the history, so typing must make none.
    else if (!isSame(place, old) || address !== location.href) history.replaceState({ place }, "", address);
  }

  /** The reader's own grids are in no address, and neither are their settings, which may name a person. */
  #address(): string {
    const { model } = this.#session.store;
    // While a link cannot be opened, its address stays.
    if (!model.document) return location.href;
    // A link holds its names, and must not be copied as if it were what is on show. The tab has kept its grids.
    const source = model.privacy.nameless && !this.#session.isUnkept ? undefined : sourceOf(model);
    const options = source === undefined ? {} : this.#linkOptions(model);
    const isDefault = source === DEFAULT_SOURCE && linkedGrid() !== DEFAULT_SOURCE;
    const view = model.view.tab || undefined;
    return addressOf(this.#element, isDefault ? "" : (source ?? ""), {
      view,
      ...options,
      ...(this.#isStatic && { engine: undefined }),
    });
  }

  #offerToClear(model = this.#session.store.committed): void {
    const hasInterview = keptKeys().some((key) => key.startsWith("repgrid-interview"));
    const isPrivate = (step: Step): boolean =>
      isWork(step) || step.reading.some(({ origin }) => !origin?.query.example);
    this.#clear?.toggleAttribute("hidden", !hasInterview && !stepsOf(model).some(isPrivate));
  }

  /** Leaves nothing for the next person, but the choice to keep grids on the device. */
  #clearAll(): void {
    this.#isCleared = true;
    for (const key of keptKeys()) keep(key);
    const { onDevice } = this.#session.store.model.privacy;
    history.replaceState(null, "", location.pathname + (onDevice ? "?engine=browser" : ""));
    location.reload();
  }
}

export async function runHome(element: RepGrid, inside: Promise<Inside>): Promise<void> {
  const frame = (): void => {
    applyTheme();
    document.documentElement.toggleAttribute("data-linked", linkedGrid() !== "");
  };
  frame();
  addEventListener("popstate", frame);
  document.getElementById("open")?.addEventListener("click", () => inside.then(() => element.showOpener()));
  new Home(element, await inside).follow();
}
