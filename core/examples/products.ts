import type { Grid } from "../grid/grid.js";
import { constructRows } from "./construct-rows.js";

/** Invented: a grid from a design study, in which convenience pulls against a good cup. */
export const products: Grid = {
  name: "Ways to make coffee (invented)",
  scale: { min: 1, max: 5 },
  elements: [
    "Capsule machine",
    "Stovetop pot",
    "Cafetière",
    "Paper filter",
    "Lever espresso",
    "Bean-to-cup machine",
    "Instant",
    "Vending machine",
    "Cold-brew jug",
  ],
  ...constructRows([
    ["ready in a moment", [1, 4, 4, 4, 5, 2, 1, 1, 5], "takes patience", "left"],
    ["just a button", [1, 5, 4, 5, 5, 1, 2, 1, 4], "a morning ritual", "right"],
    ["tastes of something", [4, 1, 2, 1, 1, 2, 5, 5, 2], "brown water", "left"],
    ["throwaway", [1, 5, 5, 2, 5, 4, 2, 1, 5], "little waste", "right"],
    ["cheap to start", [4, 1, 1, 1, 5, 5, 1, 2, 2], "an investment", "left"],
    ["I could mend it", [5, 1, 1, 1, 2, 5, null, 5, 1], "a sealed box", "left"],
    ["hide it from guests", [2, 5, 4, 4, 5, 4, 1, 1, 4], "leave it on show", "right"],
    ["takes over the worktop", [2, 5, 4, 5, 1, 1, 5, null, 4], "fits in a cupboard", "right"],
    ["nothing to wash up", [1, 4, 5, 2, 5, 4, 1, 1, 4], "messy", "left"],
    ["wakes the house", [2, 4, 5, 5, 2, 1, 5, 2, 5], "quiet", "right"],
    ["same every time", [1, 4, 4, 4, 5, 1, 1, 1, 2], "hit and miss", "none"],
  ]),
};
