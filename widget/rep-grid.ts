import { type CSSResultGroup, html, LitElement, type PropertyDeclarations, type TemplateResult } from "lit";
import type { Grid, Study } from "../core/grid/grid.js";
import { ENGLISH, type Language } from "../core/text/language.js";
import type { Query } from "./engine/call.js";
import { INSIDE, type Inside } from "./inside.js";
import { inlineText, type Origin } from "./opening/origin.js";
import { Session } from "./session.js";
import { Shell } from "./shell/shell.js";
import { READING_OPTIONS } from "./state/declarations.js";
import { gridOf } from "./state/model.js";
import { MODEL_ATTRIBUTES } from "./state/store.js";
import { linkOptionsOf, withoutHeadings } from "./state/written.js";
import { STYLES } from "./styles/index.js";

/** The attributes that name a grid. If several are set, the first counts. */
const INPUTS = ["src", "data", "example"];

/** The attributes that say which grid is read and how. */
const SOURCE_ATTRIBUTES = [...INPUTS, ...Object.keys(READING_OPTIONS)];

/** Below this width in pixels, figures are laid out for the element, whose borders and padding take `FRAME` of it. */
const NARROW = 690;
const FRAME = 28;

/**
 * Shows a repertory grid and its analyses, and lets the reader open, edit, download and share it.
 *
 * @attr {string} src - The address of a grid file, which the browser fetches.
 * @attr {string} data - A grid packed as in a link.
 * @attr {"places" | "people" | "products" | "before-after" | "class"} example - One of the invented examples.
 * @attr {string} grid - Of several grids, the one to show, by its number or name.
 * @attr {string} pair - Of several grids, the numbers of the two that are compared, such as 3,1. Default: the first two.
 * @attr {string} view-options - Options for one view alone, as JSON by the view's name.
 * @attr {"auto" | "edge" | "browser"} engine - Where grids are analysed. Default: at the edge, or in the browser if that fails.
 * @attr {string} api - The address of the Worker. Default: where the script came from.
 * @attr {"grid" | "cliques" | "biplot" | "clusters" | "self" | "tables" | "compare" | "study" | "svd" | "mds" | "bertin" | "cluster" | "stats" | "summary"} view - The tab on show, or the summary in front of them. Default: cliques.
 * @attr {string} views - The tabs to offer, separated by spaces. Default: all.
 * @attr {boolean} readonly - Keeps the reader from opening or editing a grid.
 * @attr {"light" | "dark" | "print"} theme - The colours. Default: the reader's choice of light or dark.
 * @attr {"lazy" | "eager"} loading - With eager, the grid is read at once and not when the element nears the window.
 * @prop {Grid | undefined} grid - The grid on show, with the reader's edits. Setting it opens that grid.
 * @prop {Study | undefined} study - All the open grids, with the reader's edits. Setting it opens those grids.
 * @fires {CustomEvent<RepGridLoadDetail>} rep-grid-load - A grid was opened.
 * @fires {CustomEvent<RepGridChangeDetail>} rep-grid-change - The reader changed the grid, an option or the tab.
 * @fires {CustomEvent<RepGridErrorDetail>} rep-grid-error - A grid could not be read, or a request failed.
 * @csspart base - The frame round everything.
 * @csspart header - The grid's name and the main buttons.
 * @csspart drawer - The panel under the header for opening, downloading or sharing.
 * @csspart opener - The ways to bring a grid.
 * @csspart tabs - The row of tabs.
 * @csspart tab - One tab.
 * @csspart panel - The content of the tab on show.
 * @csspart controls - A tab's settings.
 * @csspart figure - The frame round a figure.
 * @csspart clique - One clique in the list.
 * @csspart table - The grid, or a table of results.
 * @csspart notice - A note, warning or error.
 * @csspart button - A button.
 * @cssprop --rep-grid-accent - The colour of what is chosen, of main buttons and of shading.
 * @cssprop --rep-grid-background - The background.
 * @cssprop --rep-grid-surface - The background of drawers and folded-out settings.
 * @cssprop --rep-grid-ink - The colour of text.
 * @cssprop --rep-grid-muted - The colour of help and captions.
 * @cssprop --rep-grid-rule - The colour of borders.
 * @cssprop --rep-grid-radius - The rounding of corners.
 * @cssprop --rep-grid-font-size - The size of text, which all spacing follows.
 * @cssprop --rep-grid-min-height - The height kept for a tab while its content is on its way.
 */
export class RepGrid extends LitElement {
  static override styles: CSSResultGroup = STYLES;

  /** Declared so that a grid set before the script has loaded is not lost. */
  static override properties: PropertyDeclarations = {
    grid: { attribute: false, noAccessor: true },
    study: { attribute: false, noAccessor: true },
  };

  static override get observedAttributes(): string[] {
    const own = ["api", "engine", "views", "readonly", "loading", "theme"];
    // biome-ignore lint/complexity/noThisInStatic: Lit prepares the class on which this is read.
    return [...super.observedAttributes, ...own, ...SOURCE_ATTRIBUTES, ...MODEL_ATTRIBUTES];
  }

