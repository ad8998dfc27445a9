import { html, nothing, type TemplateResult } from "lit";
import type { CliqueResult } from "../../../core/analysis/cliques/find-cliques.js";
import type { ThresholdResult } from "../../../core/analysis/cliques/find-thresholds.js";
import type { Warning } from "../../../core/grid/errors.js";
import type { Grid } from "../../../core/grid/grid.js";
import { LIMITS } from "../../../core/grid/limits.js";
import { getJson } from "../../engine/call.js";
import { button, type Content } from "../../parts/controls.js";
import { failedRequest, warningNotices } from "../../parts/notices.js";
import { optionControls } from "../../parts/option-controls.js";
import { lightUp, revealLit, type Spot, spotAt } from "../../parts/spotlight.js";
import type { Session } from "../../state/session.js";
import { FigurePanel } from "../figure-panel.js";
import type { Offer, Panel } from "../panel.js";
import { cliqueList, placeList, tintCliques } from "./clique-list.js";
import styles from "./cliques.css";
import { Arranger } from "./drag/arranger.js";
import { centreThreshold, thresholdControl } from "./thresholds.js";
import { CLIQUE_WORDS, OPTION_WORDS, type OptionName } from "./wording.js";

const MORE: readonly OptionName[] = ["min-clique-size", "show", "labels", "seed", "title", "align-poles", "show-edges"];

/** These decide how the list is to be read, and stand above it. */
function isUrgent({ code }: Warning): boolean {
  return code === "low-threshold" || code === "no-cliques";
}

/** Interpretive clustering: the threshold, the diagram, and the cliques in words. */
export class CliquesPanel extends FigurePanel implements Panel {
  readonly styles = styles;
  readonly #arranger = new Arranger(this.session);
  readonly #result = this.session.request(getJson<CliqueResult>);
  readonly #thresholds = this.session.request(getJson<ThresholdResult>);
  #listed: number = LIMITS.outlinedCliques;
  /** Kept lit by a click, which is all that a touch screen has. It belongs to one result. */
  #pinned?: { readonly spot?: Spot; readonly result?: CliqueResult };
  #pointed?: Spot;

  constructor(session: Session) {
    super(session, "cliques");
  }

  offer(): Offer {
    return { figure: "cliques", csv: "cliques" };
  }

  render({ elements }: Grid): TemplateResult {
    const { session } = this;
    // The table is the same for every threshold in its usual range, and must be there to mend a threshold above it.
    const chosen = Number(session.settings.get("min-matches"));
    const below = Number.isInteger(chosen) && chosen > 0 && chosen < elements.length / 2;
    const thresholds = this.#thresholds.ask(
      session.call("thresholds", "json", below ? {} : { "min-matches": undefined }),
    );
    const figure = this.figure("cliques");
    const result = this.#result.ask(session.call("cliques", "json"));
    const trouble = this.drawing.trouble ? undefined : (result.trouble ?? thresholds.trouble);
    const control = optionControls(session, "cliques", OPTION_WORDS);
    const more = MORE.map((name) => control(name));
    return html`${this.folds.render(thresholdControl(session, thresholds.value), more, CLIQUE_WORDS.guide)}
      <div class="split pickable" @pointerover=${this.#point} @focusin=${this.#point}
        @pointerleave=${this.#leave} @focusout=${this.#leave} @click=${this.#pin}>
        <div class="stack">${figure}${this.#arranger.render()}</div>
        <div class="stack findings" aria-busy=${result.busy}>
          ${trouble && failedRequest(session, trouble)}${result.value && this.#findings(result.value)}
        </div>
      </div>
      ${warningNotices(
        session,
        this.drawing.value?.warnings.filter((warning) => !isUrgent(warning)),
      )}`;
  }

  updated(root: ParentNode): void {
    placeList(root);
    centreThreshold(root);
    tintCliques(root);
    this.#light();
    this.#arranger.updated(root);
  }

  #findings(result: CliqueResult): Content {
    const { session } = this;
    const listMore = (): void => {
      this.#listed *= 2;
      session.refresh();
    };
    const unlisted = result.cliques.length - this.#listed;
    return html`<p class="summary" role="status"><b>${CLIQUE_WORDS.found(result.summary)}</b> ${CLIQUE_WORDS.summary(result.summary)}</p>
      ${warningNotices(session, result.warnings.filter(isUrgent))}
      ${result.cliques.length > 0 ? html`<ol class="cliques">${cliqueList(result, this.#listed)}</ol>` : nothing}
      ${unlisted > 0 ? button(CLIQUE_WORDS.listMore(unlisted), listMore) : nothing}`;
  }

  readonly #point = ({ target }: Event): void => {
    this.#pointed = spotAt(target);
    this.#light();
    if (target instanceof SVGElement) revealLit(this.session.host.renderRoot);
  };

  readonly #leave = (): void => {
    this.#pointed = undefined;
    this.#light();
  };

  readonly #pin = ({ target }: Event): void => {
    if (target instanceof Element && target.closest(".zoom")) return;
    const [spot, old] = [spotAt(target), this.#pinned?.spot];
    const same = spot?.kind === old?.kind && spot?.number === old?.number;
    this.#pinned = same ? undefined : { spot, result: this.#result.value };
    this.#leave();
  };

  #light(): void {
    const result = this.#result.value;
    if (this.#pinned?.result !== result) this.#pinned = undefined;
    lightUp(this.session.host.renderRoot, this.#pointed ?? this.#pinned?.spot, result?.cliques ?? []);
  }
}
