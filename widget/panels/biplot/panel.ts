import { html, nothing, type TemplateResult } from "lit";
import type { Biplot } from "../../../core/analysis/biplot/biplot.js";
import { constructLabel, type Grid } from "../../../core/grid/grid.js";
import { listed, msg, percent } from "../../../core/text/message.js";
import { getJson } from "../../engine/call.js";
import { type Choice, select } from "../../parts/controls.js";
import { warningNotices } from "../../parts/notices.js";
import { clusterChoices, namedChoices, optionControls, usualCenter } from "../../parts/option-controls.js";
import { spotAt } from "../../parts/spotlight.js";
import type { Session } from "../../session.js";
import { optionsOf } from "../../state/declarations.js";
import { FigurePanel } from "../figure-panel.js";
import type { Offer, Panel } from "../panel.js";
import { Excerpt } from "../summary/excerpt.js";
import { OPTION_WORDS } from "./options.js";

/** The options that change the dimensions' shares. */
const SHAPING = ["preset", "center", "normalize", "active", "passive", "missing"];

const FIGURES = { biplot: msg("Biplot"), svd: msg("Scree plot"), mds: msg("Scaling map") };
const NONE: Choice = ["", msg("None")];

const BIPLOT_GUIDE = [
  msg(
    "Points are elements: those close together were rated alike. Each line through the middle is a construct, with a pole at either end.",
  ),
  msg(
    "Lines at a narrow angle are constructs used in the same way; at a right angle they are unrelated. An element lies towards the poles that describe it.",
  ),
  msg(
    "Two dimensions show only part of the grid, and the percentages say how much. Project onto a construct to see the ratings that the map implies, and check them on the Grid tab.",
  ),
];
const SCREE_GUIDE = [
  msg("Each bar is one dimension of the biplot, and its height is the share of the variance that it shows."),
  msg(
    "If the first two bars are much taller than the rest, the biplot shows most of the grid. If the third is tall too, look at dimensions 1 and 3 as well.",
  ),
];
const SCALING_GUIDE = [
  msg(
    "The points are placed so that their distances on the page are as close as possible to the distances between their ratings. Points that lie close together were rated alike.",
  ),
  msg("The axes have no meaning of their own. The percentages say how much of the distances the map shows."),
];

/** Each pair of the first four dimensions, with the share that it explains. */
function planes(explained: readonly number[] = []): Choice[] {
  const pairs = [2, 3, 4].flatMap((y) => [1, 2, 3].filter((x) => x < y).map((x) => [x, y] as const));
  return pairs
    .filter(([, y]) => y === 2 || y <= explained.length)
    .map(([x, y]) => {
      const share = (explained[x - 1] ?? 0) + (explained[y - 1] ?? 0);
      return [`${x},${y}`, share ? msg("{x} and {y} ({share})", { x, y, share: percent(share, 0) }) : listed([x, y])];
    });
}

/** The map of elements and constructs, its scree plot, or the scaling map. A click on a construct projects onto it. */
export class BiplotPanel extends FigurePanel implements Panel {
  readonly #shares = this.session.request(getJson<Biplot>);
  readonly #excerpt = new Excerpt(this.session, "divide");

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
    return html`${controls}${view === "biplot" ? this.#excerpt.render([...SHAPING, "dims"]) : nothing}
      <div class=${view === "biplot" ? "pickable" : nothing} @click=${view === "biplot" ? this.#project : nothing}>${figure}</div>
      ${warningNotices(this.session, this.drawing.value?.warnings)}`;
  }

  #otherControls(view: string): TemplateResult {
    const control = optionControls(this.session, view, OPTION_WORDS);
    const [own, guide] =
      view === "svd"
        ? [[control("center", { usual: usualCenter(this.session) }), control("normalize")], SCREE_GUIDE]
        : [[control("along"), control("distance")], SCALING_GUIDE];
    return this.folds.render([this.viewControl(FIGURES), own], control("title"), guide);
  }

  #biplotControls(grid: Grid): TemplateResult {
    const { session } = this;
    const control = optionControls(session, "biplot", OPTION_WORDS);
    const others = Object.keys(optionsOf("biplot")).filter((name) => !SHAPING.includes(name));
    const shares = this.#shares.ask(
      session.call("biplot", "json", Object.fromEntries(others.map((name) => [name, undefined]))),
    );
    const constructs = grid.constructs.map(
      (construct, i): Choice => [`${i + 1}`, `${i + 1}. ${constructLabel(construct)}`],
    );
    const ungrouped: Choice[] = grid.groups
      ? [
          ["", msg("As in the grid")],
          ["none", msg("None")],
        ]
      : [NONE];
    const setDims = (dims: string): void => session.choose({ dims: dims === "1,2" ? undefined : dims });
    const names = { choices: Object.entries({ "": msg("Default"), all: msg("All"), none: msg("None") }) };
    const main = [
      this.viewControl(FIGURES),
      select("dims", OPTION_WORDS.dims, planes(shares.value?.explained), session.option("dims") ?? "1,2", setDims),
      control("project", { choices: [NONE, ...constructs] }),
      control("groups", { choices: [...ungrouped, ...clusterChoices(grid.elements.length, "clusters:")] }),
    ];
    const more = [
      this.#preset(),
      control("center", { usual: usualCenter(session) }),
      control("normalize"),
      control("missing"),
      control("passive"),
      control("construct-groups", {
        choices: [NONE, ["cliques", msg("Cliques")], ...clusterChoices(constructs.length, "clusters:")],
      }),
      control("show-element-labels", names),
      control("show-construct-labels", names),
      control("title"),
      control("element-layers", { many: true }),
      control("construct-layers", { many: true }),
    ];
    return this.folds.render(main, more, BIPLOT_GUIDE);
  }

  /** `center`, `g` and `h` override a preset, so choosing one removes them. */
  #preset(): TemplateResult {
    const { session } = this;
    const choices = [NONE, ...namedChoices(OPTION_WORDS.preset, optionsOf("biplot").preset?.words)];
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
