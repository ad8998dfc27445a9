import { html, nothing, type TemplateResult } from "lit";
import type { Grid } from "../../core/grid/grid.js";
import { msg, sentences } from "../../core/text/message.js";
import type { Query } from "../engine/call.js";
import type { Chunk } from "../engine/chunk.js";
import { errorOf } from "../engine/errors.js";
import { loadChunk } from "../load-chunk.js";
import { PANELS } from "../panels/index.js";
import type { Panel } from "../panels/panel.js";
import { button, type Content } from "../parts/controls.js";
import { chunkContent, notice, saveButton } from "../parts/notices.js";
import { t } from "../parts/text.js";
import type { Drawer, Session } from "../session.js";
import { showsSummary, type Tab } from "../state/tabs.js";
import { addStyles } from "../styles/index.js";
import type { Drawers } from "./drawers.js";
import { Drops } from "./drops.js";
import { DRAWER_NAMES, header, tabList } from "./header.js";
import { Opener } from "./opener.js";
import { loadRemedies, ReadingNotices } from "./reading-notices.js";

const loadDrawers = (): Promise<typeof import("./drawers.js")> => loadChunk(() => import("./drawers.js"));

/** All that the element shows: the header, an open drawer, notices, the tabs and the present one's panel. */
export class Shell {
  readonly #session: Session;
  readonly #panels = new Map<Tab | "summary", Chunk<Panel>>();
  readonly #opener: Opener;
  readonly #drops: Drops;
  readonly #notices: ReadingNotices;
  readonly #drawers: Chunk<Drawers>;
  #focused: Element | null | undefined;
  /** What has been fetched ahead of need. */
  #prepared?: "drawers" | "all";

  constructor(session: Session, reading: () => Query) {
    this.#session = session;
    this.#opener = new Opener(session, reading);
    this.#drops = new Drops(session, this.#opener);
    this.#notices = new ReadingNotices(session);
    this.#drawers = session.chunk(async () => new (await loadDrawers()).Drawers(session, this.#opener));
  }

  /** `expected` says that the page has named a grid which has not been asked for yet. */
  render(expected: boolean): TemplateResult {
    const [session, drag] = [this.#session, this.drag];
    const { grid } = session;
    this.#focused = session.host.shadowRoot?.activeElement;
    const content = grid ? this.#withGrid(grid) : this.#withoutGrid(expected);
    // The empty title keeps the element's own, which is the figures' heading, from showing as a tooltip.
    return html`<div class="root" part="base" title="" lang=${session.language.tag} data-theme=${session.theme}
      ?data-busy=${session.busy || this.#drawers.value?.busy} ?data-hovering=${this.#drops.hovering}
      @dragover=${drag} @dragleave=${drag} @drop=${drag} @keydown=${this.#key}>
      ${content}<div class="unseen" role="status">${session.spoken}</div>
    </div>`;
  }

  readonly drag = (event: DragEvent): void => this.#drops.drag(event);

  /** Lets the panel on show adapt to what was drawn and to the element's width. */
  fit(): void {
    const { host, grid } = this.#session;
    if (grid) this.#panels.get(this.#shown)?.value?.updated?.(host.renderRoot);
  }

  updated(): void {
    const { host } = this.#session;
    this.fit();
    this.#prepare();
    // If the focused control was removed with its panel, the focus must not fall back to the top of the page.
    if (this.#focused?.isConnected === false && !host.shadowRoot?.activeElement) {
      host.renderRoot
        .querySelector<HTMLElement>("[aria-selected=true], .opener button, .front")
        ?.focus({ preventScroll: true });
    }
  }

  /**
   * The drawers are fetched once a tab has been drawn. The engine and the other chunks follow when the reader has work
   * to lose, so that a lost connection stops nothing.
   */
  #prepare(): void {
    const { engine, store, busy } = this.#session;
    const { document } = store.model;
    if (document && !busy && !this.#prepared) {
      this.#prepared = "drawers";
      loadDrawers().catch(errorOf);
    }
    if (this.#prepared !== "drawers" || document?.changed !== "grids") return;
    this.#prepared = "all";
    engine.prepare();
    loadRemedies().catch(errorOf);
    for (const tab of [...store.tabs, "summary" as const]) loadChunk(PANELS[tab]).catch(errorOf);
  }

  get #shown(): Tab | "summary" {
    return showsSummary(this.#session.model) ? "summary" : this.#session.tab;
  }

  /** The panel on show. */
  #panel(): Chunk<Panel> {
    const [session, tab] = [this.#session, this.#shown];
    const load = async (): Promise<Panel> => {
      const panel = new (await loadChunk(PANELS[tab]))(session);
      if (panel.styles) addStyles(session.host, panel.styles);
      return panel;
    };
    const chunk = this.#panels.get(tab) ?? session.chunk(load);
    this.#panels.set(tab, chunk);
    return chunk;
  }

  /** Says that several files are being read, which can take a while. */
  #progress(): Content {
    const { opening } = this.#session;
    const count = opening.attempt?.origin.files?.length ?? 0;
    if (count < 2) return nothing;
    return html`<div class="row" role="status"><label class="row">${t(msg("Reading {count} files…", { count }))}<progress></progress></label>
      ${button(msg("Cancel"), () => opening.cancel(), { kind: "quiet" })}</div>`;
  }

