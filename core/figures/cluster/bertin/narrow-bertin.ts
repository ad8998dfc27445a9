// The display for a narrow screen. Each construct's poles stand above its cells, and columns that do not fit continue in
// further bands. The trees are drawn if they fit.
import { max, range } from "d3-array";
import type { ClusterResult } from "../../../analysis/cluster/cluster-grid.js";
import { at } from "../../../grid/at.js";
import type { Language } from "../../../text/language.js";
import { availableWidth } from "../../shared/frame.js";
import { type LegendItem, numberKey } from "../../shared/legend.js";
import { type Box, type Content, el, enclose, translate } from "../../shared/svg.js";
import { drawText, fittedBlock, shorten, type TextBlock, textBlock } from "../../shared/text.js";
import { drawCells, type Paint } from "./bertin-cells.js";
import type { BertinSettings } from "./bertin-options.js";
import { drawTree, type SideTree, treeDepth } from "./bertin-trees.js";

export interface NarrowDisplay {
  readonly body: Content;
  readonly bounds: Box;
  readonly trees: readonly SideTree[];
  /** For the elements, if their names were too long to stand above their columns. */
  readonly key: readonly LegendItem[];
}

const FONT = { size: 12 };
/** A column must hold an upright name, and a rating. */
const CELL = { narrowest: 15, widest: 44, height: 20, padding: 4 };
const LONGEST_NAME = 190;
const TREE_SIZE = { side: 40, below: 60 };
const GAP = { row: 7, poles: 12, band: 24 };

/** A construct's two poles on one line, sharing the width as they need it. A preferred one is bold. */
function poleBlocks({ grid }: ClusterResult, number: number, width: number, { trim }: BertinSettings): TextBlock[] {
  const { preferred, left, right } = at(grid.constructs, number - 1);
  const [texts, sides] = [
    [`${number} ${shorten(left, trim)}`, shorten(right, trim)],
    ["left", "right"],
  ];
  const fonts = sides.map((side) => ({ ...FONT, bold: preferred === side || preferred === "both" }));
  const needs = texts.map((text, k) => textBlock(text, at(fonts, k)).width);
  const maxWidth = width - GAP.poles;
  return texts.map((text, k) => fittedBlock(text, at(fonts, k), Math.max(maxWidth / 2, maxWidth - at(needs, 1 - k))));
}

export function narrowBertin(
  result: ClusterResult,
  paint: Paint,
  valueWidth: number,
  settings: BertinSettings,
  language: Language,
): NarrowDisplay {
  const { grid, constructs, elements } = result;
  const { theme } = paint;
  const [maxWidth, count] = [availableWidth(settings), elements.order.length];
  const narrowest = Math.max(CELL.narrowest, valueWidth + CELL.padding);
  const sized = (size: number): BertinSettings => ({
    ...settings,
    showAxis: false,
    dendrogramSize: Math.min(size, settings.dendrogramSize),
  });
  const side = [sized(TREE_SIZE.side), sized(0)].find(
    (each) => count * narrowest + treeDepth(constructs, each) <= maxWidth,
  );
  const across = maxWidth - (side ? treeDepth(constructs, side) : 0);
  const perBand = Math.ceil(count / Math.ceil(count / Math.floor(across / narrowest)));
  const cellWidth = Math.min(across / perBand, Math.max(CELL.widest, narrowest));
  const width = Math.max(perBand * cellWidth, Math.min(across, LONGEST_NAME));

  const names = grid.elements.map((name) => shorten(name, settings.trim));
  const isNumbered = names.some((name) => textBlock(name, FONT).width > LONGEST_NAME);
  const heads = names.map((name, e) => textBlock(isNumbered || !name ? String(e + 1) : name, FONT));
  const areLevel = heads.every((head) => head.width < cellWidth - 1);
  const headHeight = max(heads, (head) => (areLevel ? head.height : head.width)) ?? 0;
  const middles: number[] = [];
  let y = -GAP.band;
  const bands = range(0, count, perBand).map((start): Content => {
    const columns = elements.order
      .slice(start, start + perBand)
      .map((number, k) => ({ number, middle: (k + 0.5) * cellWidth }));
    y += GAP.band + headHeight;
    const head = columns.map(({ number, middle }) => {
      const block = at(heads, number - 1);
      const fill = settings.highlight?.elements?.includes(number) ? theme.highlight : undefined;
      if (areLevel)
        return drawText(block, { x: middle, y: y - block.height, anchor: "middle" }, { fill, "data-element": number });
      return drawText(
        block,
        { x: 0, y: -block.height / 2 },
        { fill, transform: `${translate(middle, y)} rotate(-90)`, "data-element": number },
      );
    });
    const rows = constructs.order.map((number) => {
      const poles = poleBlocks(result, number, width, settings);
      const top = y + GAP.row + (max(poles, ({ height }) => height) ?? 0);
      const fill = settings.highlight?.constructs?.includes(number) ? theme.highlight : undefined;
      y = top + CELL.height;
      middles.push(top + CELL.height / 2);
      return el(
        "g",
        { "data-construct": number },
        poles.map((block, k) =>
          drawText(block, { x: k * width, y: top - block.height - 1, anchor: k ? "end" : "start" }, { fill }),
        ),
        drawCells({ top, height: CELL.height }, at(grid.ratings, number - 1), { cellWidth, columns }, paint),
        el("rect", {
          y: top,
          width: columns.length * cellWidth,
          height: CELL.height,
          fill: "none",
          stroke: theme.muted,
          "stroke-width": 0.5,
        }),
      );
    });
    return [head, rows];
  });
  const positions = range(count).map((k) => (k + 0.5) * cellWidth);
  const below = { grows: "down", edge: y, positions, reach: cellWidth / 2 - 2, end: width } as const;
  const trees = [
    ...(side
      ? [
          drawTree(
            constructs,
            { grows: "right", edge: width, positions: middles, reach: 9, end: y },
            side,
            theme,
            language,
          ),
        ]
      : []),
    ...(perBand === count ? [drawTree(elements, below, sized(TREE_SIZE.below), theme, language)] : []),
  ];
  return {
    body: [bands, trees.map(({ markup }) => markup)],
    bounds: enclose([{ x: 0, y: 0, width, height: y }, ...trees.map(({ box }) => box)]),
    trees,
    key: isNumbered ? names.map((name, e) => numberKey(e + 1, name)) : [],
  };
}
