import { type CSSResultGroup, unsafeCSS } from "lit";
import cliques from "./cliques.css";
import controls from "./controls.css";
import drawers from "./drawers.css";
import figure from "./figure.css";
import grid from "./grid.css";
import notices from "./notices.css";
import sheet from "./sheet.css";
import shell from "./shell.css";
import tables from "./tables.css";

/** Put in by the build, from colours.ts. */
declare const COLOURS: string;

export const STYLES: CSSResultGroup = unsafeCSS(
  [COLOURS, controls, shell, notices, drawers, figure, cliques, tables, sheet, grid].join(""),
);
