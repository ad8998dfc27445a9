import { percent } from "../../../core/grid/wording.js";
import { WORDS } from "../../wording.js";
import { PREPARATION_WORDS } from "../preparation-wording.js";

const LAYERS = { center: "Centre", spantree: "Spanning tree" };

export const OPTION_WORDS = {
  title: WORDS.shell.heading,
  dims: ["Dimensions", "With the variance that they show."],
  project: ["Project onto", "Or click a construct on the map."],
  groups: ["Groups", "Colours elements by group."],
  preset: ["Preset", "A classic way to scale the map.", { slater: "Slater (INGRID)", esa: "Eigenstructure (ESA)" }],
  ...PREPARATION_WORDS,
  passive: ["Passive elements", "Shown, but not shaping the map: 2,5-7."],
  "show-element-labels": ["Element names", "Left out by default if there are many."],
  "show-construct-labels": ["Pole names", "Left out by default if there are many."],
  "construct-groups": ["Construct groups", "Colours constructs by group."],
  "element-layers": ["Layers over elements", "Summaries drawn for each group.", LAYERS],
  "construct-layers": ["Layers over constructs", "Summaries drawn for each group.", LAYERS],
  distance: ["Distance", "How difference is measured."],
  along: ["Map of", "What the points are."],
} as const;

export type OptionName = keyof typeof OPTION_WORDS;

export const BIPLOT_WORDS = {
  plane: (x: number, y: number, share: number): string => `${x} and ${y}${share ? ` (${percent(share, 0)})` : ""}`,
  names: { "": "Default", all: "All", none: "None" },
  gridGroups: "As in the grid",
  cliqueGroups: "Cliques",
  figures: { biplot: "Biplot", svd: "Scree plot", mds: "Scaling map" },
  screeGuide: [
    "Each bar is one dimension of the biplot, and its height is the share of the variance that it shows.",
    "If the first two bars are much taller than the rest, the biplot shows most of the grid. If the third is tall too, look at dimensions 1 and 3 as well.",
  ],
  scalingGuide: [
    "The points are placed so that their distances on the page are as close as possible to the distances between their ratings. Points that lie close together were rated alike.",
    "The axes have no meaning of their own. The percentages say how much of the distances the map shows.",
  ],
  guide: [
    "Points are elements: those close together were rated alike. Each line through the middle is a construct, with a pole at either end.",
    "Lines at a narrow angle are constructs used in the same way; at a right angle they are unrelated. An element lies towards the poles that describe it.",
    "Two dimensions show only part of the grid, and the percentages say how much. Project onto a construct to see the ratings that the map implies, and check them on the Grid tab.",
  ],
} as const;
