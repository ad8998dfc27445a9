import { html, nothing, type TemplateResult } from "lit";
import type { Warning } from "../../core/grid/findings.js";
import { kebabCase } from "../../core/options/names.js";
import type { Query } from "../engine/call.js";
import { isPassing } from "../engine/failure.js";
import type { Attempt, Opening } from "../opening/opening.js";
import { button, type Choice, type Content, select, textField } from "../parts/controls.js";
import { adviceButtons, notice, troubleText } from "../parts/notices.js";
import { namedChoices } from "../parts/option-controls.js";
import { ScaleControl } from "../parts/scale-control.js";
import type { Session } from "../session.js";
import { READING_OPTIONS } from "../state/declarations.js";
import { gridOf, openIn, type Reading } from "../state/model.js";
import { WORDS } from "../wording.js";
import { layoutPicture } from "./layout-picture.js";
import { GUESSES, OPTION_WORDS, READING_WORDS, readingSentence } from "./reading-wording.js";

const OVERRIDES = ["layout", "format", "encoding", "pole-separator", "min", "max"] as const;

const words = READING_WORDS;

/** The attempt that reads the files of open grids once more, if those are still at hand. */
function anotherTry({ origin }: Reading): Attempt | undefined {
  return origin && origin.files?.length !== 0 ? { origin, asker: "reader", again: origin } : undefined;
}

/** What reading a file brought up: its faults, its other sheets and its warnings, each with its remedy. */
export class ReadingNotices {
  readonly #session: Session;
  readonly #scales: ScaleControl[] = [];

  constructor(session: Session) {
    this.#session = session;
  }

  render(): Content {
    const session = this.#session;
    const { failed } = session.opening;
    if (failed) return this.#failure(failed);
    const { document, reading, past } = session.model;
    const work = past.find((step) => step.document?.id === document?.replaced)?.document?.id;
    const wayBack = html`<div class="row"><p>${words.replaced}</p>${button(words.wayBack, () => session.show({ work }), { icon: "back" })}</div>`;
    return [
      work && !session.readonly ? notice("info", wayBack) : nothing,
      reading.map((each, i) => this.#ofReading(each, i)),
    ];
  }

  #ofReading(reading: Reading, index: number): Content {
    const guesses = reading.warnings.filter(({ code, advice }) => advice && Object.hasOwn(GUESSES, code));
    return [
      guesses.length > 0 ? this.#guesses(guesses, reading) : nothing,
      reading.warnings.map((warning) => (guesses.includes(warning) ? nothing : this.#warning(warning, reading, index))),
    ];
  }

  /** Which file a notice is about, where the open grids came from several. */
  #fileOf({ origin }: Reading): Content {
    return this.#session.model.reading.length > 1 && origin?.name ? html`<bdi><b>${origin.name}</b></bdi>: ` : nothing;
  }

  /** What was read, in one sentence, with a button that corrects each guess. */
  #guesses(guesses: readonly Warning[], reading: Reading): Content {
    const { model, shown, readonly, dispatch } = this.#session;
    const ids = openIn(model, reading);
    const grid = gridOf(model, ids.includes(shown) ? shown : ids[0]);
    const advice = guesses.flatMap((warning) => warning.advice ?? []);
    const attempt = anotherTry(reading);
    const buttons = attempt && !readonly ? adviceButtons(advice, (changes) => this.#reread(attempt, changes)) : nothing;
    const content = html`<p class="detail">${this.#fileOf(reading)}${grid && readingSentence(grid, guesses)}</p><div class="row">${buttons}</div>
      <details><summary>${words.why}</summary>${guesses.map(({ message, plain }) => html`<p>${plain ?? message}</p>`)}</details>`;
    return notice("warning", content, () => dispatch({ type: "dismiss", warnings: guesses }));
  }

  /** The choice of sheet, for a file that has several. */
  sheetChoice(id: string, attempt: Attempt | undefined, sheets: readonly string[] = [], sheet?: number): Content {
    if (!attempt || attempt.origin.files?.length === 0 || sheets.length < 2 || this.#session.readonly) return undefined;
    const choices = sheets.map((name, i): Choice => [`${i + 1}`, name || words.sheetNumber(i + 1)]);
    const asked = attempt.origin.query.sheet ?? "";
    const chosen = String(sheet ?? (sheets.indexOf(asked) + 1 || asked));
    const all: Choice[] = chosen ? choices : [["", words.automatic], ...choices];
    return select(id, [words.sheet], all, chosen, (next) => this.#reread(attempt, { sheet: next || undefined }));
  }

  #reread({ origin, adding, again }: Attempt, changes: Query): void {
    void this.#session.open({
      origin: { ...origin, query: { ...origin.query, ...changes } },
      asker: "reader",
      adding,
      again,
    });
  }

