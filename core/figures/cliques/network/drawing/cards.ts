// A construct's card: its poles, its number, and a chip with the number of each of its cliques.

import { isPreferred } from "../../../../analysis/cliques/describe-clique.js";
import type { CliqueResult } from "../../../../analysis/cliques/find-cliques.js";
import { fewestRatings, valuesUsed } from "../../../../analysis/cliques/relation.js";
import { at } from "../../../../grid/at.js";
import { type Construct, constructLabel } from "../../../../grid/grid.js";
import { LIMITS } from "../../../../grid/limits.js";
import type { Language } from "../../../../text/language.js";
import { msg, type Text } from "../../../../text/message.js";
import { textWidth } from "../../../shared/measure.js";
import { type Box, type Content, el, type Markup, round } from "../../../shared/svg.js";
import { drawText, oneLine, shorten, type TextBlock, textBlock } from "../../../shared/text.js";
import type { DiagramSettings } from "../diagram-options.js";
import { CARD_GAP, type CardSize } from "../layout/rows.js";
import { CORNER } from "../node.js";
import { CHIP_RADIUS, drawChip, SMALL_TEXT, type Style, TOO_FEW_DASHES } from "./marks.js";

type Side = "left" | "right";

interface Chip {
  readonly clique: number;
  /** Whether its card is the other way up from most of that clique. */
  readonly hollow: boolean;
}

/** A construct's text, measured. */
export interface Card extends CardSize {
  /** What stands above the number and below it. A preferred pole is bold. */
  readonly upper?: TextBlock | undefined;
  readonly lower?: TextBlock | undefined;
  /** In rows. */
  readonly chips: readonly (readonly Chip[])[];
  /** A line at the foot, such as "+12 more" or "(4 ratings)". */
  readonly note?: TextBlock;
  /** Whether it has fewer ratings than a relation needs. */
  readonly tooFew?: boolean;
}

const POLE_SIZE = 13;
const NUMBER = { font: { size: SMALL_TEXT, bold: true }, height: 13, gap: 5 };
const LONE_NUMBER = { font: { size: 15, bold: true }, height: 17 };
const PADDING = { x: 10, y: 7 };
/** Short poles still leave room for a rule on each side of the number. */
const LEAST_TEXT_WIDTH = 44;
/** Lines hold about 20 letters of half an em. A long label gets longer lines, so that its card is not a tower. */
const LINE = { letters: 20, em: 0.5, lettersPerLine: 9, slack: 1.15 };
/** Chips that need several rows form a block about 2.5 times as wide as high. */
const CHIPS = { pitch: 2 * CHIP_RADIUS + 2, above: 3, aspect: 2.5 };

/** Wraps as narrowly as the same number of lines allows, so that the lines are even and the card is snug. */
function wrap(text: string, bold: boolean, letters: number | undefined, most: number): TextBlock {
  const font = { size: POLE_SIZE, bold };
  const wanted = letters ?? Math.max(LINE.letters, Math.sqrt(LINE.lettersPerLine * text.length));
  const width = Math.min(most, wanted * LINE.em * POLE_SIZE);
  const block = textBlock(text, font, width);
  if (block.lines.length < 2) return block;
  const even = textBlock(text, font, Math.min(width, (LINE.slack * textWidth(text, font)) / block.lines.length));
  return even.lines.length === block.lines.length ? even : block;
}

function polesOf(
  construct: Construct,
  top: Side,
  settings: DiagramSettings,
  widthLimit: number,
): (TextBlock | undefined)[] {
  const { labels, valencePrefix, labelMaxLength, labelWrapWidth } = settings;
  if (labels === "numbers") return [];
  // However narrow the page is, two cards should fit side by side.
  const most = Math.floor((widthLimit - CARD_GAP) / 2) - 2 * PADDING.x - 2;
  const [first, second] = [top, top === "left" ? "right" : "left"] as const;
  const text = (side: Side): string => {
    const preferred = isPreferred(construct, side);
    const label = shorten(oneLine(construct[side]), labelMaxLength);
    return valencePrefix && label && preferred !== null ? `(${preferred ? "+" : "−"})\u00a0${label}` : label;
  };
  const label = constructLabel({ left: text(first), right: text(second), preferred: null });
  if (labels === "full") return [undefined, wrap(label, false, labelWrapWidth, most)];
  return [first, second].map((side) => wrap(text(side), isPreferred(construct, side) === true, labelWrapWidth, most));
}

function contentHeight({ upper, lower, chips, note }: Omit<Card, keyof CardSize>): number {
  const words = lower ? (upper?.height ?? 0) + NUMBER.height + lower.height : LONE_NUMBER.height;
  return words + (chips.length && chips.length * CHIPS.pitch + CHIPS.above) + (note?.height ?? 0);
}

/** Sizes are even, so that a card whose centre is on a pixel has its sides on pixels too. */
function even(size: number): number {
  return 2 * Math.ceil(Math.max(CORNER, size / 2));
}

/** A card that holds only a construct's number, for a page too narrow for poles. */
export function numberCard({ construct }: Card): Card {
  return {
    construct,
    chips: [],
    width: even(textWidth(String(construct), LONE_NUMBER.font) + PADDING.x),
    height: even(0),
  };
}

