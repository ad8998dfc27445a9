import type { TemplateResult } from "lit";
import { type Drawing, getDrawing } from "../api/client.js";
import { Folds } from "../parts/folds.js";
import { Viewer } from "../parts/viewer.js";
import type { Request } from "../state/request.js";
import type { Session } from "../state/session.js";

/** What the tabs that show a figure have in common. */
export class FigurePanel {
  protected readonly session: Session;
  protected readonly folds: Folds;
  protected readonly drawing: Request<Drawing>;
  readonly #viewer: Viewer;

  constructor(session: Session) {
    this.session = session;
    this.folds = new Folds(session.refresh);
    this.drawing = session.request(getDrawing);
    this.#viewer = new Viewer(session);
  }

  /** Asks for a view's figure, and shows it or the one before it. */
  protected figure(view: string): TemplateResult {
    return this.#viewer.render(this.drawing.ask(this.session.call(view, "svg")));
  }
}
