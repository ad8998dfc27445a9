import { html, nothing, type TemplateResult } from "lit";
import type { Biplot } from "../../../core/analysis/biplot/biplot.js";
import { thresholdLabel } from "../../../core/analysis/cliques/clique-words.js";
import type { CliqueResult } from "../../../core/analysis/cliques/find-cliques.js";
import {
  CORRELATION_LEVELS,
  type Relation,
  THRESHOLD_OPTIONS,
  thresholdFor,
} from "../../../core/analysis/cliques/relation.js";
import { countTensions } from "../../../core/analysis/cliques/sentences.js";
import type { StatsResult } from "../../../core/analysis/stats/compute-stats.js";
import { isMeasureTable, measureOfTable } from "../../../core/analysis/stats/measures/meanings.js";
import type { Warning } from "../../../core/grid/findings.js";
import type { Grid } from "../../../core/grid/grid.js";
import { LOADING_TITLES, loadingsTable } from "../../../core/tables/loadings.js";
import { measureTable } from "../../../core/tables/measures.js";
import { PAIR_TITLES, pairsGuide, pairTable, relationFor } from "../../../core/tables/pairs.js";
import { statsTable } from "../../../core/tables/stats.js";
import type { Table } from "../../../core/tables/table.js";
import { msg, sentences, type Text } from "../../../core/text/message.js";
import { getJson, type Query } from "../../engine/call.js";
import type { Request } from "../../engine/request.js";
import { delimited } from "../../output/delimited.js";
import { type Choice, select } from "../../parts/controls.js";
import { Copier } from "../../parts/copier.js";
import { Folds } from "../../parts/folds.js";
import { failedRequest, warningNotices } from "../../parts/notices.js";
import { optionControls, usualCenter } from "../../parts/option-controls.js";
import { SheetTable } from "../../parts/sheet-table.js";
import { t } from "../../parts/text.js";
import type { Session } from "../../session.js";
import { relationIn } from "../cliques/relation-line.js";
import type { Offer, Panel } from "../panel.js";
import { HINTS, isTableName, OPTION_WORDS, optionsFor, type TableName, tableChoices } from "./options.js";

const GUIDE = [
  msg(
    "In a square table the columns are the rows again, by their numbers. Shading shows strength, and is red for negative values.",
  ),
  msg(
    "Click a heading to sort by it, and again to turn the order. A copied table has the full labels and unrounded numbers.",
  ),
];

interface Result {
  readonly warnings: readonly Warning[];
}

/** A table, once its view has answered. */
interface Found {
  readonly view: string;
  readonly request: Request<Result>;
  readonly table: Table | null | undefined;
  /** What is said after its note. */
  readonly hint?: Text;
}

function isAmong<Titles extends object>(name: PropertyKey, titles: Titles): name is keyof Titles {
  return name in titles;
}

/** The numbers behind the figures, one table at a time. */
export class TablesPanel implements Panel {
  readonly #session: Session;
  readonly #folds: Folds;
  readonly #copier: Copier;
  readonly #cliques: Request<CliqueResult>;
  readonly #stats: Request<StatsResult>;
  readonly #biplot: Request<Biplot>;
  #sheet: SheetTable;
  /** The table on show, unless it is being replaced. */
  #table: Found["table"];

  constructor(session: Session) {
    this.#session = session;
    this.#folds = new Folds(session, "statistics");
    this.#copier = new Copier(session);
    this.#sheet = new SheetTable(session);
    this.#cliques = session.request(getJson<CliqueResult>);
    this.#stats = session.request(getJson<StatsResult>);
    this.#biplot = session.request(getJson<Biplot>);
  }

  get #name(): TableName {
    const named = this.#session.option("table") ?? "";
    if (isTableName(named)) return named;
    return relationIn(this.#session) === "matches" ? "matches" : "correlations";
  }