/** A card's last line: why it cannot be related, or else its number of cliques without a hull. */
function footnote(ratings: number | false, isFlat: boolean, more: number): Text {
  if (ratings !== false) return msg("({ratings, plural, one {# rating} other {# ratings}})", { ratings });
  if (isFlat) return msg("(all rated alike)");
  return more > 0 ? msg("+{more} more", { more }) : "";
}

/** Measures the cards that the diagram shows. Those of the `turned` constructs have their poles the other way up. */
export function measureCards(
  result: CliqueResult,
  turned: ReadonlySet<number>,
  settings: DiagramSettings,
  language: Language,
  widthLimit: number,
): Card[] {
  const { grid, cliques, options } = result;
  const fewest = fewestRatings(result, grid.elements.length);
  // Apart from turning, the same side is on top of every card, so a positive edge joins upper pole with upper pole.
  const rightOnTop =
    settings.labels === "poles" && options.alignPoles && grid.constructs.some(({ preferred }) => preferred === "right");
  const topOf = (construct: number): Side => (rightOnTop === turned.has(construct) ? "left" : "right");
  const signed = settings.indicateDirection || settings.colorizeDirection;
  const memberships = grid.constructs.map((): Chip[] => []);
  cliques.forEach(({ poles, consistent }, k) => {
    const mostOnTop = 2 * poles.filter(({ construct, side }) => side === topOf(construct)).length >= poles.length;
    for (const { construct, side } of poles) {
      const hollow = signed && consistent && (side === topOf(construct)) !== mostOnTop;
      at(memberships, construct - 1).push({ clique: k + 1, hollow });
    }
  });
  return memberships.flatMap((all, i) => {
    if (settings.show === "cliques" && all.length === 0) return [];
    const [upper, lower] = polesOf(at(grid.constructs, i), topOf(i + 1), settings, widthLimit);
    const shown = all.filter(({ clique }) => clique <= LIMITS.outlinedCliques);
    const row = at(grid.ratings, i);
    const ratings = row.filter((rating) => rating !== null).length;
    const tooFew = ratings < fewest;
    const isFlat = result.correlations !== undefined && valuesUsed([row]) === 1;
    const note = textBlock(language.format(footnote(tooFew && ratings, isFlat, all.length - shown.length)), {
      size: SMALL_TEXT,
    });
    const least = lower ? LEAST_TEXT_WIDTH : textWidth(String(i + 1), LONE_NUMBER.font);
    const words = Math.max(least, upper?.width ?? 0, lower?.width ?? 0, note.width);
    const fitting = Math.max(Math.floor(words / CHIPS.pitch), Math.ceil(Math.sqrt(CHIPS.aspect * shown.length)), 1);
    const rows = Math.ceil(shown.length / fitting);
    const perRow = rows && Math.ceil(shown.length / rows);
    const chips = Array.from({ length: rows }, (_, row) => shown.slice(row * perRow, (row + 1) * perRow));
    const width = even(Math.max(words, perRow * CHIPS.pitch) + 2 * PADDING.x);
    const height = even(contentHeight({ upper, lower, chips, note }) + 2 * PADDING.y);
    return { construct: i + 1, upper, lower, chips, note, tooFew, width, height };
  });
}

/** A card in a box that is at least its size. A node is a marked group whose first shape is the box; in a key the box is marked. */
export function drawCard(card: Card, box: Box, style: Style, inKey = false): Markup {
  const { construct, upper, lower, chips, note } = card;
  const { theme } = style;
  const x = box.x + box.width / 2;
  let y = box.y + (box.height - contentHeight(card)) / 2;
  const parts: Content[] = [];
  const write = (block: TextBlock, fill: string | undefined, height: number = block.height): void => {
    parts.push(drawText(block, { x, y: y + (height - block.height) / 2 }, { fill }));
    y += height;
  };
  const writePole = (pole: TextBlock): void => write(pole, pole.font.bold ? style.preferredInk : undefined);
  const number = textBlock(String(construct), lower ? NUMBER.font : LONE_NUMBER.font);
  if (upper) {
    writePole(upper);
    const inner = number.width / 2 + NUMBER.gap;
    const length = round(box.width / 2 - PADDING.x - inner);
    const d = `M${round(x - inner)} ${round(y + NUMBER.height / 2)}h${-length}m${round(length + 2 * inner)} 0h${length}`;
    parts.push(el("path", { d, stroke: theme.rule }));
  }
  write(number, lower && theme.muted, lower ? NUMBER.height : LONE_NUMBER.height);
  if (lower) writePole(lower);
  if (chips.length) y += CHIPS.above;
  for (const row of chips) {
    row.forEach(({ clique, hollow }, i) => {
      const across = x + (i - (row.length - 1) / 2) * CHIPS.pitch;
      parts.push(el("g", { "data-clique": clique }, drawChip(clique, across, y + CHIPS.pitch / 2, hollow, style)));
    });
    y += CHIPS.pitch;
  }
  if (note) write(note, theme.muted);
  const mark = { "data-construct": construct };
  const border = { ...style.card, "stroke-dasharray": card.tooFew ? TOO_FEW_DASHES : undefined };
  return el(
    "g",
    { ...(!inKey && mark), "text-anchor": "middle" },
    el("rect", { ...box, rx: CORNER, ...border, ...(inKey && mark) }),
    parts,
  );
}
