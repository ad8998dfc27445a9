import { given, type Query } from "../api/client.js";
import { ANALYSIS_OPTIONS, isForOthers, optionsOf, READING_OPTIONS } from "../api/declarations.js";

/** Options that name constructs or elements by their numbers, which shift when one is removed. */
export const NUMBERED = /^(project|active|passive|(construct-)?groups|highlight.*)$/;

/** Those, and the threshold, which counts the elements. */
export const ELEMENT_BOUND = new RegExp(`${NUMBERED.source}|^min-matches$`);

/** Options that were chosen for one grid and may make no sense for the next. */
export const GRID_BOUND = new RegExp(`${ELEMENT_BOUND.source}|^(title|dims|(element-)?cut)$`);

/** The API's options. They live in the element's attributes, so a page reads and sets what the reader's controls do. */
export class Settings {
  readonly #element: Element;

  constructor(element: Element) {
    this.#element = element;
  }

  get(name: string): string | undefined {
    return this.#element.getAttribute(name) ?? undefined;
  }

  /** Sets options, and removes those that are `undefined`. */
  write(changes: Query): void {
    for (const [name, value] of Object.entries(changes)) {
      if (value === undefined) this.#element.removeAttribute(name);
      else this.#element.setAttribute(name, value);
    }
  }

  /** The options that a view takes, for a grid that has been read already. */
  forView(view: string): Query {
    return this.#pick(Object.keys(optionsOf(view)).filter((name) => !isForOthers(view, name, this.get(name) ?? "")));
  }

  forReading(): Query {
    return this.#pick(Object.keys(READING_OPTIONS));
  }

  /** The options of analyses and figures that are set, or those among them whose names match. */
  chosen(pattern = /./): Record<string, string> {
    return Object.fromEntries(given(this.#pick(ANALYSIS_OPTIONS.filter((name) => pattern.test(name)))));
  }

  #pick(names: readonly string[]): Query {
    return Object.fromEntries(names.map((name) => [name, this.get(name)]));
  }
}

/** The changes that remove these options. */
export function cleared(options: Query): Query {
  return Object.fromEntries(Object.keys(options).map((name) => [name, undefined]));
}
