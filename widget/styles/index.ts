import { type CSSResultGroup, type ReactiveElement, unsafeCSS } from "lit";
import controls from "./controls.css";
import drawers from "./drawers.css";
import figure from "./figure.css";
import notices from "./notices.css";
import print from "./print.css";
import scroller from "./scroller.css";
import sheet from "./sheet.css";
import shell from "./shell.css";

/** Put in by the build, from colours.ts. */
declare const COLOURS: string;

export const STYLES: CSSResultGroup = unsafeCSS(
  [COLOURS, controls, shell, notices, drawers, figure, scroller, sheet, print].join(""),
);

/** Adds the style sheet of a chunk that has been loaded. */
export function addStyles({ shadowRoot }: ReactiveElement, css: string): void {
  const { styleSheet } = unsafeCSS(css);
  if (styleSheet) shadowRoot?.adoptedStyleSheets.push(styleSheet);
}
