import type { Advice } from "../../core/grid/errors.js";
import { kebabCase } from "../../core/options/names.js";
import { given, type Query } from "../engine/call.js";
import { ANALYSIS_OPTIONS, BOUND, isForOthers, optionsOf, READING_OPTIONS, type Tie } from "./declarations.js";

/** The views' options. They live in the element's attributes, so a page reads and sets what the reader's controls do. */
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

  /** An option's value for a view, unless it is meant for other views. */
  of(view: string, name: string): string | undefined {
    const value = this.get(name);
    return value !== undefined && isForOthers(view, name, value) ? undefined : value;
  }

  /** The options that a view takes, for a grid that has been read already. */
  forView(view: string): Query {
    return Object.fromEntries(Object.keys(optionsOf(view)).map((name) => [name, this.of(view, name)]));
  }

  forReading(): Query {
    return this.#pick(Object.keys(READING_OPTIONS));
  }

  /** The options of analyses and figures that are set, or those of them that are bound to something. */
  chosen(tie?: Tie): Record<string, string> {
    return Object.fromEntries(given(this.#pick(tie ? BOUND[tie] : ANALYSIS_OPTIONS)));
  }

  #pick(names: readonly string[]): Query {
    return Object.fromEntries(names.map((name) => [name, this.get(name)]));
  }
}

/** The changes that remove these options. */
export function cleared(options: Query): Query {
  return Object.fromEntries(Object.keys(options).map((name) => [name, undefined]));
}

/** The changes that follow a piece of advice. */
export function advised({ options }: Advice): Query {
  return Object.fromEntries(Object.entries(options).map(([key, value]) => [kebabCase(key), value?.toString()]));
}
