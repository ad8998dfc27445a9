import { oppositePole } from "../../../analysis/cliques/clique-words.js";
import type { Clique } from "../../../analysis/cliques/describe-clique.js";
import type { ChosenPole } from "../../../analysis/cliques/evidence.js";
import type { CliqueResult } from "../../../analysis/cliques/find-cliques.js";
import { hasPreferredPole, orientConstructs } from "../../../analysis/cliques/orientation.js";
import { at } from "../../../grid/at.js";
import { availableWidth } from "../../shared/frame.js";
import { textWidth } from "../../shared/measure.js";
import { type TextBlock, textBlock } from "../../shared/text.js";
import type { DiagramSettings } from "../network/diagram-options.js";
import { greatest, inPanels, LEGIBLE_WIDTH, NUMBER_FONT, poleBlock } from "./marks.js";
import { orderCliques, orderMembers } from "./order.js";

/** A construct. Its second pole follows the first on one line, or stands under it. */
export interface Row {
  readonly construct: number;
  readonly first: TextBlock;
  readonly second: TextBlock;
  readonly stacked: boolean;
  readonly height: number;
}

export type Column = Clique & {
  readonly number: number;
  /** The members whose second pole goes with the first poles of the others. */
  readonly reversed: ReadonlySet<number>;
  /** Its name, if the names fit over the columns. */
  readonly heading?: TextBlock;
};

export interface MatrixLayout {
  /** Columns that do not fit side by side continue in a further panel, with the rows that they need. */
  readonly panels: readonly { readonly columns: readonly Column[]; readonly rows: readonly Row[] }[];
  /** The constructs in none of the columns, if they are shown. */
  readonly others: readonly Row[];
  readonly labelsLeft: number;
  readonly columnsLeft: number;
  readonly columnWidth: number;
  readonly width: number;
}

/** Past this a reader learns nothing from one more column. */
export const MOST_COLUMNS = 60;
/** The space between two poles on one line. */
export const POLE_GAP = 4;
/** The narrowest column holds a clique's number on its disc, or else a correlation. A wider one is easier on the eye. */
const COLUMN_WIDTH = { least: 21, correlation: 27, usual: 30, named: 92 };
const LABEL_WIDTH = { least: 96, most: 400 };
/** Labels give way to columns until they have this share of the width. */
const LEAST_LABEL_SHARE = 0.34;
const NAME_FONT = { size: 12, bold: true };
const MOST_NAME_LINES = 4;

/** Each construct's first pole, chosen as in the network so that most members go the same way. */
function firstPoles(result: CliqueResult): ChosenPole[] {
  const { constructs } = result.grid;
  const side = result.options.alignPoles && constructs.some(hasPreferredPole) ? "right" : "left";
  const turned = new Set(orientConstructs(result));
  return constructs.map((_, i) =>
    turned.has(i + 1) ? oppositePole({ construct: i + 1, side }) : { construct: i + 1, side },
  );
}

function columnOf(clique: Clique, number: number, firsts: readonly ChosenPole[]): Column {
  const isFirst = ({ construct, side }: ChosenPole): boolean => at(firsts, construct - 1).side === side;
  const mostAreFirst = 2 * clique.poles.filter(isFirst).length >= clique.poles.length;
  const reversed = clique.poles.filter((pole) => isFirst(pole) !== mostAreFirst).map(({ construct }) => construct);
  return { ...clique, number, reversed: new Set(reversed) };
}

function rowWidth({ first, second, stacked }: Omit<Row, "height">): number {
  return stacked ? Math.max(first.width, second.width) : first.width + POLE_GAP + second.width;
}

/** The columns with their names over them and the width that this takes, unless a name would not fit. */
function withHeadings(
  columns: readonly Column[],
  widthLimit: number,
): { columns: Column[]; width: number } | undefined {
  const most = Math.min(widthLimit / columns.length, 2 * COLUMN_WIDTH.named);
  const named = columns.map((column) => ({
    ...column,
    heading: textBlock(column.name ?? "", NAME_FONT, Math.min(most, COLUMN_WIDTH.named) - 10),
  }));
  const width = Math.max(COLUMN_WIDTH.usual, greatest(named, ({ heading }) => heading.width) + 10);
  const fits = width <= most && named.every(({ heading }) => heading.lines.length <= MOST_NAME_LINES);
  return fits ? { columns: named, width } : undefined;
}

export function layOutMatrix(result: CliqueResult, settings: DiagramSettings): MatrixLayout {
  const widthLimit = Math.min(LEGIBLE_WIDTH, availableWidth(settings));
  const firsts = firstPoles(result);
  const cliques = result.cliques.slice(0, MOST_COLUMNS);
  const ordered = orderCliques(cliques).map((k) => columnOf(at(cliques, k), k + 1, firsts));
  const members = new Set(orderMembers(ordered));

  const labelsLeft = textWidth(String(firsts.length), NUMBER_FONT) + 11;
  const least = result.correlations ? COLUMN_WIDTH.correlation : COLUMN_WIDTH.least;
  const spare = widthLimit - labelsLeft - 6 - ordered.length * least;
  const labelLimit = Math.min(LABEL_WIDTH.most, Math.max(spare, LEAST_LABEL_SHARE * widthLimit, LABEL_WIDTH.least));
  const rowOf = (construct: number): Row => {
    const pole = at(firsts, construct - 1);
    const first = poleBlock(result.grid, pole, labelLimit, settings);
    const second = poleBlock(result.grid, oppositePole(pole), labelLimit, settings, "– ");
    const row = { construct, first, second, stacked: false };
    const stacked = first.lines.length > 1 || second.lines.length > 1 || rowWidth(row) > labelLimit;
    return { ...row, stacked, height: Math.max(23, stacked ? first.height + second.height + 7 : 0) };
  };
  const rows = new Map([...members].map((construct) => [construct, rowOf(construct)]));
  const others = firsts.flatMap(({ construct }) =>
    settings.show === "all" && !members.has(construct) ? rowOf(construct) : [],
  );

  const columnsLeft = labelsLeft + Math.max(LABEL_WIDTH.least, greatest([...rows.values(), ...others], rowWidth)) + 6;
  const columnSpace = widthLimit - columnsLeft;
  const headed = withHeadings(ordered, columnSpace);
  const panels = inPanels(headed?.columns ?? ordered, columnSpace / least).map((columns) => ({
    columns,
    rows: orderMembers(columns).flatMap((construct) => rows.get(construct) ?? []),
  }));
  const across = at(panels, 0).columns.length;
  const columnWidth = headed?.width ?? Math.min(COLUMN_WIDTH.usual, columnSpace / across);
  return { panels, others, labelsLeft, columnsLeft, columnWidth, width: columnsLeft + across * columnWidth };
}
