import type { TemplateResult } from "lit";
import { type Drawing, getDrawing, type Query } from "../engine/call.js";
import { select } from "../parts/controls.js";
import { Folds } from "../parts/folds.js";
import { Viewer } from "../parts/viewer.js";
import type { Request } from "../state/request.js";
import type { Session } from "../state/session.js";
import { WORDS } from "../wording.js";

/** What the tabs that show a figure have in common. */
export class FigurePanel {
  protected readonly session: Session;
  protected readonly folds: Folds;
  protected readonly drawing: Request<Drawing>;
  readonly #viewer: Viewer;

  /** `guidePage` is the page of the site's guide about this tab. */
  constructor(session: Session, guidePage: string) {
    this.session = session;
    this.folds = new Folds(session, guidePage);
    this.drawing = session.request(getDrawing);
    this.#viewer = new Viewer(session);
  }

  /** Asks for a view's figure, and shows it or the one before it. */
  protected figure(view: string, more: Query = {}): TemplateResult {
    const { session } = this;
    const room = session.settings.get("max-width") ?? session.room?.toString();
    return this.#viewer.render(this.drawing.ask(session.call(view, "svg", { "max-width": room, ...more })));
  }

  /** The view that the `view` attribute names if it is among these, or else the first. */
  protected chosenView(figures: Readonly<Record<string, string>>): string {
    const views = Object.keys(figures);
    return views.find((view) => view === this.session.settings.get("view")) ?? views[0] ?? "";
  }

  /** The choice among a tab's views, given their labels. */
  protected viewControl(figures: Readonly<Record<string, string>>): TemplateResult {
    const choose = (view: string): void => this.session.setView(view);
    return select("figure", WORDS.shell.display, Object.entries(figures), this.chosenView(figures), choose);
  }
}
