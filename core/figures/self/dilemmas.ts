import { max, sum } from "d3-array";
import type { SelfAnalysis } from "../../analysis/self/result.js";
import { criteriaText } from "../../analysis/self/sentences.js";
import { type Move, type Wish, wishesOf } from "../../analysis/self/wishes.js";
import type { Language } from "../../text/language.js";
import { fixed, listed, type Message, msg, sentences, type Text } from "../../text/message.js";
import type { Figure } from "../shared/frame.js";
import { type Content, el } from "../shared/svg.js";
import { drawText, fittedBlock, textBlock } from "../shared/text.js";
import type { Theme } from "../shared/themes.js";
import { drawArrow, FONT, roleColor, SMALL } from "./marks.js";

const WIDTH = 640;
/** Under this width, the strength of a link goes below its poles and not beside them. */
const NARROW = 480;
const STRENGTH = 130;
const BAR = 70;
const PADDING = 7;

/** A figure with more dilemmas is too long to discuss. */
const MOST_DILEMMAS = 40;

/** The markup of a card, and its bottom edge. */
interface Card {
  readonly markup: Content;
  readonly bottom: number;
}

/** The card of one wished-for change: the change, and below it each thing that it might cost. */
function drawCard(wish: Wish, top: number, width: number, theme: Theme, { format }: Language): Card {
  const isNarrow = width < NARROW;
  const [margin, arrow] = isNarrow ? [8, 28] : [16, 52];
  const box = (width - 2 * margin - arrow - (isNarrow ? 0 : STRENGTH)) / 2;
  const parts: Content[] = [];
  let y = top + 12;

  const addHeading = (text: Text): void => {
    const block = textBlock(format(text), { ...FONT, bold: true }, width - 2 * margin);
    parts.push(drawText(block, { x: margin, y }));
    y += block.height + 7;
  };
  /** Two poles with an arrow between them. The one that the person wants is in bold, in a firm frame. */
  const drawMove = ({ from, to }: Move, isWish: boolean): { markup: Content; height: number } => {
    const wanted = Number(isWish);
    const blocks = [from, to].map((pole, side) =>
      fittedBlock(format(pole), { size: 13, bold: side === wanted }, box - 2 * PADDING),
    );
    const height = (max(blocks, (block) => block.height) ?? 0) + 2 * PADDING;
    const boxes = blocks.map((block, side) => {
      const x = margin + side * (box + arrow);
      const stroke =
        side === wanted
          ? { stroke: roleColor("ideal", theme), "stroke-width": 2 }
          : { stroke: theme.muted, "stroke-width": 0.7 };
      return [
        el("rect", { x, y, width: box, height, rx: 6, fill: theme.background, ...stroke }),
        drawText(block, { x: x + box / 2, y: y + (height - block.height) / 2, anchor: "middle" }),
      ];
    });
    const [start, end, level] = [margin + box + 4, margin + box + arrow - 4, y + height / 2];
    const link = isWish
      ? drawArrow(start, end, level, theme.highlight, 3)
      : drawArrow(start, end, level, theme.muted, 1.4, "4 3");
    return { markup: [boxes, link], height };
  };
  const drawNote = (text: Text, level: number): Content =>
    drawText(
      textBlock(format(text), SMALL),
      { x: isNarrow ? margin : width - margin - STRENGTH + 16, y: level - 6.5 },
      { fill: theme.muted },
    );
  const drawStrength = (r: number, level: number): Content => {
    const bar = { x: width - margin - STRENGTH + 16, y: level - 3.5, height: 7, rx: 2 };
    return [
      el("rect", { ...bar, width: BAR, fill: theme.rule }),
      el("rect", { ...bar, width: BAR * Math.max(0, r), fill: theme.ink, "data-part": "strength" }),
      drawText(textBlock(format(msg("r = {r}", { r: fixed(r, 2) })), SMALL), { x: bar.x + BAR + 6, y: level - 6.5 }),
    ];
  };
  const addRow = (move: Move, r?: number): void => {
    const { markup, height } = drawMove(move, r === undefined);
    const level = isNarrow ? y + height + 11 : y + height / 2;
    const lift = isNarrow || r === undefined ? 0 : 7;
    parts.push(
      el(
        "g",
        { "data-construct": move.construct, "data-part": r === undefined ? "wish" : "dilemma" },
        markup,
        drawNote(msg("Construct {number}", { number: move.construct }), level - lift),
        r !== undefined && drawStrength(r, level + lift),
      ),
    );
    y += height + (isNarrow ? 26 : 8);
  };

  addHeading(msg("The change that is wished for"));
  addRow(wish);
  y += 6;
  addHeading(msg("What is valued now, and might be lost with it"));
  for (const cost of wish.costs) addRow(cost, cost.r);
  const bottom = y + (isNarrow ? 0 : 8);
  return { markup: [el("rect", { y: top, width, height: bottom - top, rx: 8, fill: theme.surface }), parts], bottom };
}

