// The script of the site's pages.
import { siteAddress } from "../site-address.js";
import { applyAddress } from "./address.js";
import { reportHeight } from "./height.js";
import { runHome } from "./home.js";
import { askFromAddress, setUpInterview } from "./interview.js";

const kind = document.documentElement.className;
const grid = document.querySelector("rep-grid");
const interview = document.querySelector("rep-grid-interview");
const form = document.querySelector("form");

if (kind === "home" && grid) runHome(grid);
if (kind === "interview" && interview) askFromAddress(interview);
if (kind === "setup" && form) setUpInterview(form);
if (kind === "embed" && grid) {
  applyAddress(grid, true);
  addEventListener("hashchange", () => applyAddress(grid, true));
}

/** A sandbox or a page without HTTPS has no service workers. The site then needs a connection, and is otherwise the same. */
async function prepareForOffline(): Promise<void> {
  await navigator.serviceWorker.register(`${siteAddress()}/offline.js`);
}

if (parent !== window) reportHeight();
else if (kind !== "embed") addEventListener("load", () => prepareForOffline().catch(() => undefined));
