import { html, nothing, type TemplateResult } from "lit";
import { likelyRoles } from "../../../core/analysis/self/likely-roles.js";
import type { SelfResult } from "../../../core/analysis/self/result.js";
import { summaryRows } from "../../../core/analysis/self/tables.js";
import type { Grid, Roles } from "../../../core/grid/grid.js";
import { getJson } from "../../engine/call.js";
import { button, type Choice, type Content, select } from "../../parts/controls.js";
import { notice, warningNotices } from "../../parts/notices.js";
import { optionControls } from "../../parts/option-controls.js";
import { preferredOffer } from "../../parts/preferred-offer.js";
import { SheetTable } from "../../parts/sheet-table.js";
import type { Session } from "../../session.js";
import { FigurePanel } from "../figure-panel.js";
import type { Offer, Panel } from "../panel.js";
import { OPTION_WORDS, SELF_WORDS } from "./wording.js";

const ROLES = ["self", "ideal"] as const;
const MORE = ["dilemma-rule", "discrepant-from", "congruent-within", "min-r", "others", "title"] as const;

const words = SELF_WORDS;

/** The self beside the ideal and the others. It first asks which elements those are, and keeps the answer in the grid. */
export class SelfPanel extends FigurePanel implements Panel {
  readonly #result = this.session.request(getJson<SelfResult>);
  readonly #table = new SheetTable(this.session.refresh);

  constructor(session: Session) {
    super(session, "self");
  }

  offer(): Offer {
    return this.#isCast ? { figure: "self", csv: "self" } : {};
  }

  /** Whether both roles are named. The page may have named an element that the grid lacks, and the view then says so. */
  get #isCast(): boolean {
    return ROLES.every((role) => this.session.option(role));
  }

  render(grid: Grid): TemplateResult {
    const { session } = this;
    const { roles = {} } = grid;
    const choices: Choice[] = [
      ["", words.unchosen],
      ...grid.elements.map((name, e): Choice => [`${e + 1}`, name || `${e + 1}`]),
    ];
    const pickers = ROLES.map((role) =>
      select(role, words[role], choices, `${roles[role] ?? ""}`, (number) =>
        session.choose({ [role]: number || undefined }),
      ),
    );
    if (!this.#isCast) return html`${this.folds.render(pickers, undefined, words.guide)}${this.#question(grid, roles)}`;
    const control = optionControls(session, "self", OPTION_WORDS);
    const { value, busy } = this.#result.ask(session.call("self", "json", { figure: undefined }));
    const more = MORE.map((name) => control(name));
    return html`${this.folds.render([pickers, control("figure")], more, words.guide)}${this.figure()}
      <div class="stack" aria-busy=${busy}>${value && this.#findings(value)}</div>
      ${preferredOffer(session)}${warningNotices(session, value?.warnings)}`;
  }

  #question(grid: Grid, known: Roles): Content {
    const likely = likelyRoles(grid);
    const [self, ideal] = [known.self ?? likely.self, known.ideal ?? likely.ideal];
    const label = words.likely(grid.elements[(self ?? 0) - 1] ?? "", grid.elements[(ideal ?? 0) - 1] ?? "");
    const offer =
      self &&
      ideal &&
      self !== ideal &&
      button(label, () => this.session.choose({ self: `${self}`, ideal: `${ideal}` }), { kind: "primary" });
    return notice("info", html`<p>${words.ask}</p>${offer || nothing}`);
  }

  #findings(result: SelfResult): Content {
    const rows = summaryRows(result);
    const [corner, column] = words.columns;
    const sheet = {
      corner,
      labels: rows.map(([label]) => label),
      columns: [column],
      unnumbered: true,
      values: rows.map(([, value]) => [value]),
      notes: rows.map(([, , meaning]) => meaning),
    };
    const answer = ({ question, answer }: SelfResult["sentences"][number]): TemplateResult =>
      html`<div class="stack"><b>${question}</b>${answer.map((sentence) => html`<p>${sentence}</p>`)}</div>`;
    return html`<div class="groups answers">${result.sentences.map(answer)}</div>
      <details><summary>${words.numbers}</summary>${this.#table.render(sheet, words.numbers)}</details>`;
  }
}
