import { mix } from "../../figures/shared/colors.js";
import { paletteColor, THEMES } from "../../figures/shared/themes.js";
import type { Tint } from "../content.js";
import type { ReportSettings } from "../options.js";

/** Few enough that a workbook needs few styles. */
const STEPS = 8;

/** Dark text is easy to read on every tint up to this strength. */
const STRONGEST = { light: 0.48, print: 0.3 };

/** The colours of a theme's shaded cells: clear at 0, and stronger towards −1 and 1. */
export function tinter({ theme: name }: ReportSettings): Tint {
  const theme = THEMES[name];
  const tints = Array.from({ length: 2 * STEPS + 1 }, (_, k) =>
    k === STEPS
      ? undefined
      : mix(
          theme.background,
          k < STEPS ? theme.negative : paletteColor(theme, 0),
          (STRONGEST[name] * Math.abs(k - STEPS)) / STEPS,
        ),
  );
  return (strength) => tints[STEPS + Math.sign(strength) * Math.round(STEPS * Math.abs(strength))];
}
