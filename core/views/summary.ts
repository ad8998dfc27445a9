import { summaryOptions } from "../analysis/summary/options.js";
import { withSentences } from "../analysis/summary/sentences.js";
import { summarise } from "../analysis/summary/summarise.js";
import { analysisView } from "./analysis-view.js";
import type { View } from "./view.js";

export const summaryView: View = analysisView({
  name: "summary",
  summary: "One person in a few sentences",
  description:
    "Five to eight plain sentences that describe the grid, with the numbers behind them. A pole is a `construct` and its `side` in the grid as written, and a part that the grid cannot have is null.",
  tab: "cliques",
  takes: "grid",
  options: summaryOptions,
  fields: {
    sentences: "The sentences.",
    elements: "The elements' names.",
    constructs: "Each construct's `left` and `right` pole.",
    pairs: "How many pairs of elements share enough ratings to be compared.",
    alike:
      "The most alike `elements`, their `distance` as a share of the scale, the pairs that it `ties` with, and their shared `poles`.",
    different:
      "The same for the most different. `poles` are the first one's, and `opposed` says that the second is at their opposites.",
    themes: "Up to two cliques that share no construct: the number of the `clique`, and its `poles`.",
    closestPair:
      "Without a theme: the two `poles` with the highest `correlation`, and the pairs as strong that are `expectedByChance`.",
    tension: "The strongest tension's `preferred` and `unwanted` pole, and the `count` of all.",
    relationsP: "With a theme or a tension: the share of shuffled grids with as many relations.",
    divide:
      "The biplot's first dimension: its `share` of the variance, the `nextShare`, its `poles`, and the elements `with` and `against` them.",
    preference:
      "Each element's `scores` for nearness to the preferred poles or the `ideal`, on so many `constructs`, and the `nearest` and `furthest`.",
    figure: "The `view` whose figure says most, and for `cliques` the `clique` to draw.",
  },
  analyse: summarise,
  json: withSentences,
});
