import type { ReactiveElement } from "lit";
import type { ThemeName } from "../../core/figures/themes.js";
import type { Grid, Study } from "../../core/grid/grid.js";
import type { Call, Query } from "../engine/call.js";
import { Engine } from "../engine/engine.js";
import type { Trouble } from "../engine/failure.js";
import { emit, type RepGridChangeDetail } from "../events.js";
import { WORDS } from "../wording.js";
import { type Tie, VIEWS } from "./declarations.js";
import type { Mask } from "./mask.js";
import type { Asker, Origin } from "./origin.js";
import { Piece } from "./piece.js";
import { type Pending, Request } from "./request.js";
import { Settings } from "./settings.js";
import { TabChoices } from "./tab-choices.js";
import { offeredTabs, shownTab, type Tab } from "./tabs.js";
import { Workspace } from "./workspace.js";

export type Drawer = "open" | "download" | "share" | "grids";

/** All that the panels of one element share, and what the reader can do to it. */
export class Session {
  readonly host: ReactiveElement;
  readonly settings: Settings;
  readonly engine: Engine;
  readonly workspace: Workspace;
  readonly darkScheme = matchMedia("(prefers-color-scheme: dark)");
  /** The labels of the controls that have been drawn, by the names of their options. */
  readonly labels = new Map<string, string>();
  /** The latest message for screen readers. */
  spoken = "";
  /** The panel that is open under the header. */
  drawer?: Drawer;
  /** The width that a figure has, if that is so little that it must be laid out for it. */
  room?: number;
  /** While it is set, everything is shown, downloaded and shared without names. */
  mask?: Mask;
  readonly #pending: Pending[] = [];
  readonly #tabChoices: TabChoices;
  readonly #posted = new WeakMap<Grid | Study, string>();

  constructor(host: ReactiveElement) {
    this.host = host;
    this.settings = new Settings(host);
    this.engine = new Engine(host);
    this.workspace = new Workspace(host, this.settings);
    this.#tabChoices = new TabChoices(this.settings);
  }

  /** The open grids, as they are shown. */
  get study(): Study | undefined {
    const study = this.workspace.history.present?.study;
    return study && (this.mask?.study(study) ?? study);
  }

  /** The index of the grid on show. */
  get shown(): number {
    return this.workspace.history.present?.shown ?? 0;
  }

  get grid(): Grid | undefined {
    return this.study?.grids[this.shown];
  }

  get several(): boolean {
    return (this.study?.grids.length ?? 0) > 1;
  }

  get name(): string {
    return this.grid?.name ?? "";
  }

  get readonly(): boolean {
    return this.host.hasAttribute("readonly") || this.mask !== undefined;
  }

  get tabs(): readonly Tab[] {
    return offeredTabs(this.host.getAttribute("views"), this.study?.grids.length ?? 0);
  }

  get tab(): Tab {
    return shownTab(this.host.getAttribute("view"), this.tabs);
  }

  /** The theme that the page asks for, if it names one. */
  get fixedTheme(): ThemeName | undefined {
    const theme = this.settings.get("theme")?.trim().toLowerCase();
    return theme === "light" || theme === "dark" || theme === "print" ? theme : undefined;
  }

  get theme(): ThemeName {
    return this.fixedTheme ?? (this.darkScheme.matches ? "dark" : "light");
  }

  get busy(): boolean {
    return this.workspace.opening !== undefined || this.#pending.some(({ busy }) => busy);
  }

  readonly refresh = (): void => this.host.requestUpdate();

