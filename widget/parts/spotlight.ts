import type { Clique } from "../../core/analysis/cliques/describe-clique.js";

const MARKS = "[data-construct], [data-clique], [data-relation]";

/** A construct or a clique, by its number. */
export interface Spot {
  readonly kind: "construct" | "clique";
  readonly number: number;
}

/** The construct or clique that an event's target belongs to, in a figure or a list. */
export function spotAt(target: EventTarget | null): Spot | undefined {
  const mark = target instanceof Element ? target.closest("[data-construct], [data-clique]") : null;
  const kind = mark?.hasAttribute("data-construct") ? "construct" : "clique";
  return mark ? { kind, number: Number(mark.getAttribute(`data-${kind}`)) } : undefined;
}

function numbersOf(mark: Element, kind: string): number[] {
  return mark.getAttribute(`data-${kind}`)?.split(" ").map(Number) ?? [];
}

/** Marks what belongs to a spot with `data-lit`, and what has nothing to do with it with `data-faded`. */
export function lightUp(root: ParentNode, spot: Spot | undefined, cliques: readonly Clique[]): void {
  const marks = [...root.querySelectorAll(MARKS)];
  const isClique = spot?.kind === "clique";
  const number = spot?.number ?? 0;
  const members = isClique ? (cliques[number - 1]?.constructs ?? []) : [number];
  const isLitRelation = (ends: number[]): boolean =>
    ends.length > 0 && (isClique ? ends.every((end) => members.includes(end)) : ends.includes(number));
  const neighbours = new Set(
    marks
      .map((mark) => numbersOf(mark, "relation"))
      .filter(isLitRelation)
      .flat(),
  );
  for (const mark of marks) {
    const [construct = 0] = numbersOf(mark, "construct");
    const [clique = 0] = numbersOf(mark, "clique");
    const inClique = isClique ? clique === number : (cliques[clique - 1]?.constructs.includes(number) ?? false);
    const lit =
      spot !== undefined && (members.includes(construct) || inClique || isLitRelation(numbersOf(mark, "relation")));
    mark.toggleAttribute("data-lit", lit);
    mark.toggleAttribute("data-faded", spot !== undefined && !lit && !neighbours.has(construct));
  }
}

/** Scrolls the list, and never the page, to the first clique that is lit if it is out of sight. */
export function revealLit(root: ParentNode): void {
  const clique = root.querySelector<HTMLElement>(".clique[data-lit]");
  const list = clique?.offsetParent;
  if (!clique || !list) return;
  const lowest = clique.offsetTop + clique.offsetHeight - list.clientHeight;
  list.scrollTop = Math.min(clique.offsetTop, Math.max(list.scrollTop, lowest));
}
