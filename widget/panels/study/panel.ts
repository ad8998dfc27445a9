import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { usualMatch } from "../../../core/analysis/study/element-labels.js";
import type { Means, StudyResult } from "../../../core/analysis/study/results.js";
import { likenessSentence, studySentences } from "../../../core/analysis/study/sentences.js";
import type { Warning } from "../../../core/grid/findings.js";
import { studyOf } from "../../../core/grid/grid.js";
import { gridsTable } from "../../../core/tables/study-statistics.js";
import { msg, sentences, type Text } from "../../../core/text/message.js";
import { getJson, type Query } from "../../engine/call.js";
import { button, type Choice, type Content } from "../../parts/controls.js";
import { failedRequest, warningNotices, working } from "../../parts/notices.js";
import { HEADING, namedChoices, optionControls } from "../../parts/option-controls.js";
import { rolesOffer } from "../../parts/roles-offer.js";
import { SheetTable } from "../../parts/sheet-table.js";
import { t } from "../../parts/text.js";
import type { Session } from "../../session.js";
import { relationLine } from "../cliques/relation-line.js";
import { FigurePanel } from "../figure-panel.js";
import { MATCH_WORDS } from "../match-wording.js";
import type { Offer, Panel } from "../panel.js";
import { meanGrid } from "./mean-grid.js";
import { peopleList } from "./people.js";
import styles from "./study.css";

const OPTION_WORDS = {
  figure: [
    msg("Display"),
    undefined,
    { consensus: msg("Shared map"), means: msg("Mean ratings"), similarity: msg("Who construes alike") },
  ],
  element: [msg("What is said of")],
  match: MATCH_WORDS,
  title: HEADING,
} as const;

const TABLES = { grids: msg("CSV of grids"), constructs: msg("CSV of all constructs") };

const GUIDE = [
  msg(
    "Elements are matched by their role titles if every grid has them, and otherwise by name. Each person may use constructs of their own.",
  ),
  msg(
    "The shared map shows where the grids, taken together, put each element, and how much they differ about it. The words at its edges are the people’s own. Choose an element to see what is said of it.",
  ),
  msg("The map and the mean ratings name no one, so they can be shown to a class."),
  msg("The fit of two grids is 1 if they arrange the elements in the same way. Compare it with what shuffling gives."),
  msg("Download has the table of grids for a statistics program, and every construct for content analysis."),
];

const NO_MAP = "too-few-shared-elements";

/** The warnings that change what the figure means. The others name people or their own elements, and are folded away. */
const ABOUT_MATCHING = [NO_MAP, "different-roles"];

/** The figures that a study can have. */
function figuresOf({ consensus, means, elements, tree }: StudyResult): string[] {
  const possible = { consensus, means: elements.length > 0 && means, similarity: tree };
  return Object.entries(possible).flatMap(([name, found]) => (found ? name : []));
}

/** All the open grids together. */
export class StudyPanel extends FigurePanel implements Panel {
  readonly styles = styles;
  readonly #result = this.session.request(getJson<StudyResult>);
  readonly #table = new SheetTable(this.session);

  constructor(session: Session) {
    super(session, "several");
  }

  offer(): Offer {
    const { value } = this.#result;
    const tables = {
      ...TABLES,
      ...(value?.similarity && { similarity: msg("CSV of fits") }),
      ...(value && figuresOf(value).includes("means") && { means: msg("CSV of means") }),
    };
    return { figure: this.#query.figure && "study", csv: "study", tables, query: this.#query };
  }

  /** The figure that was chosen if this study can have it, or else the first that it can. */
  get #query(): Query {
    const { value } = this.#result;
    const figures = value ? figuresOf(value) : [];
    return { figure: figures.find((name) => name === this.session.option("figure", "study")) ?? figures[0] };
  }

