import { html, nothing, type TemplateResult } from "lit";
import type { Warning } from "../../core/grid/errors.js";
import { READING_OPTIONS } from "../api/declarations.js";
import { isPassing } from "../api/failure.js";
import { button, type Choice, type Content, select, textField } from "../parts/controls.js";
import { notice, troubleText } from "../parts/notices.js";
import { namedChoices } from "../parts/option-controls.js";
import type { Origin } from "../state/origin.js";
import type { Session } from "../state/session.js";
import type { Opened, Workspace } from "../state/workspace.js";
import { OPTION_WORDS, WORDS } from "../wording.js";
import { layoutPicture } from "./layout-picture.js";
import { ScaleControl } from "./scale-control.js";

const OVERRIDES = ["layout", "format", "encoding", "pole-separator", "min", "max"] as const;

const words = WORDS.reading;

/** What reading a file brought up: its faults, its other sheets and its warnings, each with its remedy. */
export class ReadingNotices {
  readonly #session: Session;
  readonly #scale: ScaleControl;
  readonly #dismissed = new WeakSet<Warning>();

  constructor(session: Session) {
    this.#session = session;
    this.#scale = new ScaleControl(session, true);
  }

  render(): Content {
    const session = this.#session;
    const { failed, replacedEdits, history } = session.workspace;
    if (failed) return this.#failure(failed);
    const opened = history.present;
    const wayBack = html`<div class="row"><p>${words.replaced}</p>${button(words.wayBack, () => session.travel("back"), { icon: "back" })}</div>`;
    return [
      replacedEdits && !session.readonly ? notice("info", wayBack) : nothing,
      opened?.warnings.map((warning) => (this.#dismissed.has(warning) ? nothing : this.#warning(warning, opened))),
    ];
  }

  /** The choice of sheet, for a file that has several. */
  sheetChoice(id: string, origin: Origin | undefined, sheets: readonly string[] = [], sheet?: number): Content {
    if (!origin || sheets.length < 2 || this.#session.readonly) return undefined;
    const choices = sheets.map((name, i): Choice => [`${i + 1}`, name || words.sheetNumber(i + 1)]);
    const asked = origin.query.sheet ?? "";
    const chosen = String(sheet ?? (sheets.indexOf(asked) + 1 || asked));
    const all: Choice[] = chosen ? choices : [["", words.automatic], ...choices];
    return select(id, [words.sheet], all, chosen, (next) => this.#reread(origin, "sheet", next));
  }

  #reread(origin: Origin, name: string, value: string): void {
    void this.#session.open({ ...origin, query: { ...origin.query, [name]: value || undefined } });
  }

  #override(origin: Origin, name: (typeof OVERRIDES)[number], id: string): TemplateResult {
    const value = origin.query[name] ?? "";
    const take = (next: string): void => this.#reread(origin, name, next);
    const known = READING_OPTIONS[name]?.words;
    if (!known) return textField(id, OPTION_WORDS[name], value, take);
    return select(id, OPTION_WORDS[name], [["", words.automatic], ...namedChoices(name, known)], value, take);
  }

  #warning(warning: Warning, { grid, origin }: Opened): TemplateResult {
    const { code, message } = warning;
    const dismiss = (): void => {
      this.#dismissed.add(warning);
      this.#session.refresh();
    };
    // A warning about a guess names the option that overrides it.
    const named = OVERRIDES.filter((name) => message.includes(`option ${name}`));
    const overrides =
      origin && named.length > 0
        ? html`<div class="fields">${named.map((name) => this.#override(origin, name, `${code}-${name}`))}</div>`
        : nothing;
    const remedy = code === "scale-inferred" ? this.#scale.render(grid) : overrides;
    const content = this.#session.readonly
      ? html`<p>${message}</p>`
      : html`<p>${words.correctHere(message)}</p>${remedy}`;
    return notice("warning", content, dismiss);
  }

  #failure({ origin, asker, trouble }: NonNullable<Workspace["failed"]>): TemplateResult {
    const session = this.#session;
    const dismiss = (): void => {
      session.workspace.failed = undefined;
      session.refresh();
    };
    const isFaultyFile =
      !session.readonly &&
      (origin.file || origin.src) &&
      [400, 415, 422].includes(trouble.status) &&
      trouble.code !== "src-failed";
    const remedies = html`${this.sheetChoice("failed-sheet", origin, trouble.sheets)}
      <details><summary>${words.otherwise}</summary><div class="fields">${OVERRIDES.map((name) => this.#override(origin, name, `read-${name}`))}</div></details>`;
    const content = html`<div class="faults">
      <div class="stack"><b>${words.failed(origin.name)}</b>${troubleText(trouble)}
        ${session.grid && html`<small>${words.kept}</small>`}
        ${isPassing(trouble) ? button(WORDS.trouble.retry, () => session.open(origin, asker)) : nothing}
        ${isFaultyFile ? remedies : nothing}</div>
      ${isFaultyFile ? layoutPicture(session.api) : nothing}
    </div>`;
    return notice("error", content, session.grid || !session.readonly ? dismiss : undefined);
  }
}
