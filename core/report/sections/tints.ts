import { mix } from "../../figures/shared/colors.js";
import { paletteColor, THEMES } from "../../figures/shared/themes.js";
import type { ReportSettings } from "../options.js";

/** Few enough that a workbook needs few styles. */
const STEPS = 8;

/** Dark text is easy to read on every tint up to this strength. */
const STRONGEST = { light: 0.48, print: 0.3 };

/** The colour of a cell for a value from −1 to 1: clear at 0, and stronger towards either end. */
export function tinter({ theme: name }: ReportSettings): (value: number) => string | undefined {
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
  return (value) => tints[STEPS + Math.sign(value) * Math.round(STEPS * Math.abs(value))];
}
