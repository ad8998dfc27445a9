import { msg } from "../../core/text/message.js";
import { VIEWS } from "./declarations.js";
import { type Step, withView } from "./model.js";

/** The tabs in their order, with their labels. */
export const TAB_NAMES = {
  grid: msg("Grid"),
  cliques: msg("Cliques"),
  biplot: msg("Biplot"),
  clusters: msg("Clusters"),
  self: msg("Self"),
  tables: msg("Tables"),
  compare: msg("Compare"),
  study: msg("Study"),
};

export type Tab = keyof typeof TAB_NAMES;

function isTab(word: string | undefined): word is Tab {
  return Object.hasOwn(TAB_NAMES, word ?? "");
}

const TABS = Object.keys(TAB_NAMES).filter(isTab);

/** The views that a tab shows, the main one first. */
export function viewsOn(tab: Tab): string[] {
  return Object.keys(VIEWS).filter((view) => VIEWS[view]?.tab === tab);
}

/** Whether a tab is about all the grids together. */
export function isStudyTab(tab: Tab): boolean {
  return viewsOn(tab).some((view) => VIEWS[view]?.takesStudy);
}

/** The tab of this name, or the one that shows the view of this name. */
export function tabNamed(name: string): Tab[] {
  const word = name.trim().toLowerCase();
  return [VIEWS[word]?.tab ?? word].filter(isTab);
}

/** The tabs that a `views` attribute names, in its order, or all if it names none. Tabs for studies need several grids. */
export function offeredTabs(views: string | null, grids: number): readonly Tab[] {
  const suits = (tab: Tab): boolean => grids > 1 || !isStudyTab(tab);
  const named = (views ?? "")
    .split(/[\s,]+/)
    .flatMap(tabNamed)
    .filter(suits);
  return named.length > 0 ? [...new Set(named)] : TABS.filter(suits);
}

/** The tab that a `view` attribute names if it is offered, else the cliques, else the first. */
export function shownTab(view: string | null, offered: readonly Tab[]): Tab {
  const wanted: Tab[] = [...tabNamed(view ?? ""), "cliques", ...offered];
  return wanted.find((tab) => offered.includes(tab)) ?? "cliques";
}

/** The view that a `view` attribute names if it is on this tab, or else the tab's main one. */
export function shownView(view: string, tab: Tab): string {
  const views = viewsOn(tab);
  return views.find((each) => each === view) ?? views[0] ?? tab;
}

/** Whether the summary is on show. It is not a tab, but stands in front of them all. */
export function showsSummary({ view }: Step): boolean {
  return view.tab === "summary";
}

/** The step on another tab or view. A tab remembers which of its views it showed. */
export function withTab<From extends Step>(step: From, name: string): From {
  const onTabs = name === "summary" ? {} : Object.fromEntries(tabNamed(name).map((tab) => [tab, name]));
  return withView(step, { tab: name, onTabs: { ...step.view.onTabs, ...onTabs } });
}
