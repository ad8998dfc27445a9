import type { ClusterResult } from "../../analysis/cluster/cluster-grid.js";
import { clusteredSides, type Side } from "../../analysis/cluster/options.js";
import { at } from "../../grid/at.js";
import { constructLabel } from "../../grid/grid.js";
import { resolveOptions } from "../../options/resolve.js";
import { ENGLISH, type Language } from "../../text/language.js";
import { msg, sentences } from "../../text/message.js";
import { availableWidth, frame, themeOf } from "../shared/frame.js";
import { textWidth } from "../shared/measure.js";
import { type Content, el } from "../shared/svg.js";
import { drawText, fittedBlock, shorten, type TextBlock, textBlock } from "../shared/text.js";
import type { Theme } from "../shared/themes.js";
import {
  AXIS_HEIGHT,
  BRACKET_SPACE,
  drawAxis,
  drawBrackets,
  drawBranches,
  inversionLegend,
  tickWidth,
} from "./dendrogram.js";
import { layOutDendrogram } from "./dendrogram-layout.js";
import { describeMethod, describeOrder } from "./describe-trees.js";
import { REVERSAL_WIDTH, reversalLegend, reversalMark } from "./reversal-mark.js";
import { type TreeFigureOptions, treeFigureOptions } from "./tree-options.js";

const LABEL_FONT = { size: 13 };
const SMALL_FONT = { size: 12 };
const LABEL_WIDTH = 480;
const TREE_SIZE = 400;
/** In a narrow figure, labels may have this share of the width, and the trees get the rest. */
const LABEL_SHARE = { plain: 0.5, cut: 0.42 };
/** The last number of an axis reaches this far past its end. */
const TICK_OVERHANG = 14;
const ROW_HEIGHT = 22;
const GAP = 8;
const PANEL_GAP = 22;
const TITLES = { constructs: msg("Constructs"), elements: msg("Elements") };

/** One line of a panel: its item's number, its label and the height of its middle. */
interface Row {
  readonly number: number;
  readonly label: TextBlock;
  readonly middle: number;
}

/** The right edges of the labels and the numbers, which both panels share. */
interface Columns {
  readonly labels: number;
  readonly numbers: number;
}

function labelsOf({ grid }: ClusterResult, side: Side, trim: number | undefined, width: number): TextBlock[] {
  const texts =
    side === "elements"
      ? grid.elements.map((name) => shorten(name, trim))
      : grid.constructs.map(({ left, right }) =>
          constructLabel({ left: shorten(left, trim), right: shorten(right, trim), preferred: null }),
        );
  return texts.map((text) => fittedBlock(text, LABEL_FONT, width));
}

function drawRow(
  { number, label, middle }: Row,
  side: Side,
  reversed: boolean,
  columns: Columns,
  theme: Theme,
): Content {
  const digits = textBlock(String(number), SMALL_FONT);
  return el(
    "g",
    { [side === "constructs" ? "data-construct" : "data-element"]: number },
    drawText(label, { x: columns.labels, y: middle - label.height / 2, anchor: "end" }),
    drawText(digits, { x: columns.numbers, y: middle - digits.height / 2, anchor: "end" }, { fill: theme.muted }),
    reversed && reversalMark(columns.numbers + REVERSAL_WIDTH / 2 + 2, middle, theme),
  );
}

/** The cluster trees as labelled dendrograms, the constructs' above the elements'. */
export function drawCluster(
  result: ClusterResult,
  options: TreeFigureOptions = {},
  language: Language = ENGLISH,
): string {
  const settings = resolveOptions(treeFigureOptions, options);
  const theme = themeOf(settings);
  const clustered = clusteredSides(result.options).map(({ side }) => side);
  const sides = clustered.length > 0 ? clustered : (["constructs", "elements"] as const);
  const maxWidth = availableWidth(settings);
  const brackets = sides.some((side) => result[side].clusters) ? BRACKET_SPACE : 0;
  const labelWidth = Math.min(LABEL_WIDTH, maxWidth * LABEL_SHARE[brackets ? "cut" : "plain"]);
  const panels = sides.map((side) => ({
    side,
    tree: result[side],
    labels: labelsOf(result, side, settings.trim, labelWidth),
  }));
  const reversed = new Set(sides.includes("constructs") ? result.reversed : []);

  const labelsEdge = Math.max(90, ...panels.flatMap(({ labels }) => labels.map(({ width }) => width)));
  const longest = Math.max(...panels.map(({ labels }) => labels.length));
  const columns = { labels: labelsEdge, numbers: labelsEdge + GAP + textWidth(String(longest), SMALL_FONT) };

  const stance = {
    grows: "right",
    base: columns.numbers + (reversed.size ? REVERSAL_WIDTH : 0) + GAP + brackets,
  } as const;

  const size = Math.min(TREE_SIZE, maxWidth - stance.base - TICK_OVERHANG);

  let y = -PANEL_GAP;
  const drawn = panels.map(({ side, tree, labels }) => {
    const title = textBlock(language.format(TITLES[side]), { ...LABEL_FONT, bold: true });
    const body: Content[] = [drawText(title, { x: columns.labels, y: y + PANEL_GAP, anchor: "end" })];
    y += PANEL_GAP + title.height + 6;
    const top = y;
    const rows = tree.order.map((number): Row => {
      const label = at(labels, number - 1);
      const height = Math.max(ROW_HEIGHT, label.height + 6);
      y += height;
      return { number, label, middle: y - height / 2 };
    });
    body.push(rows.map((row) => drawRow(row, side, side === "constructs" && reversed.has(row.number), columns, theme)));
    const layout = layOutDendrogram(
      tree,
      rows.map(({ middle }) => middle),
      size,
      language,
    );
    body.push(drawBrackets(layout, stance, ROW_HEIGHT / 2 - 3, theme));
    if (tree.merges.length > 0) {
      const name = textBlock(language.format(msg("Distance at which they join")), SMALL_FONT);
      body.push(
        drawAxis(layout, stance, top, y + 4, theme),
        drawBranches(layout, stance, settings.dendrogram, theme),
        drawText(
          name,
          { x: stance.base + Math.min(size / 2, size - name.width / 2), y: y + AXIS_HEIGHT + 7, anchor: "middle" },
          { fill: theme.muted },
        ),
      );
      y += AXIS_HEIGHT + 7 + name.height;
    }
    return { layout, markup: el("g", { "data-part": side }, body) };
  });

  const layouts = drawn.map(({ layout }) => layout);
  const { heading, sentence } = describeMethod(result);
  return frame(
    {
      name: msg("Cluster trees"),
      description: sentences(sentence, describeOrder(result, sides)),
      heading,
      body: drawn.map(({ markup }) => markup),
      bounds: { x: 0, y: 0, width: stance.base + size + Math.max(...layouts.map(tickWidth)) / 2, height: y },
      legend: [...(reversed.size ? [reversalLegend(theme)] : []), ...inversionLegend(layouts, theme)],
      caption: settings.title === undefined ? undefined : sentence,
    },
    settings,
    language,
  );
}