  offer(): Offer {
    const table = this.#table;
    return table ? { csv: { name: this.#name, rows: () => this.#sheet.cells(table) } } : {};
  }

  render({ elements }: Grid): TemplateResult {
    const [session, name, sheet] = [this.#session, this.#name, this.#sheet];
    const { view, request, table, hint = HINTS[name] } = this.#find(name);
    this.#table = request.busy ? undefined : table;
    const control = optionControls(session, view, OPTION_WORDS);
    const relation = relationIn(session);
    const [first, ...others] = optionsFor(name, relation).map((option) =>
      control(option, {
        ...(option === "min-matches" && { choices: this.#thresholds("matches", elements.length) }),
        ...(option === "min-correlation" && { choices: this.#thresholds("correlation", elements.length) }),
        ...(option === "center" && { usual: usualCenter(session) }),
      }),
    );
    const caption = [msg("Table"), msg("The numbers behind the figures.")] as const;
    const main = [select("table", caption, tableChoices(relation, name), name, this.#choose), first];
    return html`${this.#folds.render(main, others.length > 0 ? others : undefined, GUIDE)}
      <div class="stack" aria-busy=${request.busy}>
        ${request.error && failedRequest(session, request.error)}
        ${
          table
            ? html`<div class="row"><p class="caption">${t(sentences(table.note, hint))}</p>
            ${this.#copier.button(msg("Copy table"), () => delimited(sheet.cells(table), "\t"))}</div>
          ${this.#copier.fallback()}${sheet.render(table)}`
            : nothing
        }
        ${warningNotices(
          session,
          request.value?.warnings.filter(
            ({ code }) =>
              code !== "no-cliques" &&
              (code !== "imputed" || view !== "stats" || name === "indices" || isMeasureTable(name)),
          ),
        )}
      </div>`;
  }

  #thresholds(relation: Relation, elements: number): Choice[] {
    const isSet = this.#session.option(THRESHOLD_OPTIONS[relation], "cliques") !== undefined;
    const used = isSet ? undefined : this.#cliques.value;
    const upper = Array.from({ length: Math.ceil(elements / 2) }, (_, i) => elements - i).reverse();
    return [
      ["", used ? msg("{threshold} (default)", { threshold: thresholdLabel(used, elements) }) : msg("Default")],
      ...(relation === "matches" ? upper : CORRELATION_LEVELS).map(
        (level): Choice => [`${level}`, thresholdLabel(thresholdFor(relation, level), elements)],
      ),
    ];
  }

  #find(name: TableName): Found {
    const ask = <Value extends Result>(
      view: string,
      request: Request<Value>,
      query: Query,
      build: (value: Value) => Found["table"],
    ): Found => {
      const { value } = request.ask(this.#session.call(view, "json", { measures: undefined, ...query }));
      return { view, request, table: value && build(value) };
    };
    if (isAmong(name, PAIR_TITLES)) {
      // The table is the same whichever figure the Cliques tab shows.
      const query = { figure: "matrix", clique: undefined };
      // The last answer may be by the other relation, and then has no such table.
      const relation = relationFor(name);
      const build = (result: CliqueResult): Table | null =>
        !relation || relation === result.options.relation ? pairTable(result, name) : null;
      const other = relation && relation !== relationIn(this.#session) && { relation };
      const found = ask("cliques", this.#cliques, { ...query, ...other }, build);
      const result = this.#cliques.value;
      return { ...found, hint: result && pairsGuide(result, countTensions(result) > 0) };
    }
    if (isAmong(name, LOADING_TITLES)) return ask("biplot", this.#biplot, {}, (biplot) => loadingsTable(biplot, name));
    return isMeasureTable(name)
      ? ask("stats", this.#stats, { measures: measureOfTable(name) }, (stats) => measureTable(stats, name))
      : ask("stats", this.#stats, {}, (stats) => statsTable(stats, name));
  }

  readonly #choose = (name: string): void => {
    this.#sheet = new SheetTable(this.#session);
    this.#session.choose({ table: name });
  };
}
