import * as z from "zod";
import type { Biplot } from "../../core/analysis/biplot/biplot.js";
import type { Svd } from "../../core/analysis/biplot/svd.js";
import type { Mds } from "../../core/analysis/mds/mds.js";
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
  position,
  positions,
  rows,
  sides,
  text,
  texts,
  whole,
  wholes,
} from "./shared.js";

const groups = list(object({ name: text(), members: wholes, reversed: wholes.optional() }));

const group = text();
const borders = list(object({ group, members: wholes, path: positions, closed: z.boolean() })).optional();
const layers = object({
  ellipse: list(object({ group, center: position, covariance: pair(position), radius: number() })).optional(),
  center: list(object({ group, center: position, low: position, high: position })).optional(),
  star: list(object({ group, center: position, members: wholes })).optional(),
  hull: borders,
  cone: borders,
  spantree: list(object({ group, edges: list(pair(whole)), length: number() })).optional(),
});

export const biplot = exactly<Own<Biplot>>()(
  object({
    grid,
    singularValues: numbers,
    explained: numbers,
    elements: positions,
    constructs: positions,
    passive: wholes,
    quality: sides(list(maybe)),
    depths: sides(numbers),
    angles: list(maybe),
    loadings: sides(rows),
    calibration: list(object({ origin: number(), unit: number() })).nullable(),
    projection: object({ construct: whole, ratings: numbers.nullable() }).nullable(),
    groups: sides(groups),
    elementLayers: layers,
    constructLayers: layers,
  }),
);

export const svd = exactly<Own<Svd>>()(
  object({
    labels: sides(texts),
    active: wholes,
    singularValues: numbers,
    explained: numbers,
    rank: whole,
    u: rows,
    v: rows,
    approximation: rows,
    error: object({ frobenius: number(), rms: number(), share: number() }),
  }),
);

export const mds = exactly<Own<Mds>>()(
  object({ labels: texts, points: positions, eigenvalues: numbers, explained: numbers, groups }),
);
