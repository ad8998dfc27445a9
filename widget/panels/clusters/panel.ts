import { html, nothing, type TemplateResult } from "lit";
import type { Grid } from "../../../core/grid/grid.js";
import { msg } from "../../../core/text/message.js";
import type { Choice, Content } from "../../parts/controls.js";
import { warningNotices } from "../../parts/notices.js";
import { clusterChoices, optionControls } from "../../parts/option-controls.js";
import type { Session } from "../../session.js";
import { FigurePanel } from "../figure-panel.js";
import type { Offer, Panel } from "../panel.js";
import { Excerpt } from "../summary/excerpt.js";
import { OPTION_WORDS } from "./options.js";

const FIGURES = { bertin: msg("Bertin display"), cluster: msg("Trees only") };

const GUIDE = [
  msg(
    "Rows and columns are reordered so that similar ones lie side by side. Blocks of one shade are elements that are seen alike on several constructs.",
  ),
  msg(
    "In a tree, the sooner two branches join, the more alike they are. Neighbours on different branches need not be alike.",
  ),
  msg("Trees depend on the distance and the linkage. Trust the clusters that survive a change of both."),
];

/** The Bertin display with its trees, or the trees alone. The `view` attribute says which. */
export class ClustersPanel extends FigurePanel implements Panel {
  readonly #excerpt = new Excerpt(this.session, "elements");

  constructor(session: Session) {
    super(session, "clusters");
  }

  offer(): Offer {
    return { figure: this.session.store.view };
  }

  render({ constructs, elements }: Grid): TemplateResult {
    const [session, view] = [this.session, this.session.store.view];
    const control = optionControls(session, view, OPTION_WORDS);
    const cuts: Choice[] = [["", msg("None")], ...clusterChoices(Math.min(constructs.length, elements.length))];
    const main = [this.viewControl(FIGURES), control("distance"), control("linkage"), control("align")];
    const usesPower = session.option("distance") === "minkowski";
    const more: Content[] = [
      control("cut", { choices: cuts }),
      usesPower ? control("p") : nothing,
      control("along"),
      control("title"),
    ];
    return html`${this.folds.render(main, more, GUIDE)}${this.#excerpt.render(["distance", "element-distance"])}${this.figure()}
      ${warningNotices(session, this.drawing.value?.warnings)}`;
  }
}
