import * as z from "zod";
import type { ChanceResult } from "../../core/analysis/cliques/compute-chance.js";
import type { CliqueResult } from "../../core/analysis/cliques/find-cliques.js";
import type { ThresholdResult } from "../../core/analysis/cliques/find-thresholds.js";
import {
  cliqueNote,
  exactly,
  grid,
  list,
  maybe,
  number,
  type Own,
  object,
  pair,
  rowsWithGaps,
  text,
  whole,
  wholes,
} from "./shared.js";

export const summary = object({
  constructs: whole,
  cliques: whole,
  inCliques: whole,
  inSeveral: whole,
  negativeRelations: whole,
});

const clique = object({
  constructs: wholes,
  tensions: list(pair(whole)),
  poles: list(
    object({ construct: whole, side: z.enum(["left", "right"]), label: text(), preferred: z.boolean().nullable() }),
  ),
  consistent: z.boolean(),
  weakestMatch: whole,
  nearMisses: wholes,
  sides: object({ with: wholes, against: wholes, mixed: wholes }),
  name: text().optional(),
  note: text().optional(),
});

const wholePairs = list(list(whole.nullable()));

export const cliques = exactly<Own<CliqueResult>>()(
  object({
    grid,
    reversed: wholes,
    minMatches: whole,
    chance: number(),
    expectedRelations: number(),
    matches: wholePairs,
    bestMatches: wholePairs,
    relations: wholePairs,
    cliques: list(clique),
    notesWithoutClique: list(cliqueNote),
    summary,
  }),
);

export const thresholds = exactly<Own<ThresholdResult>>()(
  object({
    defaultMinMatches: whole,
    thresholds: list(
      object({
        minMatches: whole,
        relations: whole,
        cliques: whole.nullable(),
        chance: number(),
        expectedRelations: number(),
      }),
    ),
  }),
);

export const chance = exactly<Own<ChanceResult>>()(
  object({
    minMatches: whole,
    pairChance: rowsWithGaps,
    relations: whole,
    expectedRelations: number(),
    relationsP: number(),
    largestClique: whole.nullable(),
    largestCliqueP: maybe,
    shuffles: whole,
  }),
);
