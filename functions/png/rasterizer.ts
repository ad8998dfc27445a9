import { type Rasterize, rasterSize } from "../../core/figures/shared/raster.js";
import { LIMITS, pastLimit } from "../../core/grid/limits.js";
import { thousands } from "../../core/grid/wording.js";
import type { RequestContext } from "../env.js";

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
    const { width, height } = rasterSize(svg, scale);
    checkMarks(svg);
    const { render } = await import("./render.js");
    return render(c, svg, width, height);
  };
}
