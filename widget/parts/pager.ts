import { html } from "lit";
import { WORDS } from "../wording.js";
import { button, type Content } from "./controls.js";

const PAGE = 50;

/** Shows a long run of rows or columns a page at a time, since a table of 500 by 500 cells would freeze the page. */
export class Pager {
  readonly #noun: string;
  readonly #refresh: () => void;
  #start = 0;

  constructor(noun: string, refresh: () => void) {
    this.#noun = noun;
    this.#refresh = refresh;
  }

  /** Turns to the page of an index. */
  reveal(index: number): void {
    this.#start = Math.max(0, index - (index % PAGE));
  }

  /** The items on the present page, each with its index among all. */
  page<Item>(items: readonly Item[]): [Item, number][] {
    if (this.#start >= items.length) this.reveal(items.length - 1);
    return items.slice(this.#start, this.#start + PAGE).map((item, i) => [item, this.#start + i]);
  }

  render(count: number): Content {
    if (count <= PAGE) return undefined;
    const [start, noun] = [this.#start, this.#noun];
    const end = Math.min(count, start + PAGE);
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
