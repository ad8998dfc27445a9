import * as z from "zod";
import type { ChanceResult } from "../../core/analysis/cliques/compute-chance.js";
import type { Clique } from "../../core/analysis/cliques/describe-clique.js";
import type { CliqueResult } from "../../core/analysis/cliques/find-cliques.js";
import type { ThresholdResult, ThresholdRow } from "../../core/analysis/cliques/find-thresholds.js";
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
  weakestMatch: whole.optional(),
  weakestCorrelation: number().optional(),
  nearMisses: wholes,
  sides: object({ with: wholes, against: wholes, mixed: wholes }),
  name: text().optional(),
  note: text().optional(),
});

const atThreshold = {
  minMatches: whole.optional(),
  minCorrelation: number().optional(),
  expectedRelations: number(),
  shuffledRelations: number().optional(),
};

/** The keys of both relations in one object, in which those that only one of them has are optional. */
type Either<Union> = Pick<Union, keyof Union>;

type Listing<Result, Key extends string, Item> = Omit<Own<Result>, Key> & Record<Key, Either<Item>[]>;

const wholePairs = list(list(whole.nullable()));

export const cliques = exactly<Listing<CliqueResult, "cliques", Clique>>()(
  object({
    grid,
    reversed: wholes,
    ...atThreshold,
    chance: number(),
    matches: wholePairs.optional(),
    bestMatches: wholePairs.optional(),
    correlations: rowsWithGaps.optional(),
    relations: wholePairs,
    cliques: list(clique),
    notesWithoutClique: list(cliqueNote),
    summary,
  }),
);

export const thresholds = exactly<Listing<ThresholdResult, "thresholds", ThresholdRow>>()(
  object({
    defaultMinMatches: whole.optional(),
    defaultMinCorrelation: number().optional(),
    thresholds: list(
      object({
        ...atThreshold,
        relations: whole,
        cliques: whole.nullable(),
        chance: number(),
      }),
    ),
  }),
);

export const chance = exactly<Own<ChanceResult>>()(
  object({
    ...atThreshold,
    pairChance: rowsWithGaps,
    relations: whole,
    relationsP: number(),
    largestClique: whole.nullable(),
    largestCliqueP: maybe,
    shuffles: whole,
  }),
);
