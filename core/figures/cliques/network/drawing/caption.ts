import { thresholdPhrase } from "../../../../analysis/cliques/clique-words.js";
import type { CliqueResult } from "../../../../analysis/cliques/find-cliques.js";
import { isTension } from "../../../../analysis/cliques/orientation.js";
import { chanceSentence, correlationRule } from "../../../../analysis/cliques/sentences.js";
import { LIMITS } from "../../../../grid/limits.js";
import { listed, type Message, msg, quoteWhole, sentences } from "../../../../text/message.js";
import { hiddenSentence } from "../../hidden-constructs.js";
import type { Diagram } from "../diagram.js";
import type { DiagramSettings } from "../diagram-options.js";

/** A description names this many members of a clique, and counts the rest. */
const MOST_NAMED = 30;

/** Says which relations have no line. */
function omissions({ edges, routes }: Diagram): Message | false {
  const count = edges.length - routes.length;
  if (edges.filter(({ implied }) => !implied).length > routes.filter(({ edge }) => !edge.implied).length) {
    return msg("For legibility, {count, plural, one {# relation has} other {# relations have}} no line.", { count });
  }
  return count > 0 && msg("Some lines inside cliques are left out.");
}

export function captionOf(result: CliqueResult, diagram: Diagram, settings: DiagramSettings): Message {
  const { minMatches, minCorrelation, grid, options, cliques } = result;
  const { turned } = diagram;
  const most = LIMITS.outlinedCliques;
  const inconsistent = cliques.slice(0, most).flatMap(({ consistent }, k) => (consistent ? [] : [k + 1]));
  const named = cliques.flatMap(({ name }, k) =>
    name && k >= most ? msg("{number} ({label})", { number: k + 1, label: name }) : [],
  );
  return sentences(
    minMatches === undefined
      ? correlationRule(minCorrelation)
      : msg(
          "Two constructs are related if they sort at least {minMatches} of {elements, plural, one {# element} other {# elements}} alike, or oppositely.",
          { minMatches, elements: grid.elements.length },
        ),
    chanceSentence(result),
    msg("{count, plural, =0 {No clique} one {# clique} other {# cliques}} of {size} or more constructs.", {
      count: cliques.length,
      size: options.minCliqueSize,
    }),
    cliques.length > most &&
      msg("Only the {most} largest are outlined; “+3 more” on a card counts its other cliques.", { most }),
    named.length > 0 && msg("Named but not outlined: {cliques}.", { cliques: listed(named) }),
    hiddenSentence(result, settings),
    turned.length > 0 &&
      msg(
        "The poles of {count, plural, one {construct} other {constructs}} {numbers} are shown in reverse order, to line up with related constructs.",
        { count: turned.length, numbers: listed(turned) },
      ),
    inconsistent.length > 0 &&
      msg(
        "In {count, plural, one {clique} other {cliques}} {numbers} the relations contradict each other, so no set of poles goes together.",
        { count: inconsistent.length, numbers: listed(inconsistent) },
      ),
    settings.showEdges && omissions(diagram),
  );
}

/** The diagram in words, for a reader who cannot see it. */
export function descriptionOf(result: CliqueResult): Message {
  const { grid, cliques, summary } = result;
  const members = cliques.slice(0, LIMITS.outlinedCliques).map(({ constructs, tensions, name }, k) => {
    const count = tensions.filter(([a, b]) => isTension(grid, a, b)).length;
    const [number, numbers] = [k + 1, listed(constructs, "and", MOST_NAMED)];
    return name
      ? msg(
          "Clique {number}, {name}, holds constructs {numbers}{count, plural, =0 {} one {, with # tension} other {, with # tensions}}.",
          { number, name: quoteWhole(name), numbers, count },
        )
      : msg(
          "Clique {number} holds constructs {numbers}{count, plural, =0 {} one {, with # tension} other {, with # tensions}}.",
          { number, numbers, count },
        );
  });
  return sentences(
    msg(
      "A network of {constructs, plural, one {# construct} other {# constructs}}, with {cliques, plural, one {# clique} other {# cliques}} at {threshold}.",
      { constructs: summary.constructs, cliques: summary.cliques, threshold: thresholdPhrase(result) },
    ),
    ...members,
  );
}
