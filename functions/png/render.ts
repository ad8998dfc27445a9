import { initWasm, Resvg } from "@resvg/resvg-wasm";
import wasm from "@resvg/resvg-wasm/index_bg.wasm";
import type { Raster } from "../../core/views/view.js";
import type { RequestContext } from "../env.js";
import { fontsFor } from "./fonts.js";

const ready = initWasm(wasm);

/** Draws an SVG at a width in pixels. */
export async function render(c: RequestContext, svg: string, width: number): Promise<Raster> {
  const [{ fonts, warnings }] = await Promise.all([fontsFor(c, svg), ready]);
  // WebAssembly memory is not collected: whatever is not freed here stays until the isolate ends.
  const renderer = new Resvg(svg, {
    fitTo: { mode: "width", value: width },
    font: { fontBuffers: fonts, defaultFontFamily: "Arimo", sansSerifFamily: "Arimo" },
  });
  try {
    const image = renderer.render();
    try {
      return { png: image.asPng(), width: image.width, height: image.height, warnings };
    } finally {
      image.free();
    }
  } finally {
    renderer.free();
  }
}
