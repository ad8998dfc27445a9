import { html, nothing, type TemplateResult } from "lit";
import type { ChanceResult } from "../../../core/analysis/cliques/compute-chance.js";
import type { CliqueResult } from "../../../core/analysis/cliques/find-cliques.js";
import type { ThresholdResult } from "../../../core/analysis/cliques/find-thresholds.js";
import {
  chanceSentence,
  countTensions,
  needsCaution,
  shuffleSentence,
} from "../../../core/analysis/cliques/sentences.js";
import type { Warning } from "../../../core/grid/findings.js";
import type { Grid } from "../../../core/grid/grid.js";
import { LIMITS } from "../../../core/grid/limits.js";
import { WIDEST } from "../../../core/grid/pins.js";
import { msg, sentences } from "../../../core/text/message.js";
import { getJson, pathOf } from "../../engine/call.js";
import { button, type Content } from "../../parts/controls.js";
import { Copier } from "../../parts/copier.js";
import { failedRequest, notice, warningNotices } from "../../parts/notices.js";
import { optionControls } from "../../parts/option-controls.js";
import { preferredOffer } from "../../parts/preferred-offer.js";
import { lightUp, revealLit, type Spot, spotAt } from "../../parts/spotlight.js";
import { t } from "../../parts/text.js";
import type { Session } from "../../session.js";
import { FigurePanel } from "../figure-panel.js";
import type { Offer, Panel } from "../panel.js";
import { cliqueList, placeList, tintCliques } from "./clique-list.js";
import styles from "./cliques.css";
import { Arranger } from "./drag/arranger.js";
import { withNotes, withoutNotes } from "./naming.js";
import { isNaming, notesWithoutClique } from "./notes.js";
import { MORE_OPTIONS, OPTION_WORDS } from "./options.js";
import { relationLine } from "./relation-line.js";
import { resultsText } from "./results-text.js";
import { centreThreshold, listQuery, thresholdControl } from "./thresholds.js";

const GUIDE = [
  msg(
    "Two constructs are related if they sort the elements in nearly the same way. A clique is a set of constructs that are all related to each other, and each outline holds one.",
  ),
  msg(
    "Read a clique’s poles together, ask what theme they share for this person, and give it a name. Choose a clique to see the ratings behind it and to write notes.",
  ),
  msg("A red dashed line marks a tension: one thing that the person prefers comes with another that they do not."),
  msg(
    "The threshold is your judgement, so report it. A lower one gives more related pairs, and more of those are chance.",
  ),
];

const COPY_LABEL = msg("Copy as text");

function summaryLine(result: CliqueResult): TemplateResult {
  const { cliques, constructs, inCliques, inSeveral } = result.summary;
  const tensions = countTensions(result);
  const found = msg("{cliques, plural, =0 {No cliques} one {# clique} other {# cliques}}", { cliques });
  const counts = sentences(
    msg(
      "{inCliques} of {constructs, plural, one {# construct} other {# constructs}} in a clique, {inSeveral} in more than one.",
      { inCliques, constructs, inSeveral },
    ),
    tensions > 0 && msg("{tensions, plural, one {# tension} other {# tensions}}.", { tensions }),
    chanceSentence(result),
  );
  return html`<p class="summary" role="status"><b>${t(found)}</b> ${t(counts)}</p>`;
}

/** These warnings affect how the list should be read, so they stand above it. */
function isUrgent({ code }: Warning): boolean {
  return ["low-threshold", "two-values", "no-cliques", "crowded-network"].includes(code);
}

/** Interpretive clustering: the threshold, the figure, and the cliques in words, with the reader's names for them. */
export class CliquesPanel extends FigurePanel implements Panel {
  readonly styles = styles;
  readonly #arranger = new Arranger(this.session);
  readonly #copier = new Copier(this.session);
  readonly #result = this.session.request(getJson<CliqueResult>);
  readonly #thresholds = this.session.request(getJson<ThresholdResult>);
  readonly #chance = this.session.request(getJson<ChanceResult>);
  #listed: number = LIMITS.outlinedCliques;
  /** What a click has highlighted, since a touch screen cannot hover. It belongs to one result. */
  #pinned?: { readonly spot?: Spot; readonly result?: CliqueResult };
  #pointed?: Spot;
  /** The last call for the figure, as it would be without names and notes. */
  #unnamed?: string;
  /** The result that is listed. A new one waits while a clique is being named, so that the name is not split between two. */
  #inList?: CliqueResult;

  constructor(session: Session) {
    super(session, "cliques");
  }

  offer(): Offer {
    return { figure: "cliques", csv: "cliques" };
  }

