import { html, type TemplateResult } from "lit";
import type { StudyResult } from "../../../core/analysis/study/results.js";
import { studySentences } from "../../../core/analysis/study/sentences.js";
import { gridsTable } from "../../../core/tables/study-statistics.js";
import { msg, sentences } from "../../../core/text/message.js";
import { getJson } from "../../engine/call.js";
import type { Content } from "../../parts/controls.js";
import { warningNotices } from "../../parts/notices.js";
import { HEADING, optionControls } from "../../parts/option-controls.js";
import { rolesOffer } from "../../parts/roles-offer.js";
import { SheetTable } from "../../parts/sheet-table.js";
import { t } from "../../parts/text.js";
import type { Session } from "../../session.js";
import { relationLine } from "../cliques/relation-line.js";
import { FigurePanel } from "../figure-panel.js";
import type { Offer, Panel } from "../panel.js";

const OPTION_WORDS = {
  figure: [msg("Display"), undefined, { consensus: msg("Shared map"), similarity: msg("Who construes alike") }],
  title: HEADING,
} as const;

const TABLES = { grids: msg("CSV of grids"), constructs: msg("CSV of all constructs"), similarity: msg("CSV of fits") };

const GUIDE = [
  msg("Elements are matched by name. Each person may use constructs of their own."),
  msg("The shared map shows where the grids, taken together, put each element, and how much they differ about it."),
  msg("The fit of two grids is 1 if they arrange the elements in the same way. Compare it with what shuffling gives."),
  msg("Download has the table of grids for a statistics program, and every construct for content analysis."),
];

/** All the open grids together. */
export class StudyPanel extends FigurePanel implements Panel {
  readonly #result = this.session.request(getJson<StudyResult>);
  readonly #table = new SheetTable(this.session);

  constructor(session: Session) {
    super(session, "several");
  }

  offer(): Offer {
    return { figure: "study", csv: "study", tables: TABLES };
  }

  render(): TemplateResult {
    const { session } = this;
    const control = optionControls(session, "study", OPTION_WORDS);
    const figure = this.figure();
    const { value, busy } = this.#result.ask(session.call("study", "json", { figure: undefined }));
    return html`${this.folds.render(control("figure"), control("title"), GUIDE)}${figure}
      <div class="stack" aria-busy=${busy}>${value && this.#findings(value)}</div>
      ${relationLine(session, session.ids)}${rolesOffer(session, session.ids)}
      ${warningNotices(
        session,
        value?.warnings.filter(({ code }) => code !== this.drawing.error?.code),
      )}`;
  }

  #findings(result: StudyResult): Content {
    return html`<p class="prose">${t(sentences(...studySentences(result)))}</p>
      ${this.#table.render(gridsTable(result.grids))}`;
  }
}
