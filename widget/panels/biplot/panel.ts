import { html, nothing, type TemplateResult } from "lit";
import type { Biplot } from "../../../core/analysis/biplot/biplot.js";
import { constructLabel, type Grid } from "../../../core/grid/grid.js";
import { getJson } from "../../engine/call.js";
import { type Choice, select } from "../../parts/controls.js";
import { warningNotices } from "../../parts/notices.js";
import { clusterChoices, namedChoices, optionControls, usualCenter } from "../../parts/option-controls.js";
import { spotAt } from "../../parts/spotlight.js";
import type { Session } from "../../session.js";
import { optionsOf } from "../../state/declarations.js";
import { WORDS } from "../../wording.js";
import { FigurePanel } from "../figure-panel.js";
import type { Offer, Panel } from "../panel.js";
import { BIPLOT_WORDS, OPTION_WORDS } from "./wording.js";

/** The options that change the dimensions' shares. */
const SHAPING = ["preset", "center", "normalize", "active", "passive", "missing"];

const words = BIPLOT_WORDS;

/** Each pair of the first four dimensions, with the share that it explains. */
function planes(explained: readonly number[] = []): Choice[] {
  const pairs = [2, 3, 4].flatMap((y) => [1, 2, 3].filter((x) => x < y).map((x) => [x, y] as const));
  return pairs
    .filter(([, y]) => y === 2 || y <= explained.length)
    .map(([x, y]) => [`${x},${y}`, words.plane(x, y, (explained[x - 1] ?? 0) + (explained[y - 1] ?? 0))]);
}

/** The map of elements and constructs, its scree plot, or the scaling map. A click on a construct projects onto it. */
export class BiplotPanel extends FigurePanel implements Panel {
  readonly #shares = this.session.request(getJson<Biplot>);

  constructor(session: Session) {
    super(session, "biplots");
  }

  offer(): Offer {
    const { view } = this.session.store;
    return { figure: view, csv: view };
  }

  render(grid: Grid): TemplateResult {
    const { view } = this.session.store;
    const figure = this.figure();
    const controls = view === "biplot" ? this.#biplotControls(grid) : this.#otherControls(view);
    return html`${controls}
      <div class=${view === "biplot" ? "pickable" : nothing} @click=${view === "biplot" ? this.#project : nothing}>${figure}</div>
      ${warningNotices(this.session, this.drawing.value?.warnings)}`;
  }

  #otherControls(view: string): TemplateResult {
    const control = optionControls(this.session, view, OPTION_WORDS);
    const [own, guide] =
      view === "svd"
        ? [[control("center", { usual: usualCenter(this.session) }), control("normalize")], words.screeGuide]
        : [[control("along"), control("distance")], words.scalingGuide];
    return this.folds.render([this.viewControl(words.figures), own], control("title"), guide);
  }

  #biplotControls(grid: Grid): TemplateResult {
    const { session } = this;
    const control = optionControls(session, "biplot", OPTION_WORDS);
    const others = Object.keys(optionsOf("biplot")).filter((name) => !SHAPING.includes(name));
    const shares = this.#shares.ask(
      session.call("biplot", "json", Object.fromEntries(others.map((name) => [name, undefined]))),
    );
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
    const setDims = (dims: string): void => session.choose({ dims: dims === "1,2" ? undefined : dims });
    const names = { choices: Object.entries(words.names) };
    const main = [
      this.viewControl(words.figures),
      select("dims", OPTION_WORDS.dims, planes(shares.value?.explained), session.option("dims") ?? "1,2", setDims),
      control("project", { choices: [none, ...constructs] }),
      control("groups", { choices: [...ungrouped, ...clusterChoices(grid.elements.length, "clusters:")] }),
    ];
    const more = [
      this.#preset(),
      control("center", { usual: usualCenter(session) }),
      control("normalize"),
      control("missing"),
      control("passive"),
      control("construct-groups", {
        choices: [none, ["cliques", words.cliqueGroups], ...clusterChoices(constructs.length, "clusters:")],
      }),
      control("show-element-labels", names),
      control("show-construct-labels", names),
      control("title"),
      control("element-layers", { many: true }),
      control("construct-layers", { many: true }),
    ];
    return this.folds.render(main, more, words.guide);
  }

  /** A preset gives way to `center`, `g` and `h`, so choosing one removes them. */
  #preset(): TemplateResult {
    const { session } = this;
    const choices: Choice[] = [
      ["", WORDS.shell.none],
      ...namedChoices(OPTION_WORDS.preset, optionsOf("biplot").preset?.words),
    ];
    const choose = (preset: string): void =>
      session.choose({ preset: preset || undefined, center: undefined, g: undefined, h: undefined });
    return select("preset", OPTION_WORDS.preset, choices, session.option("preset") ?? "", choose);
  }

  readonly #project = ({ target }: Event): void => {
    const spot = spotAt(target);
    if (spot?.kind !== "construct") return;
    const project = String(spot.number);
    this.session.choose({ project: project === this.session.option("project") ? undefined : project });
  };
}
