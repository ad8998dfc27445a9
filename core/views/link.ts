import * as z from "zod/mini";
import { readOptions } from "../formats/read/options.js";
import { badOption, RepGridError } from "../grid/errors.js";
import { type Warning, withRemedy } from "../grid/findings.js";
import { readNumberList } from "../grid/option-text.js";
import { findGrid } from "../grid/study.js";
import { packGrid } from "../links/data.js";
import { choice, choices, custom, flag, NUMBER_LIST } from "../options/kinds.js";
import { type GivenOptions, kebabCase, optionText, refuseBeyond, resolveOptions } from "../options/resolve.js";
import { gridOption } from "../report/options.js";
import { msg } from "../text/message.js";
import { answerJson } from "./analysis-view.js";
import { bertinView } from "./bertin.js";
import { compareView } from "./compare.js";
import { VIEWS } from "./index.js";
import { figureViewOf, TAB_OF } from "./tabs.js";
import { type Input, taken, type View, type ViewOutput, type ViewRequest } from "./view.js";
import { checkViewOptions, optionsForView, viewOptionsOption } from "./view-options.js";

/** Cloudflare refuses an address over 16 KB. */
const MAX_LENGTH = 16_000;

/** Past this, some mail programs and course sites cut an address short. */
const SAFE_LENGTH = 2000;

const VIEW_NAMES = Object.keys(TAB_OF);

const pairOption = custom(
  {
    description:
      "Of a study, the two grids that are compared, from the first named to the second. Default: the first two.",
    expected: msg("the numbers of two different grids, such as 3,1"),
    type: "string",
  },
  NUMBER_LIST.check(z.refine((pair) => pair.length === 2 && pair[0] !== pair[1])),
  readNumberList,
);

const linkOptions = z.object({
  view: choice("What the image shows, and the tab that the page opens on.", VIEW_NAMES).default("cliques"),
  views: choices("The tabs that the page offers. Default: all.", VIEW_NAMES).optional(),
  grid: gridOption.optional(),
  pair: pairOption.optional(),
  viewOptions: viewOptionsOption.optional(),
  engine: choice("With `browser`, the page analyses the grid on its reader's device.", ["browser"]).optional(),
  readonly: flag("Whether the page keeps the reader from changing the grid.").optional(),
});

/** What `link.json` holds. */
export type Link = Readonly<Record<"data" | "page" | "embed" | "image" | "png", string>>;

const ownOptions = z.object({ ...linkOptions.shape, ...readOptions.shape });

/** The camelCase names of all that a link can carry. */
export const LINK_KEYS: readonly string[] = [
  ...new Set([ownOptions, ...VIEWS.map(({ options }) => options)].flatMap(({ shape }) => Object.keys(shape))),
];

type Written = Readonly<Record<string, string>>;

function only(options: Written, keep: (key: string) => boolean): Written {
  return Object.fromEntries(Object.entries(options).filter(([key]) => keep(key)));
}

