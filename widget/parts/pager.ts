import { html } from "lit";
import { WORDS } from "../wording.js";
import { button, type Content } from "./controls.js";

const PAGE = 50;

/** Shows a long run of rows or columns a page at a time, since a table of 500 by 500 cells would freeze the page. */
export class Pager {
  readonly #noun: string;
  readonly #refresh: () => void;
  #size = PAGE;
  /** An index on the present page. */
  #place = 0;

  constructor(noun: string, refresh: () => void) {
    this.#noun = noun;
    this.#refresh = refresh;
  }

  /** Turns to the page of an index. */
  reveal(index: number): void {
    this.#place = index;
  }

  get #start(): number {
    return this.#place - (this.#place % this.#size);
  }

  /** The items on the present page, each with its index among all. `most` makes the pages shorter. */
  page<Item>(items: readonly Item[], most = PAGE): [Item, number][] {
    this.#size = Math.min(PAGE, most);
    this.#place = Math.max(0, Math.min(this.#place, items.length - 1));
    const start = this.#start;
    return items.slice(start, start + this.#size).map((item, i) => [item, start + i]);
  }

  render(count: number): Content {
    if (count <= this.#size) return undefined;
    const [start, noun] = [this.#start, this.#noun];
    const end = Math.min(count, start + this.#size);
    const turn = (to: number) => (): void => {
      this.reveal(to);
      this.#refresh();
    };
    return html`<span class="pager">
      ${button(WORDS.pager.previous(noun), turn(start - 1), { icon: "previous", kind: "bare", disabled: start === 0 })}
      <span aria-live="polite">${WORDS.pager.range(noun, start + 1, end, count)}</span>
      ${button(WORDS.pager.next(noun), turn(end), { icon: "next", kind: "bare", disabled: end === count })}
    </span>`;
  }
}
