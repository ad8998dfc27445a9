// A summary in words. They describe the ratings and never interpret them. The element imports this, so it must not bring in zod.
import type { Language } from "../../text/language.js";
import { type Message, msg } from "../../text/message.js";
import { quotedPoles } from "../cliques/clique-words.js";
import { divideSentences, flatSentence, tensionSentence, togetherSentences } from "./contrast-sentences.js";
import { alikeSentence, differentSentence, preferenceSentence } from "./element-sentences.js";
import { fewPoles } from "./names.js";
import type { Found, Summary, SummaryFacts } from "./result.js";

/** The sentences by what they are about, in the order that they are read. */
export type SummaryParts = Readonly<Record<"elements" | "contrasts" | "divide" | "preference", readonly Message[]>>;

/** All that can be said of a grid in which no contrast tells two elements apart. */
function flatGrid(found: Found): SummaryParts {
  const {
    elements,
    constructs,
    alike,
    options: { voice },
  } = found;
  const shared = fewPoles(found, alike?.poles ?? [], 1, 3);
  const size = msg(
    "{voice, select, you {Your grid has {elements, plural, one {# thing} other {# things}}} other {The grid has {elements, plural, one {# element} other {# elements}}}} and {constructs, plural, one {# contrast} other {# contrasts}}.",
    { voice, elements: elements.length, constructs: constructs.length },
  );
  const same = msg("Their ratings do not differ{count, plural, =0 {} other {, and include {poles}}}.", {
    count: shared.length,
    poles: quotedPoles(found, shared),
  });
  return {
    elements: [size, alike ? same : msg("There are too few ratings to compare any two.")],
    contrasts: [msg("So the ratings cannot show which contrasts go together.")],
    divide: [
      msg("No contrast sets one {voice, select, you {thing} other {element}} apart from another.", { voice }),
      msg("Rating some that differ, such as one that is liked and one that is not, would show more."),
    ],
    preference: [],
  };
}

export function summaryParts(found: Found): SummaryParts {
  if (!found.divide) return flatGrid(found);
  const given = (...all: (Message | undefined)[]): Message[] => all.filter((sentence) => sentence !== undefined);
  const [contrasts, preference] = [
    given(...togetherSentences(found), tensionSentence(found)),
    given(preferenceSentence(found)),
  ];
  // The other parts have four sentences, and there are to be eight at most.
  const hasRoom = contrasts.length + preference.length < 4;
  return {
    elements: given(alikeSentence(found), differentSentence(found)),
    contrasts: hasRoom ? given(...contrasts, flatSentence(found)) : contrasts,
    divide: divideSentences(found),
    preference,
  };
}

/** Five to eight sentences. */
export function summarySentences(found: Found): Message[] {
  return Object.values(summaryParts(found)).flat();
}

/** The numbers with their sentences formatted, as `summary.json` has them. */
export function withSentences(found: SummaryFacts, { format }: Language): Summary {
  return { sentences: summarySentences(found).map(format), ...found };
}
