// The network while a card is being moved. The figure is changed in place, and drawn afresh when the card is let go.
import { forceSimulation, forceX, forceY, type Simulation, type SimulationNodeDatum } from "d3-force";
import type { CliqueResult } from "../../../../core/analysis/cliques/find-cliques.js";
import { traceHulls } from "../../../../core/figures/cliques/network/hulls/hulls.js";
import { narrowMargins, removeOverlaps } from "../../../../core/figures/cliques/network/layout/overlaps.js";
import { marginFor, type Node, nodeOf } from "../../../../core/figures/cliques/network/node.js";
import { at } from "../../../../core/grid/at.js";
import { FARTHEST_PIN, readPins, writePins } from "../../../../core/grid/pins.js";

interface Card extends SimulationNodeDatum {
  x: number;
  y: number;
  readonly mark: SVGGElement;
  /** Its size, and its place in the figure as drawn. */
  readonly home: Node;
}

/** Cards push each other until this much lies between them, which holds two outlines. */
const GAP = 36;
/** A card that was pushed aside returns gently, so that pushing always wins. */
const HOMING = 0.04;
/** Enough steps of the simulation for the cards to settle between two moves of the pointer. */
const TICKS = 40;
const ANYWHERE = { left: -FARTHEST_PIN, right: FARTHEST_PIN };

/** How far two cards reach into each other's space, across and down. Those that began closer may stay so. */
function overlap({ home: a, ...p }: Card, { home: b, ...q }: Card): [number, number] {
  const [width, height] = [a.coreX + b.coreX + 2 * a.radius, a.coreY + b.coreY + 2 * a.radius];
  const gap = Math.min(GAP, Math.max(Math.abs(a.x - b.x) - width, Math.abs(a.y - b.y) - height));
  return [width + gap - Math.abs(p.x - q.x), height + gap - Math.abs(p.y - q.y)];
}

/** d3's own force of collision knows only circles. This one separates rectangles along the axis with less overlap. */
function collide(cards: readonly Card[]): void {
  for (const [i, p] of cards.entries()) {
    for (const q of cards.slice(i + 1)) {
      const [across, down] = overlap(p, q);
      if (across <= 0 || down <= 0) continue;
      const [dx, dy] = across < down ? [Math.sign(p.x - q.x || 1) * across, 0] : [0, Math.sign(p.y - q.y || 1) * down];
      [p.vx, p.vy] = [(p.vx ?? 0) + dx / 2, (p.vy ?? 0) + dy / 2];
      [q.vx, q.vy] = [(q.vx ?? 0) - dx / 2, (q.vy ?? 0) - dy / 2];
    }
  }
}

export class Network {
  readonly #group: Element;
  readonly #result: CliqueResult;
  readonly #cards: Card[];
  readonly #simulation: Simulation<Card, undefined>;
  #nodes: Node[] = [];
  /** Where the card that is being moved stood when the move began. */
  #start?: Node;

  constructor(group: Element, result: CliqueResult) {
    [this.#group, this.#result] = [group, result];
    this.#cards = [...group.querySelectorAll<SVGGElement>(":scope > [data-construct]")].map((mark) => {
      const { x, y, width, height } = (mark.querySelector("rect") ?? mark).getBBox();
      const margin = marginFor(mark.querySelectorAll("[data-clique]").length);
      const home = nodeOf(Number(mark.dataset.construct), { width, height }, margin, x + width / 2, y + height / 2);
      return { mark, home, x: home.x, y: home.y };
    });
    narrowMargins(this.#cards.map(({ home }) => home));
    this.#simulation = forceSimulation(this.#cards)
      .alphaDecay(0)
      .force("x", forceX<Card>(({ home }) => home.x).strength(HOMING))
      .force("y", forceY<Card>(({ home }) => home.y).strength(HOMING))
      .force("collide", () => collide(this.#cards))
      .stop();
    group.setAttribute("data-moving", "");
  }

  /** Begins another move. */
  grab(): this {
    this.#start = undefined;
    return this;
  }

  /** Holds a card at this offset from where the move began, and lets the others make room. */
  move(mark: Element, dx: number, dy: number): void {
    const index = this.#cards.findIndex((card) => card.mark === mark);
    const held = at(this.#cards, index);
    this.#start ??= this.#nodes[index] ?? held.home;
    [held.fx, held.fy] = [this.#start.x + dx, this.#start.y + dy];
    this.#simulation.tick(TICKS);
    this.#nodes = this.#cards.map(({ home, x, y }) => ({ ...home, x: Math.round(x), y: Math.round(y) }));
    removeOverlaps(this.#nodes, ANYWHERE, [at(this.#nodes, index), ...this.#nodes.toSpliced(index, 1)]);
    narrowMargins(this.#nodes);
    this.#draw();
  }

  /** The option `pins` for the cards that have moved, and for those that were pinned before. */
  pins(before = ""): string | undefined {
    const earlier = readPins(before);
    const kept = typeof earlier === "string" ? [] : earlier;
    const moved = this.#nodes.filter(({ construct, x, y }, i) => {
      const { home } = at(this.#cards, i);
      return Math.hypot(x - home.x, y - home.y) > 2 || kept.some((pin) => pin.construct === construct);
    });
    const hidden = kept.filter((pin) => !this.#nodes.some(({ construct }) => construct === pin.construct));
    return writePins([...moved, ...hidden]) || undefined;
  }

  allPins(): string {
    return writePins(this.#nodes);
  }

  #draw(): void {
    const nodes = this.#nodes;
    const nodeFor = (construct: number): Node[] => nodes.filter((node) => node.construct === construct);
    for (const [i, { mark, home }] of this.#cards.entries()) {
      mark.setAttribute("transform", `translate(${at(nodes, i).x - home.x} ${at(nodes, i).y - home.y})`);
    }
    for (const line of this.#group.querySelectorAll<SVGPathElement>("path[data-relation]")) {
      const ends = line.dataset.relation?.split(" ").map(Number).flatMap(nodeFor) ?? [];
      line.setAttribute("d", `M${ends.map(({ x, y }) => `${x} ${y}`).join("L")}`);
    }
    const outlines = [...this.#group.querySelectorAll<SVGPathElement>("path[data-clique]")];
    const cliques = outlines.map(({ dataset }) => {
      const number = Number(dataset.clique);
      return { number, members: this.#result.cliques[number - 1]?.constructs.flatMap(nodeFor) ?? [] };
    });
    // The result may be for another threshold than the figure, if one of them is still on its way.
    if (cliques.some(({ members }) => members.length < 2)) return;
    for (const [k, { curves }] of traceHulls(cliques, nodes).entries()) {
      outlines[k]?.setAttribute("d", curves.map(({ path }) => path).join(""));
    }
  }
}

const networks = new WeakMap<Element, Network>();

/** The network that a card is in, ready for a move. A second move before the new figure has come goes on from the first. */
export function networkOf(card: Element, result: CliqueResult): Network {
  const group = card.parentElement ?? card;
  const network = networks.get(group) ?? new Network(group, result);
  networks.set(group, network);
  return network.grab();
}
