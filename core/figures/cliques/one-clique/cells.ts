import type { ChosenPole, Sides } from "../../../analysis/cliques/evidence.js";
import type { Message } from "../../../text/message.js";
import type { LegendItem } from "../../shared/legend.js";
import type { Box, Content } from "../../shared/svg.js";

export interface ElementColumn {
  readonly element: number;
  /** The heading that it stands under, if there are headings. */
  readonly side?: keyof Sides | "unrated";
}

/** How one clique's ratings are shown, with every construct facing the same way: as dots, or as shaded cells. */
export interface Cells {
  /** From the poles on the left to those on the right, and last the elements that no member rates. */
  readonly columns: readonly ElementColumn[];
  /** The pole on the left of each row: those of the members, and then of the near misses that are shown. */
  readonly poles: readonly ChosenPole[];
  /** The width that a cell needs. */
  readonly leastWidth: number;
  readonly nearHeading: Message;
  readonly legend: readonly LegendItem[];
  /** The caption's sentence about the ratings, if they need one. */
  readonly note: Message | false;
  /** The width of a mark after each row's number, and that mark. */
  readonly markWidth: number;
  mark(pole: ChosenPole, x: number, y: number): Content;
  draw(pole: ChosenPole, element: number, box: Box): Content;
}

/** Near misses past these are counted in the caption. */
export const MOST_NEAR_MISSES = 12;
