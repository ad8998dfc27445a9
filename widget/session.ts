import type { ReactiveElement } from "lit";
import type { ThemeName } from "../core/figures/shared/themes.js";
import type { RepGridError } from "../core/grid/errors.js";
import type { Grid, Study } from "../core/grid/grid.js";
import type { Language } from "../core/text/language.js";
import type { Text } from "../core/text/message.js";
import { msg } from "../core/text/message.js";
import type { Call, Query } from "./engine/call.js";
import { Chunk } from "./engine/chunk.js";
import { Engine } from "./engine/engine.js";
import { jsonOf } from "./engine/json.js";
import { type Pending, Request } from "./engine/request.js";
import { emitError } from "./events.js";
import { loadChunk } from "./load-chunk.js";
import { type Attempt, Opening } from "./opening/opening.js";
import type { Typing } from "./parts/controls.js";
import { VIEWS } from "./state/declarations.js";
import { gridOf, type Id, type Model } from "./state/model.js";
import { optionOf } from "./state/options.js";
import { isSame } from "./state/records.js";
import type { Action, Place } from "./state/reduce.js";
import { Store } from "./state/store.js";
import type { Tab } from "./state/tabs.js";
import { gridFor, queryFor } from "./state/written.js";

export type Drawer = "open" | "download" | "share" | "grids";

/** Either element. */
export type Host = ReactiveElement & { readonly language: Language };

/** What the parts of one element are given: the model as it is shown, the ways to change it, and the engine. */
export class Session {
  readonly host: Host;
  readonly store: Store;
  readonly engine: Engine;
  readonly opening: Opening;
  readonly darkScheme = matchMedia("(prefers-color-scheme: dark)");
  /** The labels of the controls that have been drawn, by the names of their options. */
  readonly labels = new Map<string, Text>();
  /** The latest message for screen readers. */
  spoken = "";
  /** The panel that is open under the header. */
  drawer?: Drawer;
  /** The width available to a figure, if it is so narrow that the figure must be laid out to fit. */
  narrowWidth?: number;
  /** What the element leaves out while it shows an interview's results. `design` is the scale, the roles and the triads. */
  omitted: readonly (Drawer | "design")[] = [];
  /** Whether the page meant to keep the reader's work through a reload, and could not. */
  isUnkept = false;
  readonly #pending: Pending[] = [];
  /** The code that hides names. */
  readonly mask = this.chunk(() => loadChunk(() => import("./state/mask.js")));

  /** `isDue` says whether the page has named a grid that has not been asked for yet. */
  constructor(host: Host, isDue: () => boolean) {
    this.host = host;
    this.store = new Store(host, () => isDue() || this.opening.attempt?.asker === "page");
    this.engine = new Engine(host);
    this.opening = new Opening(host, this.store);
  }

  /** The model as it is shown. If names are hidden it has none, and no grids until that has been done. */
  get model(): Model {
    const { model } = this.store;
    return model.privacy.nameless
      ? (this.mask.value?.withoutNames(model, this.language) ?? { ...model, document: undefined })
      : model;
  }

  get language(): Language {
    return this.host.language;
  }

  get nameless(): boolean {
    return this.store.model.privacy.nameless;
  }

  get study(): Study | undefined {
    return this.model.document?.study;
  }

  /** The ids of the open grids, in their order. */
  get ids(): readonly Id[] {
    return this.store.model.document?.ids ?? [];
  }

  get shown(): Id {
    return this.store.model.view.shown;
  }

  get grid(): Grid | undefined {
    return gridOf(this.model);
  }

  get isStudy(): boolean {
    return this.ids.length > 1;
  }

  get name(): string {
    return this.grid?.name ?? "";
  }

  get readonly(): boolean {
    return this.store.readonly;
  }

  get canOpen(): boolean {
    return !this.readonly && !this.omitted.includes("open");
  }

  get tab(): Tab {
    return this.store.tab;
  }

  /** The theme that the page asks for, if it names one. */
  get fixedTheme(): ThemeName | undefined {
    const theme = this.host.getAttribute("theme")?.trim().toLowerCase();
    return theme === "light" || theme === "dark" || theme === "print" ? theme : undefined;
  }

  get theme(): ThemeName {
    return this.fixedTheme ?? (this.darkScheme.matches ? "dark" : "light");
  }

  get busy(): boolean {
    return this.opening.attempt !== undefined || this.#pending.some(({ busy }) => busy);
  }

  readonly refresh = (): void => this.host.requestUpdate();

  readonly dispatch = (action: Action): void => this.store.dispatch(action);

  /** The value of an option for a view, which is the one on show unless another is named. */
  option(name: string, view = this.store.view): string | undefined {
    return optionOf(this.model, view, name);
  }

  /** The action that sets options, or with `undefined` their defaults. */
  choosing(options: Query, view = this.store.view): Action {
    const { grid, shown, nameless } = this;
    const typed = nameless && grid && this.mask.value?.byNumber(options, grid);
    return { type: "choose", grid: shown, view, options: typed || options };
  }

  choose(options: Query, view?: string): void {
    this.dispatch(this.choosing(options, view));
  }

  /** The action that changes a grid. It holds for that grid, whichever is on show by then. */
  editing(change: (grid: Grid) => Grid, grid = this.shown): Action {
    return { type: "edit", grid, change };
  }

  edit(change: (grid: Grid) => Grid): void {
    this.dispatch(this.editing(change));
  }

