import { oppositePole } from "../../../analysis/cliques/clique-words.js";
import type { ChosenPole } from "../../../analysis/cliques/evidence.js";
import { at } from "../../../grid/at.js";
import type { Grid } from "../../../grid/grid.js";
import { availableWidth } from "../../shared/frame.js";
import { textWidth } from "../../shared/measure.js";
import { shorten, type TextBlock, textBlock } from "../../shared/text.js";
import { greatest, inPanels, LABEL_SIZE, LEGIBLE_WIDTH, NUMBER_FONT, poleBlock } from "../matrix/marks.js";
import type { DiagramSettings } from "../network/diagram-options.js";
import type { Cells, ElementColumn } from "./cells.js";

export interface Row {
  readonly pole: ChosenPole;
  readonly left: TextBlock;
  readonly right: TextBlock;
  /** From the row's top: where the text of each pole starts, and where the cells start. They reach to its foot. */
  readonly leftTop: number;
  readonly rightTop: number;
  readonly cellsTop: number;
  readonly height: number;
}

export interface Column extends ElementColumn {
  readonly name: TextBlock;
}

export interface CliqueLayout {
  /** Whether the poles stand over the ratings, because there is no space beside them. */
  readonly stacked: boolean;
  /** How the elements are named. Numbers need a key. */
  readonly names: "level" | "upright" | "numbers";
  readonly rows: readonly Row[];
  /** Elements that do not fit side by side continue in a further panel. */
  readonly panels: readonly (readonly Column[])[];
  readonly numbersWidth: number;
  readonly columnsLeft: number;
  readonly columnWidth: number;
  readonly width: number;
}

/** The space between a pole and the ratings. */
export const POLE_GAP = 10;
const ROW_HEIGHT = 26;
/** The usual width of a column, under upright names. Level names may widen it. */
const COLUMN_WIDTH = { upright: 34, level: 84 };
/** Beside the ratings, a pole is at least as wide as a long word. */
const POLE_WIDTH = { least: 110, most: 200 };
/** The longest line of an upright name, and the most lines of a level one. */
const UPRIGHT_LENGTH = 170;
const MOST_LEVEL_LINES = 3;

/** The elements' names in the first way that fits columns of at most `most`, with the width that they need. */
function nameColumns(
  columns: readonly ElementColumn[],
  label: (element: number) => string,
  least: number,
  most: number,
): { names: CliqueLayout["names"]; named: Column[]; width: number } {
  const wrapped = (width: number): Column[] =>
    columns.map((column) => ({ ...column, name: textBlock(label(column.element), { size: LABEL_SIZE }, width) }));
  const usual = Math.min(most, Math.max(least, COLUMN_WIDTH.upright));
  const level = wrapped(Math.min(most, COLUMN_WIDTH.level) - 14);
  const levelWidth = greatest(level, ({ name }) => name.width) + 8;
  if (
    levelWidth <= Math.min(most, COLUMN_WIDTH.level) &&
    level.every(({ name }) => name.lines.length <= MOST_LEVEL_LINES)
  ) {
    return { names: "level", named: level, width: Math.max(usual, levelWidth) };
  }
  for (const length of [UPRIGHT_LENGTH / 2, UPRIGHT_LENGTH]) {
    const upright = wrapped(length);
    const width = greatest(upright, ({ name }) => name.height) + 4;
    if (width <= Math.min(most, 1.5 * COLUMN_WIDTH.upright)) {
      return { names: "upright", named: upright, width: Math.max(usual, width) };
    }
  }
  const named = columns.map((column) => ({ ...column, name: textBlock(String(column.element), NUMBER_FONT) }));
  return { names: "numbers", named, width: usual };
}

/** An element's name as the options ask for it. */
export function elementLabel({ elements }: Grid, element: number, settings: DiagramSettings): string {
  return (
    (settings.labels !== "numbers" && shorten(at(elements, element - 1), settings.labelMaxLength)) || String(element)
  );
}

export function layOutClique(
  grid: Grid,
  { poles, columns, leastWidth, markWidth }: Cells,
  settings: DiagramSettings,
): CliqueLayout {
  const widthLimit = Math.min(LEGIBLE_WIDTH, availableWidth(settings));
  const numbersWidth = textWidth(String(grid.constructs.length), NUMBER_FONT) + 11 + markWidth;
  const blocks = (width: number): Pick<Row, "pole" | "left" | "right">[] =>
    poles.map((pole) => ({
      pole,
      left: poleBlock(grid, pole, width, settings),
      right: poleBlock(grid, oppositePole(pole), width, settings),
    }));

  const besideSpace = widthLimit - numbersWidth - 2 * POLE_GAP - 4;
  const beside = blocks(
    Math.max(
      POLE_WIDTH.least,
      Math.min(POLE_WIDTH.most, (besideSpace - columns.length * Math.max(leastWidth, COLUMN_WIDTH.upright)) / 2),
    ),
  );
  const leftWidth = greatest(beside, ({ left }) => left.width);
  const rightWidth = greatest(beside, ({ right }) => right.width);
  const between = besideSpace - leftWidth - rightWidth;
  // A grid of very many elements needs several panels anyway, and then keeps its poles beside them if it can.
  const stacked =
    between < Math.min(columns.length * leastWidth, LEGIBLE_WIDTH / 2) || widthLimit < 4 * POLE_WIDTH.least;
  const columnSpace = stacked ? widthLimit - numbersWidth : between;
  const across = at(inPanels(columns, columnSpace / leastWidth), 0).length;
  const label = (element: number): string => elementLabel(grid, element, settings);
  const { names, named, width } = nameColumns(columns, label, leastWidth, columnSpace / across);
  const shared = { stacked, names, panels: inPanels(named, across), numbersWidth };

  if (!stacked) {
    const rows = beside.map((row): Row => {
      const height = Math.max(ROW_HEIGHT, row.left.height + 8, row.right.height + 8);
      const [leftTop, rightTop] = [(height - row.left.height) / 2, (height - row.right.height) / 2];
      return { ...row, leftTop, rightTop, cellsTop: 0, height };
    });
    const columnsLeft = numbersWidth + leftWidth + POLE_GAP;
    return {
      ...shared,
      rows,
      columnsLeft,
      columnWidth: width,
      width: columnsLeft + across * width + POLE_GAP + rightWidth + 4,
    };
  }
  const rows = blocks((columnSpace - POLE_GAP - 4) / 2).map((row): Row => {
    // A very long word leaves no room for the other pole on its line.
    const rightTop = 5 + (row.left.width + row.right.width + POLE_GAP > columnSpace - 4 ? row.left.height : 0);
    const words = Math.max(5 + row.left.height, rightTop + row.right.height);
    return { ...row, leftTop: 5, rightTop, cellsTop: words, height: words + ROW_HEIGHT };
  });
  return { ...shared, rows, columnsLeft: numbersWidth, columnWidth: columnSpace / across, width: widthLimit };
}
