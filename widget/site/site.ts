// The script of the home and embed pages.
import { followAddress } from "./address.js";
import { reportHeight } from "./height.js";
import { guardEdits, keepAddress } from "./leaving.js";

const element = document.querySelector("rep-grid");
if (element) {
  followAddress(element);
  guardEdits(element);
}
keepAddress();
if (document.documentElement.classList.contains("embed") && parent !== window) reportHeight();
