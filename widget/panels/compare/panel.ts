import { html, type TemplateResult } from "lit";
import { usualMatch } from "../../../core/analysis/study/element-labels.js";
import type { Comparison } from "../../../core/analysis/study/results.js";
import { comparisonSentences, gridName } from "../../../core/analysis/study/sentences.js";
import { selfComparisonTable } from "../../../core/tables/study-statistics.js";
import { msg } from "../../../core/text/message.js";
import { getJson, type Query } from "../../engine/call.js";
import { type Choice, type Content, select } from "../../parts/controls.js";
import { warningNotices } from "../../parts/notices.js";
import { HEADING, optionControls } from "../../parts/option-controls.js";
import { rolesOffer } from "../../parts/roles-offer.js";
import { SheetTable } from "../../parts/sheet-table.js";
import { t } from "../../parts/text.js";
import type { Session } from "../../session.js";
import { gridOf, pairOf } from "../../state/model.js";
import { pairText } from "../../state/written.js";
import { FigurePanel } from "../figure-panel.js";
import { MATCH_WORDS } from "../match-wording.js";
import type { Offer, Panel } from "../panel.js";

const OPTION_WORDS = {
  figure: [msg("Display"), undefined, { map: msg("Map of the elements"), changes: msg("Changes in ratings") }],
  match: MATCH_WORDS,
  title: HEADING,
} as const;

const TABLES = { changes: msg("CSV of changes"), elements: msg("CSV of elements"), summary: msg("CSV of the summary") };

const GUIDE = [
  msg(
    "Elements are matched by role title or by name, and constructs by their poles, whatever their order or direction.",
  ),
  msg(
    "The map puts both grids’ elements in one space. A long arrow is an element that is now seen differently, in relation to the others. It needs no shared construct.",
  ),
  msg("The changes show each rating on the shared constructs, and how far it moved."),
];

/** Two of the open grids, side by side. */
export class ComparePanel extends FigurePanel implements Panel {
  readonly #result = this.session.request(getJson<Comparison>);
  readonly #table = new SheetTable(this.session);

  constructor(session: Session) {
    super(session, "several");
  }

  offer(): Offer {
    return { figure: "compare", csv: "compare", tables: TABLES, query: this.#query };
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
    const pickers = [msg("First grid"), msg("Second grid")].map((label, i) =>
      select(`compared-${i}`, [label], choices, `${ids.indexOf(pair[i] ?? 0) + 1}`, (number) => {
        const id = ids[Number(number) - 1] ?? 0;
        session.dispatch({ type: "pair", pair: pair.includes(id) ? pair.toReversed() : pair.with(i, id) });
      }),
    );
    const control = optionControls(session, "compare", OPTION_WORDS);
    const usual = usualMatch(pair.flatMap((id) => gridOf(session.model, id) ?? []));
    const { value, busy } = this.#result.ask(session.call("compare", "json", { ...this.#query, figure: undefined }));
    return html`${this.folds.render([pickers, control("figure")], [control("match", { usual }), control("title")], GUIDE)}
      ${this.figure(this.#query)}
      <div class="stack prose" aria-busy=${busy}>${value && this.#findings(value)}</div>
      ${rolesOffer(session, pair)}
      ${warningNotices(
        session,
        value?.warnings.filter(({ code }) => code !== this.drawing.error?.code),
      )}`;
  }

  #findings(comparison: Comparison): Content {
    const table = selfComparisonTable(comparison);
    return [
      comparisonSentences(comparison).map((text) => html`<p>${t(text)}</p>`),
      table ? this.#table.render(table) : undefined,
    ];
  }
}
