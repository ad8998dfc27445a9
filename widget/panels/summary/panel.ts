import { html, nothing, type TemplateResult } from "lit";
import type { Summary } from "../../../core/analysis/summary/result.js";
import { summarySentences } from "../../../core/analysis/summary/sentences.js";
import { msg, sentences } from "../../../core/text/message.js";
import { getJson } from "../../engine/call.js";
import { button, type Content } from "../../parts/controls.js";
import { failedRequest, working } from "../../parts/notices.js";
import { t } from "../../parts/text.js";
import type { Session } from "../../session.js";
import { FigurePanel } from "../figure-panel.js";
import type { Offer, Panel } from "../panel.js";
import styles from "./summary.css";

/** How to read each figure, for someone who has never seen one. */
const GUIDES = {
  cliques: msg("These contrasts go together. Each row is one of them, and the rows show nearly the same pattern."),
  biplot: msg(
    "A map of the ratings. Things that lie close together were rated alike, and each lies towards the words that describe it.",
  ),
  bertin: msg(
    "All the ratings as shades. Each row is a contrast, and things that were rated alike stand side by side.",
  ),
};

/** The summary and the one figure that says most, in front of the tabs. It has no settings, and leaves out the warnings of the analyses. */
export class SummaryPanel extends FigurePanel implements Panel {
  readonly styles = styles;
  readonly #result = this.session.request(getJson<Summary>);

  constructor(session: Session) {
    super(session, "summary");
  }

  offer(): Offer {
    return {};
  }

  render(): TemplateResult {
    const { session } = this;
    const { value, error, busy } = this.#result.ask(session.call("summary", "json"));
    const heading =
      session.option("voice", "summary") === "you"
        ? msg("What your ratings show")
        : session.name || msg("What the ratings show");
    const help = session.omitted.includes("share")
      ? msg("Explore has more figures, and the numbers behind them.")
      : msg("Explore has more figures, the numbers behind them, and a link to share.");
    const explore = (): void => {
      session.show({ tab: value ? this.#figureOf(value) : "cliques" });
      void session.reveal(".header");
    };
    const download = (): void => {
      explore();
      session.toggle("download");
    };
    const isUnsaved = session.model.document?.changed === "grids" && !session.omitted.includes("download");
    return html`<div class="stack glance" aria-busy=${busy}>
      <b dir="auto">${t(heading)}</b>
      ${error ? failedRequest(session, error) : value ? this.#findings(value) : working()}
      <div class="row screen-only">${button(msg("Explore"), explore, { icon: "next" })}
        ${isUnsaved ? button(msg("Download"), download, { icon: "download" }) : nothing}<small>${t(help)}</small></div>
    </div>`;
  }

  /** A narrow biplot has numbers in the place of the poles, which is too much to ask of a first look. */
  #figureOf({ figure: { view } }: Summary): Summary["figure"]["view"] {
    return view === "biplot" && this.session.narrowWidth ? "bertin" : view;
  }

  #findings(summary: Summary): Content {
    const [view, { clique }] = [this.#figureOf(summary), summary.figure];
    const options = {
      cliques: { figure: "clique", clique: `${clique}`, title: "" },
      biplot: {},
      bertin: { align: "false" },
    }[view];
    // A figure that cannot be drawn is left out, since the reader could do nothing about it here.
    const figure = this.figure(options, undefined, view);
    const turned =
      this.drawing.value?.svg.includes('data-part="reversed"') &&
      msg(
        "A row with two arrows is turned round to face the same way as the others, so its numbers run the other way.",
      );
    return html`<ul class="sentences">${summarySentences(summary).map((sentence) => html`<li>${t(sentence)}</li>`)}</ul>
      <small>${t(msg("These sentences only describe the ratings. They are not a test or a diagnosis."))}</small>
      ${this.drawing.error ? nothing : html`<p>${t(sentences(GUIDES[view], turned))}</p>${figure}`}`;
  }
}
