// The way into an element for the site's own pages, which are bundled separately. It is not part of the element's contract.
import type { Query } from "./engine/call.js";
import type { Session } from "./session.js";
import type { Step } from "./state/model.js";

export const INSIDE: unique symbol = Symbol.for("repgrid-edge");

export interface Inside {
  readonly session: Session;
  /** The options for an address of a step. A heading may name a person, and is left out. */
  readonly linkOptions: (step: Step) => Query;
  /** Takes a file that is dragged over some other part of the page, or dropped there. */
  readonly drag: (event: DragEvent) => void;
}
