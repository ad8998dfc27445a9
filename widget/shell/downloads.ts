import { html, nothing, type TemplateResult } from "lit";
import { THEME_NAMES } from "../../core/figures/shared/themes.js";
import type { RepGridError } from "../../core/grid/errors.js";
import type { Warning } from "../../core/grid/findings.js";
import type { Grid } from "../../core/grid/grid.js";
import { msg, type Text, verbatim } from "../../core/text/message.js";
import { type Call, getDrawing, getFile, type Query } from "../engine/call.js";
import { errorOf } from "../engine/errors.js";
import { loadChunk } from "../load-chunk.js";
import { delimited } from "../output/delimited.js";
import { saveFile, saveJson } from "../output/save.js";
import type { Offer } from "../panels/panel.js";
import { button, type Content, select } from "../parts/controls.js";
import { errorText, notice, warningNotices } from "../parts/notices.js";
import { namedChoices, type OptionWords } from "../parts/option-controls.js";
import { t } from "../parts/text.js";
import type { Session } from "../session.js";
import { READING_OPTIONS } from "../state/declarations.js";
import { isStudyTab, TAB_NAMES } from "../state/tabs.js";
import { reportQueryFor } from "../state/written.js";
import { LAYOUT_NAMES } from "./layout-names.js";
import type { Scope } from "./scope.js";

interface Made {
  readonly blob: Blob;
  readonly warnings?: readonly Warning[];
}

type Make = (signal: AbortSignal) => Promise<Made>;

const FORMAT_NAMES = {
  xlsx: verbatim("Excel"),
  csv: verbatim("CSV"),
  txt: msg("Text"),
  rdata: msg("R workspace"),
  rds: msg("R object"),
};

const LAYOUT: OptionWords = [msg("Layout"), msg("For Excel and CSV. Text and R are for OpenRepGrid."), LAYOUT_NAMES];

const THEME: OptionWords = [
  msg("Colours"),
  msg("For the figure’s file."),
  { light: msg("Light"), dark: msg("Dark"), print: msg("Black and white") },
];

function group(title: Text, buttons: Content, more: Content): TemplateResult {
  return html`<fieldset class="field"><legend>${t(title)}</legend><div class="row">${buttons}</div>${more}</fieldset>`;
}

function reportHelp(isStudy: boolean, name: string): Text {
  if (!isStudy) return msg("Every analysis in one file, with your settings.");
  return name
    ? msg("The grids together, and then every analysis of {name}.", { name })
    : msg("The grids together, and then every analysis of the grid on show.");
}