  #override(attempt: Attempt, name: (typeof OVERRIDES)[number], id: string): TemplateResult {
    const value = attempt.origin.query[name] ?? "";
    const take = (next: string): void => this.#reread(attempt, { [name]: next || undefined });
    const known = READING_OPTIONS[name]?.words;
    if (!known)
      return textField(id, OPTION_WORDS[name], { ...this.#session.typing(id, value, () => undefined), commit: take });
    return select(
      id,
      OPTION_WORDS[name],
      [["", words.automatic], ...namedChoices(OPTION_WORDS[name], known)],
      value,
      take,
    );
  }

  #warning(warning: Warning, reading: Reading, index: number): TemplateResult {
    const session = this.#session;
    const { code, message, plain = message, advice, settings = [] } = warning;
    const [{ id } = { id: 0 }, second] = reading.grids;
    const [grid, attempt] = [gridOf(session.model, id), anotherTry(reading)];
    const dismiss = (): void => session.dispatch({ type: "dismiss", warnings: [warning] });
    const named = OVERRIDES.filter((name) => settings.map(kebabCase).includes(name));
    const overrides =
      attempt && named.length > 0
        ? html`<div class="fields">${named.map((name) => this.#override(attempt, name, `${code}-${name}-${index}`))}</div>`
        : nothing;
    const buttons = attempt && adviceButtons(advice, (changes) => this.#reread(attempt, changes));
    this.#scales[index] ??= new ScaleControl(session, `guessed-scale-${index}`);
    const remedy =
      code === "scale-inferred" && grid && !second
        ? html`<p>${words.correct}</p>${this.#scales[index].render(grid, id, dismiss)}`
        : html`<div class="row">${buttons}</div>${overrides}`;
    const content = html`<p>${this.#fileOf(reading)}${plain}</p>${session.readonly ? nothing : remedy}`;
    return notice("warning", content, dismiss);
  }

  #failure({ trouble, ...attempt }: NonNullable<Opening["failed"]>): TemplateResult {
    const [session, { origin }] = [this.#session, attempt];
    const dismiss = (): void => session.opening.clear();
    const isFaultyFile =
      !session.readonly &&
      (origin.files || origin.src) &&
      [400, 415, 422].includes(trouble.status) &&
      trouble.code !== "src-failed";
    const remedies = html`<div class="row">${adviceButtons(trouble.advice, (changes) => this.#reread(attempt, changes))}</div>
      ${this.sheetChoice("failed-sheet", attempt, trouble.sheets)}
      <details><summary>${words.otherwise}</summary><div class="fields">${OVERRIDES.map((name) => this.#override(attempt, name, `read-${name}`))}</div></details>`;
    const content = html`<div class="faults">
      <div class="stack"><b>${words.failed(origin.name)}</b>${troubleText(trouble)}
        ${session.grid && html`<small>${words.kept}</small>`}
        ${isPassing(trouble) ? button(WORDS.trouble.retry, () => session.open(attempt)) : nothing}
        ${isFaultyFile ? remedies : nothing}</div>
      ${isFaultyFile ? layoutPicture(session) : nothing}
    </div>`;
    return notice("error", content, session.grid || !session.readonly ? dismiss : undefined);
  }
}
