// What the matrix and the figure of one clique both draw: poles, dots, and columns that continue below.
import { isPreferred } from "../../../analysis/cliques/describe-clique.js";
import type { ChosenPole } from "../../../analysis/cliques/evidence.js";
import { at } from "../../../grid/at.js";
import type { Grid } from "../../../grid/grid.js";
import { msg } from "../../../text/message.js";
import { themeOf } from "../../shared/frame.js";
import type { LegendItem } from "../../shared/legend.js";
import { type Attributes, el, type Markup, type Point } from "../../shared/svg.js";
import { oneLine, shorten, type TextBlock, textBlock } from "../../shared/text.js";
import type { DiagramSettings } from "../network/diagram-options.js";

export const LABEL_SIZE = 12;
export const NUMBER_FONT = { size: 11 };

/** Without `maxWidth`: the widest drawing whose text can still be read when it is shrunk to a page. */
export const LEGIBLE_WIDTH = 1100;

/** A pole's label as the options ask for it, wrapped to a width. A preferred pole is bold. */
export function poleBlock(
  grid: Grid,
  pole: ChosenPole,
  width: number,
  settings: DiagramSettings,
  before = "",
): TextBlock {
  const construct = at(grid.constructs, pole.construct - 1);
  const preferred = isPreferred(construct, pole.side);
  const label = settings.labels === "numbers" ? "" : shorten(oneLine(construct[pole.side]), settings.labelMaxLength);
  const valence = settings.valencePrefix && preferred !== null ? `(${preferred ? "+" : "−"})\u00a0` : "";
  const font = { size: LABEL_SIZE, bold: preferred === true && label !== "" };
  return textBlock(label && before + valence + label, font, width);
}

/** The colour of a block from `poleBlock`. */
export function poleInk({ font }: Pick<TextBlock, "font">, settings: DiagramSettings): Attributes {
  return { fill: font.bold && settings.colorizePoles ? themeOf(settings).preferred : undefined };
}

/** The legend's entry for preferred poles, if any of these is one. */
export function preferredKey(poles: readonly TextBlock[], settings: DiagramSettings): LegendItem[] {
  const bold = poles.find(({ font }) => font.bold);
  if (!bold) return [];
  const font = { "font-size": LABEL_SIZE, "font-weight": "bold", "text-anchor": "middle", ...poleInk(bold, settings) };
  return [{ key: el("text", { y: 4.2, ...font }, "Aa"), keyWidth: 17, label: msg("Preferred pole") }];
}

/** A solid dot, or a ring if `hollow` gives a colour for its inside. */
export function drawDot([cx, cy]: Point, color: string, hollow: string | false, data: Attributes = {}): Markup {
  const paint = hollow ? { r: 5.1, fill: hollow, stroke: color, "stroke-width": 1.8 } : { r: 6, fill: color };
  return el("circle", { ...data, cx, cy, ...paint });
}

/** Splits columns into as few panels as hold at most `most` each, as evenly as possible. */
export function inPanels<Column>(columns: readonly Column[], most: number): Column[][] {
  const count = Math.ceil(columns.length / Math.max(1, Math.floor(most)));
  const each = Math.ceil(columns.length / count);
  return Array.from({ length: Math.ceil(columns.length / each) }, (_, k) => columns.slice(k * each, (k + 1) * each));
}

/** The greatest value of some items, and 0 if there are none. */
export function greatest<Item>(items: readonly Item[], value: (item: Item) => number): number {
  return items.reduce((most, item) => Math.max(most, value(item)), 0);
}
