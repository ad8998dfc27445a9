import type { Grid, Study } from "../grid/grid.js";
import { constructRows } from "./construct-rows.js";

const people: Pick<Grid, "scale" | "elements" | "roles"> = {
  scale: { min: 1, max: 7 },
  elements: ["Me now", "Ideal me", "Mother", "Father", "Brother", "Partner", "Best friend", "Boss", "Ex-partner"],
  roles: { self: 1, ideal: 2 },
};

/** Invented: one client at the start and the end of therapy, who learns to say no and stays kind. One construct is replaced. */
export const beforeAfter: Study = {
  name: "Before and after therapy (invented)",
  grids: [
    {
      name: "Before",
      ...people,
      ...constructRows([
        ["kind", [2, 1, 1, 6, 4, 2, 2, 6, 7], "hard", "left"],
        ["keeps the peace", [1, 6, 1, 7, 5, 3, 4, 7, 6], "speaks up", "right"],
        ["anxious", [1, 7, 2, 5, 6, 5, 4, 6, 3], "at ease", "right"],
        ["feels worthwhile", [7, 1, 5, 2, 2, 3, 3, 1, 4], "feels useless", "left"],
        ["thinks of others", [1, 2, 1, 6, 6, 2, 2, 7, 7], "selfish", "left"],
        ["hides away", [2, 6, 3, 3, 7, 5, 7, 5, 5], "joins in", "right"],
        ["dependable", [2, 1, 1, 2, 6, 1, 4, 2, 7], "all over the place", "left"],
        ["stuck", [1, 7, 2, 2, 6, 5, 6, 5, 3], "going somewhere", "right"],
        ["playful", [6, 2, 5, 7, 1, 3, 1, 6, 3], "grim", "left"],
        ["to blame", [1, 6, 3, 5, 5, 6, 6, 5, 2], "blameless", "right"],
      ]),
    },
    {
      name: "After",
      ...people,
      ...constructRows([
        ["kind", [2, 1, 2, 4, 4, 1, 2, 6, 7], "hard", "left"],
        ["keeps the peace", [5, 6, 1, 6, 5, 4, 5, 7, 6], "speaks up", "right"],
        ["anxious", [4, 6, 1, 3, 6, 5, 4, 5, 3], "at ease", "right"],
        ["feels worthwhile", [3, 1, 6, 4, 2, 2, 3, 2, 5], "feels useless", "left"],
        ["thinks of others", [2, 2, 2, 4, 6, 2, 2, 7, 7], "selfish", "left"],
        ["hides away", [5, 6, 3, 2, 7, 5, 7, 5, 5], "joins in", "right"],
        ["dependable", [2, 1, 1, 2, 5, 1, 4, 2, 7], "all over the place", "left"],
        ["stuck", [6, 7, 2, 2, 6, 6, 6, 5, 2], "going somewhere", "right"],
        ["playful", [4, 2, 5, 6, 1, 2, 1, 6, 4], "grim", "left"],
        ["asks for help", [3, 2, 6, 7, 4, 3, 1, 6, 5], "struggles on alone", "left"],
      ]),
    },
  ],
};
