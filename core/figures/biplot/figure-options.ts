import * as z from "zod/mini";
import { projectOption } from "../../analysis/biplot/options.js";
import { readHighlight } from "../../grid/option-text.js";
import { choice, colour, custom, decimal, flag, integer, NUMBER_LIST } from "../../options/kinds.js";
import { msg } from "../../text/message.js";
import { LABEL_SIZES, MOST_LABELS, mapOptions, POINT_SIZES } from "../shared/map/map-options.js";
import { colorRampOption, numbersOption, shownOption } from "../shared/map/option-kinds.js";

const RAMP = "Two values make a ramp from the lowest point on `depth-dim` to the highest.";
const SHARES = { min: 0, max: 1 };
const ANGLES = { min: 0, max: 90 };
const FACTORS = { min: 0.01, max: 100 };

export const biplotFigureOptions = z.object({
  project: projectOption,
  highlight: custom(
    {
      description: [
        msg("Elements and constructs to stress, such as `e1,e4-6,c2`."),
        "A number without a letter is an element.",
      ],
      expected: msg("a list of elements and constructs, such as e1,e4-6,c2"),
      type: "string",
    },
    z.strictObject({ elements: z.optional(NUMBER_LIST), constructs: z.optional(NUMBER_LIST) }),
    readHighlight,
  ).optional(),
  pseudo3d: flag([msg("Suggests depth: what lies higher on `depth-dim` is drawn larger and stronger.")]).default(false),
  constructLabels: choice(
    [
      msg("Where the poles are labelled: outside the frame, or at their points."),
      "Default: `border`, or `inside` with arrows.",
    ],
    ["border", "inside"],
  ).optional(),
  constructLines: flag([
    msg("Draws each construct as a line through the origin."),
    "Default: true, unless arrows with inside labels take their place.",
  ]).optional(),
  constructLineColor: colour([
    msg("The colour of the constructs' lines and arrows."),
    "Default: the theme's.",
  ]).optional(),
  arrows: flag([msg("Draws an arrow from the origin to each construct's right pole.")]).default(false),
  leaderLength: integer([msg("The room in pixels between the frame and the labels outside it.")], {
    min: 4,
    max: 300,
  }).default(26),

  showElementPoints: shownOption([msg("Which elements' points to show.")]).default("all"),
  showElementLabels: shownOption([
    msg("Which elements' labels to show."),
    `Default: all, or none past ${MOST_LABELS} elements.`,
  ]).optional(),
  showConstructPoints: shownOption([msg("Which constructs' points to show.")]).default("all"),
  showConstructLabels: shownOption([
    msg("Which constructs' labels to show."),
    `Default: all, or none past ${MOST_LABELS} constructs.`,
  ]).optional(),
  maxPointAngle: decimal(
    [msg("Hides the points of constructs that stand at more than this many degrees to the plane.")],
    ANGLES,
  ).default(90),
  maxLabelAngle: decimal(
    [msg("Hides the labels of constructs that stand at more than this many degrees to the plane.")],
    ANGLES,
  ).default(90),

  elementPointColor: colorRampOption([msg("The colour of the elements' points."), RAMP]).optional(),
  elementLabelColor: colorRampOption([msg("The colour of the elements' labels."), RAMP]).optional(),
  elementPointSize: numbersOption(
    [msg("The diameter of the elements' points in pixels, usually 8."), RAMP],
    POINT_SIZES,
    [1, 2],
  ).optional(),
  elementLabelSize: numbersOption(
    [msg("The font size of the elements' labels in pixels, usually 12."), RAMP],
    LABEL_SIZES,
    [1, 2],
  ).optional(),
  elementColorRange: numbersOption(
    [msg("The stretch of the elements' colour ramps that is used."), "Default: 0,1, all of it."],
    SHARES,
    [2],
  ).optional(),
  elementSizeRange: numbersOption(
    [msg("The stretch of the elements' size ramps that is used."), "Default: 0,1."],
    SHARES,
    [2],
  ).optional(),
  constructPointColor: colorRampOption([msg("The colour of the poles' points."), RAMP]).optional(),
  constructLabelColor: colorRampOption([msg("The colour of the poles' labels."), RAMP]).optional(),
  leftPoleColor: colour([
    msg("The colour of the left poles' labels alone."),
    "Default: as `construct-label-color`.",
  ]).optional(),
  rightPoleColor: colour([
    msg("The colour of the right poles' labels alone."),
    "Default: as `construct-label-color`.",
  ]).optional(),
  constructPointSize: numbersOption(
    [msg("The diameter of the poles' points in pixels, usually 4."), RAMP],
    POINT_SIZES,
    [1, 2],
  ).optional(),
  constructLabelSize: numbersOption(
    [msg("The font size of the poles' labels in pixels, usually 12."), RAMP],
    LABEL_SIZES,
    [1, 2],
  ).optional(),
  constructColorRange: numbersOption(
    [msg("The stretch of the constructs' colour ramps that is used."), "Default: 0,1."],
    SHARES,
    [2],
  ).optional(),
  constructSizeRange: numbersOption(
    [msg("The stretch of the constructs' size ramps that is used."), "Default: 0,1."],
    SHARES,
    [2],
  ).optional(),

  unity: choice(
    [
      msg("How the constructs are stretched to suit the elements."),
      "`frame`: both fill the frame. `2d`: the longest of each is equally long in the plane. `3d`: the same, counting `depth-dim`. `none`: not at all.",
    ],
    ["frame", "2d", "3d", "none"],
  ).default("frame"),
  elementScale: decimal([msg("Multiplies the elements' distances from the origin, after `unity`.")], FACTORS).default(
    1,
  ),
  constructScale: decimal([msg("Multiplies the constructs' lengths, after `unity`.")], FACTORS).default(1),
  ellipseSegments: integer([msg("The number of straight pieces in an ellipse's outline.")], {
    min: 3,
    max: 360,
  }).default(51),
  ...mapOptions.shape,
});

export type BiplotFigureOptions = z.input<typeof biplotFigureOptions>;

/** The options with the defaults that depend on each other filled in. */
export type BiplotFigureSettings = z.output<typeof biplotFigureOptions> & {
  readonly constructLabels: "border" | "inside";
  readonly constructLines: boolean;
};
