import { html, type TemplateResult } from "lit";
import type { Comparison } from "../../../core/analysis/study/results.js";
import { comparisonSentences, gridName, SELF_MEASURES } from "../../../core/analysis/study/sentences.js";
import { getJson, type Query } from "../../engine/call.js";
import { type Choice, type Content, select } from "../../parts/controls.js";
import { warningNotices } from "../../parts/notices.js";
import { optionControls } from "../../parts/option-controls.js";
import { rolesOffer } from "../../parts/roles-offer.js";
import { SheetTable } from "../../parts/sheet-table.js";
import type { Session } from "../../session.js";
import { pairOf } from "../../state/model.js";
import { pairText } from "../../state/written.js";
import { FigurePanel } from "../figure-panel.js";
import type { Offer, Panel } from "../panel.js";
import { COMPARE_WORDS, OPTION_WORDS } from "./wording.js";

const words = COMPARE_WORDS;

/** Two of the open grids, side by side. */
export class ComparePanel extends FigurePanel implements Panel {
  readonly #result = this.session.request(getJson<Comparison>);
  readonly #table = new SheetTable(this.session.refresh);

  constructor(session: Session) {
    super(session, "several");
  }

  offer(): Offer {
    return { figure: "compare", csv: "compare", tables: words.tables, query: this.#query };
  }

  get #query(): Query {
    const { model } = this.session;
    return { sheet: pairText(model, pairOf(model)) };
  }

  render(): TemplateResult {
    const { session } = this;
    const grids = session.study?.grids ?? [];
    const { ids } = session;
    const pair = pairOf(session.model);
    const choices = grids.map((_, g): Choice => [`${g + 1}`, gridName(grids, g)]);
    const pickers = words.pickers.map((caption, i) =>
      select(`compared-${i}`, caption, choices, `${ids.indexOf(pair[i] ?? 0) + 1}`, (number) => {
        const id = ids[Number(number) - 1] ?? 0;
        session.dispatch({ type: "pair", pair: pair.includes(id) ? pair.toReversed() : pair.with(i, id) });
      }),
    );
    const control = optionControls(session, "compare", OPTION_WORDS);
    const { value, busy } = this.#result.ask(session.call("compare", "json", { ...this.#query, figure: undefined }));
    return html`${this.folds.render([pickers, control("figure")], control("title"), words.guide)}
      ${this.figure(this.#query)}
      <div class="stack prose" aria-busy=${busy}>${value && this.#findings(value)}</div>
      ${rolesOffer(session, pair)}
      ${warningNotices(
        session,
        value?.warnings.filter(({ code }) => code !== this.drawing.trouble?.code),
      )}`;
  }

  #findings(comparison: Comparison): Content {
    const { self, grids } = comparison;
    const sheet = self && {
      corner: words.measure,
      labels: SELF_MEASURES.map(([, label]) => label),
      columns: grids.map((_, g) => gridName(grids, g)),
      values: SELF_MEASURES.map(([key]) => self.map((measures) => measures?.[key] ?? null)),
      unnumbered: true,
    };
    return [
      comparisonSentences(comparison).map((text) => html`<p>${text}</p>`),
      sheet ? this.#table.render(sheet, words.self) : undefined,
    ];
  }
}
