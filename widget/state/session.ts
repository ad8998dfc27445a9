import type { ReactiveElement } from "lit";
import type { ThemeName } from "../../core/figures/themes.js";
import type { Grid } from "../../core/grid/grid.js";
import type { Call, Query } from "../api/client.js";
import type { Trouble } from "../api/failure.js";
import { emit, type RepGridChangeDetail } from "../events.js";
import { WORDS } from "../wording.js";
import type { Origin } from "./origin.js";
import { Request } from "./request.js";
import { Settings } from "./settings.js";
import { offeredTabs, shownTab, type Tab } from "./tabs.js";
import { type Asker, Workspace } from "./workspace.js";

/** All that the panels of one element share, and what the reader can do to it. */
export class Session {
  readonly host: ReactiveElement;
  readonly settings: Settings;
  readonly workspace: Workspace;
  readonly darkScheme = matchMedia("(prefers-color-scheme: dark)");
  /** The latest message for screen readers. */
  spoken = "";
  /** The panel that is open under the header. */
  drawer?: "open" | "download" | "share";
  readonly #requests: Request<unknown>[] = [];
  #posted?: { readonly grid?: Grid; readonly json: string };

  constructor(host: ReactiveElement) {
    this.host = host;
    this.settings = new Settings(host);
    this.workspace = new Workspace(host, this.settings);
  }

  get api(): string {
    // Read through a variable, so that a host's bundler does not take the folder for an asset to pack.
    const script = import.meta.url;
    return (this.settings.get("api") || script.replace(/[^/?#]*([?#].*)?$/, "")).replace(/\/+$/, "");
  }

  get grid(): Grid | undefined {
    return this.workspace.history.present?.grid;
  }

  get name(): string {
    return this.grid?.name ?? "";
  }

  get readonly(): boolean {
    return this.host.hasAttribute("readonly");
  }

  get tabs(): readonly Tab[] {
    return offeredTabs(this.host.getAttribute("views"));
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
    return this.workspace.opening !== undefined || this.#requests.some(({ busy }) => busy);
  }

  readonly refresh = (): void => this.host.requestUpdate();

  /** A new request, which the session watches. */
  request<Value>(send: (call: Call) => Promise<Value>): Request<Value> {
    const request: Request<Value> = new Request(send, (trouble) => {
      this.refresh();
      // A tab's requests mostly fail together, and that is one event.
      const told = this.#requests.some((other) => other !== request && other.trouble?.detail === trouble?.detail);
      if (trouble && !told) this.report(trouble);
    });
    this.#requests.push(request);
    return request;
  }

  /** The call for a view of the grid on show, with the options that the view takes. */
  call(view: string, format: string, more: Query = {}): Call {
    const { grid } = this;
    if (!this.#posted || this.#posted.grid !== grid) this.#posted = { grid, json: JSON.stringify(grid) };
    // `table` is the choice on the Tables tab, and must not change what other tabs download.
    const query = {
      ...this.settings.forView(view),
      table: undefined,
      theme: format === "svg" ? this.theme : undefined,
      ...more,
    };
    return { api: this.api, route: `${view}.${format}`, query, body: this.#posted.json };
  }

  /** Has the requests that match sent again when their panel is next drawn. */
  forget(matches: (request: Request<unknown>) => unknown): void {
    for (const request of this.#requests.filter(matches)) request.forget();
    this.refresh();
  }

  report(trouble: Trouble): void {
    emit(this.host, "rep-grid-error", trouble);
  }

  say(message: string): void {
    // A live region stays silent if its text is the same as before.
    this.spoken = message === this.spoken ? `${message}\u00a0` : message;
    this.refresh();
  }

  async open(origin: Origin, asker: Asker = "reader"): Promise<void> {
    const opened = await this.workspace.open(origin, this.api, asker);
    if (asker === "page") return;
    if (opened) {
      this.say(WORDS.open.opened(this.name));
      this.toggle(undefined);
    } else {
      // A file can be dropped far below the notices, and the old results must not pass for its own.
      await this.host.updateComplete;
      this.host.renderRoot.querySelector(".error")?.scrollIntoView({ block: "nearest" });
    }
  }

  toggle(drawer: Session["drawer"]): void {
    this.drawer = drawer === this.drawer ? undefined : drawer;
    this.refresh();
  }

  edit(grid: Grid, stale?: RegExp): void {
    this.workspace.edit(grid, stale);
    this.#changed("grid");
  }

  travel(way: "back" | "forward"): void {
    if (!this.workspace.travel(way)) return;
    this.say(WORDS.shell.travelled[way]);
    this.#changed("grid");
  }

  setOptions(changes: Query): void {
    this.settings.write(changes);
    this.#changed("options");
  }

  setView(view: string): void {
    if (view === this.settings.get("view")) return;
    this.settings.write({ view });
    this.#changed("view");
  }

  #changed(changed: RepGridChangeDetail["changed"]): void {
    emit(this.host, "rep-grid-change", { changed, grid: this.grid, view: this.tab, options: this.settings.chosen() });
  }
}