/** Refuses a value that no view would take, now rather than when the link is in print. */
function checkCarried(options: Written): void {
  for (const [key, value] of Object.entries(options)) {
    const takers = VIEWS.filter((view) => key in view.options.shape);
    if (takers[0] && !takers.some(({ options: { shape } }) => shape[key] && z.safeParse(shape[key], value).success)) {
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
  if (length > MAX_LENGTH) {
    const finding = withRemedy(
      msg(
        "This is too large for a link: the address would have {length, number} characters, and the limit is {most, number}.",
        { length, most: MAX_LENGTH },
      ),
      msg("Host the file. Put the file on a web server and use src= with its address instead."),
      {},
    );
    throw new RepGridError(413, "link-too-long", finding.message, [{ where: "data", ...finding }]);
  }
  if (length <= SAFE_LENGTH) return [];
  const finding = withRemedy(
    msg(
      "This link has {length, number} characters. Some mail programs and course sites cut one of over {most, number}.",
      { length, most: SAFE_LENGTH },
    ),
    msg("If that happens: put the file on a web server and use src= with its address instead."),
    {},
  );
  return [{ code: "long-link", ...finding }];
}

/** Where a link leads: the options that its page carries, and the view and options of its image. */
function destination(given: GivenOptions): { carried: Written; page: Written; figure: View; forFigure: Written } {
  const { view } = resolveOptions(linkOptions, given);
  const written = Object.entries(given).flatMap(([key, value]) =>
    value === undefined ? [] : [[key, optionText(value)]],
  );
  // The reading options are applied here and not carried on.
  const carried = only(Object.fromEntries(written), (key) => !(key in readOptions.shape));
  const tab = TAB_OF[view] ?? view;
  const own = figureViewOf(view);
  // A tab without a figure is pictured as the grid itself.
  const figure = own ?? bertinView;
  const shared = only(
    { ...carried, ...optionsForView(figure, carried.viewOptions) },
    (key) => key in figure.options.shape && key !== "table",
  );
  return {
    carried,
    page: {
      ...carried,
      ...("view" in carried && { view: own === figureViewOf(tab) && view !== "summary" ? tab : view }),
    },
    figure,
    forFigure: own ? shared : { ...shared, order: "file" },
  };
}

/** Draws the image once, so that an option that does not fit the grid is refused before the link is in print. */
async function imageWarnings(view: View, request: ViewRequest): Promise<Warning[]> {
  try {
    await view.formats.svg?.(request);
    return [];
  } catch (error) {
    if (!(error instanceof RepGridError) || error.status === 400) throw error;
    const message = msg("The page will open, but the image will show this message: {message}", {
      message: error.text.detail,
    });
    return [{ code: "no-image", message }];
  }
}

/** The grids that a link's image shows, and so carries: one of a study, the two that are compared, or all. */
function pictured(input: Input, figure: View, { grid, pair = [1, 2] }: z.output<typeof linkOptions>): Input {
  const { study, ...rest } = input;
  if (!study) return input;
  if (study.grids.length > 1) refuseBeyond("pair", pair, study.grids.length, "grid");
  const grids = pair.flatMap((number) => study.grids[number - 1] ?? []);
  if (figure === compareView) return { ...rest, study: { ...study, grids } };
  return figure.takes({}, "svg") === "study" ? input : { ...rest, grid: findGrid(study, grid) };
}

async function writeLink(request: ViewRequest): Promise<ViewOutput> {
  const { input, options, origin = "" } = request;
  const { carried, page, figure, forFigure } = destination(options);
  const data = packGrid(input.study ?? taken(input, "grid"));
  const forPage = parameters(page, data);
  const shown = pictured(input, figure, resolveOptions(linkOptions, options));
  const forImage = parameters(forFigure, shown === input ? data : packGrid(shown.study ?? taken(shown, "grid")));
  const addresses = {
    page: `${origin}/#${forPage}`,
    embed: `${origin}/embed?${forPage}`,
    image: `${origin}/v1/${figure.name}.svg?${forImage}`,
    png: `${origin}/v1/${figure.name}.png?${forImage}`,
  };

  const warnings = [
    ...lengthWarnings(Math.max(addresses.embed.length, addresses.image.length)),
    ...(await imageWarnings(figure, { ...request, input: shown, options: forFigure })),
  ];
  const result = { data, ...addresses, warnings, options: { ...carried, ...resolveOptions(linkOptions, options) } };
  return { body: answerJson(result, input, request.language), warnings: [...input.warnings, ...warnings] };
}

/** The `link` view. It is not among VIEWS, since it takes the options of all of them. */
export const linkView: View = {
  name: "link",
  options: ownOptions,
  takes(options) {
    const { carried, figure, forFigure } = destination(options);
    checkCarried(carried);
    checkViewOptions(carried.viewOptions);
    const kind = figure.takes(forFigure, "svg");
    if (kind !== "distances") return kind === "study" ? kind : "either";
    const message = msg(
      "A link from link.json holds a grid. For a table of distances, host the file and give its address to mds.svg as src.",
    );
    throw badOption("input", message);
  },
  formats: { json: writeLink },
};
