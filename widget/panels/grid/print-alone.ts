import { render, type TemplateResult } from "lit";

const TAG = "rep-grid-printout";

/** The printout stands beside the page's body, so that none of the page's layout reaches it. */
const PAGE_RULES = `${TAG}{display:none!important}@media print{@page{size:landscape;margin:12mm}:root{all:initial!important}:root>:not(${TAG}#${TAG}),:root::before,:root::after{display:none!important}:root>${TAG}{all:initial!important;display:block!important}}`;

/** Some browsers return from `print` before they begin. */
const START_MS = 1500;

/** Constructed style sheets need nothing from a Content Security Policy. */
function styleSheet(css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

/** Takes away the last printout. */
let tidy: (() => void) | undefined;

/** Prints some content in the place of the page, and leaves the page as it was. Gives false if printing did not start. */
export function printAlone(content: TemplateResult, css: string): Promise<boolean> {
  tidy?.();
  const [printout, rules] = [document.createElement(TAG), styleSheet(PAGE_RULES)];
  const root = printout.attachShadow({ mode: "open" });
  printout.id = TAG;
  root.adoptedStyleSheets = [styleSheet(css)];
  render(content, root);
  document.documentElement.append(printout);
  document.adoptedStyleSheets.push(rules);
  const listening = new AbortController();
  const { signal } = listening;
  tidy = () => {
    listening.abort();
    printout.remove();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== rules);
  };
  // A frame that may not print fires no event, so the printout also goes when the reader carries on.
  for (const type of ["afterprint", "pointerdown", "keydown"]) addEventListener(type, tidy, { signal, capture: true });
  return new Promise((resolve) => {
    addEventListener("beforeprint", () => resolve(true), { signal });
    print();
    setTimeout(() => resolve(false), START_MS);
  });
}
