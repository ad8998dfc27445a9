import { at } from "../../grid/at.js";
import type { Warning } from "../../grid/findings.js";
import { LIMITS, pastLimit } from "../../grid/limits.js";
import { msg } from "../../text/message.js";
import { withResolution } from "./png-resolution.js";

/** A picture as PNG. */
export interface Raster {
  readonly png: Uint8Array;
  readonly width: number;
  readonly height: number;
  readonly warnings: readonly Warning[];
}

/** Turns one of our figures into a PNG at `scale` times its own size. The host supplies it, since core has no renderer. */
export type Rasterize = (svg: string, scale: number) => Promise<Raster>;

interface Size {
  readonly width: number;
  readonly height: number;
}

const DEFAULT_SCALE = 2;

/** Below this, a figure's text can no longer be read. */
const SMALLEST_SCALE = 0.6;

function sizeOf(svg: string): Size {
  const attribute = (name: string): number => Number(at(new RegExp(` ${name}="([\\d.]+)"`).exec(svg) ?? [], 1));
  return { width: attribute("width"), height: attribute("height") };
}

/** The size in pixels of a figure's PNG at a scale. Throws if that is over the limit. */
export function rasterSize(svg: string, scale: number): Size {
  const size = sizeOf(svg);
  const [width, height] = [Math.max(1, Math.round(size.width * scale)), Math.max(1, Math.round(size.height * scale))];
  if (width * height <= LIMITS.pngPixels) return { width, height };
  const message = msg(
    "The PNG would be {width, number} × {height, number} pixels, over the limit of {limit, number} pixels. Lower width or scale, or ask for the SVG, which is sharp at any size.",
    { width, height, limit: LIMITS.pngPixels },
  );
  throw pastLimit("png-too-large", "scale", message);
}

/** A figure's PNG at the size that its options ask for. If they give no size, the scale is lowered to stay within the limit. */
export async function figurePng(
  rasterize: Rasterize,
  svg: string,
  asked: { width?: number | undefined; scale?: number | undefined },
): Promise<Raster> {
  const { width, height } = sizeOf(svg);
  const fitting = Math.floor(99 * Math.sqrt(LIMITS.pngPixels / (width * height))) / 100;
  const isLowered = !asked.scale && !asked.width && fitting < DEFAULT_SCALE && fitting >= SMALLEST_SCALE;
  const scale = isLowered ? fitting : (asked.scale ?? DEFAULT_SCALE);
  const drawn = await rasterize(svg, scale);
  const raster = { ...drawn, png: withResolution(drawn.png, scale) };
  if (!isLowered) return raster;
  const warning: Warning = {
    code: "scale-lowered",
    message: msg(
      "The PNG is drawn at scale {scale} to stay within {limit, number} pixels. The SVG is sharp at any size.",
      { scale, limit: LIMITS.pngPixels },
    ),
  };
  return { ...raster, warnings: [...raster.warnings, warning] };
}
