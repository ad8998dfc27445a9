// The one place where markup is made. A string handed to `el` is always text: only a `Markup` passes through as it is.

/** Finished, escaped markup. */
export class Markup {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

export type Point = readonly [x: number, y: number];

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Attribute values; `undefined` leaves one out. */
export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** What an element can hold; `false` and `undefined` add nothing. */
export type Content = Markup | string | false | undefined | readonly Content[];

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that XML cannot hold
const UNSAFE = /[&<>"\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/gu;

/** Text made safe for XML or HTML. A character that XML forbids becomes U+FFFD. */
export function escapeText(text: string): string {
  return text.replace(UNSAFE, (character) => ENTITIES[character] ?? "\ufffd");
}

/** A coordinate to two decimals, which is finer than any printer and keeps the bytes the same across platforms. */
export function round(value: number): number {
  if (!Number.isFinite(value)) throw new RangeError(`A figure cannot hold the number ${value}.`);
  return Math.round(value * 100) / 100;
}

function serialize(content: Content): string {
  if (!content) return "";
  if (content instanceof Markup) return content.source;
  if (typeof content === "string") return escapeText(content);
  let source = "";
  for (const part of content) source += serialize(part);
  return source;
}

/** An element. Its name and its attributes' names must come from our code, never from a user. */
export function el(name: string, attributes: Attributes, ...content: Content[]): Markup {
  let source = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined) source += ` ${key}="${typeof value === "number" ? round(value) : escapeText(value)}"`;
  }
  return new Markup(content.length ? `${source}>${serialize(content)}</${name}>` : `${source}/>`);
}

/** Path data for straight lines through points. */
export function polyline(points: readonly Point[], closed = false): string {
  return points.map(([x, y], i) => `${i ? "L" : "M"}${round(x)} ${round(y)}`).join("") + (closed ? "Z" : "");
}

/** The value of a `transform` that moves by (x, y). */
export function translate(x: number, y: number): string {
  return `translate(${round(x)} ${round(y)})`;
}

/** The smallest box that holds all the boxes. */
export function enclose(boxes: readonly Box[]): Box {
  if (boxes.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of boxes) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}
