// The cards of the network, measured and placed for the available width.

import { mean } from "d3-array";
import type { CliqueResult } from "../../../analysis/cliques/find-cliques.js";
import { fewestRatings } from "../../../analysis/cliques/relation.js";
import { at } from "../../../grid/at.js";
import { type Pin, WIDEST } from "../../../grid/pins.js";
import type { Language } from "../../../text/language.js";
import { msg } from "../../../text/message.js";
import { availableWidth } from "../../shared/frame.js";
import { type DiagramSettings, pinsOf } from "./diagram-options.js";
import { type Card, measureCards, numberCard } from "./drawing/cards.js";
import { componentsOf, type Graph } from "./graph.js";
import { layOutPage, PAGE_WIDTH, type Page } from "./layout/page.js";
import { extentOf, marginFor, type Node, nodeOf } from "./node.js";
import { boxOf } from "./shapes.js";

export interface Arrangement {
  /** The full cards of the constructs that are related to another. */
  readonly related: readonly Card[];
  /** Whether those stand in a key, because the network has room only for their numbers. */
  readonly numbered: boolean;
  /** The card that is drawn for each construct, outside the key. */
  readonly drawn: ReadonlyMap<number, Card>;
  readonly components: readonly Graph[];
  readonly page: Page;
}

/** Cards need a page on which they can form a square, or at least this many columns. */
const LEAST_COLUMNS = 3.5;
/** Numbered nodes have this share of a card's margin, which lets four stand across a phone. */
const NUMBER_MARGIN = 0.7;

function cardsFit(cards: readonly Card[], widthLimit: number): boolean {
  const widths = cards.map(({ width, chips }) => width + 2 * marginFor(chips.flat().length) + 2);
  const average = widths.reduce((sum, width) => sum + width, 0) / widths.length;
  return !(Math.max(...widths) > widthLimit || average * Math.min(LEAST_COLUMNS, Math.sqrt(cards.length)) > widthLimit);
}

/** `pinsFor` gives the pins once the nodes of the network have their sizes. */
function arrangeIn(
  result: CliqueResult,
  turned: ReadonlySet<number>,
  settings: DiagramSettings,
  language: Language,
  pinsFor: (nodes: readonly Node[]) => readonly Pin[],
): Arrangement {
  const widthLimit = availableWidth(settings);
  const cards = measureCards(result, turned, settings, language, widthLimit);
  const related = cards.filter(({ construct }) => at(result.relations, construct - 1).some(Boolean));
  const isolated = cards.filter((card) => !related.includes(card));
  const numbered = !cardsFit(related, widthLimit);
  const drawn = new Map(
    cards.map((card) => [card.construct, numbered && related.includes(card) ? numberCard(card) : card]),
  );

  const unplaced = related.map((card) => {
    const margin = marginFor(card.chips.flat().length) * (numbered ? NUMBER_MARGIN : 1);
    return nodeOf(card.construct, drawn.get(card.construct) ?? card, margin);
  });
  const components = componentsOf(result, unplaced, turned);
  const fewest = fewestRatings(result, result.grid.elements.length);
  const lists = [
    { heading: msg("What the numbers stand for"), cards: numbered ? related : [] },
    {
      heading: related.length ? msg("Not related to any other construct") : msg("No two constructs are related"),
      cards: isolated.filter(({ tooFew }) => !tooFew),
    },
    {
      heading: result.correlations
        ? msg("Too few ratings to be related: {fewest} are needed", { fewest })
        : msg("Too few ratings to be related: {fewest} are needed, not counting gaps and midpoints", { fewest }),
      cards: isolated.filter(({ tooFew }) => tooFew),
    },
  ].flatMap(({ heading, cards }) => (cards.length > 0 ? { heading: language.format(heading), cards } : []));
  const pins = pinsFor(unplaced);
  const page = layOutPage(components, lists, {
    widthLimit,
    seed: settings.seed,
    pins: numbered ? pins.filter((pin) => related.some((card) => card.construct === pin.construct)) : pins,
  });
  return { related, numbered, drawn, components, page };
}

/** Pins that repeat an arrangement with nodes of other sizes. The cards in its lists count only if they were moved. */
function stretched({ related, numbered, page }: Arrangement, pins: readonly Pin[], nodes: readonly Node[]): Pin[] {
  const placed = page.nodes.slice(0, related.length);
  const size = (all: readonly Node[], side: "width" | "height"): number =>
    mean(all, (node) => boxOf(node, node.margin)[side]) ?? 1;
  const { x: left, y: top, width } = extentOf(placed);
  const across = Math.min(size(nodes, "width") / size(placed, "width"), Math.max(1, PAGE_WIDTH.most / width));
  const down = size(nodes, "height") / size(placed, "height");
  const listed = numbered ? [] : pins.filter((pin) => !placed.some(({ construct }) => construct === pin.construct));
  return [...placed, ...listed].map(({ construct, x, y }) => ({
    construct,
    x: Math.round((x - left) * across),
    y: Math.round((y - top) * down),
  }));
}

export function arrange(
  result: CliqueResult,
  turned: ReadonlySet<number>,
  settings: DiagramSettings,
  language: Language,
): Arrangement {
  const pins = pinsOf(settings, result.grid.constructs.length);
  const { maxWidth = WIDEST, pinsWidth = maxWidth } = settings;
  if (pins.length === 0 || pinsWidth === maxWidth) return arrangeIn(result, turned, settings, language, () => pins);
  const made = arrangeIn(
    result,
    turned,
    { ...settings, maxWidth: pinsWidth < WIDEST ? pinsWidth : undefined },
    language,
    () => pins,
  );
  return arrangeIn(result, turned, settings, language, (nodes) => stretched(made, pins, nodes));
}
