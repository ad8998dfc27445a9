import { html, nothing, type TemplateResult } from "lit";
import { constructLabel, type Study } from "../../core/grid/grid.js";
import { type Trouble, troubleOf } from "../engine/failure.js";
import { button, type Content, checkbox } from "../parts/controls.js";
import { notice, troubleText } from "../parts/notices.js";
import { loadPiece } from "../pieces.js";
import type { Session } from "../state/session.js";
import { isForSeveral } from "../state/tabs.js";
import { WORDS } from "../wording.js";

const words = WORDS.scope;

/** What goes into a download or a link: one grid or all, with names or without. */
export class Scope {
  readonly #session: Session;
  #single = false;
  /** Whether the reader has asked to hide names and that has not been done yet. Nothing may be given out meanwhile. */
  waiting = false;
  #trouble?: Trouble;

  constructor(session: Session) {
    this.#session = session;
  }

  /** All the grids, if there are several and they all go. */
  get study(): Study | undefined {
    const { several, study, tab } = this.#session;
    return several && (!this.#single || isForSeveral(tab)) ? study : undefined;
  }

  /** The grids that go, also if that is one. */
  get grids(): Study {
    const { grid } = this.#session;
    return this.study ?? { name: "", grids: grid ? [grid] : [] };
  }

  render(): TemplateResult {
    const session = this.#session;
    const setSingle = (on: boolean): void => {
      this.#single = on;
      session.refresh();
    };
    const canChoose = session.several && !isForSeveral(session.tab);
    return html`<div class="fields scope">
        ${checkbox("nameless", words.nameless, this.waiting || session.mask !== undefined, this.#hideNames)}
        ${canChoose ? checkbox("single", words.single, this.#single, setSingle) : nothing}
      </div>
      ${this.#trouble && notice("error", troubleText(this.#trouble))}${session.mask && this.#preview()}`;
  }

  /** Says that names are hidden, when the drawer with that choice is closed. */
  reminder(): Content {
    if (this.#session.drawer === "download" || this.#session.drawer === "share") return nothing;
    return notice(
      "info",
      html`<div class="row"><p>${words.hidden}</p>${button(words.show, () => this.#hideNames(false))}</div>`,
    );
  }

  /** All the words that are left, for the reader to check. */
  #preview(): TemplateResult {
    const { grids } = this.grids;
    const line = (title: string, texts: readonly (string | undefined)[]): Content => {
      const shown = [...new Set(texts)].filter(Boolean);
      return shown.length > 0 ? html`<p><b>${title}:</b> ${shown.join("; ")}</p>` : nothing;
    };
    const elements = grids.flatMap((grid) => grid.elements);
    const poles = grids.flatMap(({ constructs }) => constructs.map(constructLabel));
    const others = grids.flatMap(({ groups = [], cliqueNotes = [] }) => [
      ...groups,
      ...cliqueNotes.map(({ name }) => name),
    ]);
    return notice(
      "info",
      html`<p>${words.preview}</p>
      <div class="preview stack" role="group" tabindex="0" aria-label=${words.nameless[0]}>
        ${line(words.elements, elements)}${line(words.poles, poles)}${line(words.others, others)}
      </div>`,
    );
  }

  readonly #hideNames = async (on: boolean): Promise<void> => {
    const session = this.#session;
    [session.mask, this.waiting, this.#trouble] = [undefined, on, undefined];
    session.refresh();
    if (!on) return;
    try {
      const { Mask } = await loadPiece(() => import("../state/mask.js"));
      if (this.waiting) session.mask = new Mask();
    } catch (error) {
      this.#trouble = troubleOf(error);
    }
    this.waiting = false;
    session.refresh();
  };
}
