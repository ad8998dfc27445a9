import type { ClusterResult } from "../../core/analysis/cluster/cluster-grid.js";
import type { Link } from "../../core/views/link.js";
import { chance, cliques, thresholds } from "./cliques.js";
import { biplot, mds, svd } from "./maps.js";
import { self, stats } from "./measures.js";
import { study as anyStudy, exactly, grid, list, type Own, object, source, text, tree, wholes } from "./shared.js";
import { compare, study } from "./study.js";
import { summary } from "./summary.js";

/** The schema of each view's JSON. */
export const RESULTS = {
  grid: object({ grid, source, ...anyStudy.shape, sources: list(source) }).partial(),
  cliques,
  thresholds,
  chance,
  summary,
  biplot,
  svd,
  mds,
  cluster: exactly<Own<ClusterResult>>()(object({ grid, reversed: wholes, constructs: tree, elements: tree })),
  self,
  stats,
  compare,
  study,
  link: exactly<Link>()(object({ data: text(), page: text(), embed: text(), image: text(), png: text() })),
};
