import type { TemplateResult } from "lit";
import type { Session } from "../../state/session.js";
import { FigurePanel } from "../figure-panel.js";
import type { Offer, Panel } from "../panel.js";

export class SelfPanel extends FigurePanel implements Panel {
  constructor(session: Session) {
    super(session, "self");
  }

  offer(): Offer {
    return { figure: "self", csv: "self" };
  }

  render(): TemplateResult {
    return this.figure("self");
  }
}
