// Run by the build, so that the script holds only the colours that it uses.
import { THEMES, type Theme } from "../../core/figures/shared/themes.js";

/** The figures' own colours, so that a figure sits on its panel without a seam. A page may replace the first six. */
function colours({ palette, background, surface, ink, muted, rule, negative, preferred, unpreferred }: Theme): string {
  const open = Object.entries({ accent: palette[0], background, surface, ink, muted, rule });
  const fixed = Object.entries({ negative, preferred, unpreferred, warning: palette[1] });
  return [
    ...open.map(([name, colour]) => `--${name}:var(--rep-grid-${name},${colour})`),
    ...fixed.map(([name, colour]) => `--${name}:${colour}`),
  ].join(";");
}

export const COLOUR_RULES = `.root{color-scheme:light;${colours(THEMES.light)}}.root[data-theme=dark]{color-scheme:dark;${colours(THEMES.dark)}}`;
