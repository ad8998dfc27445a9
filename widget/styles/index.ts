import { type CSSResultGroup, unsafeCSS } from "lit";
import { THEMES, type Theme } from "../../core/figures/themes.js";
import cliques from "./cliques.css";
import controls from "./controls.css";
import drawers from "./drawers.css";
import figure from "./figure.css";
import grid from "./grid.css";
import notices from "./notices.css";
import sheet from "./sheet.css";
import shell from "./shell.css";
import tables from "./tables.css";

/** The figures' own colours, so that a figure sits on its panel without a seam. A page may replace the first six. */
function colours({ palette, background, surface, ink, muted, rule, negative, preferred, unpreferred }: Theme): string {
  const open = Object.entries({ accent: palette[0], background, surface, ink, muted, rule });
  const fixed = Object.entries({ negative, preferred, unpreferred, warning: palette[1] });
  return [
    ...open.map(([name, colour]) => `--${name}:var(--rep-grid-${name},${colour})`),
    ...fixed.map(([name, colour]) => `--${name}:${colour}`),
  ].join(";");
}

const themes = `.root{color-scheme:light;${colours(THEMES.light)}}.root[data-theme=dark]{color-scheme:dark;${colours(THEMES.dark)}}`;

export const STYLES: CSSResultGroup = unsafeCSS(
  [themes, controls, shell, notices, drawers, figure, cliques, tables, sheet, grid].join(""),
);