  get #figure(): string {
    return this.session.option("figure") ?? "network";
  }

  /** The number of the clique that is shown alone, if one is. */
  get #alone(): number | undefined {
    return this.#figure === "clique" ? Number(this.session.option("clique") ?? 1) : undefined;
  }

  render(grid: Grid): TemplateResult {
    const [{ session }, { elements }] = [this, grid];
    const thresholds = this.#thresholds.ask(
      session.call("thresholds", "json", listQuery(session, elements.length), withoutNotes),
    );
    const figure = this.#draw();
    // The result is the same for every figure of it, and whatever its cliques are called.
    const ofFigure = {
      figure: "matrix",
      clique: undefined,
      pins: undefined,
      "pins-width": undefined,
      title: undefined,
    };
    const result = this.#result.ask(session.call("cliques", "json", ofFigure, withoutNotes));
    this.#chance.ask(session.call("chance", "json", {}, withoutNotes));
    if (!isNaming(session)) this.#inList = result.value;
    const error = this.drawing.error ? undefined : (result.error ?? thresholds.error);
    const control = optionControls(session, "cliques", OPTION_WORDS);
    const main = [thresholdControl(session, thresholds.value, elements.length), control("figure")];
    const more = MORE_OPTIONS.map((name) => control(name));
    const drawn = this.drawing.value?.warnings ?? [];
    const back = button(msg("All cliques"), () => this.#show(undefined), { icon: "previous" });
    return html`${this.folds.render(main, more, GUIDE)}${relationLine(session, [session.shown])}
      <div class="split pickable" @pointerover=${this.#point} @focusin=${this.#point}
        @pointerleave=${this.#leave} @focusout=${this.#leave} @click=${this.#pick}>
        <div class="stack">${this.#alone ? html`<div class="row back">${back}</div>` : nothing}
          ${this.#arranger.render(figure, this.#figure === "network" ? result.value : undefined)}</div>
        <div class="stack findings" aria-busy=${result.busy}>
          ${error && failedRequest(session, error)}
          ${this.#inList && this.#findings(withNotes(this.#inList, grid), (this.drawing.value ?? this.#inList).warnings)}
        </div>
      </div>
      ${preferredOffer(session)}${warningNotices(
        session,
        drawn.filter((warning) => !isUrgent(warning)),
      )}`;
  }

  updated(root: ParentNode): void {
    placeList(root);
    centreThreshold(root);
    tintCliques(root);
    this.#light();
    this.#arranger.updated(root);
  }

  /** The figure. If only its names have changed, it is drawn again on the device. */
  #draw(): TemplateResult {
    const { session } = this;
    const areFromWide = session.option("pins") && !session.option("pins-width") && this.#arranger.narrowWidth;
    const more = areFromWide ? { "pins-width": `${WIDEST}` } : {};
    const call = this.figureCall(more, withoutNotes);
    const unnamed = pathOf(call) + call.body;
    const engine = unnamed === this.#unnamed && this.drawing.value ? session.engine.local : session.engine;
    this.#unnamed = unnamed;
    return this.figure(more, engine);
  }

  #findings(result: CliqueResult, warnings: readonly Warning[]): Content {
    const [{ session }, alone] = [this, this.#alone];
    if (alone) return cliqueList(session, result, alone - 1, alone, true);
    const listMore = (): void => {
      this.#listed *= 2;
      session.refresh();
    };
    const unlisted = result.cliques.length - this.#listed;
    const chance = this.#chance.busy ? undefined : this.#chance.value;
    return html`${summaryLine(result)}
      ${chance && needsCaution(chance, result.cliques.length) ? notice("warning", html`<p>${t(shuffleSentence(chance))}</p>`) : nothing}
      ${warningNotices(session, warnings.filter(isUrgent))}
      ${cliqueList(session, result, 0, this.#listed, false)}
      ${unlisted > 0 ? button(msg("Show more ({unlisted} left)", { unlisted }), listMore) : nothing}
      ${notesWithoutClique(session, result)}
      ${this.#copier.button(COPY_LABEL, () => resultsText(result, chance, session.language))}${this.#copier.fallback()}`;
  }

  /** Shows a clique alone, or goes back to them all. The keyboard's focus goes along. */
  async #show(number: number | undefined): Promise<void> {
    const [{ session }, left] = [this, this.#alone];
    session.show({ clique: `${number ?? ""}` });
    await session.host.updateComplete;
    session.host.renderRoot
      .querySelector<HTMLElement>(number ? ".back button" : `.clique[data-clique="${left}"] .title`)
      ?.focus();
  }

  readonly #point = ({ target }: Event): void => {
    const spot = spotAt(target);
    this.#pointed = this.#alone && spot?.kind === "clique" ? undefined : spot;
    this.#light();
    if (target instanceof SVGElement) revealLit(this.session.host.renderRoot);
  };

  readonly #leave = (): void => {
    this.#pointed = undefined;
    this.#light();
  };

  /** A click on a clique shows it alone, and one on a construct keeps it lit. */
  readonly #pick = ({ target }: Event): void => {
    if (!(target instanceof SVGElement || (target instanceof Element && target.closest(".title, .pole")))) return;
    const [spot, old] = [spotAt(target), this.#pinned?.spot];
    if (target.closest(".icon") && !spot) return;
    if (spot?.kind === "clique" && !this.#alone) void this.#show(spot.number);
    const lights = spot?.kind === "construct" && spot.number !== old?.number;
    this.#pinned = lights ? { spot, result: this.#result.value } : undefined;
    this.#leave();
  };

  #light(): void {
    const result = this.#result.value;
    if (this.#pinned?.result !== result) this.#pinned = undefined;
    const spot = this.#arranger.isMoving || this.#alone ? undefined : (this.#pointed ?? this.#pinned?.spot);
    lightUp(this.session.host.renderRoot, spot, result?.cliques ?? []);
  }
}
