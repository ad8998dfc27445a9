import type { Grid } from "../grid/grid.js";
import { constructRows } from "./construct-rows.js";

/** Invented: a rating grid of roles, whose owner would like to be both kind and able to say no. */
export const people: Grid = {
  name: "People in my life (invented)",
  scale: { min: 1, max: 7 },
  elements: [
    "Me now",
    "Ideal me",
    "Me at 16",
    "Mother",
    "Father",
    "Sister",
    "Partner",
    "Oldest friend",
    "Manager",
    "Former flatmate",
    "Teacher I admired",
  ],
  groups: [
    "Selves",
    "Selves",
    "Selves",
    "Family",
    "Family",
    "Family",
    "Family",
    "Others",
    "Others",
    "Others",
    "Others",
  ],
  ...constructRows([
    ["warm", [2, 1, 3, 1, 6, 5, 2, 1, 6, 7, 2], "distant", "left"],
    ["talks over people", [6, 7, 5, 6, 2, 3, 6, 5, 1, 2, 7], "really listens", "right"],
    ["sure of themselves", [6, 1, 7, 5, 2, 1, 3, 5, 1, 3, 2], "full of doubt", "left"],
    ["puts others first", [1, 3, 3, 1, 5, 6, 3, 2, 7, 7, 2], "looks after number one", "left"],
    ["gives in", [2, 6, 1, 1, 7, 6, 5, 3, 7, 6, 5], "can say no", "right"],
    ["plans everything", [2, 3, 6, 2, 1, 6, 5, 7, 1, 7, 3], "makes it up as they go", "left"],
    ["worries", [1, 7, 2, 2, 5, 6, 6, 3, 3, 7, 6], "sleeps soundly", "right"],
    ["holds a grudge", [5, 7, 2, 6, 1, 3, 7, 6, 2, 3, 6], "forgives", "right"],
    ["reliable", [2, 1, 5, 1, 2, 5, 3, 6, 2, 7, 1], "lets you down", "left"],
    ["plays safe", [2, 5, 5, 1, 1, 7, 5, 6, 3, 6, 3], "takes a chance", "right"],
    ["says what they think", [6, 2, 6, 6, 2, 1, 2, 3, 1, 2, 2], "bottles it up", "left"],
    ["serious", [3, 6, 2, 5, 1, 6, 6, 7, 2, 5, 4], "makes me laugh", "right"],
  ]),
};
