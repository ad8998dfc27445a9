import { html, nothing, type TemplateResult } from "lit";
import type { Warning } from "../../core/grid/errors.js";
import { kebabCase } from "../../core/options/names.js";
import type { Query } from "../engine/call.js";
import { isPassing } from "../engine/failure.js";
import { button, type Choice, type Content, select, textField } from "../parts/controls.js";
import { adviceButtons, notice, troubleText } from "../parts/notices.js";
import { namedChoices } from "../parts/option-controls.js";
import { ScaleControl } from "../parts/scale-control.js";
import { READING_OPTIONS } from "../state/declarations.js";
import type { Origin } from "../state/origin.js";
import type { Session } from "../state/session.js";
import type { Opened, Workspace } from "../state/workspace.js";
import { WORDS } from "../wording.js";
import { layoutPicture } from "./layout-picture.js";
import { GUESSES, OPTION_WORDS, READING_WORDS, readingSentence } from "./reading-wording.js";

const OVERRIDES = ["layout", "format", "encoding", "pole-separator", "min", "max"] as const;

const words = READING_WORDS;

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
    const { failed, stepsToEdits, history } = session.workspace;
    if (failed) return this.#failure(failed);
    const opened = history.present;
    const goBack = (): void => {
      for (let step = 0; step < stepsToEdits; step++) session.travel("back");
    };
    const wayBack = html`<div class="row"><p>${words.replaced}</p>${button(words.wayBack, goBack, { icon: "back" })}</div>`;
    const warnings = opened?.warnings.filter((warning) => !this.#dismissed.has(warning)) ?? [];
    const guesses = warnings.filter(({ code, advice }) => advice && Object.hasOwn(GUESSES, code));
    return [
      stepsToEdits > 0 && !session.readonly ? notice("info", wayBack) : nothing,
      opened && guesses.length > 0 ? this.#guesses(guesses, opened) : nothing,
      opened && warnings.map((warning) => (guesses.includes(warning) ? nothing : this.#warning(warning, opened))),
    ];
  }

  /** What was read, in one sentence, with a button that corrects each guess. */
  #guesses(guesses: readonly Warning[], { origin }: Opened): Content {
    const { grid, readonly, refresh } = this.#session;
    const dismiss = (): void => {
      for (const warning of guesses) this.#dismissed.add(warning);
      refresh();
    };
    const advice = guesses.flatMap((warning) => warning.advice ?? []);
    const buttons = origin && !readonly ? adviceButtons(advice, (changes) => this.#reread(origin, changes)) : nothing;
    const content = html`<p class="detail">${grid && readingSentence(grid, guesses)}</p><div class="row">${buttons}</div>
      <details><summary>${words.why}</summary>${guesses.map(({ message, plain }) => html`<p>${plain ?? message}</p>`)}</details>`;
    return notice("warning", content, dismiss);
  }

  /** The choice of sheet, for a file that has several. */
  sheetChoice(id: string, origin: Origin | undefined, sheets: readonly string[] = [], sheet?: number): Content {
    if (!origin || sheets.length < 2 || this.#session.readonly) return undefined;
    const choices = sheets.map((name, i): Choice => [`${i + 1}`, name || words.sheetNumber(i + 1)]);
    const asked = origin.query.sheet ?? "";
    const chosen = String(sheet ?? (sheets.indexOf(asked) + 1 || asked));
    const all: Choice[] = chosen ? choices : [["", words.automatic], ...choices];
    return select(id, [words.sheet], all, chosen, (next) => this.#reread(origin, { sheet: next || undefined }));
  }

  #reread(origin: Origin, changes: Query): void {
    const { failed } = this.#session.workspace;
    void this.#session.open(
      { ...origin, query: { ...origin.query, ...changes } },
      "reader",
      failed?.origin === origin && failed.adding,
    );
  }

  #override(origin: Origin, name: (typeof OVERRIDES)[number], id: string): TemplateResult {
    const value = origin.query[name] ?? "";
    const take = (next: string): void => this.#reread(origin, { [name]: next || undefined });
    const known = READING_OPTIONS[name]?.words;
    if (!known) return textField(id, OPTION_WORDS[name], value, take);
    return select(
      id,
      OPTION_WORDS[name],
      [["", words.automatic], ...namedChoices(OPTION_WORDS[name], known)],
      value,
      take,
    );
  }

  #warning(warning: Warning, { study, origin }: Opened): TemplateResult {
    const { code, message, plain = message, advice, settings = [] } = warning;
    const [grid, second] = study.grids;
    const dismiss = (): void => {
      this.#dismissed.add(warning);
      this.#session.refresh();
    };
    const named = OVERRIDES.filter((name) => settings.map(kebabCase).includes(name));
    const overrides =
      origin && named.length > 0
        ? html`<div class="fields">${named.map((name) => this.#override(origin, name, `${code}-${name}`))}</div>`
        : nothing;
    const buttons = origin && adviceButtons(advice, (changes) => this.#reread(origin, changes));
    const remedy =
      code === "scale-inferred" && grid && !second
        ? html`<p>${words.correct}</p>${this.#scale.render(grid)}`
        : html`<div class="row">${buttons}</div>${overrides}`;
    const content = html`<p>${plain}</p>${this.#session.readonly ? nothing : remedy}`;
    return notice("warning", content, dismiss);
  }

  #failure({ origin, asker, adding, trouble }: NonNullable<Workspace["failed"]>): TemplateResult {
    const session = this.#session;
    const dismiss = (): void => {
      session.workspace.failed = undefined;
      session.refresh();
    };
    const isFaultyFile =
      !session.readonly &&
      (origin.files || origin.src) &&
      [400, 415, 422].includes(trouble.status) &&
      trouble.code !== "src-failed";
    const remedies = html`<div class="row">${adviceButtons(trouble.advice, (changes) => this.#reread(origin, changes))}</div>
      ${this.sheetChoice("failed-sheet", origin, trouble.sheets)}
      <details><summary>${words.otherwise}</summary><div class="fields">${OVERRIDES.map((name) => this.#override(origin, name, `read-${name}`))}</div></details>`;
    const content = html`<div class="faults">
      <div class="stack"><b>${words.failed(origin.name)}</b>${troubleText(trouble)}
        ${session.grid && html`<small>${words.kept}</small>`}
        ${isPassing(trouble) ? button(WORDS.trouble.retry, () => session.open(origin, asker, adding)) : nothing}
        ${isFaultyFile ? remedies : nothing}</div>
      ${isFaultyFile ? layoutPicture(session) : nothing}
    </div>`;
    return notice("error", content, session.grid || !session.readonly ? dismiss : undefined);
  }
}
