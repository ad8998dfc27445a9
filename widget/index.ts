import type { RepGridEventMap } from "./events.js";
import { RepGrid } from "./rep-grid.js";

export type { RepGridChangeDetail, RepGridErrorDetail, RepGridEventMap, RepGridLoadDetail } from "./events.js";
export { RepGrid };

declare global {
  interface HTMLElementTagNameMap {
    "rep-grid": RepGrid;
  }
  interface GlobalEventHandlersEventMap extends RepGridEventMap {}
}

// A page may load the script twice, from two addresses.
if (!customElements.get("rep-grid")) customElements.define("rep-grid", RepGrid);
