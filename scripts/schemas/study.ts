import * as z from "zod";
import type { Comparison, StudyResult } from "../../core/analysis/study/results.js";
import { summary } from "./cliques.js";
import { dilemmaIndices, indices, selfPairs } from "./measures.js";
import {
  exactly,
  grid,
  list,
  maybe,
  number,
  numbers,
  type Own,
  object,
  pair,
  positions,
  rowsWithGaps,
  sides,
  text,
  texts,
  tree,
  whole,
  wholes,
} from "./shared.js";

const selfMeasures = object({ ...selfPairs.shape, ...dilemmaIndices.shape, dilemmas: whole });
const baseline = object({ mean: number(), shuffles: whole });

export const compare = exactly<Own<Comparison>>()(
  object({
    grids: pair(grid),
    elements: list(pair(whole)),
    constructs: list(object({ first: whole, second: whole, reversed: z.boolean() })),
    unmatched: sides(pair(wholes)),
    fit: maybe,
    baseline: baseline.extend({ p: number() }).nullable(),
    distanceCorrelation: maybe,
    map: object({ first: positions, second: positions, explained: numbers, moves: numbers }).nullable(),
    changes: rowsWithGaps,
    meanChange: maybe,
    elementChanges: list(maybe),
    constructChanges: list(maybe),
    consistency: maybe,
    self: pair(selfMeasures.nullable()).nullable(),
  }),
);

const gridRow = indices.extend({
  name: text(),
  constructs: whole,
  elements: whole,
  minMatches: whole.nullable(),
  minCorrelation: maybe,
  summary: summary.nullable(),
  mainCliques: list(object({ name: text().optional(), poles: texts })),
  self: selfMeasures.optional(),
  variables: z.record(text(), text()).optional(),
});

export const study = exactly<Own<StudyResult>>()(
  object({
    name: text(),
    grids: list(gridRow),
    elements: texts,
    unmatched: list(texts),
    similarity: rowsWithGaps.nullable(),
    tree: tree.nullable(),
    baseline: baseline.nullable(),
    consensus: object({
      points: positions,
      explained: numbers,
      spread: numbers,
      fit: list(maybe),
      places: list(positions.nullable()),
      loadings: list(list(pair(maybe).nullable())),
      ends: pair(object({ negative: texts, positive: texts })),
      said: list(list(object({ pole: text(), grids: whole }))),
    }).nullable(),
    means: object({
      scale: object({ min: number(), max: number() }),
      constructs: list(object({ left: text(), right: text() })),
      ratings: rowsWithGaps,
      sd: rowsWithGaps,
    }).nullable(),
  }),
);
