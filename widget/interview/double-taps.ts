import { isSecondClick } from "../parts/controls.js";

/** A listener for clicks and input. It drops the second half of a double tap whose first half led to another screen. */
export class DoubleTaps {
  readonly capture = true;
  /** Whether the screen has changed since the last click, and nothing has been answered on it. */
  #isFresh = false;

  moved(): void {
    this.#isFresh = true;
  }

  readonly handleEvent = (event: Event): void => {
    const isSecond = event instanceof MouseEvent && isSecondClick(event);
    if (isSecond && this.#isFresh) {
      event.preventDefault();
      event.stopPropagation();
    } else this.#isFresh = false;
  };
}
