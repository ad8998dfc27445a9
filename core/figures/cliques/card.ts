// A construct's box: its poles, its number, and the numbers of its cliques.
import { isPreferred } from "../../analysis/cliques/describe-clique.js";
import type { CliqueResult } from "../../analysis/cliques/find-cliques.js";
import { at } from "../../grid/at.js";
import { type Construct, constructLabel } from "../../grid/grid.js";
import { LIMITS } from "../../grid/limits.js";
import { textWidth } from "../measure.js";
import { type Box, type Content, el, type Markup, round } from "../svg.js";
import { drawText, oneLine, shorten, type TextBlock, textBlock } from "../text.js";
import type { DiagramSettings } from "./diagram-options.js";
import type { NodeSize } from "./layout.js";
import { drawBadge, type Look } from "./look.js";
import { CORNER } from "./shapes.js";

interface Wording {
  readonly block: TextBlock;
  readonly preferred: boolean;
}

/** A construct's place in a clique. */
interface Chip {
  readonly clique: number;
  /** Whether it is related negatively to the greater part of the clique. */
  readonly reversed: boolean;
}

/** A construct's text, measured. */
export interface Card extends NodeSize {
  /** What stands above the number and below it. */
  readonly upper: Wording | undefined;
  readonly lower: Wording | undefined;
  /** Its outlined cliques, in rows. */
  readonly chips: readonly (readonly Chip[])[];
  /** How many further cliques it is in, as "+12", or nothing. */
  readonly more: TextBlock;
}

const FONT_SIZE = 13;
const NUMBER_FONT = { size: 11.5, bold: true };
const LONE_NUMBER_FONT = { size: 15, bold: true };
const NUMBER_HEIGHT = 13;
const LETTER_WIDTH = 0.5 * FONT_SIZE;
const PAD_X = 10;
const PAD_Y = 7;
const CHIP_PITCH = 19;

/** Wraps as narrowly as the same number of lines allows, so that the lines are even and the box is snug. */
function wrap(text: string, bold: boolean, letters: number | undefined): TextBlock {
  const font = { size: FONT_SIZE, bold };
  const width = (letters ?? Math.max(20, Math.sqrt(9 * text.length))) * LETTER_WIDTH;
  const block = textBlock(text, font, width);
  if (block.lines.length < 2) return block;
  const even = textBlock(text, font, Math.min(width, (1.15 * textWidth(text, font)) / block.lines.length));
  return even.lines.length === block.lines.length ? even : block;
}

function wordings(construct: Construct, rightOnTop: boolean, settings: DiagramSettings): (Wording | undefined)[] {
  const { labels, valencePrefix, labelMaxLength, labelWrapWidth } = settings;
  const text = (side: "left" | "right"): string => {
    const preferred = isPreferred(construct, side);
    const label = shorten(oneLine(construct[side]), labelMaxLength);
    return valencePrefix && label && preferred !== null ? `(${preferred ? "+" : "−"})\u00a0${label}` : label;
  };
  if (labels === "numbers") return [];
  if (labels === "full") {
    const label = constructLabel({ left: text("left"), right: text("right"), preferred: null });
    return [undefined, { block: wrap(label, false, labelWrapWidth), preferred: false }];
  }
  return (rightOnTop ? (["right", "left"] as const) : (["left", "right"] as const)).map((side) => {
    const preferred = isPreferred(construct, side) === true;
    return { block: wrap(text(side), preferred, labelWrapWidth), preferred };
  });
}

function contentHeight({ upper, lower, chips, more }: Pick<Card, "upper" | "lower" | "chips" | "more">): number {
  const words = lower ? (upper?.block.height ?? 0) + NUMBER_HEIGHT + lower.block.height : 17;
  return words + (chips.length ? chips.length * CHIP_PITCH + 2 : 0) + more.height;
}

