// The buttons under every step that save for later, continue from a file and start again.
import { html, nothing, type TemplateResult } from "lit";
import { RepGridError } from "../../core/grid/errors.js";
import { writeDraft } from "../../core/interview/draft.js";
import { type Interview, startInterview } from "../../core/interview/interview.js";
import { sentences, type Text } from "../../core/text/message.js";
import { saveFile } from "../output/save.js";
import { button } from "../parts/controls.js";
import { notice } from "../parts/notices.js";
import { t } from "../parts/text.js";
import type { Host } from "../session.js";
import type { Store } from "./store.js";
import { INTERVIEW_WORDS } from "./wording.js";

const words = INTERVIEW_WORDS;

interface Actions {
  /** Throws if the text is no interview that can be continued here. */
  resume(draft: string): void;
  startAgain(): void;
}

function isBegun({ step, rounds, elements, settings }: Interview): boolean {
  const first = startInterview(settings).elements;
  return step.kind !== "topic" || rounds.length > 0 || elements.some(({ name }, e) => name && name !== first[e]?.name);
}

export class SaveControls {
  readonly #host: Host;
  readonly #actions: Actions;
  #message?: { readonly kind: "info" | "error"; readonly text: Text };
  #confirming = false;

  constructor(host: Host, actions: Actions) {
    [this.#host, this.#actions] = [host, actions];
  }

  /** What was said at one step is not said at the next. */
  forget(): void {
    [this.#message, this.#confirming] = [undefined, false];
  }

  render({ interview, isKept }: Store): TemplateResult {
    const begun = isBegun(interview);
    const quiet = { kind: "quiet" } as const;
    const confirm = (on: boolean) => (): void => {
      this.#confirming = on;
      this.#host.requestUpdate();
    };
    const save = (): void => {
      const file = new Blob([writeDraft(interview)], { type: "application/json" });
      saveFile(file, interview.topic, "unfinished-interview.json");
      this.#say("info", sentences(words.saved, interview.settings.brief.hideNames && words.savedWithNames));
    };
    const choose = (): void => this.#host.renderRoot.querySelector<HTMLElement>("[type=file]")?.click();
    const sure = html`<p role="alert">${t(words.sure)}</p><div class="row">${button(words.delete, this.#actions.startAgain)}${button(words.keepThem, confirm(false))}</div>`;
    return html`<div class="row keeping">
        ${begun && interview.step.kind !== "done" ? button(words.save, save, quiet) : nothing}
        ${begun ? button(words.again, confirm(!this.#confirming), { ...quiet, expanded: this.#confirming }) : button(words.resume, choose, quiet)}
        <input type="file" hidden aria-label=${t(words.resume)} @change=${this.#resume}>
      </div>
      ${this.#confirming ? notice("warning", sure) : nothing}${isKept ? nothing : html`<small>${t(words.cannotKeep)}</small>`}
      ${this.#message && notice(this.#message.kind, html`<p role="status">${t(this.#message.text)}</p>`)}`;
  }

  readonly #resume = async ({ target }: Event): Promise<void> => {
    const file = target instanceof HTMLInputElement ? target.files?.[0] : undefined;
    if (!file || !(target instanceof HTMLInputElement)) return;
    const draft = await file.text().catch(() => "");
    target.value = "";
    try {
      this.#actions.resume(draft);
    } catch (error) {
      if (!(error instanceof RepGridError)) throw error;
      this.#say("error", error.text.detail);
    }
  };

  #say(kind: "info" | "error", text: Text): void {
    this.#message = { kind, text };
    this.#host.requestUpdate();
  }
}
