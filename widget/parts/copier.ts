import { html, type TemplateResult } from "lit";
import { type Copy, copyText } from "../output/clipboard.js";
import type { Session } from "../session.js";
import { WORDS } from "../wording.js";
import { button, type Content } from "./controls.js";
import { notice } from "./notices.js";

const CONFIRM_MS = 2500;

/** Selects all of a field's text when it is entered, ready for copying or typing over. */
export function selectAll({ target }: Event): void {
  if (target instanceof HTMLTextAreaElement || target instanceof HTMLInputElement) target.select();
}

/** Buttons that copy text. Where copying is forbidden, the text is offered for copying by hand. */
export class Copier {
  readonly #session: Session;
  #copied?: string;
  #refused?: string;

  constructor(session: Session) {
    this.#session = session;
  }

  button(label: string, text: () => string | Copy): TemplateResult {
    return button(label, () => this.#copy(label, text()), { icon: this.#copied === label ? "done" : "copy" });
  }

  fallback(): Content {
    const text = this.#refused;
    const box = html`<label class="field whole">${WORDS.copy.refused}<textarea class="by-hand" readonly .value=${text ?? ""} @focus=${selectAll}></textarea></label>`;
    return text && notice("warning", box, () => this.#settle(undefined, undefined));
  }

  async #copy(label: string, given: string | Copy): Promise<void> {
    const copy = typeof given === "string" ? { text: given } : given;
    const { host } = this.#session;
    if (await copyText(copy)) {
      this.#settle(label, undefined);
      this.#session.say(WORDS.copy.done);
      setTimeout(() => this.#copied === label && this.#settle(undefined, undefined), CONFIRM_MS);
    } else {
      this.#settle(undefined, copy.text);
      await host.updateComplete;
      host.renderRoot.querySelector<HTMLElement>(".by-hand")?.focus();
    }
  }

  #settle(copied: string | undefined, refused: string | undefined): void {
    [this.#copied, this.#refused] = [copied, refused];
    this.#session.refresh();
  }
}
