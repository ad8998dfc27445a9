const DEPTH = 200;

/** A present state, with the way back to earlier ones and forward again. */
export class History<State> {
  present?: State;
  readonly past: State[] = [];
  readonly future: State[] = [];

  /** Moves on to a new state. `leaving` is the present one as it should come back. */
  advance(next: State, leaving: State | undefined): void {
    if (leaving) this.past.push(leaving);
    if (this.past.length > DEPTH) this.past.shift();
    this.future.length = 0;
    this.present = next;
  }

  /** Steps back or forward, and gives the state arrived at, if there is one. */
  travel(way: "back" | "forward", leaving: State): State | undefined {
    const [from, to] = way === "back" ? [this.past, this.future] : [this.future, this.past];
    const next = from.pop();
    if (next) {
      to.push(leaving);
      this.present = next;
    }
    return next;
  }
}
