// The text of the option `pins`, such as 3:120,40;5:300,80.

/** A construct's number, and the place of its card's centre. */
export interface Pin {
  readonly construct: number;
  readonly x: number;
  readonly y: number;
}

/** Beyond the edge of the largest diagram. */
export const FARTHEST_PIN = 100_000;

/** The largest `max-width`, which no diagram reaches. */
export const WIDEST = 100_000;

const PIN = /^([1-9]\d*) *: *(-?\d+(?:\.\d+)?) *, *(-?\d+(?:\.\d+)?)$/;

/** The pins in a text, or the first part of it that is not a pin. */
export function readPins(text: string): Pin[] | string {
  const pins: Pin[] = [];
  for (const part of text.split(";").map((each) => each.trim())) {
    if (!part) continue;
    const [construct = 0, x = 0, y = 0] = PIN.exec(part)?.slice(1).map(Number) ?? [];
    if (!construct || Math.max(Math.abs(x), Math.abs(y)) > FARTHEST_PIN) return part;
    pins.push({ construct, x, y });
  }
  return pins;
}

export function writePins(pins: readonly Pin[]): string {
  return pins.map(({ construct, x, y }) => `${construct}:${Math.round(x)},${Math.round(y)}`).join(";");
}
