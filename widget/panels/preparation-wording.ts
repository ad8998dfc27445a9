import { msg } from "../../core/text/message.js";

/** How the ratings are prepared for a biplot, and for the tables of its loadings. */
export const PREPARATION_WORDS = {
  center: [
    msg("Centring"),
    msg("What is subtracted first."),
    {
      none: msg("None"),
      constructs: msg("Construct means"),
      elements: msg("Element means"),
      both: msg("Both means"),
      midpoint: msg("Scale midpoint"),
    },
  ],
  normalize: [
    msg("Standardise"),
    msg("Gives each the same weight."),
    { none: msg("None"), constructs: msg("Constructs"), elements: msg("Elements") },
  ],
  missing: [
    msg("Gaps"),
    msg("What stands in for a missing rating."),
    { mean: msg("Construct mean"), midpoint: msg("Scale midpoint"), refuse: msg("Refuse the grid") },
  ],
} as const;
