import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { errorJson, type RepGridError } from "../../core/grid/errors.js";
import type { Warning } from "../../core/grid/findings.js";
import { kebabCase } from "../../core/options/names.js";
import { msg } from "../../core/text/message.js";
import type { Attempt } from "../opening/opening.js";
import type { Content } from "../parts/controls.js";
import { adviceButtons, notice } from "../parts/notices.js";
import { ScaleControl } from "../parts/scale-control.js";
import { t } from "../parts/text.js";
import type { Session } from "../session.js";
import { gridOf, openIn, type Reading } from "../state/model.js";
import { readingControls } from "./reading-controls.js";
import { isGuess, readingSummary } from "./reading-summary.js";

/** The attempt that reads the files of open grids once more, if the files were kept. */
function anotherTry({ origin }: Reading): Attempt | undefined {
  return origin && origin.files?.length !== 0 ? { origin, asker: "reader", again: origin } : undefined;
}

/** A file's warnings with their remedies, and the remedies for a faulty file. They load only for a file that needs them. */
export class ReadingRemedies {
  readonly #session: Session;
  readonly #scales: ScaleControl[] = [];
  readonly #seen = new WeakSet<Warning<string>>();

  constructor(session: Session) {
    this.#session = session;
  }

  /** They name people and the Study tab may be on a projector, so there they fold away: at once, if they were seen before. */
  warnings(readings: readonly Reading[]): Content {
    const notices = readings.map((each, i) => this.#ofReading(each, i));
    const all = readings.flatMap(({ warnings }) => warnings);
    if (this.#session.tab !== "study") {
      for (const warning of all) this.#seen.add(warning);
      return notices;
    }
    const title = msg("{count, plural, one {# note} other {# notes}} on what was opened", { count: all.length });
    const isNew = all.some((warning) => !this.#seen.has(warning));
    const fold = html`<details ?open=${isNew}><summary>${t(title)}</summary><div class="stack">${notices}</div></details>`;
    return html`${keyed(readings.at(-1)?.grids[0]?.id, fold)}`;
  }

  #ofReading(reading: Reading, index: number): Content {
    const guesses = reading.warnings.filter(isGuess);
    return [
      guesses.length > 0 ? this.#guesses(guesses, reading) : nothing,
      reading.warnings.map((warning) => (isGuess(warning) ? nothing : this.#warning(warning, reading, index))),
    ];
  }

  forError(error: RepGridError<number>, attempt: Attempt, sheetChoice: Content): TemplateResult {
    const session = this.#session;
    const controls = readingControls(session, attempt, (name) => `read-${name}`);
    return html`<div class="row">${this.#advice(attempt, errorJson(error, session.language).advice)}</div>
      ${sheetChoice}
      <details><summary>${t(msg("Read the file another way"))}</summary><div class="fields">${controls}</div></details>`;
  }

  #advice(attempt: Attempt | undefined, advice: Warning["advice"]): Content {
    return attempt && adviceButtons(advice, (changes) => this.#session.reread(attempt, changes));
  }

  /** Which file a notice is about, if the open grids came from several. */
  #fileOf({ origin }: Reading): Content {
    return this.#session.model.reading.length > 1 && origin?.name ? html`<bdi><b>${origin.name}</b></bdi>: ` : nothing;
  }

  /** What was read, in one sentence, with a button that corrects each guess. */
  #guesses(guesses: readonly Warning<string>[], reading: Reading): Content {
    const { model, shown, readonly, dispatch } = this.#session;
    const ids = openIn(model, reading);
    const grid = gridOf(model, ids.includes(shown) ? shown : ids[0]);
    const advice = guesses.flatMap((warning) => warning.advice ?? []);
    const buttons = readonly ? nothing : this.#advice(anotherTry(reading), advice);
    const content = html`<p class="detail">${this.#fileOf(reading)}${t(grid && readingSummary(grid, guesses))}</p><div class="row">${buttons}</div>
      <details><summary>${t(msg("Why it was read this way"))}</summary>${guesses.map(({ message, plain }) => html`<p>${plain ?? message}</p>`)}</details>`;
    return notice("warning", content, () => dispatch({ type: "dismiss", warnings: guesses }));
  }

  #warning(warning: Warning<string>, reading: Reading, index: number): TemplateResult {
    const session = this.#session;
    const { code, message, plain = message, advice, settings = [] } = warning;
    const [{ id } = { id: 0 }, second] = reading.grids;
    const [grid, attempt] = [gridOf(session.model, id), anotherTry(reading)];
    const dismiss = (): void => session.dispatch({ type: "dismiss", warnings: [warning] });
    const controls =
      attempt && readingControls(session, attempt, (name) => `${code}-${name}-${index}`, settings.map(kebabCase));
    const fields = controls?.length ? html`<div class="fields">${controls}</div>` : nothing;
    this.#scales[index] ??= new ScaleControl(session, `guessed-scale-${index}`);
    const remedy =
      code === "scale-inferred" && grid && !second
        ? html`<p>${t(msg("If that is wrong, correct it here."))}</p>${this.#scales[index].render(grid, id, dismiss)}`
        : html`<div class="row">${this.#advice(attempt, advice)}</div>${fields}`;
    const content = html`<p>${this.#fileOf(reading)}${plain}</p>${session.readonly ? nothing : remedy}`;
    return notice("warning", content, dismiss);
  }
}
