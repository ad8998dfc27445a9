// Reads the geometry back out of a diagram's SVG, with none of the code that drew it.
import { SaxesParser } from "saxes";

/** Points along a circular arc of less than half a turn. */
function arc([x0, y0], radius, clockwise, [x1, y1]) {
  const chord = Math.hypot(x1 - x0, y1 - y0) || 1e-9;
  const out = ((clockwise ? 1 : -1) * Math.sqrt(Math.max(0, radius ** 2 - chord ** 2 / 4))) / chord;
  const [x, y] = [(x0 + x1) / 2 - out * (y1 - y0), (y0 + y1) / 2 + out * (x1 - x0)];
  const start = Math.atan2(y0 - y, x0 - x);
  const sweep = (clockwise ? 2 : -2) * Math.asin(Math.min(1, chord / 2 / radius));
  return [1, 2, 3, 4, 5, 6].map((i) => [
    x + radius * Math.cos(start + (sweep * i) / 6),
    y + radius * Math.sin(start + (sweep * i) / 6),
  ]);
}

/** Each part of a path as a list of points. */
function flatten(d, [dx, dy]) {
  const parts = [];
  for (const [, command, rest] of d.matchAll(/([A-Z])([^A-Z]*)/g)) {
    const numbers = rest.split(" ").map(Number);
    const end = numbers.slice(-2);
    if (command === "M") parts.push([]);
    const points = parts.at(-1);
    const last = points.at(-1);
    if (command === "Z") points.push(points[0]);
    else if (command === "A") points.push(...arc(last, numbers[0], numbers[4], end));
    else if (command !== "Q") points.push(end);
    else {
      for (let t = 1 / 16; t <= 1; t += 1 / 16) {
        points.push([0, 1].map((i) => (1 - t) ** 2 * last[i] + 2 * t * (1 - t) * numbers[i] + t * t * end[i]));
      }
    }
  }
  return parts.map((points) => points.map(([x, y]) => [x + dx, y + dy]));
}

/** The nodes, outlines, lines and text of a diagram, on its canvas. Throws if it is not well-formed XML. */
export function readDiagram(svg) {
  const [width, height] = /viewBox="0 0 (\d+) (\d+)"/.exec(svg).slice(1).map(Number);
  const diagram = { width, height, nodes: [], outlines: [], edges: [], text: "" };
  const stack = [{ shift: [0, 0], inherited: {} }];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    const parent = stack.at(-1);
    const [, x = 0, y = 0] = /translate\((\S+) (\S+)\)/.exec(attributes.transform ?? "") ?? [];
    const shift = [parent.shift[0] + Number(x), parent.shift[1] + Number(y)];
    const all = { ...parent.inherited, ...attributes };
    stack.push({ name, shift, inherited: all });
    if (name === "rect" && all["data-construct"]) {
      const [left, top] = [Number(all.x) + shift[0], Number(all.y) + shift[1]];
      const box = {
        left,
        top,
        right: left + Number(all.width),
        bottom: top + Number(all.height),
        corner: Number(all.rx),
      };
      diagram.nodes.push({ number: Number(all["data-construct"]), ...box, lines: [], chips: [] });
    } else if (name === "circle" && all["data-construct"]) {
      diagram.nodes.at(-1).chips.push({ clique: Number(all["data-clique"]), hollow: "stroke" in attributes });
    } else if (name === "path" && all["data-clique"]) {
      diagram.outlines.push({ ...all, number: Number(all["data-clique"]), parts: flatten(all.d, shift) });
    } else if (name === "path" && all["data-relation"]) {
      diagram.edges.push({ ...all, ends: all["data-relation"].split(" ").map(Number), parts: flatten(all.d, shift) });
    }
  });
  parser.on("text", (text) => {
    const { name, inherited } = stack.at(-1);
    if (name !== "text" && name !== "tspan") return;
    diagram.text += `${text} `;
    if (inherited["data-construct"] && !inherited["data-clique"]) diagram.nodes.at(-1).lines.push(text);
  });
  parser.on("closetag", () => stack.pop());
  parser.write(svg).close();
  return diagram;
}

/** Whether a node's centre is inside an outline, by the even-odd rule. */
export function encloses({ parts }, { left, right, top, bottom }) {
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  const crossed = parts.flatMap((points) =>
    points.slice(1).filter(([x1, y1], i) => {
      const [x0, y0] = points[i];
      return y0 > y !== y1 > y && x < x0 + ((y - y0) * (x1 - x0)) / (y1 - y0);
    }),
  );
  return crossed.length % 2 === 1;
}

/** Whether a line runs over any part of a node. */
export function runsOver({ parts }, { left, right, top, bottom, corner }) {
  const outside = (value, low, high) => Math.max(0, low + corner - value, value - high + corner);
  return parts.some((points) =>
    points.slice(1).some(([x1, y1], i) => {
      const [x0, y0] = points[i];
      if (Math.max(x0, x1) < left || Math.min(x0, x1) > right || Math.max(y0, y1) < top || Math.min(y0, y1) > bottom)
        return false;
      const steps = Math.ceil(Math.hypot(x1 - x0, y1 - y0) / 3) + 1;
      return Array.from({ length: steps + 1 }, (_, step) => step / steps).some(
        (t) => Math.hypot(outside(x0 + t * (x1 - x0), left, right), outside(y0 + t * (y1 - y0), top, bottom)) < corner,
      );
    }),
  );
}

/** Whether two nodes have any point in common. */
export function overlap(p, q) {
  const corners = p.corner + q.corner;
  const across = Math.max(0, Math.max(p.left - q.right, q.left - p.right) + corners);
  return Math.hypot(across, Math.max(0, Math.max(p.top - q.bottom, q.top - p.bottom) + corners)) <= corners;
}
