import { html, nothing, type TemplateResult } from "lit";
import type { Session } from "../session.js";
import { WORDS } from "../wording.js";
import { button, type Content } from "./controls.js";

/** The head of a tab: its main controls in view, and its other settings and its guide folded away. */
export class Folds {
  readonly #refresh: () => void;
  readonly #page: () => string;
  #open?: "more" | "guide";

  /** `page` is the page of the site's guide that says more. */
  constructor(session: Session, page: string) {
    this.#refresh = session.refresh;
    this.#page = () => `${session.engine.api}/guide/${page}/`;
  }

  render(main: Content, more: Content, guide: readonly string[]): TemplateResult {
    const toggle = (fold: "more" | "guide"): TemplateResult => {
      const expanded = this.#open === fold;
      const act = (): void => {
        this.#open = expanded ? undefined : fold;
        this.#refresh();
      };
      return button(WORDS.shell[fold], act, { icon: fold === "more" ? "settings" : "info", kind: "quiet", expanded });
    };
    return html`<div class="controls" part="controls">
      <div class="fields">${main}</div>
      <div class="folds">${more ? toggle("more") : nothing}${toggle("guide")}</div>
      ${this.#open === "more" && more ? html`<div class="fold fields">${more}</div>` : nothing}
      ${
        this.#open === "guide"
          ? html`<ul class="fold guide">${guide.map((point) => html`<li>${point}</li>`)}
        <li><a href=${this.#page()} target="_blank" rel="noreferrer">${WORDS.shell.inGuide}</a></li></ul>`
          : nothing
      }
    </div>`;
  }
}
