import { checkSize } from "../../grid/check.js";
import { Faults } from "../../grid/faults.js";
import { LIMITS } from "../../grid/limits.js";
import { quote } from "../../grid/wording.js";
import type { Draft } from "../draft/draft.js";
import { tooMuch } from "../read/file-errors.js";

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

  #add<Item>(items: Map<string, Item>, noun: string, id: string, item: Item, line: number): Item {
    if (items.has(id))
      this.#faults.add(`line ${line}`, `Another ${noun} has the id ${quote(id)} too. Give each its own.`);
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
        const stranger = row ? `element ${quote(element)}` : `construct ${quote(construct)}`;
        faults.add(
          `line ${line}`,
          `This rating names the ${stranger}, but none has that id. Correct the id, or remove the rating.`,
        );
      } else if (row.has(element)) {
        faults.add(
          `line ${line}`,
          `The element ${quote(element)} is rated on the construct ${quote(construct)} a second time. Remove one of the two.`,
        );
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
      where: (c, e) => `line ${cells[c]?.[e]?.line ?? 1}, construct ${c + 1}, element ${e + 1}`,
      faults,
    };
  }
}
