const TABS = ["grid", "cliques", "biplot", "clusters", "tables"] as const;

export type Tab = (typeof TABS)[number];

/** The API's views that are shown on a tab of another name. */
const ALIASES = new Map([
  ["cluster", "clusters"],
  ["bertin", "clusters"],
  ["stats", "tables"],
]);

function tabNamed(name: string): Tab[] {
  const word = name.trim().toLowerCase();
  return TABS.filter((tab) => tab === (ALIASES.get(word) ?? word));
}

/** The tabs that a `views` attribute names, in its order; all of them if it names none. */
export function offeredTabs(views: string | null): readonly Tab[] {
  const named = (views ?? "").split(/[\s,]+/).flatMap(tabNamed);
  return named.length > 0 ? [...new Set(named)] : TABS;
}

/** The tab that a `view` attribute names if it is offered, else the cliques, else the first. */
export function shownTab(view: string | null, offered: readonly Tab[]): Tab {
  const wanted: Tab[] = [...tabNamed(view ?? ""), "cliques", ...offered];
  return wanted.find((tab) => offered.includes(tab)) ?? "cliques";
}
