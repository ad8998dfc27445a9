import * as z from "zod/mini";
import { custom, type Description, flag, integer, type Option, readColor } from "../../../options/kinds.js";
import { msg } from "../../../text/message.js";
import { biplotFigureOptions } from "../../biplot/figure-options.js";
import { treeFigureOptions } from "../tree-options.js";

const MOST_COLORS = 12;

function ramp(description: Description): Option<readonly string[]> {
  const expected = msg("a list of 2 to {most} solid colours, such as white,navy", { most: MOST_COLORS });
  const color = z.pipe(z.pipe(z.string(), z.transform(readColor)), z.string().check(z.regex(/^#.{6}$/)));
  const value = z.array(color).check(z.minLength(2), z.maxLength(MOST_COLORS));
  return custom<readonly string[]>({ description, expected, type: "string" }, value, (text) =>
    text.slice(0, 600).match(/\w+\([^)]*\)|[^\s,]+/g),
  );
}

function border(description: Description): Option<string | boolean> {
  const switched = flag(description);
  const facts = { description, expected: msg("true, false or a colour such as grey"), type: "string" } as const;
  return custom(facts, z.union([z.boolean(), z.string()]), (text) => switched.safeParse(text).data ?? readColor(text));
}

export const bertinFigureOptions = z.extend(treeFigureOptions, {
  showValues: flag([msg("Print the ratings in the cells."), "Default: yes, up to 2,500 cells."]).optional(),
  showAxis: flag([msg("Give each tree its distance axis.")]).default(true),
  cellBorder: border([
    msg("The lines between cells: a colour, or `false` for none."),
    "`true` takes a quiet one from the theme.",
  ]).default(true),
  colors: ramp([
    msg("The shades from the left pole to the right, as two or more colours: `white,navy`."),
    "Default: the theme's.",
  ]).optional(),
  dendrogramSize: integer(
    [msg("How far the trees reach from the grid, in pixels."), "0 hides them and keeps their order."],
    {
      min: 0,
      max: 1000,
    },
  ).default(110),
  highlight: biplotFigureOptions.shape.highlight,
});

export type BertinFigureOptions = z.input<typeof bertinFigureOptions>;
export type BertinSettings = z.output<typeof bertinFigureOptions>;
