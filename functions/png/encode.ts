// resvg can write a PNG itself, but the runtime's zlib takes a quarter of the time, and resvg's encoder holds a second
// copy of the picture in WebAssembly memory, which never shrinks.
import { crc32, deflateSync } from "node:zlib";
import { joinBytes } from "../../core/bytes/join.js";

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
const EIGHT_BIT_RGBA = Uint8Array.of(8, 6, 0, 0, 0);

/** The highest of zlib's fast levels. Level 6 takes three times as long to save a quarter of the bytes. */
const LEVEL = 3;

function uint32(value: number): Uint8Array {
  return Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
}

function chunk(type: string, ...data: Uint8Array[]): Uint8Array[] {
  const body = joinBytes([new TextEncoder().encode(type), ...data]);
  return [uint32(body.length - 4), body, uint32(crc32(body))];
}

/** resvg multiplies each colour by its alpha; PNG does not. */
function demultiply(pixels: Uint8Array): void {
  for (let i = 3; i < pixels.length; i += 4) {
    const alpha = pixels[i] ?? 0;
    if (alpha === 255 || alpha === 0) continue;
    for (let channel = i - 3; channel < i; channel++)
      pixels[channel] = Math.round((255 * (pixels[channel] ?? 0)) / alpha);
  }
}

/** A PNG from strips of premultiplied RGBA rows, top to bottom. */
export function encodePng(width: number, height: number, strips: Iterable<Uint8Array>): Uint8Array {
  const stride = 4 * width;
  // Each row starts with its filter type. 0, no filter, suits the flat colours of a figure.
  const rows = new Uint8Array((stride + 1) * height);
  let offset = 1;
  for (const strip of strips) {
    demultiply(strip);
    for (let start = 0; start < strip.length && offset < rows.length; start += stride, offset += stride + 1) {
      rows.set(strip.subarray(start, start + stride), offset);
    }
  }
  return joinBytes([
    SIGNATURE,
    ...chunk("IHDR", uint32(width), uint32(height), EIGHT_BIT_RGBA),
    ...chunk("IDAT", deflateSync(rows, { level: LEVEL })),
    ...chunk("IEND"),
  ]);
}
