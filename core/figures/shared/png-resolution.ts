import { crc32 } from "../../bytes/crc32.js";
import { joinBytes } from "../../bytes/join.js";

/** A figure's pixel is that of CSS: 96 to the inch. */
const PIXELS_PER_METRE = 96 / 0.0254;

/** The signature and the header chunk, which come first in every PNG. */
const HEADER_END = 33;

/** A PNG that states its resolution, so that a word processor gives it the size of the figure, whatever its scale. */
export function withResolution(png: Uint8Array, scale: number): Uint8Array<ArrayBuffer> {
  const chunk = new Uint8Array(21);
  const view = new DataView(chunk.buffer);
  // The length of its data, its type, pixels per unit across and down, the unit (1 is a metre), and a checksum.
  view.setUint32(0, 9);
  chunk.set(new TextEncoder().encode("pHYs"), 4);
  for (const place of [8, 12]) view.setUint32(place, Math.round(scale * PIXELS_PER_METRE));
  chunk[16] = 1;
  view.setInt32(17, crc32([chunk.subarray(4, 17)]));
  return new Uint8Array(joinBytes([png.subarray(0, HEADER_END), chunk, png.subarray(HEADER_END)]));
}
