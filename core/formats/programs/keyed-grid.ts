import { checkSize } from "../../grid/check.js";
import { Faults } from "../../grid/faults.js";
import { LIMITS } from "../../grid/limits.js";
import { msg, quote, verbatim } from "../../text/message.js";
import type { Draft } from "../draft/draft.js";
import { tooMuch } from "../read/file-errors.js";
import { atLine } from "../read/places.js";

/** Text that is still being read from between two tags. */
export interface Label {
  text: string;
}

/** Gathers a grid from XML in which each rating names its element and construct by an id, in any order. */
export class KeyedGrid {
  readonly #faults = new Faults();
  readonly #elements = new Map<string, Label>();
  readonly #constructs = new Map<string, readonly [Label, Label]>();
  readonly #ratings: (Label & { construct: string; element: string; line: number })[] = [];

  #add<Item>(items: Map<string, Item>, kind: "element" | "construct", id: string, item: Item, line: number): Item {
    if (items.has(id)) {
      const message = msg(
        "Another {kind, select, element {element} other {construct}} has the id {id} too. Give each its own.",
        { kind: verbatim(kind), id: quote(id) },
      );
      this.#faults.add(atLine(line), message);
    }
    items.set(id, item);
    checkSize(this.#constructs.size, this.#elements.size);
    return item;
  }

  /** Gives the label to write the element's name into. */
  addElement(id: string, line: number): Label {
    return this.#add(this.#elements, "element", id.trim(), { text: "" }, line);
  }

  /** Gives the labels to write the left and right pole into. */
  addConstruct(id: string, line: number): readonly [Label, Label] {
    return this.#add(this.#constructs, "construct", id.trim(), [{ text: "" }, { text: "" }], line);
  }

  /** Gives the label to write the rating into. */
  addRating(construct: string, element: string, line: number): Label {
    const rating = { text: "", construct: construct.trim(), element: element.trim(), line };
    if (this.#ratings.push(rating) > LIMITS.tableRows) throw tooMuch("tableRows", "ratings");
    return rating;
  }

  finish(name: string, scale: Draft["scale"]): Draft {
    const faults = this.#faults;
    const elements = [...this.#elements.keys()];
    const rows = new Map(
      [...this.#constructs.keys()].map((id) => [id, new Map<string, { text: string; line: number }>()]),
    );
    for (const rating of this.#ratings) {
      const { construct, element, line } = rating;
      const row = rows.get(construct);
      if (!row || !this.#elements.has(element)) {
        const message = msg(
          "This rating names the {isElement, select, true {element} other {construct}} {id}, but none has that id. Correct the id, or remove the rating.",
          { isElement: row !== undefined, id: quote(row ? element : construct) },
        );
        faults.add(atLine(line), message);
      } else if (row.has(element)) {
        const message = msg(
          "The element {element} is rated on the construct {construct} a second time. Remove one of the two.",
          { element: quote(element), construct: quote(construct) },
        );
        faults.add(atLine(line), message);
      } else row.set(element, rating);
    }
    const cells = [...rows.values()].map((row) => elements.map((id) => row.get(id)));
    return {
      name: name.trim(),
      scale,
      elements: [...this.#elements.values()].map(({ text }) => text.trim()),
      constructs: [...this.#constructs.values()].map(([left, right]) => ({
        left: left.text.trim(),
        right: right.text.trim(),
        preferred: null,
      })),
      cells: cells.map((row) => row.map((rating) => rating?.text.trim() ?? "")),
      where: (c, e) => ({
        cell: msg("line {line}, construct {construct}, element {element}", {
          line: cells[c]?.[e]?.line ?? 1,
          construct: c + 1,
          element: e + 1,
        }),
      }),
      faults,
    };
  }
}
