import { msg, type Text } from "../../text/message.js";
import { attempt } from "../analyses.js";
import { type Block, leftOut, notice } from "../content.js";

/** Shrunk to a page, the text of a larger figure would be under three points. */
const LARGEST = { width: 2400, height: 3200 };

/** A figure, or a notice in its place. `route` is the route that gives it by itself. */
export function figure(title: Text, route: string, draw: () => string, pageOnly = false): Block {
  const { value: svg, error } = attempt(draw);
  if (svg === undefined) return notice(msg("{title}: left out. {error}", { title, error }));
  const [width = 0, height = 0] = /viewBox="0 0 (\S+) (\S+)"/.exec(svg)?.slice(1).map(Number) ?? [];
  return width > LARGEST.width || height > LARGEST.height
    ? leftOut(msg("{title}: left out, since it is too large to be read on a page.", { title }), route)
    : { kind: "figure", title, svg, width, height, pageOnly };
}
