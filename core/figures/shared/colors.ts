import { rgb } from "d3-color";

/** The colour a share of the way from one colour to another. */
export function mix(from: string, to: string, share: number): string {
  const [a, b] = [rgb(from), rgb(to)];
  const between = (start: number, end: number): number => start + (end - start) * share;
  return rgb(between(a.r, b.r), between(a.g, b.g), between(a.b, b.b)).formatHex();
}

/** Relative luminance, as WCAG 2 defines it. */
function luminance(color: string): number {
  const { r, g, b } = rgb(color);
  const linear = (channel: number): number =>
    channel <= 10.31 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
}

/** WCAG 2 contrast, from 1 to 21. Small text wants 4.5. */
export function contrast(a: string, b: string): number {
  const [first, second] = [luminance(a) + 0.05, luminance(b) + 0.05];
  return Math.max(first, second) / Math.min(first, second);
}

/** Black or white, whichever is easier to read on a fill. One of them always reaches a contrast of 4.5. */
export function inkOn(fill: string): string {
  return contrast(fill, "#ffffff") > contrast(fill, "#000000") ? "#ffffff" : "#000000";
}
