import * as z from "zod/mini";
import { choice } from "../../options/kinds.js";
import { msg } from "../../text/message.js";
import { dimsOption } from "../biplot/options.js";
import { cliqueOptions } from "../cliques/clique-options.js";
import { selfOptions } from "../self/options.js";
import { MATCHES } from "./element-labels.js";

// A list of others names the elements of one grid, so it can only come from that grid's own settings.
const { others: _others, ...ofSelf } = selfOptions.shape;

export const matchOption = choice(
  [
    msg("What makes the elements of different grids the same: their name, their role title, or their position."),
    "Default: `role` where every grid has `roleTitles`, and otherwise `name`.",
  ],
  MATCHES,
);

export const compareOptions = z.object({ match: matchOption.optional(), dims: dimsOption, ...ofSelf });
export const studyOptions = z.object({ ...compareOptions.shape, ...cliqueOptions.shape });

export type CompareOptions = z.input<typeof compareOptions>;
export type StudyOptions = z.input<typeof studyOptions>;
export type StudySettings = z.output<typeof studyOptions>;
