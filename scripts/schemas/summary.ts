import * as z from "zod";
import type { Summary } from "../../core/analysis/summary/result.js";
import { exactly, list, maybe, number, type Own, object, text, texts, whole, wholes } from "./shared.js";

const pole = object({ construct: whole, side: z.enum(["left", "right"]) });
const poles = list(pole);
const link = { correlation: number(), p: number() };
const likeness = { elements: wholes, distance: number(), ties: whole, poles };

export const summary = exactly<Own<Summary>>()(
  object({
    sentences: texts,
    elements: texts,
    constructs: list(object({ left: text(), right: text() })),
    pairs: whole,
    alike: object(likeness).nullable(),
    different: object({ ...likeness, opposed: z.boolean() }).nullable(),
    themes: list(object({ clique: whole, poles, ...link })),
    closestPair: object({ poles, among: whole, ...link }).nullable(),
    tension: object({ preferred: pole, unwanted: pole, count: whole, ...link }).nullable(),
    flat: wholes,
    divide: object({
      share: number(),
      nextShare: number(),
      poles,
      with: wholes,
      against: wholes,
      opposed: z.boolean(),
    }).nullable(),
    preference: object({
      ideal: whole.nullable(),
      constructs: whole,
      scores: list(maybe),
      nearest: wholes,
      furthest: wholes,
    }).nullable(),
    figure: object({ view: z.enum(["cliques", "biplot", "bertin"]), clique: whole.optional() }),
  }),
);
