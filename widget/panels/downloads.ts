import { html, nothing, type TemplateResult } from "lit";
import { THEME_NAMES } from "../../core/figures/themes.js";
import type { Warning } from "../../core/grid/errors.js";
import type { Grid } from "../../core/grid/grid.js";
import { getDrawing, getFile, type Query } from "../api/client.js";
import { READING_OPTIONS } from "../api/declarations.js";
import { type Trouble, troubleOf } from "../api/failure.js";
import { delimited } from "../output/delimited.js";
import { toPng } from "../output/png.js";
import { saveFile } from "../output/save.js";
import { button, type Content, select } from "../parts/controls.js";
import { notice, troubleText, warningNotices } from "../parts/notices.js";
import { namedChoices } from "../parts/option-controls.js";
import type { Session } from "../state/session.js";
import { OPTION_WORDS, WORDS } from "../wording.js";
import type { Offer } from "./panel.js";

interface Made {
  readonly blob: Blob;
  readonly warnings?: readonly Warning[];
}

const words = WORDS.download;

/** The present tab's figure and numbers, the grid and the reports, as files. */
export class Downloads {
  readonly #session: Session;
  #theme?: string;
  #layout = "wide";
  /** The ending of the file that is being made. */
  making?: string;
  #last?: { readonly grid?: Grid; readonly trouble?: Trouble; readonly warnings?: readonly Warning[] };

  constructor(session: Session) {
    this.#session = session;
  }

  /** `pageLink` gives the address of this grid on the site, for a frame that may not download. */
  render({ figure, csv }: Offer, pageLink: () => Content): TemplateResult {
    const session = this.#session;
    const theme = this.#theme ?? (session.fixedTheme === "print" ? "print" : "light");
    const choose = (
      name: "theme" | "layout",
      known: readonly string[] | undefined,
      value: string,
      take: (value: string) => void,
    ): TemplateResult =>
      select(
        `download-${name}`,
        name === "theme" ? OPTION_WORDS.theme : words.layout,
        namedChoices(name, known),
        value,
        (next) => {
          take(next);
          session.refresh();
        },
      );
    const group = (title: string, buttons: Content, more: Content): TemplateResult =>
      html`<fieldset class="field"><legend>${title}</legend><div class="row">${buttons}</div>${more}</fieldset>`;
    const table = { layout: this.#layout };
    const ofTab: Content = [
      figure && [
        this.#fromApi(words.svg, figure, "svg", { theme }),
        this.#button(words.png, `${figure}.png`, () => this.#png(figure, theme)),
      ],
      typeof csv === "string" ? this.#fromApi(words.csv, csv, "csv") : nothing,
      typeof csv === "object"
        ? this.#button(words.csv, `${csv.name}.csv`, async () => ({
            blob: new Blob(["\uFEFF", delimited(csv.rows(), ",")], { type: "text/csv" }),
          }))
        : nothing,
    ];
    const ofGrid = [
      this.#fromApi(words.xlsx, "grid", "xlsx", table),
      this.#fromApi(words.csv, "grid", "csv", table),
      this.#fromApi(words.txt, "grid", "txt"),
      this.#fromApi(words.json, "grid", "json"),
    ];
    const reports = [this.#fromApi(words.workbook, "report", "xlsx"), this.#fromApi(words.page, "report", "html")];
    const last = this.#last?.grid === session.grid ? this.#last : undefined;
    const { trouble, warnings } = last ?? {};
    // A frame cannot tell whether its sandbox let a download through.
    const mayBeBlocked = last && !trouble && self !== top;
    return html`<div class="groups">
        ${
          figure || csv
            ? group(
                words.tab(WORDS.tabs[session.tab]),
                ofTab,
                figure &&
                  choose("theme", THEME_NAMES, theme, (next) => {
                    this.#theme = next;
                  }),
              )
            : nothing
        }
        ${group(
          words.grid,
          ofGrid,
          choose("layout", READING_OPTIONS.layout?.words, this.#layout, (next) => {
            this.#layout = next;
          }),
        )}
        ${group(words.report, reports, html`<small>${words.aboutReport}</small>`)}
      </div>
      ${trouble && notice("error", troubleText(trouble))}${warningNotices(session, warnings)}
      ${mayBeBlocked ? notice("info", html`<p>${words.blocked}</p>${pageLink()}`) : nothing}`;
  }

  #fromApi(label: string, view: string, format: string, more?: Query): TemplateResult {
    return this.#button(label, `${view}.${format}`, async () => {
      const { blob, warnings } = await getFile(this.#session.call(view, format, more));
      // Those of an analysis are on its tab already; those of the grid say what the format cannot hold.
      return { blob, warnings: view === "grid" ? warnings : [] };
    });
  }

  async #png(figure: string, theme: string): Promise<Made> {
    const session = this.#session;
    const { svg } = await getDrawing(session.call(figure, "svg", { theme }));
    return { blob: await toPng(svg, Number(session.settings.get("scale")) || 2, session.host.renderRoot) };
  }

  #button(label: string, ending: string, make: () => Promise<Made>): TemplateResult {
    return button(label, () => this.#save(ending, make), { disabled: this.making === ending });
  }

  async #save(ending: string, make: () => Promise<Made>): Promise<void> {
    const session = this.#session;
    const { name, grid } = session;
    this.making = ending;
    session.refresh();
    const outcome = await make().catch(troubleOf);
    this.making = undefined;
    if ("blob" in outcome) {
      saveFile(outcome.blob, name, ending);
      this.#last = { grid, warnings: outcome.warnings };
      session.say(words.saved);
    } else {
      this.#last = { grid, trouble: outcome };
      session.report(outcome);
      session.refresh();
    }
  }
}
