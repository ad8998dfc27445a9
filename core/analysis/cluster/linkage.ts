import { type Message, msg } from "../../text/message.js";

export const LINKAGE_NAMES = [
  "ward.D",
  "ward.D2",
  "single",
  "complete",
  "average",
  "mcquitty",
  "median",
  "centroid",
] as const;

export type LinkageName = (typeof LINKAGE_NAMES)[number];

/**
 * The distance from a cluster k to the union of clusters i and j (Lance and Williams 1967), where a = d(i, k),
 * b = d(j, k), c = d(i, j), and the rest are the clusters' sizes.
 */
type Update = (a: number, b: number, c: number, ni: number, nj: number, nk: number) => number;

const ward: Update = (a, b, c, ni, nj, nk) => ((ni + nk) * a + (nj + nk) * b - nk * c) / (ni + nj + nk);

/** Ratings give many exact ties, so rearranging a formula, even into an equivalent one, gives trees that differ from R's. */
export const LINKAGES: Readonly<Record<LinkageName, { readonly label: Message; readonly update: Update }>> = {
  "ward.D": { label: msg("Ward linkage (ward.D)"), update: ward },
  "ward.D2": { label: msg("Ward linkage (ward.D2)"), update: ward },
  single: { label: msg("single linkage"), update: (a, b) => Math.min(a, b) },
  complete: { label: msg("complete linkage"), update: (a, b) => Math.max(a, b) },
  average: { label: msg("average linkage"), update: (a, b, _c, ni, nj) => (ni * a + nj * b) / (ni + nj) },
  mcquitty: { label: msg("McQuitty linkage"), update: (a, b) => (a + b) / 2 },
  median: { label: msg("median linkage"), update: (a, b, c) => (a + b - c / 2) / 2 },
  centroid: {
    label: msg("centroid linkage"),
    update: (a, b, c, ni, nj) => (ni * a + nj * b - (ni * nj * c) / (ni + nj)) / (ni + nj),
  },
};
