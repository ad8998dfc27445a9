import { html, nothing, type TemplateResult } from "lit";
import { msg, type Text } from "../../core/text/message.js";
import type { Session } from "../session.js";
import { button, type Content } from "./controls.js";
import { t } from "./text.js";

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

  render(main: Content, more: Content, guide: readonly Text[]): TemplateResult {
    const toggle = (fold: "more" | "guide", label: Text): TemplateResult => {
      const expanded = this.#open === fold;
      const act = (): void => {
        this.#open = expanded ? undefined : fold;
        this.#refresh();
      };
      return button(label, act, { icon: fold === "more" ? "settings" : "info", kind: "quiet", expanded });
    };
    return html`<div class="controls" part="controls">
      <div class="fields">${main}</div>
      <div class="folds">${more ? toggle("more", msg("More settings")) : nothing}${toggle("guide", msg("How to read this"))}</div>
      ${this.#open === "more" && more ? html`<div class="fold fields">${more}</div>` : nothing}
      ${
        this.#open === "guide"
          ? html`<ul class="fold guide">${guide.map((point) => html`<li>${t(point)}</li>`)}
        <li><a href=${this.#page()} target="_blank" rel="noreferrer">${t(msg("More in the guide"))}</a></li></ul>`
          : nothing
      }
    </div>`;
  }
}
