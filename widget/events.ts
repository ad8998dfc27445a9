import type { Source } from "../core/formats/read/contents.js";
import { type ErrorJson, errorJson, type RepGridError } from "../core/grid/errors.js";
import type { Warning } from "../core/grid/findings.js";
import type { Grid, Study } from "../core/grid/grid.js";
import type { Language } from "../core/text/language.js";
import type { Tab } from "./state/tabs.js";

export interface RepGridLoadDetail {
  readonly grid: Grid;
  /** All the grids, if there are several. */
  readonly study?: Study;
  /** Where in its file the grid was found. An empty grid has none. */
  readonly source?: Source;
  readonly warnings: readonly Warning<string>[];
}

export interface RepGridChangeDetail {
  /** What the reader changed. */
  readonly changed: "grid" | "options" | "view";
  readonly grid: Grid | undefined;
  /** All the grids, if there are several. */
  readonly study?: Study;
  readonly view: Tab;
  /** The options of analyses and figures that are set, as in the attributes. */
  readonly options: Readonly<Record<string, string>>;
}

export type RepGridErrorDetail = Omit<ErrorJson, "problemCount">;

/** The detail of an interview's events. There is a grid from the first rating on. */
export interface RepGridInterviewDetail {
  readonly grid: Grid | undefined;
}

/** The elements' events. Each bubbles and is composed. */
export interface RepGridEventMap {
  "rep-grid-load": CustomEvent<RepGridLoadDetail>;
  "rep-grid-change": CustomEvent<RepGridChangeDetail>;
  "rep-grid-error": CustomEvent<RepGridErrorDetail>;
  "rep-grid-complete": CustomEvent<RepGridInterviewDetail>;
}

export function emit<Name extends keyof RepGridEventMap>(
  target: EventTarget,
  name: Name,
  detail: RepGridEventMap[Name]["detail"],
): void {
  // The results inside an interview are its own affair, and may hold names that the page is not to get.
  const root = target instanceof Node && target.getRootNode();
  const composed = !(root instanceof ShadowRoot && root.host.localName === "rep-grid-interview");
  target.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed }));
}

export function emitError(host: EventTarget & { readonly language: Language }, error: RepGridError<number>): void {
  const { problemCount: _, ...detail } = errorJson(error, host.language);
  emit(host, "rep-grid-error", detail);
}
