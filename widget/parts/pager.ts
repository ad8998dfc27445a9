import { html } from "lit";
import { msg } from "../../core/text/message.js";
import { button, type Content } from "./controls.js";
import { t } from "./text.js";

const PAGE = 50;

/** Shows a long run of rows or columns a page at a time, since a table of 500 by 500 cells would freeze the page. */
export class Pager {
  readonly #kind: "rows" | "columns";
  readonly #refresh: () => void;
  #size = PAGE;
  /** An index on the present page. */
  #place = 0;

  constructor(kind: "rows" | "columns", refresh: () => void) {
    this.#kind = kind;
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
    const start = this.#start;
    const last = Math.min(count, start + this.#size);
    const first = start + 1;
    const [previous, range, next] =
      this.#kind === "rows"
        ? [msg("Previous rows"), msg("{first}–{last} of {count} rows", { first, last, count }), msg("Next rows")]
        : [
            msg("Previous columns"),
            msg("{first}–{last} of {count} columns", { first, last, count }),
            msg("Next columns"),
          ];
    const turn = (to: number) => (): void => {
      this.reveal(to);
      this.#refresh();
    };
    return html`<span class="pager">
      ${button(previous, turn(start - 1), { icon: "previous", kind: "bare", disabled: start === 0 })}
      <span aria-live="polite">${t(range)}</span>
      ${button(next, turn(last), { icon: "next", kind: "bare", disabled: last === count })}
    </span>`;
  }
}
