import { html, nothing, type TemplateResult } from "lit";
import { likelyRoles } from "../../../core/analysis/self/likely-roles.js";
import type { SelfResult } from "../../../core/analysis/self/result.js";
import type { Grid, Roles } from "../../../core/grid/grid.js";
import { selfSummaryTable } from "../../../core/tables/self-summary.js";
import { msg } from "../../../core/text/message.js";
import { getJson } from "../../engine/call.js";
import { button, type Choice, type Content, select } from "../../parts/controls.js";
import { notice, warningNotices } from "../../parts/notices.js";
import { HEADING, optionControls } from "../../parts/option-controls.js";
import { preferredOffer } from "../../parts/preferred-offer.js";
import { SheetTable } from "../../parts/sheet-table.js";
import { t } from "../../parts/text.js";
import type { Session } from "../../session.js";
import { FigurePanel } from "../figure-panel.js";
import type { Offer, Panel } from "../panel.js";

const ROLES = ["self", "ideal"] as const;
const MORE = ["dilemma-rule", "discrepant-from", "congruent-within", "min-r", "others", "title"] as const;

const ROLE_CAPTIONS = {
  self: [msg("Self"), msg("The person as they are now.")],
  ideal: [msg("Ideal"), msg("As they would like to be.")],
} as const;

const OPTION_WORDS = {
  figure: [
    msg("Display"),
    undefined,
    { identity: msg("Self-identity plot"), profile: msg("Profile"), dilemmas: msg("Dilemmas") },
  ],
  title: HEADING,
  "dilemma-rule": [
    msg("Rule for dilemmas"),
    msg("What counts as a wish for change."),
    { difference: msg("A large difference"), sides: msg("Opposite sides") },
  ],
  "discrepant-from": [msg("Discrepant from"), msg("The smallest gap that is a wish for change.")],
  "congruent-within": [msg("Congruent within"), msg("The largest gap that is none.")],
  "min-r": [msg("Smallest correlation"), msg("How strong a link makes a dilemma.")],
  others: [msg("Others"), msg("By number, such as 3,5-8. Default: all the rest.")],
} as const;

const GUIDE = [
  msg(
    "The self-identity plot places everyone by their distance from the self and from the ideal. The profile shows where the self and the ideal differ most.",
  ),
  msg("A dilemma is a wished-for change that, in this person’s ratings, goes with losing something that they value."),
  msg("The sentences describe the ratings, and are no diagnosis. Ask the person whether they fit."),
];

/** The self beside the ideal and the others. It first asks which elements those are, and keeps the answer in the grid. */
export class SelfPanel extends FigurePanel implements Panel {
  readonly #result = this.session.request(getJson<SelfResult>);
  readonly #table = new SheetTable(this.session);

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
      ["", msg("Choose…")],
      ...grid.elements.map((name, e): Choice => [`${e + 1}`, name || `${e + 1}`]),
    ];
    const pickers = ROLES.map((role) =>
      select(role, ROLE_CAPTIONS[role], choices, `${roles[role] ?? ""}`, (number) =>
        session.choose({ [role]: number || undefined }),
      ),
    );
    if (!this.#isCast) return html`${this.folds.render(pickers, undefined, GUIDE)}${this.#question(grid, roles)}`;
    const control = optionControls(session, "self", OPTION_WORDS);
    const { value, busy } = this.#result.ask(session.call("self", "json", { figure: undefined }));
    const more = MORE.map((name) => control(name));
    return html`${this.folds.render([pickers, control("figure")], more, GUIDE)}${this.figure()}
      <div class="stack" aria-busy=${busy}>${value && this.#findings(value)}</div>
      ${preferredOffer(session)}${warningNotices(session, value?.warnings)}`;
  }

  #question(grid: Grid, known: Roles): Content {
    const likely = likelyRoles(grid);
    const [self, ideal] = [known.self ?? likely.self, known.ideal ?? likely.ideal];
    const label = msg("Use “{self}” and “{ideal}”", {
      self: grid.elements[(self ?? 0) - 1] ?? "",
      ideal: grid.elements[(ideal ?? 0) - 1] ?? "",
    });
    const offer =
      self &&
      ideal &&
      self !== ideal &&
      button(label, () => this.session.choose({ self: `${self}`, ideal: `${ideal}` }), { kind: "primary" });
    const question = msg(
      "Which element is the person as they are now, and which as they would like to be? Choose both above. This tab then shows how far apart they are, and what might make change hard.",
    );
    return notice("info", html`<p>${t(question)}</p>${offer || nothing}`);
  }

  #findings(result: SelfResult): Content {
    const table = selfSummaryTable(result);
    const answer = ({ question, answer }: SelfResult["sentences"][number]): TemplateResult =>
      html`<div class="stack"><b>${question}</b>${answer.map((sentence) => html`<p>${sentence}</p>`)}</div>`;
    return html`<div class="groups answers">${result.sentences.map(answer)}</div>
      <details><summary>${t(table.title)}</summary>
        ${this.#table.render(table)}<p class="caption">${t(table.note)}</p></details>`;
  }
}
