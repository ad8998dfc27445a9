import type { TemplateResult } from "lit";
import type { Grid } from "../../core/grid/grid.js";
import { msg, type Text } from "../../core/text/message.js";
import { type Call, type Drawing, getDrawing, type Query } from "../engine/call.js";
import type { Request } from "../engine/request.js";
import { select } from "../parts/controls.js";
import { Folds } from "../parts/folds.js";
import { Viewer } from "../parts/viewer.js";
import type { Session } from "../session.js";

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

  /** Asks for the figure of a view, by default the one on show, and shows it or the one before it. */
  protected figure(more: Query = {}, engine: Call["engine"] = this.session.engine, view?: string): TemplateResult {
    return this.#viewer.render(this.drawing.ask({ ...this.figureCall(more, undefined, view), engine }));
  }

  /** The figure that was last asked for, while it is not yet known which is next. */
  protected lastFigure(): TemplateResult {
    return this.#viewer.render(this.drawing);
  }

  protected figureCall(more: Query, strip?: (grid: Grid) => Grid, view = this.session.store.view): Call {
    const { session } = this;
    const width = session.option("max-width", view) ?? session.narrowWidth?.toString();
    return session.call(view, "svg", { "max-width": width, ...more }, strip);
  }

  /** The choice among a tab's views, given their labels. */
  protected viewControl(figures: Readonly<Record<string, Text>>): TemplateResult {
    const choose = (tab: string): void => this.session.show({ tab });
    return select("figure", [msg("Display")], Object.entries(figures), this.session.store.view, choose);
  }
}