  /** What a text field needs, so that what is typed there is in the model at once. `name` must be unique. */
  typing(name: string, value: string, actionFor: (text: string) => Action | undefined): Typing {
    const fieldNow = (): string => `${name} ${this.shown} ${this.store.model.document?.id}`;
    const [field, { draft }] = [fieldNow(), this.store.model];
    return {
      text: draft?.field === field ? draft.text : value,
      type: (text) => {
        // When another grid is shown, the old field is removed and fires one last event. That text is not for the new grid.
        if (field === fieldNow()) this.dispatch({ type: "type", draft: { field, text, action: actionFor(text) } });
      },
      commit: () => this.dispatch({ type: "commit" }),
    };
  }

  show(place: Place): void {
    this.dispatch({ type: "show", place });
  }

  /** Shows a tab as the reader left it. Work for the tab before it is dropped. */
  showTab(tab: Tab): void {
    if (tab === this.tab) return;
    this.forget(({ busy }) => busy);
    this.show({ tab: this.store.model.view.onTabs[tab] ?? tab });
  }

  travel(way: "back" | "forward"): void {
    const { past, future } = this.store.committed;
    if ((way === "back" ? past : future).length === 0) return;
    this.dispatch({ type: "travel", way });
    this.say(way === "back" ? msg("Undone.") : msg("Redone."));
  }

  /** Makes a request whose progress and errors the session tracks. */
  request<Value>(send: (call: Call) => Promise<Value>): Request<Value> {
    const request: Request<Value> = new Request(send, () => this.#settled(request));
    this.#pending.push(request);
    return request;
  }

  /** Makes a chunk whose progress and errors the session tracks. It loads when it is first asked for. */
  chunk<Value>(load: () => Promise<Value>): Chunk<Value> {
    const chunk: Chunk<Value> = new Chunk(load, () => this.#settled(chunk));
    this.#pending.push(chunk);
    return chunk;
  }

  /**
   * The call for a view of the grid on show, or of all if it takes several, with its options. `strip` takes out of the
   * grid what the answer does not depend on.
   */
  call(view: string, format: string, more: Query = {}, strip?: (grid: Grid) => Grid): Call {
    const { model, grid, store } = this;
    const theme = format === "svg" ? this.theme : undefined;
    const query = { ...queryFor(model, view), table: undefined, theme, ...more };
    const call = { engine: this.engine, route: `${view}.${format}`, query };
    if (VIEWS[view]?.takesStudy || !grid) {
      return { ...call, body: jsonOf(this.study), subject: [model.document?.id, this.nameless] };
    }
    const body = jsonOf(grid, `${view} ${Object.keys(more)} ${!strip}`, () =>
      gridFor(strip?.(grid) ?? grid, view, more),
    );
    return { ...call, body, subject: [this.shown, this.nameless, gridOf(store.model)?.ratings] };
  }

  /** The call for a file or a link that holds a whole study, or else the grid on show. */
  callWith(study: Study | undefined, route: string, query: Query): Call {
    return { engine: this.engine, route, query, body: jsonOf(study ?? this.grid), subject: [this.nameless] };
  }

  /** Drops the matching requests, so that they are sent again when their panel is next drawn. */
  forget(matches: (pending: Pending) => unknown): void {
    for (const pending of this.#pending.filter(matches)) pending.forget();
    this.refresh();
  }

  /** Resolves when the element has been drawn with all that it is waiting for. */
  async settled(): Promise<void> {
    await this.host.updateComplete;
    while (this.busy) await new Promise(requestAnimationFrame);
    await this.host.updateComplete;
  }

  report(error: RepGridError<number>): void {
    emitError(this.host, error);
  }

  /** Announces something to screen readers. */
  say(text: Text): void {
    const message = this.language.format(text);
    // A live region stays silent if its text is the same as before.
    this.spoken = message === this.spoken ? `${message}\u00a0` : message;
    this.refresh();
  }

  /** Reads grids, and tells the reader how that went. Gives true if they were opened. */
  async open(attempt: Attempt): Promise<boolean> {
    const [{ asker, adding }, before] = [attempt, this.ids.length];
    const opened = await this.opening.read(attempt, this.engine);
    if (asker === "page") return opened;
    if (opened) {
      const [{ name }, count] = [this, this.ids.length - before];
      if (adding) this.say(msg("Added {count, plural, one {# grid} other {# grids}}.", { count }));
      else if (this.isStudy) this.say(msg("Opened {count} grids.", { count: this.ids.length }));
      else this.say(name ? msg("Opened {name}.", { name }) : msg("Opened the grid."));
      if (this.drawer !== "grids" || !adding) this.toggle(undefined);
    } else await this.reveal(".error");
    return opened;
  }

  /** Reads an attempt's files again with other options. */
  reread({ origin, adding, again }: Attempt, changes: Query): void {
    void this.open({ origin: { ...origin, query: { ...origin.query, ...changes } }, asker: "reader", adding, again });
  }

  /** Scrolls to a notice. A file can be dropped far from the notices, and the old results must not be taken for the new file's. */
  async reveal(selector: string): Promise<void> {
    await this.host.updateComplete;
    this.host.renderRoot.querySelector(selector)?.scrollIntoView({ block: "nearest" });
  }

  toggle(drawer: Drawer | undefined): void {
    this.drawer = drawer === this.drawer ? undefined : drawer;
    this.refresh();
  }

  #settled(pending: Pending): void {
    const { error } = pending;
    this.refresh();
    // A tab's requests mostly fail together, and that is one event.
    const isRepeat = (other: Pending): boolean =>
      other !== pending && isSame(other.error?.text.detail, error?.text.detail);
    if (error && !this.#pending.some(isRepeat)) this.report(error);
  }
}
