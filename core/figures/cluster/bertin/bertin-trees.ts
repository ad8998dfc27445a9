import type { ClusterResult } from "../../../analysis/cluster/cluster-grid.js";
import type { Tree } from "../../../analysis/cluster/tree.js";
import type { Language } from "../../../text/language.js";
import { type Box, type Content, el, polyline } from "../../shared/svg.js";
import type { Theme } from "../../shared/themes.js";
import {
  AXIS_HEIGHT,
  BRACKET_SPACE,
  drawAxis,
  drawBrackets,
  drawBranches,
  type Stance,
  tickWidth,
} from "../dendrogram.js";
import { type DendrogramLayout, layOutDendrogram } from "../dendrogram-layout.js";
import { type BertinLayout, GAP } from "./bertin-layout.js";
import type { BertinSettings } from "./bertin-options.js";

/** A tree beside the display, with its bounding box. It has no `layout` if its branches are hidden. */
export interface SideTree {
  readonly markup: Content;
  readonly box: Box;
  readonly layout?: DendrogramLayout;
}

/** Less than this leaves no space between the leaves' stems and the root. */
const SMALLEST = 20;

function branchDepth({ merges }: Tree, { dendrogramSize }: BertinSettings): number {
  return merges.length > 0 && dendrogramSize > 0 ? Math.max(SMALLEST, dendrogramSize) : 0;
}

/** How far a tree and the brackets of its cut reach from the display. */
export function treeDepth(tree: Tree, settings: BertinSettings): number {
  const depth = branchDepth(tree, settings) + (tree.clusters ? BRACKET_SPACE : 0);
  return depth && depth + GAP;
}

/** Where a tree goes: the edge it starts from, its leaves' places, how far each reaches, and the end of their line. */
interface TreePlace {
  readonly grows: Stance["grows"];
  readonly edge: number;
  readonly positions: readonly number[];
  readonly reach: number;
  readonly end: number;
}

export function drawTree(
  tree: Tree,
  { grows, edge, positions, reach, end }: TreePlace,
  settings: BertinSettings,
  theme: Theme,
  language: Language,
): SideTree {
  const size = branchDepth(tree, settings);
  const depth = treeDepth(tree, settings);
  const stance = { grows, base: edge + depth - size };
  const layout = layOutDendrogram(tree, positions, Math.max(size, SMALLEST), language);
  const hasAxis = size > 0 && settings.showAxis;
  const numbers = hasAxis ? tickWidth(layout) : 0;
  const markup =
    depth > 0 &&
    el(
      "g",
      { "data-part": grows === "right" ? "construct-tree" : "element-tree" },
      drawBrackets(layout, stance, reach, theme),
      hasAxis && drawAxis(layout, stance, 0, end + GAP, theme),
      size > 0 && drawBranches(layout, stance, settings.dendrogram, theme),
    );
  const box =
    grows === "right"
      ? { x: edge, y: 0, width: depth + numbers / 2, height: end + (hasAxis ? GAP + AXIS_HEIGHT : 0) }
      : { x: 0, y: edge, width: end + (hasAxis ? 2 * GAP + numbers : 0), height: depth + (hasAxis ? GAP : 0) };
  return { markup, box, layout: size > 0 ? layout : undefined };
}

/** The constructs' tree to the right of the poles, and the elements' tree under the cells. */
export function drawSideTrees(
  result: ClusterResult,
  layout: BertinLayout,
  settings: BertinSettings,
  theme: Theme,
  language: Language,
): SideTree[] {
  const { rows, columns, poles, width, height, cellWidth } = layout;
  const ends = rows.map(({ right }) => poles.right + right.label.width);
  // Far enough out for the two axes' numbers not to meet when the poles are short.
  const edge = Math.max(...ends, result.constructs.merges.length > 0 ? width + 70 : 0);
  const middles = rows.map((row) => row.top + row.height / 2);
  const side = drawTree(
    result.constructs,
    { grows: "right", edge, positions: middles, reach: 9, end: height },
    settings,
    theme,
    language,
  );
  const below = {
    grows: "down",
    edge: height,
    positions: columns.map(({ middle }) => middle),
    reach: cellWidth / 2 - 3,
    end: width,
  } as const;
  const leaders = rows
    .map(({ top, height, right }) => {
      const [from, y] = [poles.right + right.label.width + GAP, top + height / 2];
      return from < edge
        ? polyline([
            [edge + 2, y],
            [from, y],
          ])
        : "";
    })
    .join("");
  const dots =
    side.layout &&
    leaders &&
    el("path", { d: leaders, stroke: theme.muted, "stroke-width": 0.7, "stroke-dasharray": "1 3" });
  return [{ ...side, markup: [dots, side.markup] }, drawTree(result.elements, below, settings, theme, language)];
}