  render(): TemplateResult {
    const { session } = this;
    const control = optionControls(session, "study", OPTION_WORDS);
    const call = session.call("study", "json", { figure: undefined, element: undefined, title: undefined });
    const { value, error, busy } = this.#result.ask(call);
    const { figure } = this.#query;
    const figures = namedChoices(OPTION_WORDS.figure, value && figuresOf(value));
    const elements = value?.elements.map((name, e): Choice => [`${e + 1}`, name]) ?? [];
    const main = [
      figures.length > 1 ? control("figure", { choices: figures }) : nothing,
      figure === "consensus" ? control("element", { choices: [["", msg("Choose an element")], ...elements] }) : nothing,
    ] as const;
    const more = [control("match", { usual: usualMatch(session.study?.grids ?? []) }), figure && control("title")];
    const body = error ? failedRequest(session, error) : value ? this.#findings(value, busy) : working();
    return html`${this.folds.render(main, more, GUIDE)}${body}`;
  }

  #findings(result: StudyResult, busy: boolean): Content {
    const { session } = this;
    const { figure } = this.#query;
    const isAboutMatching = ({ code }: Warning): boolean => ABOUT_MATCHING.includes(code);
    // The line in the map's place has that advice.
    const withoutOffer = (warning: Warning): Warning =>
      warning.code === NO_MAP ? { ...warning, advice: [] } : warning;
    const matching = warningNotices(session, result.warnings.filter(isAboutMatching).map(withoutOffer));
    const people = html`${peopleList(session, result.grids)}${relationLine(session, session.ids)}`;
    const others = warningNotices(
      session,
      result.warnings.filter((warning) => !isAboutMatching(warning)),
    );
    const indices: Content = [this.#table.render(gridsTable(result.grids)), rolesOffer(session, session.ids), others];
    // A fold that was opened for one class is closed for the next.
    const fold = (title: Text, content: Content): Content =>
      html`${keyed(session.model.document?.id, html`<details class="study-fold"><summary>${t(title)}</summary><div class="stack">${content}</div></details>`)}`;
    const text = sentences(...studySentences(result), figure === "similarity" && likenessSentence(result));
    const drawing = html`<div class=${figure === "consensus" ? "choosing" : nothing} @click=${figure === "consensus" ? this.#choose : nothing}
      >${figure && (busy ? this.lastFigure() : this.figure(this.#query))}</div>`;
    const opener = figure === "means" && result.means ? this.#meanGridButton(result, result.means) : nothing;
    const lead: Content = result.consensus
      ? [drawing, opener, html`<p class="prose">${t(text)}</p>`, matching, fold(msg("Each person’s cliques"), people)]
      : [this.#noMap(result), people, figure && drawing, opener, matching];
    return html`<div class="stack" aria-busy=${busy}>${lead}${fold(msg("Indices and notes for each grid"), indices)}</div>`;
  }

  /** One line in the map's place, since a study without one is ordinary. The reason is under the people. */
  #noMap({ warnings }: StudyResult): Content {
    const [advice] = warnings.find(({ code }) => code === NO_MAP)?.advice ?? [];
    const offer =
      advice &&
      button(advice.label, () => this.session.choose({ match: `${advice.options.match}` }), { kind: "quiet" });
    const text =
      advice?.options.match === "position"
        ? msg("These grids have no shared map. Did everyone name the same roles, in the same order?")
        : msg("These grids have no shared map, so here is each person by themselves.");
    return html`<div class="row offer"><small>${t(text)}</small><span class="row screen-only">${offer}</span></div>`;
  }

  readonly #choose = ({ target }: Event): void => {
    const element = target instanceof Element && target.closest("[data-element]")?.getAttribute("data-element");
    if (element) this.session.choose({ element: element === this.session.option("element") ? undefined : element });
  };

  /** The mean grid takes the study's place, since it would count as one more person beside the others. */
  #meanGridButton(result: StudyResult, means: Means): Content {
    const { session } = this;
    const first = session.study?.grids[0];
    if (!session.canOpen || !first) return nothing;
    const open = (): void => {
      const grid = meanGrid(result, means, first, session.language);
      session.opening.clear();
      session.dispatch({
        type: "open",
        found: { study: studyOf(grid), asker: "reader", warnings: [], areNew: [true], isDerived: true },
      });
      session.say(msg("Opened {name}.", { name: grid.name }));
      void session.reveal(".header");
    };
    const help = msg("It opens in the study’s place, and you can go back.");
    return html`<div class="row screen-only">${button(msg("Open the mean grid"), open, { icon: "open" })}<small>${t(help)}</small></div>`;
  }
}
