import { VIEWS } from "../views/index.js";
import { LINK_KEYS, linkView } from "../views/link.js";
import type { View, ViewFormat } from "../views/view.js";

export type Format = ViewFormat | "png";

/** A view in one format. */
export interface Route {
  /** Such as `cliques.svg`. */
  readonly name: string;
  readonly view: View;
  readonly format: Format;
  /** The camelCase names of its options. */
  readonly optionKeys: readonly string[];
}

const FORMATS: readonly Format[] = ["json", "csv", "txt", "xlsx", "rdata", "rds", "html", "svg", "png"];

/** The format that the view itself writes for a route. */
export function writtenFormat(format: Format): ViewFormat {
  return format === "png" ? "svg" : format;
}

function routesOf(view: View, optionKeys: readonly string[] = Object.keys(view.options.shape)): Route[] {
  const formats = FORMATS.filter((format) => view.formats[writtenFormat(format)]);
  return formats.map((format) => ({ name: `${view.name}.${format}`, view, format, optionKeys }));
}

/** All that the engine answers. */
export const ROUTES: readonly Route[] = [...VIEWS.flatMap((view) => routesOf(view)), ...routesOf(linkView, LINK_KEYS)];

export function routeNamed(name: string): Route {
  const route = ROUTES.find((known) => known.name === name);
  if (!route) throw new RangeError(`There is no route ${name}.`);
  return route;
}
