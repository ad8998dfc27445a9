import { html, nothing, type TemplateResult } from "lit";
import { numberedGrid } from "../../core/grid/unnamed.js";
import { msg } from "../../core/text/message.js";
import type { Chunk } from "../engine/chunk.js";
import { isTemporary } from "../engine/errors.js";
import { loadChunk } from "../load-chunk.js";
import type { Attempt, Opening } from "../opening/opening.js";
import { button, type Choice, type Content, select } from "../parts/controls.js";
import { chunkContent, errorText, notice } from "../parts/notices.js";
import { t } from "../parts/text.js";
import type { Session } from "../session.js";
import { layoutPicture } from "./layout-picture.js";
import type { ReadingRemedies } from "./reading-remedies.js";

export const loadRemedies = (): Promise<typeof import("./reading-remedies.js")> =>
  loadChunk(() => import("./reading-remedies.js"));

/** The notices that come from reading a file: its faults, its other sheets and its warnings. */
export class ReadingNotices {
  readonly #session: Session;
  readonly #remedies: Chunk<ReadingRemedies>;

  constructor(session: Session) {
    this.#session = session;
    this.#remedies = session.chunk(async () => new (await loadRemedies()).ReadingRemedies(session));
  }

  render(): Content {
    const session = this.#session;
    const { failed } = session.opening;
    if (failed) return this.#error(failed);
    const { document, reading, past } = session.model;
    const before = past.findLast((step) => step.document?.id === document?.replaced);
    const work = before?.document?.id;
    const replaced = before?.document?.ids[1]
      ? msg("This took the place of the study that you had open.")
      : msg("This grid took the place of one that you had worked on.");
    const wayBack = button(msg("Go back to it"), () => session.show({ work, tab: before?.view.tab }), { icon: "back" });
    return [
      work && !session.readonly
        ? notice("info", html`<div class="row"><p>${t(replaced)}</p>${wayBack}</div>`)
        : nothing,
      reading.some(({ warnings }) => warnings.length > 0)
        ? chunkContent(session, this.#remedies, (remedies) => remedies.warnings(reading))
        : nothing,
    ];
  }

  /** The choice of sheet, for a file that has several. */
  sheetChoice(id: string, attempt: Attempt | undefined, sheets: readonly string[] = [], sheet?: number): Content {
    const session = this.#session;
    if (!attempt || attempt.origin.files?.length === 0 || sheets.length < 2 || session.readonly) return undefined;
    const choices = sheets.map((name, i): Choice => [`${i + 1}`, name || numberedGrid(i + 1)]);
    const asked = attempt.origin.query.sheet ?? "";
    const chosen = String(sheet ?? (sheets.indexOf(asked) + 1 || asked));
    const all: Choice[] = chosen ? choices : [["", msg("Automatic")], ...choices];
    return select(id, [msg("Sheet")], all, chosen, (next) => session.reread(attempt, { sheet: next || undefined }));
  }

  #error({ error, ...attempt }: NonNullable<Opening["failed"]>): TemplateResult {
    const session = this.#session;
    const { name, files, src } = attempt.origin;
    const dismiss = (): void => session.opening.clear();
    const isFaultyFile =
      !session.readonly && (files || src) && [400, 415, 422].includes(error.status) && error.code !== "src-failed";
    const remedies = (loaded: ReadingRemedies): Content =>
      loaded.forError(error, attempt, this.sheetChoice("failed-sheet", attempt, error.sheets));
    const heading =
      name === undefined ? msg("The grid could not be opened") : msg("{file} could not be opened", { file: name });
    const content = html`<div class="faults">
      <div class="stack"><b>${t(heading)}</b>${errorText(error)}
        ${session.grid && html`<small>${t(msg("The grid below is the one you had before."))}</small>`}
        ${isTemporary(error) ? button(msg("Try again"), () => session.open(attempt)) : nothing}
        ${isFaultyFile ? chunkContent(session, this.#remedies, remedies) : nothing}</div>
      ${isFaultyFile ? layoutPicture(session) : nothing}
    </div>`;
    return notice("error", content, session.grid || !session.readonly ? dismiss : undefined);
  }
}
