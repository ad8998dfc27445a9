import { html, nothing, type TemplateResult } from "lit";
import { hasFields, type Study } from "../../core/grid/grid.js";
import { msg } from "../../core/text/message.js";
import { checkbox } from "../parts/controls.js";
import { errorText, notice } from "../parts/notices.js";
import type { Session } from "../session.js";
import { isStudyTab } from "../state/tabs.js";
import { namesPreview } from "./names-preview.js";

/** What goes into a download or a link: one grid or all, with names or without. */
export class Scope {
  readonly #session: Session;
  /** Whether the reader has asked to hide names and that has not been done yet. Nothing may be given out meanwhile. */
  waiting = false;

  constructor(session: Session) {
    this.#session = session;
  }

  /** The study, if all its grids go. A lone grid goes without it, unless it has a note or categories. */
  get study(): Study | undefined {
    const { isStudy, study, tab, model } = this.#session;
    if (!isStudy) return study && hasFields(study) ? study : undefined;
    return !model.view.panels.single || isStudyTab(tab) ? study : undefined;
  }

  /** The grids that go, also if that is one. */
  get grids(): Study {
    const { grid } = this.#session;
    return this.study ?? { name: "", grids: grid ? [grid] : [] };
  }

  render(): TemplateResult {
    const session = this.#session;
    const setSingle = (on: boolean): void =>
      session.dispatch({ type: "panels", changes: { single: on ? "on" : undefined } });
    const canChoose = session.isStudy && !isStudyTab(session.tab);
    return html`<div class="fields scope">
        ${checkbox("nameless", [msg("Without names"), msg("Replaces the names of elements and grids, and leaves out notes and headings.")], this.waiting || session.nameless, this.#hideNames)}
        ${canChoose ? checkbox("single", [msg("Only the grid on show"), msg("Leaves out the other grids.")], !!session.model.view.panels.single, setSingle) : nothing}
      </div>
      ${session.mask.error && notice("error", errorText(session.mask.error))}${session.nameless ? namesPreview(session, this.study) : nothing}`;
  }

  readonly #hideNames = async (on: boolean): Promise<void> => {
    const session = this.#session;
    const { mask } = session;
    this.waiting = on;
    if (on && !mask.value) {
      mask.forget();
      session.refresh();
      await mask.ask().ended;
    }
    const nameless = this.waiting && mask.value !== undefined;
    this.waiting = false;
    session.dispatch({ type: "privacy", changes: { nameless } });
  };
}
