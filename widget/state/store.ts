// The one holder of an element's model. It takes actions, keeps the attributes in step, and tells the page.
import type { ReactiveController, ReactiveElement } from "lit";
import type { Grid, Study } from "../../core/grid/grid.js";
import type { Query } from "../engine/call.js";
import { emit, type RepGridChangeDetail } from "../events.js";
import { ANALYSIS_OPTIONS } from "./declarations.js";
import { emptyModel, gridOf, type Model } from "./model.js";
import type { Found } from "./opened.js";
import { filtered, isSame, merged } from "./records.js";
import { type Action, keepsDraft, reduce } from "./reduce.js";
import { offeredTabs, shownTab, shownView, type Tab } from "./tabs.js";
import { attributesOf, pairText } from "./written.js";

/** The attributes that the model stands for. */
export const MODEL_ATTRIBUTES: readonly string[] = ["view", "grid", "pair", "view-options", ...ANALYSIS_OPTIONS];

/** A study without its grids' settings, which count as options. */
function contentOf({ document }: Model): unknown {
  return [document?.id, { ...document?.study, grids: document?.study.grids.map((grid) => ({ ...grid, settings: 0 })) }];
}

/** Where nothing can be edited, the roles and the order of two grids count as options too. */
function changeBetween(old: Model, next: Model, readonly: boolean): RepGridChangeDetail["changed"] | undefined {
  const differ = (part: (model: Model) => unknown): boolean => !isSame(part(old), part(next));
  if (differ(contentOf)) return readonly ? "options" : "grid";
  if (differ(({ document, view, privacy }) => [document?.study, view.options, view.pair, privacy.onDevice]))
    return "options";
  return differ(({ view }) => [view.tab, view.shown]) ? "view" : undefined;
}

export class Store implements ReactiveController {
  /** Ids start at the clock, so that those in the browser's history never match another visit's. */
  model = emptyModel(Date.now());
  /** Called after each action. A page that stores the model sets it. */
  keeper?: (action: Action) => void;
  /** The grid and the study that the page was last given to keep. If it hands them back, they are nothing new. */
  handedOut: readonly (Grid | Study | undefined)[] = [];
  readonly #host: ReactiveElement;
  /** Whether the page has named a grid that is not open yet. Its options wait for that grid. */
  readonly #awaitsGrid: () => boolean;
  /** What the page has written since it was last looked at. `undefined` is an attribute that it removed. */
  #written: Query = {};
  /** The attributes among those that it set to what they were. */
  readonly #repeated = new Set<string>();
  #isWriting = false;

