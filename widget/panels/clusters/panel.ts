import { html, nothing, type TemplateResult } from "lit";
import type { Grid } from "../../../core/grid/grid.js";
import type { Choice, Content } from "../../parts/controls.js";
import { warningNotices } from "../../parts/notices.js";
import { clusterChoices, optionControls } from "../../parts/option-controls.js";
import type { Session } from "../../session.js";
import { WORDS } from "../../wording.js";
import { FigurePanel } from "../figure-panel.js";
import type { Offer, Panel } from "../panel.js";
import { CLUSTER_WORDS, OPTION_WORDS } from "./wording.js";

const { figures, guide } = CLUSTER_WORDS;

/** The Bertin display with its trees, or the trees alone. The `view` attribute says which. */
export class ClustersPanel extends FigurePanel implements Panel {
  constructor(session: Session) {
    super(session, "clusters");
  }

  offer(): Offer {
    return { figure: this.session.store.view };
  }

  render({ constructs, elements }: Grid): TemplateResult {
    const [session, view] = [this.session, this.session.store.view];
    const control = optionControls(session, view, OPTION_WORDS);
    const cuts: Choice[] = [["", WORDS.shell.none], ...clusterChoices(Math.min(constructs.length, elements.length))];
    const main = [this.viewControl(figures), control("distance"), control("linkage"), control("align")];
    const usesPower = session.option("distance") === "minkowski";
    const more: Content[] = [
      control("cut", { choices: cuts }),
      usesPower ? control("p") : nothing,
      control("along"),
      control("title"),
    ];
    return html`${this.folds.render(main, more, guide)}${this.figure()}
      ${warningNotices(session, this.drawing.value?.warnings)}`;
  }
}
