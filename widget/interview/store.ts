import { RepGridError } from "../../core/grid/errors.js";
import type { Grid } from "../../core/grid/grid.js";
import { carryOver } from "../../core/grid/renumber.js";
import { readDraft, writeDraft } from "../../core/interview/draft.js";
import { gridOf, type Interview, startInterview } from "../../core/interview/interview.js";
import { questionAttributes, type Settings } from "../../core/interview/settings.js";
import { withFirstRelation } from "../state/first-relation.js";
import { keep, recall } from "../state/tab-storage.js";

/** An element's index among those with its tag name, after the same index for each shadow host above it. */
function positionOf(element: Element): number[] {
  const root = element.getRootNode();
  const peers =
    root instanceof Document || root instanceof ShadowRoot ? [...root.querySelectorAll(element.localName)] : [];
  return [...(root instanceof ShadowRoot ? positionOf(root.host) : []), peers.indexOf(element)];
}

/** A grid whose answers have changed, with the names, notes and settings that were added to its earlier form. */
function withWorkOf(earlier: Grid, grid: Grid): Grid {
  const { grid: carried } = carryOver(grid, earlier);
  // What the interview itself asks for is newer.
  const constructs = carried.constructs.map((construct, i) => ({ ...construct, ...grid.constructs[i] }));
  return { ...carried, ...grid, constructs };
}

/** One interview's answers, kept for this tab under a key that no other interview on the site has. */
export class Store {
  readonly #key: string;
  #interview: Interview;
  /** The finished grid with the names and notes that were added in the results, and the answers that it came from. */
  #results?: { readonly of: string; readonly grid: Grid };
  #code?: string;
  /** Whether a reload would find the answers. */
  isKept = true;

  constructor(element: Element, settings: Settings) {
    const identity = [location.pathname, element.id || positionOf(element), questionAttributes(settings)];
    this.#key = `repgrid-interview ${JSON.stringify(identity)}`;
    this.#interview = startInterview(settings);
    try {
      const draft = recall(this.#key);
      if (draft) this.#interview = readDraft(draft, settings);
      this.#results = JSON.parse(recall(`${this.#key} results`) ?? "null") ?? undefined;
    } catch (error) {
      if (!(error instanceof RepGridError || error instanceof SyntaxError)) throw error;
    }
  }

  get interview(): Interview {
    return this.#interview;
  }

  get grid(): Grid | undefined {
    const grid = gridOf(this.#interview);
    if (!grid || !this.#results) return grid && withFirstRelation(grid);
    const { of, grid: earlier } = this.#results;
    return of === JSON.stringify(grid) ? earlier : withFirstRelation(withWorkOf(earlier, grid));
  }

  /** What the person typed to tell their file from others'. */
  get code(): string {
    return this.#code ?? recall(`${this.#key} code`) ?? "";
  }

  set code(code: string) {
    this.#code = code;
    keep(`${this.#key} code`, code);
  }

  put(interview: Interview): void {
    this.#interview = interview;
    this.isKept = keep(this.#key, writeDraft(interview));
  }

  putResults(grid: Grid): void {
    this.#results = { of: JSON.stringify(gridOf(this.#interview)), grid };
    this.isKept = keep(`${this.#key} results`, JSON.stringify(this.#results));
  }

  clear(settings: Settings): void {
    [this.#interview, this.#results, this.#code] = [startInterview(settings), undefined, undefined];
    for (const part of ["", " results", " code"]) keep(this.#key + part);
  }
}
