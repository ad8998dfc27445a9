import type { CliqueResult } from "../../analysis/cliques/find-cliques.js";
import { at } from "../../grid/at.js";
import { LIMITS } from "../../grid/limits.js";
import { resolveOptions } from "../../options/resolve.js";
import { frame, themeOf } from "../frame.js";
import { el, type Point, polyline } from "../svg.js";
import { drawText, textBlock } from "../text.js";
import { paletteColor } from "../themes.js";
import { type DiagramOptions, diagramOptions } from "./diagram-options.js";

/** The constructs on a ring, with a polygon through the members of each clique. */
export function drawCliques(result: CliqueResult, options: DiagramOptions = {}): string {
  const settings = resolveOptions(diagramOptions, options);
  const theme = themeOf(settings);
  const count = result.grid.constructs.length;
  const radius = 60 + 7 * count;
  const places = result.grid.constructs.map(
    (_, i): Point => [radius * Math.cos((2 * Math.PI * i) / count), radius * Math.sin((2 * Math.PI * i) / count)],
  );
  const outlines = result.cliques.slice(0, LIMITS.outlinedCliques).map(({ constructs }, k) => {
    const d = polyline(
      constructs.map((number) => at(places, number - 1)),
      true,
    );
    const color = paletteColor(theme, k);
    return el("path", { "data-clique": k + 1, d, stroke: color, fill: color, "fill-opacity": 0.1 });
  });
  const nodes = places.map(([x, y], i) =>
    el(
      "g",
      { "data-construct": i + 1 },
      el("circle", { cx: x, cy: y, r: 15, fill: theme.background, stroke: theme.muted }),
      drawText(textBlock(String(i + 1), { size: 13 }), { x, y: y - 8, anchor: "middle" }),
    ),
  );
  const reach = radius + 16;
  const bounds = { x: -reach, y: -reach, width: 2 * reach, height: 2 * reach };
  return frame({ name: "Cliques", description: "Cliques of constructs.", body: [outlines, nodes], bounds }, settings);
}
