import { html, nothing, type TemplateResult } from "lit";
import type { Biplot } from "../../../core/analysis/biplot/biplot.js";
import type { CliqueResult } from "../../../core/analysis/cliques/find-cliques.js";
import type { StatsResult } from "../../../core/analysis/stats/compute-stats.js";
import { isMeasureTable, measureOfTable } from "../../../core/analysis/stats/measures/meanings.js";
import type { Warning } from "../../../core/grid/findings.js";
import type { Grid } from "../../../core/grid/grid.js";
import { getJson } from "../../engine/call.js";
import type { Request } from "../../engine/request.js";
import { delimited } from "../../output/delimited.js";
import { type Choice, select } from "../../parts/controls.js";
import { Copier } from "../../parts/copier.js";
import { Folds } from "../../parts/folds.js";
import { failedRequest, warningNotices } from "../../parts/notices.js";
import { optionControls, usualCenter } from "../../parts/option-controls.js";
import { type Sheet, SheetTable } from "../../parts/sheet-table.js";
import type { Session } from "../../session.js";
import { VIEWS } from "../../state/declarations.js";
import { WORDS } from "../../wording.js";
import type { Offer, Panel } from "../panel.js";
import { cliqueSheet, loadingSheet, statsSheet } from "./sheets.js";
import { OPTION_WORDS, type OptionName, SHEET_WORDS, TABLE_WORDS, type TableName } from "./wording.js";

const words = SHEET_WORDS;

function isTable(name: string): name is TableName {
  return Object.hasOwn(TABLE_WORDS, name);
}

function hasTable(view: string, name: string): boolean {
  return VIEWS[view]?.tables?.includes(name) ?? false;
}

/** The options that bear on a table, the main one first. */
function optionsFor(name: TableName): OptionName[] {
  if (hasTable("cliques", name)) return ["min-matches", "align-poles"];
  if (name === "components") return ["components"];
  if (name === "dependency") return ["sample-size"];
  if (name.endsWith("correlations")) return ["correlation"];
  if (name.endsWith("distances")) return ["distance", "p"];
  return name.endsWith("loadings") ? ["center", "normalize", "missing"] : [];
}

interface Found {
  readonly view: string;
  readonly request: Request<{ readonly warnings: readonly Warning[] }>;
  readonly sheet: Sheet | undefined;
}

/** The numbers behind the figures, one table at a time. */
export class TablesPanel implements Panel {
  readonly #session: Session;
  readonly #folds: Folds;
  readonly #copier: Copier;
  readonly #cliques: Request<CliqueResult>;
  readonly #stats: Request<StatsResult>;
  readonly #biplot: Request<Biplot>;
  #table: SheetTable;
  #sheet?: Sheet;

  constructor(session: Session) {
    this.#session = session;
    this.#folds = new Folds(session, "statistics");
    this.#copier = new Copier(session);
    this.#table = new SheetTable(session.refresh);
    this.#cliques = session.request(getJson<CliqueResult>);
    this.#stats = session.request(getJson<StatsResult>);
    this.#biplot = session.request(getJson<Biplot>);
  }

  get #name(): TableName {
    const named = this.#session.option("table") ?? "";
    return isTable(named) ? named : "matches";
  }

  offer(): Offer {
    const sheet = this.#sheet;
    return sheet ? { csv: { name: this.#name, rows: () => this.#table.cells(sheet) } } : {};
  }

  render({ elements }: Grid): TemplateResult {
    const [session, name, table] = [this.#session, this.#name, this.#table];
    const { view, request, sheet } = this.#find(name);
    this.#sheet = request.busy ? undefined : sheet;
    const [title = "", explanation] = TABLE_WORDS[name] ?? [];
    const choices = Object.entries(TABLE_WORDS).map(([key, [label]]): Choice => [key, label]);
    const control = optionControls(session, view, OPTION_WORDS);
    const [first, ...others] = optionsFor(name).map((option) =>
      control(option, {
        ...(option === "min-matches" && { choices: this.#thresholds(elements.length) }),
        ...(option === "center" && { usual: usualCenter(session) }),
      }),
    );
    const main = [select("table", words.choose, choices, name, this.#choose), first];
    return html`${this.#folds.render(main, others.length > 0 ? others : undefined, words.guide)}
      <div class="stack" aria-busy=${request.busy}>
        ${request.trouble && failedRequest(session, request.trouble)}
        ${
          sheet
            ? html`<div class="row"><p class="caption">${explanation}</p>
            ${this.#copier.button(words.copy, () => delimited(table.cells(sheet), "\t"))}</div>
          ${this.#copier.fallback()}${table.render(sheet, title)}<div class="row">${table.pagers(sheet)}</div>`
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

  #thresholds(elements: number): Choice[] {
    const value = (matches: number, all: number): string => `${matches} of ${all}`;
    const isSet = this.#session.option("min-matches", "cliques") !== undefined;
    const used = isSet ? undefined : this.#cliques.value?.minMatches;
    const upper = Array.from({ length: Math.ceil(elements / 2) }, (_, i) => elements - i).reverse();
    return [
      ["", used ? `${value(used, elements)} (default)` : WORDS.shell.usual],
      ...upper.map((matches): Choice => [`${matches}`, value(matches, elements)]),
    ];
  }

  #find(name: TableName): Found {
    const ask = <Result extends { readonly warnings: readonly Warning[] }>(
      view: string,
      request: Request<Result>,
      toSheet: (name: TableName, result: Result) => Sheet | undefined,
    ): Found => {
      const measures = isMeasureTable(name) ? measureOfTable(name) : undefined;
      // A table is the same whichever figure its view has on its own tab.
      const ofFigure = view === "cliques" && { figure: "matrix", clique: undefined };
      const { value } = request.ask(this.#session.call(view, "json", { measures, ...ofFigure }));
      return { view, request, sheet: value && toSheet(name, value) };
    };
    if (hasTable("stats", name)) return ask("stats", this.#stats, statsSheet);
    return hasTable("cliques", name)
      ? ask("cliques", this.#cliques, cliqueSheet)
      : ask("biplot", this.#biplot, loadingSheet);
  }

  readonly #choose = (name: string): void => {
    this.#table = new SheetTable(this.#session.refresh);
    this.#session.choose({ table: name });
  };
}
