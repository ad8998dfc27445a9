import type { CliqueResult } from "../../analysis/cliques/find-cliques.js";
import { type Message, msg } from "../../text/message.js";
import type { DiagramSettings } from "./network/diagram-options.js";

/** The caption's sentence about the constructs that `show=cliques` leaves out, if there are any. */
export function hiddenSentence({ summary }: CliqueResult, { show }: DiagramSettings): Message | undefined {
  const count = summary.constructs - summary.inCliques;
  if (show !== "cliques" || count === 0) return undefined;
  return msg("{count, plural, one {# construct in no clique is} other {# constructs in no clique are}} not shown.", {
    count,
  });
}
