import * as z from "zod";
import type { SelfResult } from "../../core/analysis/self/result.js";
import type { StatsResult } from "../../core/analysis/stats/compute-stats.js";
import {
  exactly,
  list,
  maybe,
  number,
  numbers,
  type Own,
  object,
  pair,
  rows,
  rowsWithGaps,
  scale,
  sides,
  text,
  texts,
  whole,
  wholes,
} from "./shared.js";

export const indices = object({
  pvaff: maybe,
  bias: maybe,
  variability: maybe,
  intensity: maybe,
  polarization: maybe,
  bieri: maybe,
});

const descriptives = list(
  object({ label: text(), n: whole, mean: maybe, sd: maybe, median: maybe, min: maybe, max: maybe }),
);

const measures = object({
  slater: rowsWithGaps.nullish(),
  similarity: sides(rowsWithGaps)
    .extend({ reversed: list(list(z.boolean())) })
    .nullish(),
  rms: sides(list(maybe)).nullish(),
  somers: rowsWithGaps.nullish(),
  triads: object({ total: whole, imbalanced: whole }).nullish(),
  conflict: sides(wholes).extend({ total: whole, share: number() }).nullish(),
  components: object({ loadings: rowsWithGaps, explained: numbers }).nullish(),
  dependency: object({ dispersion: maybe, uncertainty: number(), sampleSize: whole }).nullish(),
});

export const stats = exactly<Own<StatsResult>>()(
  object({
    constructs: descriptives,
    elements: descriptives,
    constructCorrelations: rowsWithGaps,
    elementCorrelations: rowsWithGaps,
    constructDistances: rows,
    elementDistances: rows,
    indices,
    measures: measures.optional(),
  }),
);

export const selfPairs = object({ selfIdeal: maybe, selfOthers: maybe, idealOthers: maybe });
export const dilemmaIndices = object({ pid: maybe, iid: maybe, picid: maybe });

export const self = exactly<Own<SelfResult>>()(
  object({
    elements: texts,
    scale,
    distances: selfPairs,
    correlations: selfPairs,
    identity: list(pair(maybe)),
    constructs: list(
      object({
        left: text(),
        right: text(),
        self: maybe,
        ideal: maybe,
        others: maybe,
        kind: z.enum(["congruent", "discrepant", "neither"]).nullable(),
        dilemmatic: z.boolean(),
      }),
    ),
    dilemmas: list(object({ congruent: whole, discrepant: whole, r: number() })),
    indices: dilemmaIndices,
    sentences: list(object({ question: text(), answer: texts })),
  }),
);