  #withoutGrid(expected: boolean): Content {
    const { opening, readonly, store, mask } = this.#session;
    // There are grids, but their names are to be hidden first.
    if (store.model.document) return chunkContent(this.#session, mask, () => nothing);
    // The panel is fetched while the grid is read, and not after it.
    if (opening.attempt) this.#panel().ask();
    if (!opening.failed && (expected || opening.attempt?.asker === "page")) {
      return html`<p class="waiting held">${t(msg("Working…"))}</p>`;
    }
    const nothingToShow = opening.failed
      ? nothing
      : html`<p class="waiting">${t(msg("There is no grid to show."))}</p>`;
    return html`<div class="body stack">${this.#progress()}${this.#notices.render()}${readonly ? nothingToShow : this.#opener.render()}</div>`;
  }

  #withGrid(grid: Grid): TemplateResult {
    const session = this.#session;
    const { tab, readonly, isStudy, nameless, isUnkept } = session;
    const { origin, source } = session.model.reading[0] ?? {};
    const noSpace = msg("This tab has no room to keep your work, so it will be lost if the page is reloaded or left.");
    const unkept = html`<div class="row"><p role="alert">${t(noSpace)}</p>${saveButton(session)}</div>`;
    const panel = this.#panel();
    // Drawn before the drawer, whose offer depends on what the panel has found.
    const body = chunkContent(session, panel, (loaded) => loaded.render(grid));
    const others = (): Content =>
      chunkContent(session, this.#drawers, (loaded) => loaded.render(panel.value?.offer() ?? {}));
    const drawers: Record<Drawer, (() => Content) | false> = {
      open: !readonly && (() => this.#opener.render()),
      download: others,
      share: others,
      grids: isStudy && !readonly && others,
    };
    const drawer = session.drawer && drawers[session.drawer];
    const label = session.drawer && DRAWER_NAMES[session.drawer];
    const notices = html`<div class="notices stack">${this.#drops.question()}${this.#progress()}${isUnkept ? notice("warning", unkept) : nothing}
        ${nameless ? this.#reminder() : this.#notices.render()}</div>`;
    if (this.#shown === "summary")
      return html`${notices}<div class="body held front" part="panel" tabindex="-1">${body}</div>`;
    return html`${header(session, grid, this.#notices.sheetChoice("sheet", origin && { origin, asker: "reader" }, source?.sheets, source?.sheet))}
      ${notices}
      ${drawer ? html`<div class="drawer stack" part="drawer" role="group" aria-label=${t(label)}>${drawer()}</div>` : nothing}
      ${tabList(session)}
      <div class="body stack held" part="panel" id="panel" role="tabpanel" aria-labelledby="tab-${tab}">${body}</div>`;
  }

  /** Reminds the reader that names are hidden, unless the drawer with that checkbox is open. */
  #reminder(): Content {
    const session = this.#session;
    const { drawer, dispatch, mask, store, language } = session;
    if (drawer === "download" || drawer === "share") return nothing;
    const count = mask.value?.preview(store.model, language)?.suspects.length ?? 0;
    const text = sentences(
      msg("The names that were found are replaced, and notes are hidden. The grid cannot be edited meanwhile."),
      count > 0 &&
        msg(
          "{count, plural, one {One word that looks like a name is} other {# words that look like names are}} not hidden.",
          { count },
        ),
    );
    const check = button(msg("Check the words"), () => {
      // The summary has no drawers.
      if (this.#shown === "summary") session.show({ tab: session.tab });
      session.toggle("share");
    });
    const show = button(msg("Show names again"), () => dispatch({ type: "privacy", changes: { nameless: false } }));
    return notice(count > 0 ? "warning" : "info", html`<div class="row"><p>${t(text)}</p>${check}${show}</div>`);
  }

  /** Undo and redo, except in a field that has typing of its own to undo; and Escape for the drawer. */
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
      (target instanceof Element && target.localName === "rep-grid-interview") ||
      session.readonly
    )
      return;
    event.preventDefault();
    session.travel(shiftKey || key === "y" ? "forward" : "back");
  };
}
