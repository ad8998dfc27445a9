import type { Grid } from "../grid/grid.js";
import { constructRows } from "./construct-rows.js";

/** Invented: a binary grid with gaps, whose owner wants both quiet and bustle, both belonging and no demands. */
export const places: Grid = {
  name: "Places in my week (invented)",
  scale: { min: 0, max: 1 },
  elements: [
    "Allotment",
    "Harbour wall",
    "Gran’s kitchen",
    "Library",
    "Office",
    "Night bus",
    "Retail park",
    "Covered market",
  ],
  ...constructRows([
    ["can hear myself think", [0, 0, 0, 0, 1, 1, 1, 1], "constant noise", "left"],
    ["anonymous", [1, 0, 1, 0, 1, 0, 0, 1], "people know my name", "right"],
    ["has a history", [0, 0, 0, 0, 1, 1, 1, 0], "could be anywhere", "left"],
    ["watching the clock", [1, 1, 1, 1, 0, 0, 0, null], "time slows down", "right"],
    ["under open sky", [0, 0, 1, 1, 1, 1, 1, null], "shut in", "left"],
    ["I have to go", [1, 1, 1, 1, 0, 0, 0, 1], "I choose to go", "right"],
    ["things are happening", [1, 1, 1, 1, 0, 0, 1, 0], "nothing ever changes", "left"],
    ["I can be myself", [0, 0, 0, 0, 1, 1, 1, 1], "putting on a face", "left"],
    ["grey", [1, 1, 1, 0, 0, 0, 0, 1], "full of colour", "right"],
    ["I am useful there", [0, 1, 0, 1, 0, 1, 1, 1], "just passing through", "left"],
    ["smells of something real", [0, 0, 0, 1, 1, 1, 1, 0], "stale air", "left"],
    ["people expect things", [0, 1, 0, 1, 0, 1, 1, 1], "no demands on me", "right"],
    ["cold and wet", [0, 0, 1, 1, 1, 1, 1, 1], "warm and dry", "right"],
    ["somebody to talk to", [0, 1, 0, 1, 0, 1, 1, 0], "on my own", "left"],
    ["on my guard", [0, null, 1, 1, 1, 0, 0, 1], "safe after dark", "right"],
  ]),
};