/** The present tab's figure and numbers, the grids and the reports, as files. */
export class Downloads {
  readonly #session: Session;
  readonly #scope: Scope;
  /** The files that are being made, by their names' endings. */
  readonly #making = new Map<string, AbortController>();
  #last?: { readonly grid?: Grid; readonly error?: RepGridError<number>; readonly warnings?: readonly Warning[] };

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
    const { error, warnings } = last ?? {};
    // A frame cannot tell whether its sandbox let a download through.
    const mayBeBlocked = last && !error && self !== top;
    const blocked = msg("No file? This page may forbid downloads. Open this link in a new tab and download there.");
    const progress = html`<div class="row"><label class="row">${t(msg("Making the file…"))}<progress></progress></label>
      ${button(msg("Cancel"), this.#cancel, { kind: "quiet" })}</div>`;
    return html`<div class="groups" ?inert=${this.#scope.waiting}>${this.#ofTab(offer)}${this.#ofGrids()}${this.#reports()}</div>
      ${this.busy ? progress : nothing}
      ${error && notice("error", errorText(error, session.labels))}${warningNotices(session, warnings)}
      ${mayBeBlocked ? notice("info", html`<p>${t(blocked)}</p>${pageLink()}`) : nothing}`;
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
        this.#fromEngine(verbatim("SVG"), name, call(figure, "svg", { theme })),
        this.#button(verbatim("PNG"), name, `${figure}.png`, (signal) =>
          this.#png({ ...call(figure, "svg", { theme }), signal }),
        ),
      ],
      typeof csv === "string" && !tables ? this.#fromEngine(FORMAT_NAMES.csv, name, call(csv, "csv")) : nothing,
      Object.entries(tables ?? {}).map(([table, label]) =>
        this.#fromEngine(label, `${name} ${table}`, call(String(csv), "csv", { table })),
      ),
      typeof csv === "object" ? this.#button(FORMAT_NAMES.csv, name, `${csv.name}.csv`, table) : nothing,
    ];
    const themes = figure && this.#choose("theme", THEME, THEME_NAMES, theme);
    return group(msg("From the {tab} tab", { tab: TAB_NAMES[session.tab] }), buttons, themes);
  }

  #ofGrids(): TemplateResult {
    const session = this.#session;
    const { study, grids } = this.#scope;
    const { layout = "wide" } = session.model.view.panels;
    const file = (format: keyof typeof FORMAT_NAMES, more?: Query): TemplateResult => {
      const whole = format === "csv" || format === "txt" ? undefined : study;
      const call = session.callWith(whole, `grid.${format}`, { ...more, sheet: whole && "all" });
      return this.#fromEngine(FORMAT_NAMES[format], whole?.name ?? session.name, call);
    };
    const json = button(verbatim("JSON"), () => {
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
    const layouts = this.#choose("layout", LAYOUT, READING_OPTIONS.layout?.words, layout);
    return group(study && session.isStudy ? msg("All grids") : msg("The grid"), buttons, layouts);
  }

  #reports(): TemplateResult {
    const session = this.#session;
    const { study } = this.#scope;
    const report = (label: Text, format: string): TemplateResult =>
      this.#fromEngine(
        label,
        study?.name ?? session.name,
        session.callWith(study, `report.${format}`, reportQueryFor(session.model, !!study?.grids[1])),
      );
    return group(
      msg("Full report"),
      [report(msg("Excel workbook"), "xlsx"), report(msg("Printable page"), "html")],
      html`<small>${t(reportHelp(!!study?.grids[1], session.name))}</small>`,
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

  #fromEngine(label: Text, name: string, call: Call): TemplateResult {
    return this.#button(label, name, call.route, async (signal) => {
      const { blob, warnings } = await getFile({ ...call, signal });
      // An analysis has its warnings on its tab already. The grid's warnings say what the format cannot hold.
      return { blob, warnings: call.route.startsWith("grid.") ? warnings : [] };
    });
  }

  async #png(call: Call): Promise<Made> {
    const { host } = this.#session;
    const [{ svg }, { toPng }] = await Promise.all([getDrawing(call), loadChunk(() => import("../output/png.js"))]);
    return { blob: await toPng(svg, Number(call.query?.scale) || 2, host.renderRoot) };
  }

  #button(label: Text, name: string, ending: string, make: Make): TemplateResult {
    return button(label, () => this.#save(name, ending, make), { disabled: this.#making.has(ending) });
  }

  async #save(name: string, ending: string, make: Make): Promise<void> {
    const { grid, refresh } = this.#session;
    const abort = new AbortController();
    this.#making.set(ending, abort);
    refresh();
    const outcome = await make(abort.signal).catch(errorOf);
    if (abort.signal.aborted) return;
    this.#making.delete(ending);
    if ("blob" in outcome) saveFile(outcome.blob, name, ending);
    this.#finish(grid, "blob" in outcome ? { warnings: outcome.warnings } : { error: outcome });
  }

  #finish(
    grid: Grid | undefined,
    outcome: { readonly error?: RepGridError<number>; readonly warnings?: readonly Warning[] },
  ): void {
    const session = this.#session;
    this.#last = { grid, ...outcome };
    if (outcome.error) session.report(outcome.error);
    else session.say(msg("The file is ready."));
    session.refresh();
  }

  readonly #cancel = (): void => {
    for (const abort of this.#making.values()) abort.abort();
    this.#making.clear();
    this.#session.refresh();
  };
}
