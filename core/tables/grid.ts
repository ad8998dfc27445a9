import { at } from "../grid/at.js";
import type { Grid } from "../grid/grid.js";
import { joined, msg } from "../text/message.js";
import { type Column, coded, NUMBERED, type Table, textColumn } from "./table.js";

/** A construct's preferred pole. */
export const PREFERRED = {
  left: coded("left", msg("left")),
  right: coded("right", msg("right")),
  none: coded("none", msg("none")),
  both: coded("both", msg("both")),
} as const;

/** The ratings between their poles, for reading. The files that can be read back are made in `formats/writers`. */
export function ratingsTable({ constructs, elements, ratings, scale }: Grid): Table {
  const asked = constructs.some(({ preferred }) => preferred !== null);
  const cells = elements.map(
    (name, j): Column => ({ key: name, label: joined([j + 1, name], "\u2002"), role: "cell", format: "plain" }),
  );
  return {
    title: msg("Ratings"),
    note: msg("Constructs and elements keep these numbers throughout the report. An empty cell was not rated."),
    numbered: NUMBERED,
    columns: [
      textColumn("left_pole", msg("Left pole ({rating})", { rating: scale.min })),
      ...cells,
      textColumn("right_pole", msg("Right pole ({rating})", { rating: scale.max })),
      ...(asked ? [textColumn("preferred", msg("Preferred"))] : []),
    ],
    rows: constructs.map(({ left, right, preferred }, i) => [
      left,
      ...at(ratings, i),
      right,
      ...(asked ? [preferred && PREFERRED[preferred]] : []),
    ]),
  };
}
