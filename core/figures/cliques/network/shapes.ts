import { clamp } from "../../shared/geometry.js";
import type { Box } from "../../shared/svg.js";

/** A box with round corners: all that is within `radius` of a rectangular core, which reaches `coreX` and `coreY` from the centre. */
export interface Shape {
  readonly x: number;
  readonly y: number;
  readonly coreX: number;
  readonly coreY: number;
  readonly radius: number;
}

export type Size = Pick<Box, "width" | "height">;

/** The part of the page, from side to side, that things must stay in. */
export interface Span {
  readonly left: number;
  readonly right: number;
}

/** A segment as four numbers. With pairs of points, as in the other figures, drawing the network takes about 3% longer. */
export interface FlatSegment {
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
}

/** `Math.hypot` guards against overflow at ten times the cost. */
export function norm(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

/** The unit vector at an angle. JavaScript engines differ in the last digit of a sine, so that digit is dropped. */
export function direction(angle: number): { x: number; y: number } {
  return { x: Math.fround(Math.cos(angle)), y: Math.fround(Math.sin(angle)) };
}

export function shapeAt(x: number, y: number, radius: number, coreX = 0, coreY = 0): Shape {
  return { x, y, coreX, coreY, radius };
}

export function boxOf({ x, y, coreX, coreY, radius }: Shape, margin = 0): Box {
  const [across, down] = [coreX + radius + margin, coreY + radius + margin];
  return { x: x - across, y: y - down, width: 2 * across, height: 2 * down };
}

/** How far a shape reaches from its centre along a unit vector. */
export function reach({ coreX, coreY, radius }: Shape, x: number, y: number): number {
  return coreX * Math.abs(x) + coreY * Math.abs(y) + radius;
}

/** The distance from a shape to a point; negative inside. */
export function distanceTo(shape: Shape, x: number, y: number): number {
  const across = Math.max(0, Math.abs(x - shape.x) - shape.coreX);
  return norm(across, Math.max(0, Math.abs(y - shape.y) - shape.coreY)) - shape.radius;
}

/** The clear space between two shapes; negative if they overlap. */
export function spaceBetween(p: Shape, q: Shape): number {
  const across = Math.max(0, Math.abs(p.x - q.x) - p.coreX - q.coreX);
  return norm(across, Math.max(0, Math.abs(p.y - q.y) - p.coreY - q.coreY)) - p.radius - q.radius;
}

export function between(p: Shape, q: Shape): FlatSegment {
  return { x1: p.x, y1: p.y, x2: q.x, y2: q.y };
}

export function distanceToSegment({ x1, y1, x2, y2 }: FlatSegment, x: number, y: number): number {
  const dx = x2 - x1;
  const dy = y2 - y1;
  const t = clamp(((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return norm(x1 + t * dx - x, y1 + t * dy - y);
}

/** Whether a segment comes within `margin` of a shape. The cheap tests come first, since most shapes are far away. */
export function touches(segment: FlatSegment, shape: Shape, margin: number): boolean {
  const { x1, y1, x2, y2 } = segment;
  const { x, y, coreX, coreY } = shape;
  const rim = shape.radius + margin;
  const dx = x2 - x1;
  const dy = y2 - y1;
  const outX = Math.abs((x1 + x2) / 2 - x) - Math.abs(dx) / 2 - coreX;
  const outY = Math.abs((y1 + y2) / 2 - y) - Math.abs(dy) / 2 - coreY;
  if (outX >= rim || outY >= rim) return false;
  const aside = Math.abs(dx * (y - y1) - dy * (x - x1)) - coreX * Math.abs(dy) - coreY * Math.abs(dx);
  if (aside > rim * norm(dx, dy)) return false;
  return (
    (aside <= 0 && outX <= 0 && outY <= 0) ||
    Math.min(distanceTo(shape, x1, y1), distanceTo(shape, x2, y2)) < margin ||
    distanceToSegment(segment, x - coreX, y - coreY) < rim ||
    distanceToSegment(segment, x + coreX, y - coreY) < rim ||
    distanceToSegment(segment, x - coreX, y + coreY) < rim ||
    distanceToSegment(segment, x + coreX, y + coreY) < rim
  );
}

function straddles({ x1, y1, x2, y2 }: FlatSegment, other: FlatSegment): boolean {
  const first = (x2 - x1) * (other.y1 - y1) - (y2 - y1) * (other.x1 - x1);
  return first * ((x2 - x1) * (other.y2 - y1) - (y2 - y1) * (other.x2 - x1)) < -1e-6;
}

/** Whether two segments cross; meeting at an end does not count. */
export function crosses(s: FlatSegment, t: FlatSegment): boolean {
  return straddles(s, t) && straddles(t, s);
}