  /** The language of its own text. @internal */
  language: Language = ENGLISH;
  readonly #session = new Session(this, () => this.#isExpected);
  readonly #shell = new Shell(this.#session, () => (this.#pageOrigin() ? {} : this.#readingOptions()));
  /** @internal */
  readonly [INSIDE]: Inside = {
    session: this.#session,
    drag: this.#shell.drag,
    linkOptions: (step) => linkOptionsOf(withoutHeadings(step), (step.document?.ids.length ?? 0) > 1),
  };
  readonly #watcher = new IntersectionObserver(
    (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      this.#seen = true;
      this.#watcher.disconnect();
      this.requestUpdate();
    },
    { rootMargin: "300px" },
  );
  /** It waits for the next frame, since a change of height inside the observer's own call is reported as an error. */
  readonly #sizer = new ResizeObserver(() => requestAnimationFrame(() => this.#resize()));
  #seen = false;
  /** The grid that was last set as a property, unless an attribute has named another since. */
  #given?: Grid | Study;
  #inline?: string;
  /** Whether what the page names has changed since it was last asked for. */
  #due = true;

  get grid(): Grid | undefined {
    return gridOf(this.#session.store.model);
  }

  set grid(grid: Grid | undefined) {
    // A framework may set the attribute of this name as a property.
    if (typeof grid === "string") this.setAttribute("grid", grid);
    else if (grid !== this.grid) this.#give(grid);
  }

  get study(): Study | undefined {
    return this.#session.store.model.document?.study;
  }

  set study(study: Study | undefined) {
    if (study !== this.study) this.#give(study);
  }

  /** @internal */
  set omitted(parts: Session["omitted"]) {
    this.#session.omitted = parts;
    this.requestUpdate();
  }

  /** Shows the ways to open a grid, and moves the keyboard's focus there. */
  async showOpener(): Promise<void> {
    if (this.#session.drawer !== "open") this.#session.toggle("open");
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(".opener button")?.focus();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    this.#session.store.noteAttribute(name, old, value);
    if (old === value) return;
    if (INPUTS.includes(name) && value) this.#given = undefined;
    if (SOURCE_ATTRIBUTES.includes(name)) this.#due = true;
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.#seen) this.#watcher.observe(this);
    this.#sizer.observe(this);
    this.#session.darkScheme.addEventListener("change", this.#session.refresh);
    document.addEventListener("DOMContentLoaded", this.#session.refresh);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sizer.disconnect();
    this.#watcher.disconnect();
    this.#session.darkScheme.removeEventListener("change", this.#session.refresh);
    document.removeEventListener("DOMContentLoaded", this.#session.refresh);
    this.#session.forget(({ busy }) => busy);
  }

  protected override shouldUpdate(): boolean {
    return this.isConnected;
  }

  protected override willUpdate(): void {
    // A child script may be only half there while the page is being parsed.
    const inline = document.readyState === "loading" ? undefined : inlineText(this);
    if (inline !== this.#inline && !this.#given && !INPUTS.some((name) => this.getAttribute(name))) this.#due = true;
    this.#inline = inline;
    if (!this.#due || !(this.#seen || this.getAttribute("loading") === "eager")) return;
    this.#due = false;
    const origin = this.#pageOrigin();
    if (origin) void this.#session.open({ origin, asker: "page" });
  }

  protected override render(): TemplateResult {
    return html`${this.#shell.render(this.#isExpected)}<slot hidden @slotchange=${this.#session.refresh}></slot>`;
  }

  protected override updated(): void {
    this.#shell.updated();
  }

  /** A framework hands back the grid that it got from an event. That is not a new grid, so it is ignored. */
  #give(given: Grid | Study | undefined): void {
    if (!given || this.#session.store.handedOut.includes(given)) return;
    this.#given = given;
    this.#due = true;
    this.requestUpdate();
  }

  #resize(): void {
    const session = this.#session;
    const width = this.clientWidth;
    // In steps, so that dragging a window's edge does not ask for a figure at every pixel.
    const narrowWidth = width > 0 && width < NARROW ? Math.max(240, 10 * Math.floor((width - FRAME) / 10)) : undefined;
    if (narrowWidth !== session.narrowWidth) this.requestUpdate();
    session.narrowWidth = narrowWidth;
    this.#shell.fit();
  }

  /** Whether the page has named a grid that has not been asked for yet. */
  get #isExpected(): boolean {
    return this.#due && this.#pageOrigin() !== undefined;
  }

  #readingOptions(): Query {
    return Object.fromEntries(Object.keys(READING_OPTIONS).map((name) => [name, this.getAttribute(name) ?? undefined]));
  }

  /** The grid that the page names. */
  #pageOrigin(): Origin | undefined {
    if (this.#given) return { files: [new Blob([JSON.stringify(this.#given)])], query: {} };
    const query = this.#readingOptions();
    const [src, data, example] = INPUTS.map((name) => this.getAttribute(name) || undefined);
    if (src) return { src, name: /([^/?#]+)$/.exec(src.includes("?") ? "" : src)?.[1], query };
    if (data) return { data, query };
    if (example) return { query: { ...query, example } };
    return this.#inline ? { files: [new Blob([this.#inline])], query } : undefined;
  }
}
