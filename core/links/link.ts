import * as z from "zod";
import { readGrid } from "../formats/read.js";
import { readOptions } from "../formats/read-options.js";
import { badOption, RepGridError, type Warning } from "../grid/errors.js";
import { pastLimit } from "../grid/limits.js";
import { thousands } from "../grid/wording.js";
import { choice, choices, flag } from "../options/kinds.js";
import { kebabCase, resolveOptions } from "../options/resolve.js";
import { VIEWS } from "../views/index.js";
import { answerJson, type Field, type View, type ViewOutput, type ViewRequest } from "../views/view.js";
import { packGrid } from "./data.js";

/** Cloudflare refuses an address over 16 KB. */
const MAX_LENGTH = 16_000;

/** Past this, some mail programs and course sites cut an address short. */
const SAFE_LENGTH = 2000;

const TABS = ["grid", "cliques", "biplot", "clusters", "tables"] as const;
const VIEW_NAMES = [...TABS, "thresholds", "svd", "mds", "cluster", "bertin", "stats"] as const;

interface Destination {
  /** The element's `view`: a tab, or `cluster` for the trees without the Bertin display. */
  readonly tab: (typeof TABS)[number] | "cluster";
  /** The view that draws the image. */
  readonly figure: string;
  readonly figureOptions?: Readonly<Record<string, string>>;
}

const PLAIN_GRID = { figure: "bertin", figureOptions: { order: "file" } };

const DESTINATIONS: Readonly<Record<(typeof VIEW_NAMES)[number], Destination>> = {
  grid: { tab: "grid", ...PLAIN_GRID },
  cliques: { tab: "cliques", figure: "cliques" },
  thresholds: { tab: "cliques", figure: "cliques" },
  biplot: { tab: "biplot", figure: "biplot" },
  svd: { tab: "biplot", figure: "svd" },
  mds: { tab: "biplot", figure: "mds" },
  clusters: { tab: "clusters", figure: "bertin" },
  cluster: { tab: "cluster", figure: "cluster" },
  bertin: { tab: "clusters", figure: "bertin" },
  tables: { tab: "tables", ...PLAIN_GRID },
  stats: { tab: "tables", ...PLAIN_GRID },
};

const linkOptions = z.object({
  view: choice(
    "What the image shows, and the tab that the page opens on. For `svd` and `mds` that is the biplot.",
    VIEW_NAMES,
  ).default("cliques"),
  views: choices("The tabs that the page offers. Default: all.", VIEW_NAMES).optional(),
  readonly: flag("Whether the page keeps the reader from changing the grid.").optional(),
});

const FIELDS: Readonly<Record<string, Field>> = {
  data: ["string", "The grid, packed for `?data=`."],
  page: [
    "string",
    "The address of the site with this grid open. The grid stands after `#`, so opening the page does not send it in an address.",
  ],
  embed: ["string", "The address of the element alone, for an iframe."],
  image: ["string", "The address of the figure as SVG."],
  png: ["string", "The address of the figure as PNG."],
};

/** The `link` view. It is not among VIEWS, since it takes the options of all of them and needs the server's address. */
export const linkView: Omit<View, "formats"> = {
  name: "link",
  summary: "Addresses that carry the grid",
  description:
    "Packs the grid into addresses of the page, the embed and the image. It also takes every option of every other view, and writes them into the addresses. Nothing is stored: whoever has a link has the data.",
  options: z.object({ ...linkOptions.shape, ...readOptions.shape }),
  fields: FIELDS,
};

/** The camelCase names of all that a link can carry. */
export const LINK_KEYS: readonly string[] = [
  ...new Set([linkView, ...VIEWS].flatMap(({ options }) => Object.keys(options.shape))),
];

type Written = Readonly<Record<string, string>>;

function only(options: Written, keep: (key: string) => boolean): Written {
  return Object.fromEntries(Object.entries(options).filter(([key]) => keep(key)));
}

/** Refuses a value that no view would take, now rather than when the link is in print. */
function checkCarried(options: Written): void {
  for (const [key, value] of Object.entries(options)) {
    const takers = VIEWS.filter((view) => key in view.options.shape);
    if (takers[0] && !takers.some((view) => view.options.shape[key].safeParse(value).success)) {
      resolveOptions(takers[0].options, { [key]: value });
    }
  }
}

/** `data` comes last, so that a link cut anywhere is noticed and never just loses an option. */
function parameters(options: Written, data: string): string {
  const written = Object.entries(options).map(([key, value]): [string, string] => [kebabCase(key), value]);
  return new URLSearchParams([...written, ["data", data]]).toString();
}

function lengthWarnings(length: number): Warning[] {
  const remedy = "Put the file on a web server and use src= with its address instead.";
  if (length > MAX_LENGTH) {
    const message = `This grid is too large for a link: the address would have ${thousands(length)} characters, and the limit is ${thousands(MAX_LENGTH)}. Host the file. ${remedy}`;
    throw pastLimit("link-too-long", "data", message);
  }
  const message = `This link has ${thousands(length)} characters. Some mail programs and course sites cut one of over ${thousands(SAFE_LENGTH)}. If that happens: ${remedy.toLowerCase()}`;
  return length > SAFE_LENGTH ? [{ code: "long-link", message }] : [];
}

/** Draws the image once, so that an option that does not fit the grid is refused before the link is in print. */
async function imageWarnings(view: View | undefined, request: ViewRequest): Promise<Warning[]> {
  try {
    await view?.formats.svg?.(request);
    return [];
  } catch (error) {
    if (!(error instanceof RepGridError) || error.status === 400) throw error;
    return [
      { code: "no-image", message: `The page will open, but the image will show this message: ${error.message}` },
    ];
  }
}

/** link.json for a file and options as written in a query. The reading options are applied here and not carried on. */
export async function writeLink(request: ViewRequest & { options: Written }, origin: string): Promise<ViewOutput> {
  const { bytes, options } = request;
  const { tab, figure, figureOptions } = DESTINATIONS[resolveOptions(linkOptions, options).view];
  const carried = only(options, (key) => !(key in readOptions.shape));
  checkCarried(carried);
  const figureView = VIEWS.find(({ name }) => name === figure);
  const figureSet = figureView?.options ?? z.object({});
  const forFigure = { ...only(carried, (key) => key in figureSet.shape && key !== "table"), ...figureOptions };
  if (resolveOptions(figureSet, forFigure).input === "distances") {
    const message =
      "A link from link.json holds a grid. For a table of distances, host the file and give its address to mds.svg as src.";
    throw badOption("input", message);
  }

  const { grid, warnings: readWarnings } = readGrid(bytes, resolveOptions(readOptions, options));
  const data = packGrid(grid);
  const forPage = parameters({ ...carried, ...("view" in carried && { view: tab }) }, data);
  const addresses = {
    page: `${origin}/#${forPage}`,
    embed: `${origin}/embed?${forPage}`,
    image: `${origin}/v1/${figure}.svg?${parameters(forFigure, data)}`,
    png: `${origin}/v1/${figure}.png?${parameters(forFigure, data)}`,
  };
  const warnings = [
    ...readWarnings,
    ...lengthWarnings(Math.max(addresses.embed.length, addresses.image.length)),
    ...(await imageWarnings(figureView, {
      ...request,
      bytes: new TextEncoder().encode(JSON.stringify(grid)),
      options: forFigure,
    })),
  ];
  const result = { data, ...addresses, warnings, options: { ...carried, ...resolveOptions(linkOptions, options) } };
  return { body: answerJson(result, warnings, options), name: grid.name, warnings };
}
