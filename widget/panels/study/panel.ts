import { html, type TemplateResult } from "lit";
import type { StudyResult } from "../../../core/analysis/study/results.js";
import { gridName, SELF_MEASURES, studySentences } from "../../../core/analysis/study/sentences.js";
import { getJson } from "../../engine/call.js";
import type { Content } from "../../parts/controls.js";
import { warningNotices } from "../../parts/notices.js";
import { optionControls } from "../../parts/option-controls.js";
import { rolesOffer } from "../../parts/roles-offer.js";
import { type Sheet, SheetTable } from "../../parts/sheet-table.js";
import type { Session } from "../../session.js";
import { FigurePanel } from "../figure-panel.js";
import type { Offer, Panel } from "../panel.js";
import { OPTION_WORDS, STUDY_WORDS } from "./wording.js";

const words = STUDY_WORDS;

function gridSheet({ grids }: StudyResult): Sheet {
  const ofSelf = grids.some(({ self }) => self) ? SELF_MEASURES : [];
  const indices = Object.entries(words.indices);
  return {
    corner: words.grid,
    labels: grids.map((_, g) => gridName(grids, g)),
    columns: [...words.sizes, ...[...indices, ...ofSelf].map(([, label]) => label)],
    values: grids.map((row) => {
      const found = new Map(Object.entries(row));
      const sizes = [row.constructs, row.elements, row.minMatches, row.summary?.cliques ?? null];
      return [
        ...sizes,
        ...indices.map(([key]) => found.get(key) ?? null),
        ...ofSelf.map(([key]) => row.self?.[key] ?? null),
      ];
    }),
  };
}

/** All the open grids together. */
export class StudyPanel extends FigurePanel implements Panel {
  readonly #result = this.session.request(getJson<StudyResult>);
  readonly #table = new SheetTable(this.session.refresh);

  constructor(session: Session) {
    super(session, "several");
  }

  offer(): Offer {
    return { figure: "study", csv: "study", tables: words.tables };
  }

  render(): TemplateResult {
    const { session } = this;
    const control = optionControls(session, "study", OPTION_WORDS);
    const figure = this.figure();
    const { value, busy } = this.#result.ask(session.call("study", "json", { figure: undefined }));
    return html`${this.folds.render(control("figure"), control("title"), words.guide)}${figure}
      <div class="stack" aria-busy=${busy}>${value && this.#findings(value)}</div>
      ${rolesOffer(session, session.ids)}
      ${warningNotices(
        session,
        value?.warnings.filter(({ code }) => code !== this.drawing.trouble?.code),
      )}`;
  }

  #findings(result: StudyResult): Content {
    const sheet = gridSheet(result);
    return html`<p class="prose">${studySentences(result).join(" ")}</p>
      ${this.#table.render(sheet, words.table)}<div class="row">${this.#table.pagers(sheet)}</div>`;
  }
}
