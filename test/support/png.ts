import { inflateSync } from "node:zlib";

const paeth = (a, b, c) =>
  [a, b, c].reduce((best, next) => (Math.abs(a + b - c - next) < Math.abs(a + b - c - best) ? next : best));
const PREDICTORS = [() => 0, (a) => a, (_, b) => b, (a, b) => (a + b) >> 1, paeth];

/** The size that a PNG declares. */
export function pngSize(bytes) {
  const png = Buffer.from(bytes);
  if (png.toString("latin1", 1, 4) !== "PNG") throw new Error(`Not a PNG: ${png.toString("utf8", 0, 200)}`);
  return { width: png.readUInt32BE(16), height: png.readUInt32BE(20) };
}

/** The pixels of an 8-bit RGBA PNG. */
export function pngPixels(bytes) {
  const png = Buffer.from(bytes);
  const { width, height } = pngSize(png);
  const parts = [];
  for (let at = 8; at < png.length; at += 12 + png.readUInt32BE(at)) {
    if (png.toString("latin1", at + 4, at + 8) === "IDAT")
      parts.push(png.subarray(at + 8, at + 8 + png.readUInt32BE(at)));
  }
  const filtered = inflateSync(Buffer.concat(parts));
  const stride = 4 * width;
  const pixels = new Uint8Array(stride * height);
  for (let y = 0; y < height; y++) {
    const predict = PREDICTORS[filtered[y * (stride + 1)]];
    for (let x = 0; x < stride; x++) {
      const i = y * stride + x;
      const [left, above] = [x < 4 ? 0 : pixels[i - 4], y ? pixels[i - stride] : 0];
      pixels[i] = filtered[i + y + 1] + predict(left, above, x < 4 || !y ? 0 : pixels[i - stride - 4]);
    }
  }
  return pixels;
}
