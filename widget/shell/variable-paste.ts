import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Study } from "../../core/grid/grid.js";
import { msg, sentences } from "../../core/text/message.js";
import { button, type Content, field, onValue } from "../parts/controls.js";
import { notice } from "../parts/notices.js";
import { t } from "../parts/text.js";
import type { Session } from "../session.js";
import { type Taken, takeTable } from "./variable-table.js";

const CAPTION = [
  msg("Table of variables"),
  msg("Copy it from your spreadsheet. The first row names the variables, and one column has the grids' names."),
] as const;

/** The box into which a table of variables is pasted, and what became of the table. */
export class VariablePaste {
  readonly #session: Session;
  #outcome?: Taken & { readonly study?: Study };

  constructor(session: Session) {
    this.#session = session;
  }

  button(): TemplateResult {
    const expanded = this.#text !== undefined;
    return button(msg("Paste variables"), () => this.#open(expanded ? undefined : ""), { expanded });
  }

  /** Cells that are pasted into one field of the list go into the box, since the field would run them together. */
  readonly divert = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    void this.#open(text);
  };

  render(): Content {
    const text = this.#text;
    if (text === undefined) return this.#report();
    const box = html`<textarea id="variables" rows="5" wrap="off" aria-describedby="variables-help"
      .value=${live(text)} @input=${onValue((typed) => this.#keep(typed))}></textarea>`;
    return html`${field("variables", CAPTION, box)}${button(msg("Add these variables"), () => this.#take(text), { kind: "primary" })}${this.#report()}`;
  }

  /** The text is about one study's people, and must not show with another's. */
  get #key(): string {
    return `variables ${this.#session.model.document?.id}`;
  }

  get #text(): string | undefined {
    return this.#session.model.view.panels[this.#key];
  }

  #keep(text: string | undefined): void {
    this.#session.dispatch({ type: "panels", changes: { [this.#key]: text } });
  }

  async #open(text: string | undefined): Promise<void> {
    const { host } = this.#session;
    this.#outcome = undefined;
    this.#keep(text);
    await host.updateComplete;
    host.renderRoot.querySelector<HTMLElement>("#variables")?.focus();
  }

  async #take(text: string): Promise<void> {
    const session = this.#session;
    const taken = takeTable(session.store.committed.document?.study.grids ?? [], text);
    const { grids, message, warnings } = taken;
    if (grids) {
      session.dispatch({ type: "edit-all", change: () => grids });
      session.say(sentences(message, ...warnings));
    }
    // A table that left something out stays, to be corrected and added again.
    if (grids && warnings.length === 0) this.#keep(undefined);
    this.#outcome = { ...taken, study: session.study };
    session.refresh();
    await session.reveal(".drawer .notice");
    if (this.#text === undefined) session.host.renderRoot.querySelector<HTMLElement>(".drawer .notice button")?.focus();
  }

  /** It stays while the grids are put right, and goes if the table is undone or other grids are opened. */
  #report(): Content {
    const [{ model, refresh }, outcome] = [this.#session, this.#outcome];
    const holds = [...model.past, model].some(
      ({ document }) => document?.study === outcome?.study && document?.id === model.document?.id,
    );
    if (!outcome || !holds) return nothing;
    const { grids, message, warnings } = outcome;
    const lines = [message, ...warnings].map((line) => html`<p class="detail">${t(line)}</p>`);
    const dismiss = (): void => {
      this.#outcome = undefined;
      refresh();
    };
    return notice(grids ? (warnings.length > 0 ? "warning" : "info") : "error", lines, dismiss);
  }
}
