import type { Session } from "../session.js";
import type { Tab } from "../state/tabs.js";
import type { Panel } from "./panel.js";

/** Loads each tab's panel, and the summary's. */
export const PANELS: Readonly<Record<Tab | "summary", () => Promise<new (session: Session) => Panel>>> = {
  summary: async () => (await import("./summary/panel.js")).SummaryPanel,
  grid: async () => (await import("./grid/panel.js")).GridPanel,
  cliques: async () => (await import("./cliques/panel.js")).CliquesPanel,
  biplot: async () => (await import("./biplot/panel.js")).BiplotPanel,
  clusters: async () => (await import("./clusters/panel.js")).ClustersPanel,
  self: async () => (await import("./self/panel.js")).SelfPanel,
  tables: async () => (await import("./tables/panel.js")).TablesPanel,
  compare: async () => (await import("./compare/panel.js")).ComparePanel,
  study: async () => (await import("./study/panel.js")).StudyPanel,
};
