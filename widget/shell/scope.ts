import { html, nothing, type TemplateResult } from "lit";
import { titlesCaveat } from "../../core/anonymize/neutral-names.js";
import { hasFields, type Study } from "../../core/grid/grid.js";
import { msg } from "../../core/text/message.js";
import { type Content, checkbox } from "../parts/controls.js";
import { namesPreview, withWord } from "../parts/names-preview.js";
import { errorText, notice } from "../parts/notices.js";
import type { Session } from "../session.js";
import { indexOf } from "../state/model.js";
import type { Action } from "../state/reduce.js";
import { isStudyTab } from "../state/tabs.js";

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
        ${checkbox("nameless", [msg("Without names"), msg("Replaces the names of elements and grids, and leaves out notes, headings and variables.")], this.waiting || session.nameless, this.#hideNames)}
        ${canChoose ? checkbox("single", [msg("Only the grid on show"), msg("Leaves out the other grids.")], !!session.model.view.panels.single, setSingle) : nothing}
      </div>
      ${session.mask.error && notice("error", errorText(session.mask.error))}${session.nameless ? this.#preview() : nothing}`;
  }

  #preview(): Content {
    const [session, study] = [this.#session, this.study];
    const { store, mask, language } = session;
    const { model } = store;
    const preview = mask.value?.preview(model, language, study ? undefined : indexOf(model));
    const hiding = (words: string): Action => ({ type: "privacy", changes: { words } });
    const add = (word: string): void => {
      session.dispatch(hiding(withWord(store.committed.privacy.words, word)));
      session.say(msg("“{word}” is now hidden.", { word }));
    };
    const typing = session.typing("hidden-words", model.privacy.words ?? "", hiding);
    return preview && namesPreview(preview, { typing, add }, study && titlesCaveat(study));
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
