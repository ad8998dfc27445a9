import { html, type TemplateResult } from "lit";
import { msg, type Text } from "../../core/text/message.js";
import { type Copy, copyText } from "../output/clipboard.js";
import type { Session } from "../session.js";
import { isSame } from "../state/records.js";
import { button, type Content } from "./controls.js";
import { notice } from "./notices.js";
import { t } from "./text.js";

const CONFIRM_MS = 2500;

/** Selects all of a field's text when it is entered, ready for copying or typing over. */
export function selectAll({ target }: Event): void {
  if (target instanceof HTMLTextAreaElement || target instanceof HTMLInputElement) target.select();
}

/** Buttons that copy text. Where copying is forbidden, the text is offered for copying by hand. */
export class Copier {
  readonly #session: Session;
  /** The label of the button that has just copied. */
  #copied?: Text;
  /** The text that could not be copied. */
  #uncopied?: string;

  constructor(session: Session) {
    this.#session = session;
  }

  button(label: Text, text: () => string | Copy): TemplateResult {
    return button(label, () => this.#copy(label, text()), { icon: isSame(this.#copied, label) ? "done" : "copy" });
  }

  fallback(): Content {
    const text = this.#uncopied;
    const label = msg("This page does not allow copying by button. Press Ctrl+C to copy this:");
    const box = html`<label class="field whole">${t(label)}<textarea class="by-hand" readonly .value=${text ?? ""} @focus=${selectAll}></textarea></label>`;
    return text && notice("warning", box, () => this.#settle(undefined, undefined));
  }

  async #copy(label: Text, given: string | Copy): Promise<void> {
    const copy = typeof given === "string" ? { text: given } : given;
    const { host } = this.#session;
    if (await copyText(copy)) {
      this.#settle(label, undefined);
      this.#session.say(msg("Copied."));
      setTimeout(() => isSame(this.#copied, label) && this.#settle(undefined, undefined), CONFIRM_MS);
    } else {
      this.#settle(undefined, copy.text);
      await host.updateComplete;
      host.renderRoot.querySelector<HTMLElement>(".by-hand")?.focus();
    }
  }

  #settle(copied: Text | undefined, uncopied: string | undefined): void {
    [this.#copied, this.#uncopied] = [copied, uncopied];
    this.#session.refresh();
  }
}
