import { encode } from "uqr";

const SVG = "http://www.w3.org/2000/svg";

/** What the largest QR code holds. */
export const MOST_BYTES = 2953;

/** A QR code with its quiet zone, always black on white, since not every camera reads it the other way round. */
export function qrCode(text: string): SVGSVGElement {
  // The least correction gives the largest squares, which is what counts from the back of a room.
  const { data, size } = encode(text, { ecc: "L", border: 4 });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")));
  const svg = document.createElementNS(SVG, "svg");
  svg.setAttribute("viewBox", `0 0 ${size} ${size}`);
  svg.setAttribute("shape-rendering", "crispEdges");
  for (const [fill, outline] of Object.entries({ white: `M0 0h${size}v${size}H0z`, black: squares.join("") })) {
    const path = svg.appendChild(document.createElementNS(SVG, "path"));
    path.setAttribute("fill", fill);
    path.setAttribute("d", outline);
  }
  return svg;
}
