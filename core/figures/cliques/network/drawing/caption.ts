import type { CliqueResult } from "../../../../analysis/cliques/find-cliques.js";
import { isTension } from "../../../../analysis/cliques/orientation.js";
import { chanceSentence } from "../../../../analysis/cliques/sentences.js";
import { LIMITS } from "../../../../grid/limits.js";
import { counted, listed, numbered } from "../../../../grid/wording.js";
import type { Diagram } from "../diagram.js";
import type { DiagramSettings } from "../diagram-options.js";

/** A description names so many members of a clique, and counts the rest. */
const MOST_NAMED = 30;

/** Says which relations have no line. */
function omissions({ edges, routes }: Diagram): string | false {
  const missing = edges.length - routes.length;
  if (edges.filter(({ implied }) => !implied).length > routes.filter(({ edge }) => !edge.implied).length) {
    return `For legibility, ${counted(missing, "relation")} ${missing === 1 ? "has" : "have"} no line.`;
  }
  return missing > 0 && "Some lines inside cliques are left out.";
}

export function captionOf(result: CliqueResult, diagram: Diagram, settings: DiagramSettings): string {
  const { minMatches, grid, summary, options, cliques } = result;
  const { turned } = diagram;
  const most = LIMITS.outlinedCliques;
  const hidden = settings.show === "cliques" ? summary.constructs - summary.inCliques : 0;
  const inconsistent = cliques.slice(0, most).flatMap(({ consistent }, k) => (consistent ? [] : [k + 1]));
  const named = cliques.flatMap(({ name }, k) => (name && k >= most ? `${k + 1} (${name})` : []));
  return [
    `Two constructs are related if they sort at least ${minMatches} of ${counted(grid.elements.length, "element")} alike, or oppositely.`,
    `${chanceSentence(result)}.`,
    `${cliques.length ? counted(cliques.length, "clique") : "No clique"} of ${options.minCliqueSize} or more constructs.`,
    cliques.length > most && `Only the ${most} largest are outlined; “+3 more” on a card counts its other cliques.`,
    named.length > 0 && `Named but not outlined: ${listed(named)}.`,
    hidden > 0 && `${counted(hidden, "construct")} in no clique ${hidden === 1 ? "is" : "are"} not shown.`,
    turned.length > 0 &&
      `The poles of ${numbered("construct", turned)} are shown in reverse order, to line up with related constructs.`,
    inconsistent.length > 0 &&
      `In ${numbered("clique", inconsistent)} the relations contradict each other, so no set of poles goes together.`,
    settings.showEdges && omissions(diagram),
  ]
    .filter(Boolean)
    .join(" ");
}

/** The diagram in words, for a reader who cannot see it. */
export function descriptionOf({ grid, cliques, summary, minMatches }: CliqueResult): string {
  const sentences = cliques.slice(0, LIMITS.outlinedCliques).map(({ constructs, tensions, name }, k) => {
    const count = tensions.filter(([a, b]) => isTension(grid, a, b)).length;
    const members = `constructs ${listed(constructs, "and", MOST_NAMED)}${count ? `, with ${counted(count, "tension")}` : ""}`;
    return ` Clique ${k + 1}${name ? `, “${name}”,` : ""} holds ${members}.`;
  });
  return `A network of ${counted(summary.constructs, "construct")}, with ${counted(summary.cliques, "clique")} at a threshold of ${minMatches}.${sentences.join("")}`;
}
