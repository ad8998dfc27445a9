import { figureOptions } from "../../core/figures/figure-options.js";
import { resolveOptions } from "../../core/options/resolve.js";
import { VIEWS } from "../../core/views/index.js";
import type { View, ViewFormat } from "../../core/views/view.js";
import { figurePng } from "../png/rasterizer.js";
import type { GridRoute } from "./grid-route.js";

const FORMATS: readonly ViewFormat[] = ["json", "csv", "txt", "xlsx", "html", "svg"];

function asPng(drawing: GridRoute): GridRoute {
  return {
    ...drawing,
    format: "png",
    async write(request) {
      const { body, name, warnings } = await drawing.write(request);
      const raster = await figurePng(request.rasterize, String(body), resolveOptions(figureOptions, request.options));
      return { body: raster.png, name, warnings: [...warnings, ...raster.warnings] };
    },
  };
}

/** A route for each format of a view, and a PNG beside its SVG. */
export function routesOf(view: View): GridRoute[] {
  const optionKeys = Object.keys(view.options.shape);
  return FORMATS.flatMap((format) => {
    const write = view.formats[format];
    if (!write) return [];
    const route = { view: view.name, format, optionKeys, write };
    return format === "svg" ? [route, asPng(route)] : [route];
  });
}

export const VIEW_ROUTES: readonly GridRoute[] = VIEWS.flatMap(routesOf);
