import { textWidth } from "../../../../core/figures/shared/measure.js";
import { parseSvg } from "../../../support/svg-tree.js";

/** The corners of a path of straight lines. */
export const cornersOf = ({ d }) => [...d.matchAll(/[ML](\S+) ([^MLZ]+)/g)].map(([, x, y]) => [Number(x), Number(y)]);

function boxOf(text) {
  const size = Number(text["font-size"]);
  const spans = text.all({ name: "tspan" });
  const lines = spans.length ? spans : [text];
  const width = Math.max(...lines.map((line) => textWidth(line.text, { size, bold: "font-weight" in text })));
  const left = Number(text.x) - width * ({ middle: 0.5, end: 1 }[text["text-anchor"]] ?? 0);
  return { left, right: left + width, top: Number(text.y) - 0.9 * size, bottom: Number(lines.at(-1).y) + 0.22 * size };
}

/** A map as it was drawn, in the coordinates of its body. */
export function pictureOf(svg) {
  const root = parseSvg(svg);
  const body = root.all({ name: "g" }).find((group) => group.all({ "data-part": "frame" }).length > 0);
  const [dx, dy] = body.transform.match(/-?[\d.]+/g).map(Number);
  const [, , width, height] = root.viewBox.split(" ").map(Number);
  const part = (name, match = {}) => body.all({ "data-part": name, ...match });
  const label = (match) => body.all({ name: "text", ...match }).find((text) => !text["data-part"]);
  return {
    root,
    body,
    part,
    label,
    canvas: { left: -dx, top: -dy, right: width - dx, bottom: height - dy },
    half: Number(part("frame")[0].width) / 2,
    caption: root
      .all({ "data-part": "caption" })
      .flatMap((text) => (text.within.length ? text.within : [text]))
      .map(({ text }) => text)
      .join(" "),
    legend: root
      .all({ "data-part": "legend" })
      .flatMap((group) => group.all({ name: "text" }))
      .map(({ text }) => text),
    texts: body
      .all({ name: "text" })
      .filter((text) => !text.transform)
      .map((text) => ({ ...text, ...boxOf(text) })),
    /** The middle of a round point. */
    at: (match) => part("point", match).map(({ cx, cy }) => [Number(cx), Number(cy)])[0],
  };
}

/** Labels that leave the canvas, or cover each other or an element's point. */
export function labelFaults({ texts, canvas, part }) {
  const points = part("point", { name: "circle", "data-element": true });
  return texts.flatMap((a, i) => [
    ...(a.left < canvas.left || a.right > canvas.right || a.top < canvas.top || a.bottom > canvas.bottom
      ? [`cut: ${a.text}`]
      : []),
    ...texts
      .slice(0, i)
      .filter((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
      .map((b) => `${a.text} on ${b.text}`),
    ...points
      .filter(({ cx, cy }) => !a["data-part"] && cx > a.left && cx < a.right && cy > a.top && cy < a.bottom)
      .map(() => `${a.text} on a point`),
  ]);
}

/** Leaders that cross each other or run through a label. */
export function leaderFaults({ texts }, leaders) {
  const side = (a, b, p) =>
    ((b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0])) / Math.hypot(b[0] - a[0], b[1] - a[1]);
  // Coordinates are rounded to 0.01, so a crossing must be deeper than that.
  const parts = ([a, b], [c, d]) =>
    Math.min(side(a, b, c), side(a, b, d)) < -0.02 && Math.max(side(a, b, c), side(a, b, d)) > 0.02;
  const cross = (one, other) => parts(one, other) && parts(other, one);
  const segments = leaders.flatMap((leader) =>
    cornersOf(leader)
      .map((p, i, all) => [all[i - 1], p])
      .slice(1),
  );
  const diagonals = ({ left, right, top, bottom }) => [
    [
      [left, top],
      [right, bottom],
    ],
    [
      [left, bottom],
      [right, top],
    ],
  ];
  return segments.flatMap((segment, i) => [
    ...segments
      .slice(0, i)
      .filter((other) => cross(segment, other))
      .map((other) => `${segment} crosses ${other}`),
    ...texts
      .filter((text) => diagonals(text).some((line) => cross(segment, line)))
      .map(({ text }) => `a leader through ${text}`),
  ]);
}
