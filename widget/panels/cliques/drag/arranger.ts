import type { Content } from "../../../parts/controls.js";
import type { Session } from "../../../state/session.js";

/** Lets the reader move the cards of the network. */
export class Arranger {
  readonly session: Session;

  constructor(session: Session) {
    this.session = session;
  }

  render(): Content {
    return undefined;
  }

  updated(_root: ParentNode): void {}
}
