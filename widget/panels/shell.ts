import { html, nothing, type TemplateResult } from "lit";
import type { Grid } from "../../core/grid/grid.js";
import type { Query } from "../api/client.js";
import type { Content } from "../parts/controls.js";
import type { Session } from "../state/session.js";
import type { Tab } from "../state/tabs.js";
import { WORDS } from "../wording.js";
import { BiplotPanel } from "./biplot.js";
import { CliquesPanel } from "./cliques.js";
import { ClustersPanel } from "./clusters.js";
import { Downloads } from "./downloads.js";
import { GridPanel } from "./grid.js";
import { header, tabList } from "./header.js";
import { Opener } from "./opener.js";
import type { Panel } from "./panel.js";
import { ReadingNotices } from "./reading-notices.js";
import { Share } from "./share.js";
import { TablesPanel } from "./tables.js";

/** All that the element shows: the header, an open drawer, notices, the tabs and the present one's panel. */
export class Shell {
  readonly #session: Session;
  readonly #panels: Readonly<Record<Tab, Panel>>;
  readonly #opener: Opener;
  readonly #notices: ReadingNotices;
  readonly #downloads: Downloads;
  readonly #share: Share;
  #focused: Element | null | undefined;

  constructor(session: Session, reading: () => Query) {
    this.#session = session;
    this.#panels = {
      grid: new GridPanel(session),
      cliques: new CliquesPanel(session),
      biplot: new BiplotPanel(session),
      clusters: new ClustersPanel(session),
      tables: new TablesPanel(session),
    };
    this.#opener = new Opener(session, reading);
    this.#notices = new ReadingNotices(session);
    this.#downloads = new Downloads(session);
    this.#share = new Share(session);
  }

  /** `expected` says that the page has named a grid which has not been asked for yet. */
  render(expected: boolean): TemplateResult {
    const [session, opener] = [this.#session, this.#opener];
    const { grid } = session;
    this.#focused = session.host.shadowRoot?.activeElement;
    const content = grid ? this.#withGrid(grid) : this.#withoutGrid(expected);
    // The empty title keeps the element's own, which is the figures' heading, from showing as a tooltip.
    return html`<div class="root" part="base" title="" lang=${WORDS.lang} data-theme=${session.theme}
      ?data-busy=${session.busy || !!this.#downloads.making} ?data-hovering=${opener.hovering}
      @dragover=${opener.drag} @dragleave=${opener.drag} @drop=${opener.drag} @keydown=${this.#key}>
      ${content}<div class="unseen" role="status">${session.spoken}</div>
    </div>`;
  }

  /** Lets the panel on show adapt to what was drawn and to the element's width. */
  fit(): void {
    const { host, grid, tab } = this.#session;
    if (grid) this.#panels[tab].updated?.(host.renderRoot);
  }

  updated(): void {
    const { host } = this.#session;
    this.fit();
    // A control that went with its panel must not drop the keyboard back to the top of the page.
    if (this.#focused?.isConnected === false && !host.shadowRoot?.activeElement) {
      host.renderRoot
        .querySelector<HTMLElement>("[aria-selected=true], .opener button")
        ?.focus({ preventScroll: true });
    }
  }

  #withoutGrid(expected: boolean): Content {
    const { workspace, readonly } = this.#session;
    if (!workspace.failed && (expected || workspace.opening?.asker === "page")) {
      return html`<p class="waiting held">${WORDS.shell.working}</p>`;
    }
    const nothingToShow = workspace.failed ? nothing : html`<p class="waiting">${WORDS.shell.noGrid}</p>`;
    return html`<div class="body stack">${this.#notices.render()}${readonly ? nothingToShow : this.#opener.render()}</div>`;
  }

  #withGrid(grid: Grid): TemplateResult {
    const session = this.#session;
    const { tab, drawer, workspace } = session;
    const { origin, source } = workspace.history.present ?? {};
    const panel = this.#panels[tab];
    // Drawn before the drawer, whose offer depends on what the panel has found.
    const body = panel.render(grid);
    const drawers = {
      open: (): Content => (session.readonly ? nothing : this.#opener.render()),
      download: (): Content => this.#downloads.render(panel.offer(), this.#share.pageLink),
      share: (): Content => this.#share.render(),
    };
    return html`${header(session, grid, this.#notices.sheetChoice("sheet", origin, source?.sheets, source?.sheet))}
      <div class="notices stack">${this.#notices.render()}</div>
      ${drawer && html`<div class="drawer stack" part="drawer" role="group" aria-label=${WORDS.shell[drawer]}>${drawers[drawer]()}</div>`}
      ${tabList(session)}
      <div class="body stack held" part="panel" id="panel" role="tabpanel" aria-labelledby="tab-${tab}">${body}</div>`;
  }

  /** Undo and redo on the Grid tab, except in a field that has typing of its own to undo; and Escape for the drawer. */
  readonly #key = (event: KeyboardEvent): void => {
    const { target, key, ctrlKey, metaKey, shiftKey } = event;
    const session = this.#session;
    if (key === "Escape" && target instanceof Element && target.closest(".drawer, .header")) {
      session.host.renderRoot.querySelector<HTMLElement>(".header [aria-expanded=true]")?.focus();
      session.toggle(undefined);
    }
    const isTyping =
      target instanceof HTMLTextAreaElement ||
      (target instanceof HTMLInputElement &&
        target.type === "text" &&
        (!target.dataset.at || target.value !== target.defaultValue));
    if (
      !(ctrlKey || metaKey) ||
      event.altKey ||
      !/^[zy]$/i.test(key) ||
      isTyping ||
      session.readonly ||
      session.tab !== "grid"
    )
      return;
    event.preventDefault();
    session.travel(shiftKey || key === "y" ? "forward" : "back");
  };
}
