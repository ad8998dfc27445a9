import { html, nothing, type TemplateResult } from "lit";
import { THEME_NAMES } from "../../core/figures/shared/themes.js";
import type { Warning } from "../../core/grid/findings.js";
import type { Grid } from "../../core/grid/grid.js";
import { type Call, getDrawing, getFile, type Query } from "../engine/call.js";
import { type Trouble, troubleOf } from "../engine/failure.js";
import { loadChunk } from "../load-chunk.js";
import { delimited } from "../output/delimited.js";
import { saveFile, saveJson } from "../output/save.js";
import type { Offer } from "../panels/panel.js";
import { button, type Content, select } from "../parts/controls.js";
import { notice, troubleText, warningNotices } from "../parts/notices.js";
import { namedChoices, type OptionWords } from "../parts/option-controls.js";
import type { Session } from "../session.js";
import { READING_OPTIONS } from "../state/declarations.js";
import { isStudyTab } from "../state/tabs.js";
import { reportQueryFor } from "../state/written.js";
import { WORDS } from "../wording.js";
import { DRAWER_WORDS } from "./drawer-wording.js";
import { OPTION_WORDS } from "./reading-wording.js";
import type { Scope } from "./scope.js";

interface Made {
  readonly blob: Blob;
  readonly warnings?: readonly Warning[];
}

type Make = (signal: AbortSignal) => Promise<Made>;

const words = DRAWER_WORDS.download;

function group(title: string, buttons: Content, more: Content): TemplateResult {
  return html`<fieldset class="field"><legend>${title}</legend><div class="row">${buttons}</div>${more}</fieldset>`;
}

/** The present tab's figure and numbers, the grids and the reports, as files. */
export class Downloads {
  readonly #session: Session;
  readonly #scope: Scope;
  /** The files that are being made, by their names' endings. */
  readonly #making = new Map<string, AbortController>();
  #last?: { readonly grid?: Grid; readonly trouble?: Trouble; readonly warnings?: readonly Warning[] };

  constructor(session: Session, scope: Scope) {
    this.#session = session;
    this.#scope = scope;
  }

  get busy(): boolean {
    return this.#making.size > 0;
  }

  /** `pageLink` gives the address of this grid on the site, for a frame that may not download. */
  render(offer: Offer, pageLink: () => Content): TemplateResult {
    const session = this.#session;
    const last = this.#last?.grid === session.grid ? this.#last : undefined;
    const { trouble, warnings } = last ?? {};
    // A frame cannot tell whether its sandbox let a download through.
    const mayBeBlocked = last && !trouble && self !== top;
    const progress = html`<div class="row"><label class="row">${words.making}<progress></progress></label>
      ${button(WORDS.shell.cancel, this.#cancel, { kind: "quiet" })}</div>`;
    return html`<div class="groups" ?inert=${this.#scope.waiting}>${this.#ofTab(offer)}${this.#ofGrids()}${this.#reports()}</div>
      ${this.busy ? progress : nothing}
      ${trouble && notice("error", troubleText(trouble, session.labels))}${warningNotices(session, warnings)}
      ${mayBeBlocked ? notice("info", html`<p>${words.blocked}</p>${pageLink()}`) : nothing}`;
  }

