import { html, nothing, type TemplateResult } from "lit";
import { emptyGrid } from "../../core/grid/edits.js";
import type { Query } from "../api/client.js";
import { button } from "../parts/controls.js";
import { icon } from "../parts/icons.js";
import type { Session } from "../state/session.js";
import { WORDS } from "../wording.js";
import { layoutPicture } from "./layout-picture.js";

const words = WORDS.open;

/** The ways for a reader to bring a grid: a file, pasted cells, an example or an empty grid. */
export class Opener {
  readonly #session: Session;
  /** The reading options of the page, if they are not meant for a grid of its own. */
  readonly #reading: () => Query;
  #pasting = false;
  #pasted = "";
  /** Whether a file is being held over the element. */
  hovering = false;

  constructor(session: Session, reading: () => Query) {
    this.#session = session;
    this.#reading = reading;
  }

  render(): TemplateResult {
    const session = this.#session;
    const example = ([name, [label, about]]: [string, readonly string[]]): TemplateResult =>
      html`<button type="button" class="card" @click=${() => session.open({ query: { example: name } })}><b>${label}</b> <small>${about}</small></button>`;
    const paste = html`<div class="stack paste">
      <label class="field whole">${words.pasteHere}<textarea id="cells" rows="6" wrap="off" .value=${this.#pasted} @input=${this.#type}></textarea></label>
      ${button(words.readCells, this.#openCells, { kind: "primary", disabled: !this.#pasted.trim() })}
    </div>`;
    return html`<div class="opener" part="opener">
      <div class="dropzone">
        ${icon("open")}<b>${words.drop}</b><small>${words.formats}</small>
        <div class="row">
          ${button(words.choose, () => this.#find("[type=file]")?.click(), { kind: "primary" })}
          ${button(words.paste, this.#togglePaste, { expanded: this.#pasting })}
          ${session.tabs.includes("grid") ? button(words.empty, this.#startEmpty) : nothing}
        </div>
        <input type="file" hidden aria-label=${words.choose} @change=${this.#choose}>
        ${this.#pasting ? paste : nothing}
        <small>${words.privacy}</small>
      </div>
      <div class="stack examples"><b>${words.examplesTitle}</b>${Object.entries(words.examples).map(example)}</div>
      ${session.workspace.failed ? nothing : layoutPicture(session.api)}
    </div>`;
  }

  /** Lets a file be dropped anywhere on the element. */
  readonly drag = (event: DragEvent): void => {
    if (this.#session.readonly || !event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    const hovering = event.type === "dragover";
    if (hovering !== this.hovering) this.#session.refresh();
    this.hovering = hovering;
    if (event.type === "drop") this.#openFile(event.dataTransfer.files[0]);
  };

  #find(selector: string): HTMLElement | null {
    return this.#session.host.renderRoot.querySelector(selector);
  }

  #openFile(file: File | undefined): void {
    if (file) void this.#session.open({ name: file.name, file, query: this.#reading() });
  }

  readonly #openCells = (): void => {
    void this.#session.open({ file: new Blob([this.#pasted]), query: this.#reading() });
  };

  readonly #choose = ({ target }: Event): void => {
    if (!(target instanceof HTMLInputElement)) return;
    this.#openFile(target.files?.[0]);
    // Otherwise choosing the same file again, once it is mended, would do nothing.
    target.value = "";
  };

  readonly #type = ({ target }: Event): void => {
    if (target instanceof HTMLTextAreaElement) this.#pasted = target.value;
    this.#session.refresh();
  };

  readonly #togglePaste = async (): Promise<void> => {
    this.#pasting = !this.#pasting;
    this.#session.refresh();
    await this.#session.host.updateComplete;
    this.#find("#cells")?.focus();
  };

  readonly #startEmpty = async (): Promise<void> => {
    const session = this.#session;
    session.workspace.show({ grid: emptyGrid([1, 2, 3, 4, 5, 6].map(WORDS.grid.newElement)), warnings: [] }, "reader");
    session.setView("grid");
    session.toggle(undefined);
    await session.host.updateComplete;
    const firstName = session.host.renderRoot.querySelector<HTMLInputElement>(".grid input");
    firstName?.focus();
    firstName?.select();
  };
}