function whyNone({ constructs, dilemmas }: SelfAnalysis): Message {
  const count = (wanted: string): number => constructs.filter(({ kind }) => kind === wanted).length;
  const [discrepant, congruent] = [count("discrepant"), count("congruent")];
  if (dilemmas.length > 0) return msg("No implicative dilemma involves a wish to change sides.");
  const none = msg("No implicative dilemmas were found.");
  if (discrepant === 0) return sentences(none, msg("No construct is discrepant."));
  if (congruent === 0) return sentences(none, msg("No construct is congruent."));
  return sentences(
    none,
    msg(
      "The grid has {discrepant} discrepant and {congruent, plural, one {# congruent construct} other {# congruent constructs}}, but no two of them are linked in this way.",
      { discrepant, congruent },
    ),
  );
}

/** Each wished-for change, with the valued poles that go with staying as one is. */
export function dilemmasFigure(result: SelfAnalysis, maxWidth: number, theme: Theme, language: Language): Figure {
  const width = Math.min(WIDTH, maxWidth);
  const wishes = wishesOf(result, MOST_DILEMMAS);
  const [name, criteria, total] = [msg("Implicative dilemmas"), criteriaText(result.options), result.dilemmas.length];
  if (wishes.length === 0) {
    const description = whyNone(result);
    const block = textBlock(language.format(description), { size: 14 }, width - 28);
    const bounds = { x: 0, y: 0, width, height: block.height + 28 };
    const body = [el("rect", { ...bounds, rx: 8, fill: theme.surface }), drawText(block, { x: 14, y: 14 })];
    return { name, heading: name, description, body, bounds, caption: criteria };
  }
  let height = 0;
  const body = wishes.map((wish) => {
    const card = drawCard(wish, height && height + 14, width, theme, language);
    height = card.bottom;
    return card.markup;
  });
  const drawn = sum(wishes, ({ costs }) => costs.length);
  const described = wishes.map(({ from, to, costs }) =>
    msg("Moving from {from} to {to} goes with losing {valued}.", {
      from,
      to,
      valued: listed(costs.map((cost) => cost.from)),
    }),
  );
  const notes = [
    msg(
      "On the left is the self now, and the poles in bold are the ones wanted. In the ratings, the poles on the left of a card go together, as do those on the right; the longer the bar, the stronger the link. A link is a pattern to talk about, and does not show a cause.",
    ),
    drawn < total &&
      (drawn < MOST_DILEMMAS
        ? msg("Left out, for involving no wish to change sides: {count, plural, one {# dilemma} other {# dilemmas}}.", {
            count: total - drawn,
          })
        : msg("The {count} strongest are shown.", { count: drawn })),
    criteria,
  ];
  return {
    name,
    heading: msg("{total, plural, one {# implicative dilemma} other {# implicative dilemmas}}", { total }),
    description: sentences(...described),
    body,
    bounds: { x: 0, y: 0, width, height },
    caption: sentences(...notes),
  };
}
