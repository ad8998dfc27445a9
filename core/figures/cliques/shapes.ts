import type { Box } from "../svg.js";

/** The radius of a node's corners. No node is narrower or lower than twice this. */
export const CORNER = 16;

/** A box with round corners: all that is within `radius` of a core that reaches `a` and `b` from its centre. */
export interface Shape {
  readonly x: number;
  readonly y: number;
  readonly a: number;
  readonly b: number;
  readonly radius: number;
}

/** A node's shape while it is being placed. */
export interface Body extends Shape {
  x: number;
  y: number;
  /** The margin round it that no other node's margin may enter. */
  readonly room: number;
}

export type Size = Pick<Box, "width" | "height">;

export interface Segment {
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
}

/** `Math.hypot` guards against overflow at ten times the cost. */
export function norm(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

export function bodyOf({ width, height }: Size, room: number): Body {
  return { x: 0, y: 0, a: width / 2 - CORNER, b: height / 2 - CORNER, radius: CORNER, room };
}

export function boxOf({ x, y, a, b, radius }: Shape, margin = 0): Box {
  const rim = radius + margin;
  return { x: x - a - rim, y: y - b - rim, width: 2 * (a + rim), height: 2 * (b + rim) };
}

/** How far a shape reaches from its centre along a unit vector. */
export function reach({ a, b, radius }: Shape, x: number, y: number): number {
  return a * Math.abs(x) + b * Math.abs(y) + radius;
}

/** The distance from a shape to a point; negative inside. */
export function distanceTo(shape: Shape, x: number, y: number): number {
  const across = Math.max(0, Math.abs(x - shape.x) - shape.a);
  return norm(across, Math.max(0, Math.abs(y - shape.y) - shape.b)) - shape.radius;
}

/** The clear space between two shapes; negative if they overlap. */
export function spaceBetween(p: Shape, q: Shape): number {
  const across = Math.max(0, Math.abs(p.x - q.x) - p.a - q.a);
  return norm(across, Math.max(0, Math.abs(p.y - q.y) - p.b - q.b)) - p.radius - q.radius;
}

/** Positive if the way from p through q to r bends right, as seen on the page. */
export function bend(p: Shape, q: Shape, r: Shape): number {
  return (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);
}

export function between(p: Shape, q: Shape): Segment {
  return { x1: p.x, y1: p.y, x2: q.x, y2: q.y };
}

export function distanceToSegment({ x1, y1, x2, y2 }: Segment, x: number, y: number): number {
  const dx = x2 - x1;
  const dy = y2 - y1;
  const t = Math.max(0, Math.min(1, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy || 1)));
  return norm(x1 + t * dx - x, y1 + t * dy - y);
}

/** Whether a segment comes within `margin` of a shape. */
export function touches(segment: Segment, shape: Shape, margin: number): boolean {
  const { x1, y1, x2, y2 } = segment;
  const { x, y, a, b } = shape;
  const rim = shape.radius + margin;
  const outX = Math.abs((x1 + x2) / 2 - x) - Math.abs(x2 - x1) / 2 - a;
  if (outX >= rim) return false;
  const outY = Math.abs((y1 + y2) / 2 - y) - Math.abs(y2 - y1) / 2 - b;
  if (outY >= rim) return false;
  const dx = x2 - x1;
  const dy = y2 - y1;
  const aside = Math.abs(dx * (y - y1) - dy * (x - x1)) - a * Math.abs(dy) - b * Math.abs(dx);
  if (aside > rim * norm(dx, dy)) return false;
  if (aside <= 0 && outX <= 0 && outY <= 0) return true;
  return (
    Math.min(distanceTo(shape, x1, y1), distanceTo(shape, x2, y2)) < margin ||
    distanceToSegment(segment, x - a, y - b) < rim ||
    distanceToSegment(segment, x + a, y - b) < rim ||
    distanceToSegment(segment, x - a, y + b) < rim ||
    distanceToSegment(segment, x + a, y + b) < rim
  );
}

/** Whether two segments cross; meeting at an end does not count. */
export function crosses(s: Segment, t: Segment): boolean {
  return straddles(s, t) && straddles(t, s);
}

function straddles({ x1, y1, x2, y2 }: Segment, other: Segment): boolean {
  const first = (x2 - x1) * (other.y1 - y1) - (y2 - y1) * (other.x1 - x1);
  return first * ((x2 - x1) * (other.y2 - y1) - (y2 - y1) * (other.x2 - x1)) < -1e-6;
}
