import { html, nothing, type TemplateResult } from "lit";
import type { CliqueResult } from "../../../../core/analysis/cliques/find-cliques.js";
import { constructLabel } from "../../../../core/grid/grid.js";
import { msg } from "../../../../core/text/message.js";
import type { Chunk } from "../../../engine/chunk.js";
import { loadChunk } from "../../../load-chunk.js";
import { button } from "../../../parts/controls.js";
import { failedRequest } from "../../../parts/notices.js";
import { t } from "../../../parts/text.js";
import type { Session } from "../../../session.js";
import type { Id } from "../../../state/model.js";
import type { Network } from "./network.js";

const CARD = "[data-part=network] > [data-construct]";

/** The pointer must travel this many pixels before a press counts as a drag. */
const SLACK = 5;

/** How far an arrow key moves a card, in the diagram's pixels. */
const STEP = 16;
const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-STEP, 0],
  ArrowRight: [STEP, 0],
  ArrowUp: [0, -STEP],
  ArrowDown: [0, STEP],
};

/** A card that is being moved, and how far from its place. */
interface Move {
  readonly card: SVGGElement;
  readonly grid: Id;
  /** Where the pointer took hold of it. */
  readonly from?: PointerEvent;
  offset?: readonly [number, number];
  network?: Network;
}

function cardAt({ target }: Event): SVGGElement | undefined {
  return (target instanceof Element && target.closest<SVGGElement>(CARD)) || undefined;
}

/** Lets the reader move the cards of the network. A mouse always works. Touch and the keyboard are switched on with a button. */
export class Arranger {
  readonly #session: Session;
  readonly #chunk: Chunk<typeof import("./network.js")>;
  #result?: CliqueResult;
  #on = false;
  #move?: Move;
  #justDropped = false;
  /** The construct whose card gets the keyboard's focus again in the new figure. */
  #focused?: string;

  constructor(session: Session) {
    this.#session = session;
    this.#chunk = session.chunk(() => loadChunk(() => import("./network.js")));
  }

  get isMoving(): boolean {
    return this.#on || this.#move?.offset !== undefined;
  }

  /** The width that the figure is laid out for, if a download of it has another. */
  get narrowWidth(): string | undefined {
    const session = this.#session;
    return session.option("max-width") ? undefined : session.narrowWidth?.toString();
  }

  /** A figure with the means to arrange it. `result` is given if it is the network. */
  render(figure: TemplateResult, result: CliqueResult | undefined): TemplateResult {
    const session = this.#session;
    this.#result = result;
    if (!result) this.#on = false;
    const toggle = (): void => {
      this.#on = !this.#on;
      this.#chunk.ask();
      session.refresh();
    };
    const reset = button(
      msg("Put the cards back"),
      () => session.choose({ pins: undefined, "pins-width": undefined }),
      {
        kind: "quiet",
        icon: "back",
      },
    );
    const tools = html`<div class="row screen-only">${button(msg("Move the cards"), toggle, { kind: "quiet", icon: "move", expanded: this.#on })}
      ${session.option("pins") ? reset : nothing}<small>${this.#on ? t(msg("Drag a card, or reach it with Tab and press the arrow keys.")) : nothing}</small></div>`;
    return html`<div class="arranger" ?data-on=${this.#on} @pointerdown=${this.#grab} @pointermove=${this.#drag} @pointerup=${this.#drop}
        @pointercancel=${this.#drop} @touchmove=${this.#hold} @click=${this.#click} @keydown=${this.#key} @keyup=${this.#drop}>${figure}</div>
      ${result ? tools : nothing}${this.#chunk.error && failedRequest(session, this.#chunk.error)}`;
  }

  updated(root: ParentNode): void {
    this.#follow();
    const cards = [...root.querySelectorAll<SVGGElement>(CARD)];
    // What is inside an image is hidden from a screen reader.
    cards[0]?.ownerSVGElement?.setAttribute("role", this.#on ? "group" : "img");
    for (const card of cards) {
      const number = Number(card.dataset.construct);
      const construct = this.#session.grid?.constructs[number - 1];
      const label = construct ? constructLabel(construct) : "";
      const wanted = {
        tabindex: "0",
        role: "button",
        "aria-label": this.#session.language.format(msg("Move construct {number}, {label}", { number, label })),
      };
      for (const [name, value] of Object.entries(wanted)) {
        if (this.#on) card.setAttribute(name, value);
        else card.removeAttribute(name);
      }
    }
    if (this.#focused && !this.#session.host.shadowRoot?.activeElement) {
      cards.find(({ dataset }) => dataset.construct === this.#focused)?.focus({ preventScroll: true });
    }
    if (!this.#session.busy) this.#focused = undefined;
  }

  /** Draws the move as it stands, once its chunk has loaded. */
  #follow(): void {
    const [move, result] = [this.#move, this.#result];
    if (!move?.offset || !result || !move.card.isConnected) return;
    const { value } = this.#chunk.ask();
    move.network ??= value?.networkOf(move.card, result);
    move.network?.move(move.card, ...move.offset);
  }

  readonly #grab = (event: PointerEvent): void => {
    const card = cardAt(event);
    this.#justDropped = false;
    if (card && event.button === 0 && (this.#on || event.pointerType === "mouse"))
      this.#move = { card, grid: this.#session.shown, from: event };
  };

  /** Listens in the capture phase, so that a zoomed figure does not scroll as well. */
  readonly #drag = {
    capture: true,
    handleEvent: (event: PointerEvent): void => {
      const move = this.#move;
      if (!move?.from || event.buttons === 0) return;
      event.stopPropagation();
      const [dx, dy] = [event.clientX - move.from.clientX, event.clientY - move.from.clientY];
      if (!move.offset && Math.hypot(dx, dy) < SLACK) return;
      if (!move.offset) move.card.closest(".port")?.setPointerCapture(event.pointerId);
      const zoom = move.card.getScreenCTM()?.a ?? 1;
      move.offset = [dx / zoom, dy / zoom];
      this.#follow();
    },
  };

  /** A finger on a card must not scroll the page. */
  readonly #hold = { passive: false, handleEvent: (event: Event): void => this.#move && event.preventDefault() };

  /** The end of a drag does not count as a click. */
  readonly #click = (event: Event): void => {
    if (this.#justDropped) event.stopPropagation();
    this.#justDropped = false;
  };

  readonly #key = (event: KeyboardEvent): void => {
    const [card, step] = [cardAt(event), ARROWS[event.key]];
    if (!card || !step) return;
    event.preventDefault();
    const move: Move = this.#move?.card === card ? this.#move : { card, grid: this.#session.shown };
    const [dx, dy] = move.offset ?? [0, 0];
    move.offset = [dx + step[0], dy + step[1]];
    this.#move = move;
    this.#focused = card.dataset.construct;
    this.#follow();
  };

  readonly #drop = async ({ type }: Event): Promise<void> => {
    const [session, move] = [this.#session, this.#move];
    if (move?.offset) {
      this.#justDropped = type === "pointerup";
      if (!move.network) await session.settled();
      this.#follow();
    }
    if (this.#move === move) this.#move = undefined;
    if (!move?.network) return;
    if (type === "keyup") this.#focused = move.card.dataset.construct;
    if (move.grid !== session.shown) return;
    // Cards that were moved at another width stand elsewhere here, so all their places are taken afresh.
    const [before, width] = [session.option("pins"), this.narrowWidth];
    const pins = before && session.option("pins-width") !== width ? move.network.allPins() : move.network.pins(before);
    session.choose({ pins, "pins-width": pins && width });
  };
}
