import * as z from "zod/mini";
import { analyseSelf } from "../analysis/self/compute-self.js";
import { selfOptions } from "../analysis/self/options.js";
import { withSentences } from "../analysis/self/sentences.js";
import { drawSelf, selfFigureOptions } from "../figures/self/draw-self.js";
import { choice } from "../options/kinds.js";
import { SELF_TABLES, selfTable } from "../tables/self.js";
import { analysisView } from "./analysis-view.js";
import type { View } from "./view.js";

const PAIRS = "`selfIdeal`, `selfOthers` and `idealOthers`";

export const selfView: View = analysisView({
  name: "self",
  summary: "The self, the ideal and dilemmas",
  description:
    "How far the self is from the ideal and from other people, and the implicative dilemmas: wished-for changes that go with losing something valued. It needs `self` and `ideal`, or a grid with `roles`.",
  tab: "self",
  takes: "grid",
  options: z.object({
    ...selfOptions.shape,
    ...selfFigureOptions.shape,
    table: choice("CSV only: which table to give.", SELF_TABLES).default("constructs"),
  }),
  fields: {
    elements: "The elements' names.",
    scale: "The scale's `min` and `max`.",
    distances: `${PAIRS}: Euclidean distances, as shares of the largest possible.`,
    correlations: `${PAIRS}: Cohen's rc.`,
    identity: "For each element, its Slater distances from the self and from the ideal.",
    constructs:
      "For each construct: its poles, the ratings of `self`, `ideal` and `others` (their mean), its `kind` (`congruent`, `discrepant`, `neither`, or `null` if left out), and `dilemmatic` (the ideal is on the midpoint).",
    dilemmas: "For each implicative dilemma: its `congruent` and `discrepant` constructs, and their `r`.",
    indices: "`pid`, `iid` and `picid`: how many dilemmas there are, how strong, and both together.",
    sentences: "Three times a `question` and its `answer`: sentences that can be read to the person.",
  },
  analyse: analyseSelf,
  json: withSentences,
  table: (result, { table }) => selfTable(result, table),
  draw: drawSelf,
});
