import { at } from "../../core/grid/at.js";
import type { Warning } from "../../core/grid/errors.js";
import { LIMITS, pastLimit } from "../../core/grid/limits.js";
import { thousands } from "../../core/grid/wording.js";
import type { Raster, Rasterize } from "../../core/views/view.js";
import type { RequestContext } from "../env.js";

const DEFAULT_SCALE = 2;

/** Below this, a figure's text can no longer be read. */
const SMALLEST_SCALE = 0.6;

function sizeOf(svg: string): { width: number; height: number } {
  const attribute = (name: string): number => Number(at(new RegExp(` ${name}="([\\d.]+)"`).exec(svg) ?? [], 1));
  return { width: attribute("width"), height: attribute("height") };
}

/** resvg keeps about a kilobyte for each shape and letter, and two for a Chinese character, in memory that is never returned. */
function checkMarks(svg: string): void {
  let marks = 0;
  for (const [, text = ""] of svg.matchAll(/<[a-z][^>]*>([^<]*)/g)) {
    marks += 1 + text.length + (text.match(/[\u2e80-\uffff]/g)?.length ?? 0);
    if (marks <= LIMITS.pngMarks) continue;
    const message = `This figure has more shapes and letters than the limit of ${thousands(LIMITS.pngMarks)} for a PNG. Ask for the SVG.`;
    throw pastLimit("png-too-detailed", "format", message);
  }
}

/** The PNG renderer of a request. resvg and the fonts load at its first use, and only for a picture within the limit. */
export function rasterizer(c: RequestContext): Rasterize {
  return async (svg, scale) => {
    const size = sizeOf(svg);
    const [width, height] = [Math.max(1, Math.round(size.width * scale)), Math.max(1, Math.round(size.height * scale))];
    if (width * height > LIMITS.pngPixels) {
      const message =
        `The PNG would be ${thousands(width)} × ${thousands(height)} pixels, over the limit of ${thousands(LIMITS.pngPixels)} pixels. ` +
        "Lower width or scale, or ask for the SVG, which is sharp at any size.";
      throw pastLimit("png-too-large", "scale", message);
    }
    checkMarks(svg);
    const { render } = await import("./render.js");
    return render(c, svg, width, height);
  };
}

/** A figure at the size its options ask for. Where they ask for none and the usual scale would pass the limit, it is lowered. */
export async function figurePng(
  rasterize: Rasterize,
  svg: string,
  asked: { width?: number | undefined; scale?: number | undefined },
): Promise<Raster> {
  const { width, height } = sizeOf(svg);
  const fitting = Math.floor(99 * Math.sqrt(LIMITS.pngPixels / (width * height))) / 100;
  if (asked.scale || asked.width || fitting >= DEFAULT_SCALE || fitting < SMALLEST_SCALE)
    return rasterize(svg, asked.scale ?? DEFAULT_SCALE);
  const raster = await rasterize(svg, fitting);
  const warning: Warning = {
    code: "scale-lowered",
    message: `The PNG is drawn at scale ${fitting} to stay within ${thousands(LIMITS.pngPixels)} pixels. The SVG is sharp at any size.`,
  };
  return { ...raster, warnings: [...raster.warnings, warning] };
}
