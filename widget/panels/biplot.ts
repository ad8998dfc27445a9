import { html, type TemplateResult } from "lit";
import type { Biplot } from "../../core/analysis/biplot/biplot.js";
import { constructLabel, type Grid } from "../../core/grid/grid.js";
import { getJson } from "../api/client.js";
import { optionsOf } from "../api/declarations.js";
import { type Choice, select } from "../parts/controls.js";
import { warningNotices } from "../parts/notices.js";
import { namedChoices, optionControl } from "../parts/option-controls.js";
import { cleared } from "../state/settings.js";
import { OPTION_WORDS, type OptionName, WORDS } from "../wording.js";
import { clusterChoices } from "./clusters.js";
import { FigurePanel } from "./figure-panel.js";
import type { Offer, Panel } from "./panel.js";
import { spotAt } from "./spotlight.js";

/** The options that leave the dimensions' shares as they are. */
const NOT_SHARES = /^(?!(preset|center|normalize|active|passive|missing)$)/;

const words = WORDS.biplot;

/** Each pair of the first four dimensions, with the share that it explains. */
function planes(explained: readonly number[] = []): Choice[] {
  const pairs = [2, 3, 4].flatMap((y) => [1, 2, 3].filter((x) => x < y).map((x) => [x, y] as const));
  return pairs
    .filter(([, y]) => y === 2 || y <= explained.length)
    .map(([x, y]) => [`${x},${y}`, words.plane(x, y, (explained[x - 1] ?? 0) + (explained[y - 1] ?? 0))]);
}

/** The map of elements and constructs. A click on a construct projects the elements onto it. */
export class BiplotPanel extends FigurePanel implements Panel {
  readonly #shares = this.session.request(getJson<Biplot>);

  offer(): Offer {
    return { figure: "biplot", csv: "biplot" };
  }

  render(grid: Grid): TemplateResult {
    const { session } = this;
    const control = (name: OptionName, own?: Choice[]): TemplateResult => optionControl(session, "biplot", name, own);
    const figure = this.figure("biplot");
    const shares = this.#shares.ask(session.call("biplot", "json", cleared(session.settings.chosen(NOT_SHARES))));
    const none: Choice = ["", WORDS.shell.none];
    const constructs = grid.constructs.map(
      (construct, i): Choice => [`${i + 1}`, `${i + 1}. ${constructLabel(construct)}`],
    );
    const ungrouped: Choice[] = grid.groups
      ? [
          ["", words.gridGroups],
          ["none", none[1]],
        ]
      : [none];
    const setDims = (dims: string): void => session.setOptions({ dims: dims === "1,2" ? undefined : dims });
    const main = [
      select(
        "dims",
        OPTION_WORDS.dims,
        planes(shares.value?.explained),
        session.settings.get("dims") ?? "1,2",
        setDims,
      ),
      control("project", [none, ...constructs]),
      control("groups", [...ungrouped, ...clusterChoices(grid.elements.length, "clusters:")]),
    ];
    const more = [
      this.#preset(),
      control("center"),
      control("normalize"),
      control("missing"),
      control("passive"),
      control("construct-groups", [
        none,
        ["cliques", words.cliqueGroups],
        ...clusterChoices(constructs.length, "clusters:"),
      ]),
      control("show-element-labels", Object.entries(words.names)),
      control("show-construct-labels", Object.entries(words.names)),
      control("title"),
      control("element-layers"),
      control("construct-layers"),
    ];
    return html`${this.folds.render(main, more, words.guide)}
      <div class="pickable" @click=${this.#project}>${figure}</div>
      ${warningNotices(session, this.drawing.value?.warnings)}`;
  }

  /** A preset gives way to `center`, `g` and `h`, so choosing one removes them. */
  #preset(): TemplateResult {
    const { session } = this;
    const choices: Choice[] = [["", WORDS.shell.none], ...namedChoices("preset", optionsOf("biplot").preset?.words)];
    const choose = (preset: string): void =>
      session.setOptions({ preset: preset || undefined, center: undefined, g: undefined, h: undefined });
    return select("preset", OPTION_WORDS.preset, choices, session.settings.get("preset") ?? "", choose);
  }

  readonly #project = ({ target }: Event): void => {
    const spot = spotAt(target);
    if (spot?.kind !== "construct") return;
    const project = String(spot.number);
    this.session.setOptions({ project: project === this.session.settings.get("project") ? undefined : project });
  };
}
