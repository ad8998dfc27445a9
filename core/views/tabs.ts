// The element's tabs, as the views declare them.
import { VIEWS } from "./index.js";
import type { View } from "./view.js";

export const TABS: readonly string[] = [...new Set(VIEWS.flatMap(({ tab }) => tab ?? []))];

/** The tab of each name that `view` and `views` take: a tab's own name, or that of a view on it. */
export const TAB_OF: Readonly<Record<string, string>> = Object.fromEntries([
  ...TABS.map((tab) => [tab, tab]),
  ...VIEWS.flatMap(({ name, tab }) => (tab ? [[name, tab]] : [])),
]);

/** The view whose figure stands for a tab or view of this name. A tab of tables has none. */
export function figureViewOf(name: string): View | undefined {
  const drawn = VIEWS.filter(({ formats }) => formats.svg);
  return drawn.find((view) => view.name === name) ?? drawn.find(({ tab }) => tab === TAB_OF[name]);
}
