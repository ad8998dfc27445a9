import { type Rasterize, rasterSize } from "../../core/figures/shared/raster.js";
import { LIMITS, pastLimit } from "../../core/grid/limits.js";
import { msg } from "../../core/text/message.js";
import type { RequestContext } from "../env.js";

/** resvg keeps about a kilobyte for each shape and letter, and two for a Chinese character, in memory that is never returned. */
function checkMarks(svg: string): void {
  let marks = 0;
  for (const [, text = ""] of svg.matchAll(/<[a-z][^>]*>([^<]*)/g)) {
    marks += 1 + text.length + (text.match(/[\u2e80-\uffff]/g)?.length ?? 0);
    if (marks <= LIMITS.pngMarks) continue;
    const message = msg(
      "This figure has more shapes and letters than the limit of {limit, number} for a PNG. Ask for the SVG.",
      { limit: LIMITS.pngMarks },
    );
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