  /** A new request, which the session watches. */
  request<Value>(send: (call: Call) => Promise<Value>): Request<Value> {
    const request: Request<Value> = new Request(send, () => this.#settled(request));
    this.#pending.push(request);
    return request;
  }

  /** A part of the element that loads when it is first asked for, which the session watches. */
  piece<Value>(load: () => Promise<Value>): Piece<Value> {
    const piece: Piece<Value> = new Piece(load, () => this.#settled(piece));
    this.#pending.push(piece);
    return piece;
  }

  /** The call for a view, with the options that it takes. It is about the grid on show, or about all if the view takes several. */
  call(view: string, format: string, more: Query = {}, subject = VIEWS[view]?.several ? this.study : this.grid): Call {
    if (subject && !this.#posted.has(subject)) this.#posted.set(subject, JSON.stringify(subject));
    // `table` is the choice on the Tables tab, and must not change what other tabs download.
    const query = {
      ...this.masked(this.settings.forView(view)),
      table: undefined,
      theme: format === "svg" ? this.theme : undefined,
      ...more,
    };
    return { engine: this.engine, route: `${view}.${format}`, query, body: subject && this.#posted.get(subject) };
  }

  /** Options as they go with the grids on show: without names, if those are hidden. */
  masked(options: Query): Query {
    const study = this.workspace.history.present?.study;
    return study && this.mask ? this.mask.options(study, options) : options;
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

  report(trouble: Trouble): void {
    emit(this.host, "rep-grid-error", trouble);
  }

  say(message: string): void {
    // A live region stays silent if its text is the same as before.
    this.spoken = message === this.spoken ? `${message}\u00a0` : message;
    this.refresh();
  }

  /** Opens grids in the place of the present ones or, with `adding`, beside them. */
  async open(origin: Origin, asker: Asker = "reader", adding = false): Promise<void> {
    const before = this.study?.grids.length ?? 0;
    const opened = await this.workspace.open({ origin, asker, adding }, this.engine);
    if (asker === "page") return;
    if (opened) {
      this.say(adding ? WORDS.grids.added((this.study?.grids.length ?? 0) - before) : WORDS.open.opened(this.name));
      if (adding) this.changed("grid");
      if (this.drawer !== "grids" || !adding) this.toggle(undefined);
    } else {
      // A file can be dropped far below the notices, and the old results must not pass for its own.
      await this.host.updateComplete;
      this.host.renderRoot.querySelector(".error")?.scrollIntoView({ block: "nearest" });
    }
  }

  toggle(drawer: Drawer | undefined): void {
    this.drawer = drawer === this.drawer ? undefined : drawer;
    this.refresh();
  }

  /** Changes the grid on show, as one step to undo. `lost` says whether it has lost a construct or an element. */
  edit(grid: Grid, lost?: Tie): void {
    this.workspace.edit(grid, lost);
    this.changed("grid");
  }

  travel(way: "back" | "forward"): void {
    if (!this.workspace.travel(way)) return;
    this.say(WORDS.shell.travelled[way]);
    this.changed("grid");
  }

  setOptions(changes: Query): void {
    this.settings.write(changes);
    this.changed("options");
  }

  /** Shows a tab as the reader left it. Work for the tab before it is dropped. */
  setTab(tab: Tab): void {
    if (tab === this.tab) return;
    this.settings.write(this.#tabChoices.move(this.tab, tab));
    this.forget(({ busy }) => busy);
    this.changed("view");
  }

  /** Shows another view of the present tab. */
  setView(view: string): void {
    if (view === this.settings.get("view")) return;
    this.settings.write({ view });
    this.changed("view");
  }

  /** Tells the page what the reader has changed. It gets the grids with their names, whatever is on show. */
  changed(changed: RepGridChangeDetail["changed"]): void {
    const study = this.workspace.history.present?.study;
    emit(this.host, "rep-grid-change", {
      changed,
      grid: study?.grids[this.shown],
      ...(this.several && { study }),
      view: this.tab,
      options: this.settings.chosen(),
    });
  }

  #settled(pending: Pending): void {
    const { trouble } = pending;
    this.refresh();
    // A tab's requests mostly fail together, and that is one event.
    const told = this.#pending.some((other) => other !== pending && other.trouble?.detail === trouble?.detail);
    if (trouble && !told) this.report(trouble);
  }
}
