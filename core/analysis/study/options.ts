import * as z from "zod/mini";
import { dimsOption } from "../biplot/options.js";
import { cliqueOptions } from "../cliques/clique-options.js";
import { selfOptions } from "../self/options.js";

// A list of others names the elements of one grid, so it can only come from that grid's own settings.
const { others: _others, ...ofSelf } = selfOptions.shape;

export const compareOptions = z.object({ dims: dimsOption, ...ofSelf });
export const studyOptions = z.object({ ...compareOptions.shape, ...cliqueOptions.shape });

export type CompareOptions = z.input<typeof compareOptions>;
export type StudyOptions = z.input<typeof studyOptions>;
export type StudySettings = z.output<typeof studyOptions>;
