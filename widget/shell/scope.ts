import { html, nothing, type TemplateResult } from "lit";
import { constructLabel, hasFields, type Study } from "../../core/grid/grid.js";
import { type Content, checkbox } from "../parts/controls.js";
import { notice, troubleText } from "../parts/notices.js";
import type { Session } from "../session.js";
import { isStudyTab } from "../state/tabs.js";
import { DRAWER_WORDS } from "./drawer-wording.js";

const words = DRAWER_WORDS.scope;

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
        ${checkbox("nameless", words.nameless, this.waiting || session.nameless, this.#hideNames)}
        ${canChoose ? checkbox("single", words.single, !!session.model.view.panels.single, setSingle) : nothing}
      </div>
      ${session.mask.trouble && notice("error", troubleText(session.mask.trouble))}${session.nameless ? this.#preview() : nothing}`;
  }

  /** All the words that are left, for the reader to check. */
  #preview(): TemplateResult {
    const { grids, categories = [] } = this.grids;
    const line = (title: string, texts: readonly (string | undefined)[]): Content => {
      const shown = [...new Set(texts)].filter(Boolean);
      return shown.length > 0 ? html`<p><b>${title}:</b> ${shown.join("; ")}</p>` : nothing;
    };
    const elements = grids.flatMap((grid) => grid.elements);
    const poles = grids.flatMap(({ constructs }) => constructs.map(constructLabel));
    const others = grids.flatMap(({ groups = [], roleTitles = [], cliqueNotes = [], constructs, settings }) => [
      ...groups,
      ...[settings?.groups, settings?.constructGroups].flatMap((lists) => `${lists}`.match(/[^;]+(?=:)/g) ?? []),
      ...roleTitles,
      ...cliqueNotes.flatMap(({ name, category }) => [name, category]),
      ...constructs.flatMap(({ category, codings = {} }) => [category, ...Object.entries(codings).flat()]),
    ]);
    others.push(...categories.flatMap(({ name, definition, group }) => [name, definition, group]));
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