  #ofTab({ figure, csv, tables, query }: Offer): Content {
    const session = this.#session;
    if (!figure && !csv) return nothing;
    const name = (isStudyTab(session.tab) ? session.study?.name : session.name) ?? "";
    const theme = session.model.view.panels.theme ?? (session.fixedTheme === "print" ? "print" : "light");
    const call = (view: string, format: string, more?: Query): Call =>
      session.call(view, format, { ...query, ...more });
    const table = async (): Promise<Made> => ({
      blob: new Blob(["\uFEFF", typeof csv === "object" ? delimited(csv.rows(), ",") : ""], { type: "text/csv" }),
    });
    const buttons: Content[] = [
      figure && [
        this.#fromEngine(words.svg, name, call(figure, "svg", { theme })),
        this.#button(words.png, name, `${figure}.png`, (signal) =>
          this.#png({ ...call(figure, "svg", { theme }), signal }),
        ),
      ],
      typeof csv === "string" && !tables ? this.#fromEngine(words.csv, name, call(csv, "csv")) : nothing,
      Object.entries(tables ?? {}).map(([table, label]) =>
        this.#fromEngine(label, `${name} ${table}`, call(String(csv), "csv", { table })),
      ),
      typeof csv === "object" ? this.#button(words.csv, name, `${csv.name}.csv`, table) : nothing,
    ];
    const themes = figure && this.#choose("theme", words.theme, THEME_NAMES, theme);
    return group(words.tab(WORDS.tabs[session.tab]), buttons, themes);
  }

  #ofGrids(): TemplateResult {
    const session = this.#session;
    const { study, grids } = this.#scope;
    const { layout = "wide" } = session.model.view.panels;
    const file = (format: "xlsx" | "csv" | "txt" | "rdata" | "rds", more?: Query): TemplateResult => {
      const whole = format === "csv" || format === "txt" ? undefined : study;
      const call = session.callWith(whole, `grid.${format}`, { ...more, sheet: whole && "all" });
      return this.#fromEngine(words[format], whole?.name ?? session.name, call);
    };
    const json = button(words.json, () => {
      saveJson(grids);
      this.#finish(session.grid, {});
    });
    const buttons: Content[] = [
      file("xlsx", { layout }),
      grids.grids.length > 1 ? nothing : [file("csv", { layout }), file("txt")],
      json,
      file("rdata"),
      file("rds"),
    ];
    const layouts = this.#choose(
      "layout",
      [...words.layout, OPTION_WORDS.layout[2]],
      READING_OPTIONS.layout?.words,
      layout,
    );
    return group(study && session.isStudy ? words.study : words.grid, buttons, layouts);
  }

  #reports(): TemplateResult {
    const session = this.#session;
    const { study } = this.#scope;
    const report = (label: string, format: string): TemplateResult =>
      this.#fromEngine(
        label,
        study?.name ?? session.name,
        session.callWith(study, `report.${format}`, reportQueryFor(session.model, !!study?.grids[1])),
      );
    return group(
      words.report,
      [report(words.workbook, "xlsx"), report(words.page, "html")],
      html`<small>${study?.grids[1] ? words.aboutStudyReport(session.name) : words.aboutReport}</small>`,
    );
  }

  #choose(
    name: "theme" | "layout",
    caption: OptionWords,
    known: readonly string[] | undefined,
    value: string,
  ): TemplateResult {
    return select(`download-${name}`, caption, namedChoices(caption, known), value, (next) =>
      this.#session.dispatch({ type: "panels", changes: { [name]: next } }),
    );
  }

  #fromEngine(label: string, name: string, call: Call): TemplateResult {
    return this.#button(label, name, call.route, async (signal) => {
      const { blob, warnings } = await getFile({ ...call, signal });
      // Those of an analysis are on its tab already; those of the grid say what the format cannot hold.
      return { blob, warnings: call.route.startsWith("grid.") ? warnings : [] };
    });
  }

  async #png(call: Call): Promise<Made> {
    const { host } = this.#session;
    const [{ svg }, { toPng }] = await Promise.all([getDrawing(call), loadChunk(() => import("../output/png.js"))]);
    return { blob: await toPng(svg, Number(call.query?.scale) || 2, host.renderRoot) };
  }

  #button(label: string, name: string, ending: string, make: Make): TemplateResult {
    return button(label, () => this.#save(name, ending, make), { disabled: this.#making.has(ending) });
  }

  async #save(name: string, ending: string, make: Make): Promise<void> {
    const { grid, refresh } = this.#session;
    const abort = new AbortController();
    this.#making.set(ending, abort);
    refresh();
    const outcome = await make(abort.signal).catch(troubleOf);
    if (abort.signal.aborted) return;
    this.#making.delete(ending);
    if ("blob" in outcome) saveFile(outcome.blob, name, ending);
    this.#finish(grid, "blob" in outcome ? { warnings: outcome.warnings } : { trouble: outcome });
  }

  #finish(
    grid: Grid | undefined,
    outcome: { readonly trouble?: Trouble; readonly warnings?: readonly Warning[] },
  ): void {
    const session = this.#session;
    this.#last = { grid, ...outcome };
    if (outcome.trouble) session.report(outcome.trouble);
    else session.say(words.saved);
    session.refresh();
  }

  readonly #cancel = (): void => {
    for (const abort of this.#making.values()) abort.abort();
    this.#making.clear();
    this.#session.refresh();
  };
}
