/** How the ratings are prepared for a biplot, and for the tables of its loadings. */
export const PREPARATION_WORDS = {
  center: [
    "Centring",
    "What is subtracted first.",
    { constructs: "Construct means", elements: "Element means", both: "Both means", midpoint: "Scale midpoint" },
  ],
  normalize: ["Standardise", "Gives each the same weight."],
  missing: [
    "Gaps",
    "What stands in for a missing rating.",
    { mean: "Construct mean", midpoint: "Scale midpoint", refuse: "Refuse the grid" },
  ],
} as const;
