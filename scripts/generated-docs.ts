import type * as z from "zod/mini";
import { answer } from "../core/engine/engine.js";
import { exampleFile } from "../core/engine/example-file.js";
import { routeNamed } from "../core/engine/routes.js";
import { figureOptions } from "../core/figures/shared/figure-options.js";
import { readOptions } from "../core/formats/read/options.js";
import { factsOf, referenceText } from "../core/options/kinds.js";
import { type GivenOptions, kebabCase, optionText } from "../core/options/resolve.js";
import { ENGLISH } from "../core/text/language.js";
import { VIEWS } from "../core/views/index.js";
import { linkView } from "../core/views/link.js";
import type { View } from "../core/views/view.js";
import { descriptionOf } from "./schemas/descriptions.js";
import { meaningsOf } from "./schemas/meanings.js";

/** The figures of the manual. They are also the snapshots of the figures, so each kind has one. */
export const FIGURES: Readonly<Record<string, readonly [view: string, example: string, options?: GivenOptions]>> = {
  cliques: ["cliques", "places"],
  biplot: ["biplot", "people"],
  "biplot-layers": ["biplot", "people", { elementLayers: "hull,center" }],
  "biplot-project": ["biplot", "people", { project: 5 }],
  scree: ["svd", "people"],
  mds: ["mds", "products"],
  cluster: ["cluster", "people", { cut: 3 }],
  bertin: ["bertin", "products"],
  matrix: ["cliques", "places", { figure: "matrix" }],
  clique: ["cliques", "places", { figure: "clique" }],
  "clique-ratings": ["cliques", "people", { relation: "correlation", figure: "clique" }],
  profile: ["self", "people", { figure: "profile", self: 1, ideal: 2 }],
  identity: ["self", "people", { self: 1, ideal: 2 }],
  dilemmas: ["self", "people", { figure: "dilemmas", self: 1, ideal: 2 }],
  comparison: ["compare", "before-after"],
  consensus: ["study", "class", { element: "Seminar" }],
  means: ["study", "before-after", { figure: "means" }],
  similarity: ["study", "class", { figure: "similarity" }],
  changes: ["compare", "before-after", { figure: "changes" }],
};

async function figure(viewName: string, example: string, options: GivenOptions = {}): Promise<string> {
  const host = { language: ENGLISH, rasterize: () => Promise.reject(new Error("An SVG needs no renderer.")) };
  const { body } = await answer(routeNamed(`${viewName}.svg`), [exampleFile(example)], options, host);
  // One element a line, so that a change can be read. Within a text, a line break would be drawn as a space.
  return String(body).replace(/<(text|title|desc)\b.*?<\/\1>|<[^>]*>/gs, "$&\n");
}

function table(header: readonly string[], rows: readonly (readonly string[])[]): string[] {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return rows.length ? [[header, header.map(() => "---"), ...rows].map(line).join("\n")] : [];
}

function optionTable(options: readonly [string, z.core.$ZodType][]): string[] {
  const rows = options.map(([key, option]) => {
    const { description, expected, default: fallback } = factsOf(option);
    const written = fallback === undefined ? "" : optionText(fallback);
    return [`\`${kebabCase(key)}\``, ENGLISH.format(expected), written && `\`${written}\``, referenceText(description)];
  });
  return table(["Option", "Takes", "Default", "Meaning"], rows);
}

function section(view: View, formats: readonly string[]): string[] {
  const shared: readonly z.core.$ZodType[] = [
    ...Object.values(readOptions.shape),
    ...Object.values(figureOptions.shape),
  ];
  const own = Object.entries(view.options.shape).filter(([, option]) => !shared.includes(option));
  // The report gathers other views' options, and lists them without saying each again.
  const lenders = view.name === "report" ? VIEWS.filter((other) => other !== view) : [];
  const isLent = ([key, option]: [string, z.core.$ZodType]): boolean =>
    lenders.some(({ options }) => options.shape[key] === option);
  const lent = own.filter(isLent).map(([key]) => `\`${kebabCase(key)}\``);
  const routes = formats
    .flatMap((format) => (format === "svg" ? ["svg", "png"] : [format]))
    .map((format) => `\`${view.name}.${format}\``);
  const fields = Object.entries(meaningsOf(view.name)).map(([key, description]) => [`\`${key}\``, description]);
  return [
    `## ${view.name}`,
    routes.join(", "),
    descriptionOf(view.name).description,
    ...optionTable(own.filter((entry) => !isLent(entry))),
    ...(lent.length > 0 ? [`As in the views above: ${lent.join(", ")}.`] : []),
    ...table(["JSON key", "Holds"], fields),
  ];
}

function optionsPage(): string {
  return `${[
    "# Views, options and JSON keys",
    "<!-- Written by `npm run docs` from core/views and scripts/schemas. -->",
    "These names go in the query and on the element. The library takes them in camelCase. [The API](api.md) says how to send a grid.",
    "## Reading, on every view",
    ...optionTable(Object.entries(readOptions.shape)),
    "## Every figure",
    ...optionTable(Object.entries(figureOptions.shape)),
    ...VIEWS.flatMap((view) => section(view, Object.keys(view.formats))),
    ...section(linkView, ["json"]),
  ].join("\n\n")}\n`;
}

/** The option tables and the figures of the manual, by their paths. */
export async function generatedDocs(): Promise<Map<string, string>> {
  const docs = new Map([["docs/options.md", optionsPage()]]);
  for (const [name, settings] of Object.entries(FIGURES))
    docs.set(`docs/figures/${name}.svg`, await figure(...settings));
  return docs;
}