/** Measures the constructs that the diagram shows. */
export function measureCards({ grid, cliques, options }: CliqueResult, settings: DiagramSettings): Card[] {
  const memberships = grid.constructs.map((): Chip[] => []);
  const signed = settings.indicateDirection || settings.colorizeDirection;
  cliques.forEach(({ poles, consistent }, k) => {
    const usual = 2 * poles.filter(({ side }) => side === "right").length >= poles.length ? "right" : "left";
    for (const { construct, side } of poles) {
      at(memberships, construct - 1).push({ clique: k + 1, reversed: signed && consistent && side !== usual });
    }
  });
  // The same side is on top in every box, so a positive relation always joins upper pole with upper pole.
  const rightOnTop = options.alignPoles && grid.constructs.some(({ preferred }) => preferred === "right");
  return grid.constructs.flatMap((construct, i) => {
    const all = at(memberships, i);
    if (settings.show === "cliques" && all.length === 0) return [];
    const [upper, lower] = wordings(construct, rightOnTop, settings);
    const outlined = all.filter(({ clique }) => clique <= LIMITS.outlinedCliques);
    const more = textBlock(all.length > outlined.length ? `+${all.length - outlined.length} more` : "", { size: 11.5 });
    const words = Math.max(
      lower ? 44 : textWidth(String(i + 1), LONE_NUMBER_FONT),
      upper?.block.width ?? 0,
      lower?.block.width ?? 0,
      more.width,
    );
    const fitting = Math.max(Math.floor(words / CHIP_PITCH), Math.ceil(Math.sqrt(2.5 * outlined.length)), 1);
    const rows = Math.ceil(outlined.length / fitting);
    const perRow = rows && Math.ceil(outlined.length / rows);
    const chips = Array.from({ length: rows }, (_, row) => outlined.slice(row * perRow, (row + 1) * perRow));
    const width = Math.max(38, Math.ceil(Math.max(words, perRow * CHIP_PITCH - 4) + 2 * PAD_X));
    const height = Math.ceil(contentHeight({ upper, lower, chips, more }) + 2 * PAD_Y);
    return [{ construct: i + 1, upper, lower, chips, more, width, height }];
  });
}

/** A card in a box that is at least its size. The box is the group's first shape. */
export function drawCard(card: Card, box: Box, look: Look): Markup {
  const { construct, upper, lower, chips, more } = card;
  const { theme } = look;
  const x = box.x + box.width / 2;
  let y = box.y + (box.height - contentHeight(card)) / 2;
  const parts: Content[] = [];
  const write = (block: TextBlock, fill: string | undefined, height: number = block.height): void => {
    parts.push(drawText(block, { x, y: y + (height - block.height) / 2 }, { fill }));
    y += height;
  };
  if (upper) {
    write(upper.block, upper.preferred ? look.preferredInk : undefined);
    const inner = textWidth(String(construct), NUMBER_FONT) / 2 + 5;
    const length = round(box.width / 2 - PAD_X - inner);
    const d = `M${round(x - inner)} ${round(y + NUMBER_HEIGHT / 2)}h${-length}m${round(length + 2 * inner)} 0h${length}`;
    parts.push(el("path", { d, stroke: theme.rule }));
  }
  if (lower) {
    write(textBlock(String(construct), NUMBER_FONT), theme.muted, NUMBER_HEIGHT);
    write(lower.block, lower.preferred ? look.preferredInk : undefined);
  } else write(textBlock(String(construct), LONE_NUMBER_FONT), undefined, 17);
  if (chips.length) y += 3;
  for (const row of chips) {
    const left = x - ((row.length - 1) * CHIP_PITCH) / 2;
    parts.push(
      row.map(({ clique, reversed }, i) =>
        drawBadge(clique, [left + i * CHIP_PITCH, y + CHIP_PITCH / 2], look, reversed ? "reversed" : "member"),
      ),
    );
    y += CHIP_PITCH;
  }
  write(more, theme.muted);
  const inClique = chips.length > 0 || more.height > 0;
  return el(
    "g",
    { "data-construct": construct, "text-anchor": "middle" },
    el("rect", {
      x: box.x,
      y: box.y,
      width: box.width,
      height: box.height,
      rx: CORNER,
      fill: look.cardFill,
      stroke: inClique ? look.cardBorder : look.quietBorder,
    }),
    parts,
  );
}
