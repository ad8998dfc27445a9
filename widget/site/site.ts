// The script of the home and embed pages.
import { applyAddress } from "./address.js";
import { reportHeight } from "./height.js";

const element = document.querySelector("rep-grid");
if (element) {
  applyAddress(element);
  addEventListener("hashchange", () => applyAddress(element));
}
if (document.documentElement.classList.contains("embed") && parent !== window) reportHeight();
