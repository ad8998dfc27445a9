import { render } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { withResolution } from "../../core/figures/shared/png-resolution.js";
import { pngError } from "../engine/errors.js";
import { paintFigure } from "./paint.js";

/** The largest canvas that Safari on a phone will make. */
const MAX_PIXELS = 4096 ** 2;

async function drawAsImage(context: CanvasRenderingContext2D, svg: string): Promise<void> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  context.drawImage(image, 0, 0, context.canvas.width, context.canvas.height);
}

/** A figure as PNG at `scale` times its size, drawn in the browser. It is laid out invisibly inside `parent`. */
export async function toPng(svg: string, scale: number, parent: ParentNode): Promise<Blob> {
  const holder = parent.appendChild(document.createElement("div"));
  holder.className = "unseen";
  holder.ariaHidden = "true";
  render(unsafeHTML(svg), holder);
  const figure = holder.querySelector("svg");
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("2d");
  let times = scale;
  if (figure && context) {
    const [width, height] = [figure.width.baseVal, figure.height.baseVal];
    times = Math.min(scale, Math.sqrt(MAX_PIXELS / (width.value * height.value)));
    canvas.width = width.value = Math.floor(width.value * times);
    canvas.height = height.value = Math.floor(height.value * times);
    await drawAsImage(context, svg).catch(() => paintFigure(context, figure));
  }
  holder.remove();
  const png = figure && context && (await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve)));
  if (png) return new Blob([withResolution(new Uint8Array(await png.arrayBuffer()), times)], { type: png.type });
  throw pngError();
}
