import { msg } from "../../../core/text/message.js";
import { HEADING } from "../../parts/option-controls.js";
import { DISTANCE } from "../distance-labels.js";
import { PREPARATION_WORDS } from "../preparation-wording.js";

const LAYERS = {
  ellipse: msg("Ellipse"),
  center: msg("Centre"),
  star: msg("Star"),
  hull: msg("Hull"),
  cone: msg("Cone"),
  spantree: msg("Spanning tree"),
};

export const OPTION_WORDS = {
  title: HEADING,
  dims: [msg("Dimensions"), msg("With the variance that they show.")],
  project: [msg("Project onto"), msg("Or click a construct on the map.")],
  groups: [msg("Groups"), msg("Colours elements by group.")],
  preset: [
    msg("Preset"),
    msg("A classic way to scale the map."),
    { slater: msg("Slater (INGRID)"), esa: msg("Eigenstructure (ESA)") },
  ],
  ...PREPARATION_WORDS,
  passive: [msg("Passive elements"), msg("Shown, but not shaping the map: 2,5-7.")],
  "show-element-labels": [msg("Element names"), msg("Left out by default if there are many.")],
  "show-construct-labels": [msg("Pole names"), msg("Left out by default if there are many.")],
  "construct-groups": [msg("Construct groups"), msg("Colours constructs by group.")],
  "element-layers": [msg("Layers over elements"), msg("Summaries drawn for each group."), LAYERS],
  "construct-layers": [msg("Layers over constructs"), msg("Summaries drawn for each group."), LAYERS],
  distance: DISTANCE,
  along: [msg("Map of"), msg("What the points are."), { elements: msg("Elements"), constructs: msg("Constructs") }],
} as const;
