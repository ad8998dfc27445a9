import * as z from "zod/mini";
import { choice, elementName } from "../../options/kinds.js";
import { msg } from "../../text/message.js";
import { cliqueOptions } from "../cliques/clique-options.js";

const { alignPoles: _, ...ofCliques } = cliqueOptions.shape;

export const voiceOption = choice(
  [msg("Whether the summary speaks about the person (`they`) or to them (`you`).")],
  ["they", "you"],
).default("they");

export const summaryOptions = z.object({
  ...ofCliques,
  ideal: elementName(
    "The element that stands for what the person prefers, if most constructs have no preferred pole. Default: the ideal in the grid's `roles`.",
  ).optional(),
  voice: voiceOption,
});

export type SummaryOptions = z.input<typeof summaryOptions>;
export type SummarySettings = z.output<typeof summaryOptions>;
