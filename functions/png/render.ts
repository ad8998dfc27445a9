import { initWasm, Resvg } from "@resvg/resvg-wasm";
import wasm from "@resvg/resvg-wasm/index_bg.wasm";
import type { Raster } from "../../core/figures/shared/raster.js";
import type { RequestContext } from "../env.js";
import { encodePng } from "./encode.js";
import { typeset } from "./fonts.js";

/** WebAssembly memory never shrinks, so a large picture is drawn in strips of this many pixels (8 MB). */
const STRIP_PIXELS = 2_000_000;

const ready = initWasm(wasm);

/** Nothing in WebAssembly memory is collected: whatever is not freed here stays until the isolate ends. */
function* strips(svg: string, fontBuffers: Uint8Array[], width: number, height: number): Generator<Uint8Array> {
  // An outer picture of whole pixels lets the strips meet exactly.
  const inner = svg.replace(
    / width="[\d.]+" height="[\d.]+"/,
    ` width="${width}" height="${height}" preserveAspectRatio="none" overflow="visible"`,
  );
  const outer = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${inner}</svg>`;
  const renderer = new Resvg(outer, { font: { fontBuffers, defaultFontFamily: "Arimo", sansSerifFamily: "Arimo" } });
  // The only way to get a box that cropByBBox accepts.
  const window = renderer.getBBox();
  try {
    const rows = window ? Math.ceil(STRIP_PIXELS / width) : height;
    for (let y = 0; y < height; y += rows) {
      if (window) renderer.cropByBBox(Object.assign(window, { x: 0, y, width, height: Math.min(rows, height - y) }));
      const image = renderer.render();
      const { pixels } = image;
      image.free();
      yield pixels;
    }
  } finally {
    window?.free();
    renderer.free();
  }
}

/** Draws one of our figures at a size in pixels. */
export async function render(c: RequestContext, figure: string, width: number, height: number): Promise<Raster> {
  const [{ svg, fonts, warnings }] = await Promise.all([typeset(c, figure), ready]);
  return { png: encodePng(width, height, strips(svg, fonts, width, height)), width, height, warnings };
}