  constructor(host: ReactiveElement, awaitsGrid: () => boolean) {
    [this.#host, this.#awaitsGrid] = [host, awaitsGrid];
    host.addController(this);
  }

  get tabs(): readonly Tab[] {
    return offeredTabs(this.#host.getAttribute("views"), this.model.document?.ids.length ?? 0);
  }

  get tab(): Tab {
    return shownTab(this.model.view.tab, this.tabs);
  }

  /** The view on show. */
  get view(): string {
    return shownView(this.model.view.tab, this.tab);
  }

  get readonly(): boolean {
    return this.#host.hasAttribute("readonly") || this.model.privacy.nameless;
  }

  dispatch(action: Action): void {
    // What was typed is a change by itself, with its own event.
    if (this.model.draft && action.type !== "commit" && !keepsDraft(this.model, action))
      this.dispatch({ type: "commit" });
    const old = this.model;
    this.model = reduce(old, action);
    if (action.type !== "type") {
      this.#reflect(old);
      this.#host.requestUpdate();
    }
    this.keeper?.(action);
    const isLoad = action.type === "open" || (action.type === "read-again" && this.model.nextId > old.nextId);
    if (isLoad) this.#tellOfLoad(action.found);
    else if (action.type !== "page" && action.type !== "restore") this.#tellOfChange(old);
  }

  /** The model with any typing committed. */
  get committed(): Model {
    return reduce(this.model, { type: "commit" });
  }

  /** Opens grids in the place of the present ones, with the attributes that the page wrote for them, now or `earlier`. */
  open(found: Found, earlier: Query = {}): void {
    const [host, isPage] = [this.#host, found.asker === "page"];
    if (!isPage && this.model.document) {
      this.dispatch({ type: "open", found });
      return;
    }
    // An option of the page's that the reader has taken off the element is gone.
    const isPassedOn = (name: string): boolean =>
      host.hasAttribute(name) ? name === "grid" || !this.model.document : name in this.model.view.page;
    const present = MODEL_ATTRIBUTES.filter(isPassedOn).map((name) => [name, host.getAttribute(name) ?? undefined]);
    const attributes = { ...Object.fromEntries(present), ...earlier, ...this.#take(true) };
    // A page that moves on from one person's grid to the next must not leave the first within reach.
    this.dispatch({ type: "open", found, attributes, forget: isPage && !this.keeper });
  }

  /** Takes back the attributes that the page wrote for a grid which is not coming. They must not reach the open one. */
  withdraw(): Query {
    if (!this.model.document) return {};
    const written = this.#take(true);
    this.#reflect(this.model);
    return written;
  }

  /** Notes that an attribute was set or removed, unless that was done here. */
  noteAttribute(name: string, old: string | null, value: string | null): void {
    if (this.#isWriting || !MODEL_ATTRIBUTES.includes(name)) return;
    if (old !== value) this.#repeated.delete(name);
    else if (!(name in this.#written)) this.#repeated.add(name);
    this.#written = { ...this.#written, [name]: value ?? undefined };
    this.#host.requestUpdate();
  }

  hostUpdate(): void {
    if (this.model.document && this.#awaitsGrid()) return;
    const attributes = this.#take(false);
    if (Object.keys(attributes).length > 0) this.dispatch({ type: "page", attributes });
  }

  /** A framework hands the reader's choices back as attributes, and those are not the page's own. */
  #take(withRepeated: boolean): Query {
    const written = filtered(this.#written, (name) => withRepeated || !this.#repeated.has(name));
    this.#written = {};
    this.#repeated.clear();
    return written;
  }

  get #options(): Record<string, string> {
    return attributesOf(this.model, this.view, this.readonly);
  }

  #reflect(old: Model): void {
    const { model } = this;
    const { onDevice } = model.privacy;
    const options = model.document && this.#options;
    const attributes: Query = {
      view: model.view.tab || undefined,
      ...(options && {
        ...Object.fromEntries(ANALYSIS_OPTIONS.map((name) => [name, options[name]])),
        pair: pairText(model),
      }),
      ...(onDevice !== old.privacy.onDevice && { engine: onDevice ? "browser" : undefined }),
    };
    this.#isWriting = true;
    for (const [name, value] of Object.entries(filtered(attributes, (name) => !(name in this.#written)))) {
      if (value === undefined) this.#host.removeAttribute(name);
      else if (value !== this.#host.getAttribute(name)) this.#host.setAttribute(name, value);
    }
    this.#isWriting = false;
  }

  /** The page gets the grids with their names, whatever is on show. */
  get #grids(): Pick<RepGridChangeDetail, "grid" | "study"> {
    const study = this.model.document?.study;
    return { grid: gridOf(this.model), ...(study?.grids[1] && { study }) };
  }

  #tellOfLoad({ source, warnings }: Found): void {
    const { grid, ...rest } = this.#grids;
    this.handedOut = [grid, rest.study];
    if (grid) emit(this.#host, "rep-grid-load", { grid, source, warnings, ...rest });
  }

  #tellOfChange(old: Model): void {
    const changed = changeBetween(old, this.model, this.readonly);
    if (!changed) return;
    const grids = this.#grids;
    if (changed === "grid" || old.view.shown !== this.model.view.shown) this.handedOut = Object.values(grids);
    const options = merged(this.#options, { theme: this.#host.getAttribute("theme") ?? undefined });
    emit(this.#host, "rep-grid-change", { changed, ...grids, view: this.tab, options });
  }
}
