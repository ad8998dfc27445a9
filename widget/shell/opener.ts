import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { emptyGrid } from "../../core/grid/edits.js";
import { type Grid, studyOf } from "../../core/grid/grid.js";
import { withSettings } from "../../core/grid/settings.js";
import { msg, type Text } from "../../core/text/message.js";
import type { Query } from "../engine/call.js";
import { button, type Content, checkbox, onValue } from "../parts/controls.js";
import { defaultElementName } from "../parts/element-name.js";
import { icon } from "../parts/icons.js";
import { t } from "../parts/text.js";
import type { Session } from "../session.js";
import { layoutPicture } from "./layout-picture.js";

/** The label and description of each example, by its name. */
const EXAMPLES = {
  places: [msg("Places in my week"), msg("Either–or ratings, with a tension")],
  people: [msg("People in my life"), msg("Ratings with a self and an ideal self")],
  products: [msg("Ways to make coffee"), msg("Ratings of products")],
  "before-after": [msg("Before and after"), msg("Two grids from one person")],
  class: [msg("A small class"), msg("Several people rate the same elements")],
};

/** The ways for a reader to bring a grid: files, pasted cells, an interview, an example or an empty grid. */
export class Opener {
  readonly #session: Session;
  /** The reading options of the page, if they are not meant for a grid of its own. */
  readonly #reading: () => Query;
  #pasting = false;
  #interviewing = false;
  /** Whether the files that are being chosen join the open grids. */
  #adding = false;

  constructor(session: Session, reading: () => Query) {
    this.#session = session;
    this.#reading = reading;
  }

  render(): TemplateResult {
    const session = this.#session;
    if (this.#interviewing) return this.#interview();
    const example = ([name, [label, about]]: [string, readonly Text[]]): TemplateResult =>
      html`<button type="button" class="card" @click=${() => session.open({ origin: { query: { example: name } }, asker: "reader" })}><b>${t(label)}</b> <small>${t(about)}</small></button>`;
    const { cells = "" } = session.model.view.panels;
    const type = onValue((text) => session.dispatch({ type: "panels", changes: { cells: text } }));
    const disabled = !cells.trim();
    const paste = html`<div class="stack paste">
      <label class="field whole">${t(msg("Paste a whole table from your spreadsheet, or any text with the links that were handed in"))}<textarea id="cells" rows="6" wrap="off" .value=${live(cells)} @input=${type}></textarea></label>
      <div class="row">${button(msg("Open what I pasted"), () => this.#openCells(cells), { kind: "primary", disabled })}
        ${session.grid && button(msg("Add it to what is open"), () => this.#openCells(cells, true), { disabled })}</div>
    </div>`;
    const formats = msg("Excel, OpenDocument, CSV, R, a zip of files, or another grid program’s file");
    return html`<div class="opener" part="opener">
      <div class="dropzone">
        ${icon("open")}<b>${t(msg("Drop a grid file here, or several"))}</b><small>${t(formats)}</small>
        <div class="row">
          ${button(msg("Choose a file"), () => this.#pickFiles(false), { kind: "primary" })}
          ${session.grid && this.addButton(msg("Add files to compare"))}
          ${button(msg("Paste cells or links"), this.#togglePaste, { expanded: this.#pasting || !!cells })}
          ${button(msg("Start an interview"), () => this.#showInterview(true))}
          ${session.store.tabs.includes("grid") ? button(msg("Start an empty grid"), this.#startEmpty) : nothing}
        </div>
        ${this.fileInput()}
        ${this.#pasting || cells ? paste : nothing}
        ${this.#privacy()}
      </div>
      <div class="stack examples"><b>${t(msg("Or try an invented example"))}</b>${Object.entries(EXAMPLES).map(example)}</div>
      ${session.opening.failed ? nothing : layoutPicture(session)}
    </div>`;
  }

  addButton(label: Text): TemplateResult {
    return button(label, () => this.#pickFiles(true), { icon: "plus" });
  }

  fileInput(): TemplateResult {
    return html`<input type="file" multiple hidden aria-label=${t(msg("Choose a file"))} @change=${this.#choose}>`;
  }

  openFiles(files: readonly File[], adding: boolean): void {
    const origin = {
      name: files.length === 1 ? files[0]?.name : undefined,
      files,
      areBrought: true,
      query: this.#reading(),
    };
    if (files.length > 0) void this.#session.open({ origin, asker: "reader", adding });
  }

  #find(selector: string): HTMLElement | null {
    return this.#session.host.renderRoot.querySelector(selector);
  }

  /** Says where a grid goes. The reader can keep it on the device, unless the page has settled that. */
  #privacy(): Content {
    const session = this.#session;
    const { mode } = session.engine;
    const help =
      mode === "browser"
        ? msg("Your grid is analysed in this browser, and is not sent anywhere.")
        : msg("Your grid is sent to the server to be analysed, and is not stored there.");
    if (mode !== "auto" && !session.model.privacy.onDevice) return html`<small>${t(help)}</small>`;
    return checkbox("on-device", [msg("Keep my grid on this device"), help], mode === "browser", (on) => {
      session.dispatch({ type: "privacy", changes: { onDevice: on } });
      if (on) session.engine.prepare();
    });
  }

