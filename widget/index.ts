import type { RepGridEventMap } from "./events.js";
import { RepGrid } from "./rep-grid.js";
import { RepGridInterview } from "./rep-grid-interview.js";

export type {
  RepGridChangeDetail,
  RepGridErrorDetail,
  RepGridEventMap,
  RepGridInterviewDetail,
  RepGridLoadDetail,
} from "./events.js";
export { RepGrid, RepGridInterview };

declare global {
  interface HTMLElementTagNameMap {
    "rep-grid": RepGrid;
    "rep-grid-interview": RepGridInterview;
  }
  interface GlobalEventHandlersEventMap extends RepGridEventMap {}
}

// A page may load the script twice, from two addresses.
if (!customElements.get("rep-grid")) customElements.define("rep-grid", RepGrid);
if (!customElements.get("rep-grid-interview")) customElements.define("rep-grid-interview", RepGridInterview);
