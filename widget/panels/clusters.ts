import { html, nothing, type TemplateResult } from "lit";
import type { Grid } from "../../core/grid/grid.js";
import { type Choice, type Content, select } from "../parts/controls.js";
import { warningNotices } from "../parts/notices.js";
import { optionControl } from "../parts/option-controls.js";
import { type OptionName, WORDS } from "../wording.js";
import { FigurePanel } from "./figure-panel.js";
import type { Offer, Panel } from "./panel.js";

const MAIN: readonly OptionName[] = ["distance", "linkage", "align"];
const MORE: readonly OptionName[] = ["along", "title"];

/** The numbers of clusters worth offering for so many items, written after a prefix. */
export function clusterChoices(items: number, prefix = ""): Choice[] {
  const counts = [2, 3, 4, 5, 6].filter((count) => count <= items);
  return counts.map((count) => [prefix + count, WORDS.clusters.count(count)]);
}

/** The Bertin display with its trees, or the trees alone. The `view` attribute says which. */
export class ClustersPanel extends FigurePanel implements Panel {
  get #view(): string {
    return this.session.settings.get("view") === "cluster" ? "cluster" : "bertin";
  }

  offer(): Offer {
    return { figure: this.#view };
  }

  render({ constructs, elements }: Grid): TemplateResult {
    const [session, view, words] = [this.session, this.#view, WORDS.clusters];
    const control = (name: OptionName): TemplateResult => optionControl(session, view, name);
    const cuts: Choice[] = [["", WORDS.shell.none], ...clusterChoices(Math.min(constructs.length, elements.length))];
    const main = [
      select("figure", words.figure, Object.entries(words.figures), view, (next) => session.setView(next)),
      MAIN.map(control),
    ];
    const usesPower = session.settings.get("distance") === "minkowski";
    const more: Content = [
      optionControl(session, view, "cut", cuts),
      usesPower ? control("p") : nothing,
      MORE.map(control),
    ];
    return html`${this.folds.render(main, more, words.guide)}${this.figure(view)}
      ${warningNotices(session, this.drawing.value?.warnings)}`;
  }
}