  #interview(): TemplateResult {
    const session = this.#session;
    // The interview's own events are not this element's.
    const keep = (event: Event): void => event.stopPropagation();
    const finish = (event: CustomEvent<{ readonly grid: Grid }>): void => {
      keep(event);
      this.#interviewing = false;
      // This element gives it its first relation, since its page may have chosen one.
      this.#start(withSettings(event.detail.grid, { relation: undefined }), true);
    };
    return html`<div class="stack">
      <rep-grid-interview show-results="false" engine=${session.engine.mode} theme=${session.theme}
        @rep-grid-change=${keep} @rep-grid-complete=${finish}></rep-grid-interview>
      ${button(msg("Back to the other ways"), () => this.#showInterview(false), { icon: "previous", kind: "quiet" })}
    </div>`;
  }

  #showInterview(on: boolean): void {
    this.#interviewing = on;
    this.#session.refresh();
  }

  #start(grid: Grid, isInterview: boolean): void {
    this.#session.opening.clear();
    this.#session.store.open({ study: studyOf(grid), asker: "reader", warnings: [], areNew: [true], isInterview });
    this.#session.toggle(undefined);
  }

  #pickFiles(adding: boolean): void {
    this.#adding = adding;
    this.#find("[type=file]")?.click();
  }

  async #openCells(cells: string, adding?: boolean): Promise<void> {
    const session = this.#session;
    const opened = await session.open({
      origin: { files: [new Blob([cells])], areBrought: true, query: this.#reading() },
      asker: "reader",
      adding,
    });
    if (opened) session.dispatch({ type: "panels", changes: { cells: undefined } });
  }

  readonly #choose = ({ target }: Event): void => {
    if (!(target instanceof HTMLInputElement)) return;
    this.openFiles([...(target.files ?? [])], this.#adding || this.#session.drawer === "grids");
    this.#adding = false;
    // Otherwise choosing the same file again, once it is mended, would do nothing.
    target.value = "";
  };

  readonly #togglePaste = async (): Promise<void> => {
    this.#pasting = !this.#pasting;
    this.#session.refresh();
    await this.#session.host.updateComplete;
    this.#find("#cells")?.focus();
  };

  readonly #startEmpty = async (): Promise<void> => {
    const session = this.#session;
    this.#start(emptyGrid([1, 2, 3, 4, 5, 6].map((number) => defaultElementName(number, session.language))), false);
    session.showTab("grid");
    await session.settled();
    const firstName = session.host.renderRoot.querySelector<HTMLInputElement>(".grid input");
    firstName?.focus();
    firstName?.select();
  };
}
