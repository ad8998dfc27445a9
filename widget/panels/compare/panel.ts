import type { TemplateResult } from "lit";
import type { Session } from "../../state/session.js";
import { FigurePanel } from "../figure-panel.js";
import type { Offer, Panel } from "../panel.js";

export class ComparePanel extends FigurePanel implements Panel {
  constructor(session: Session) {
    super(session, "several");
  }

  offer(): Offer {
    return { figure: "compare", csv: "compare" };
  }

  render(): TemplateResult {
    return this.figure("compare");
  }
}
