import type { Biplot } from "../../analysis/biplot/biplot.js";
import { clustersNote } from "../../analysis/biplot/groups.js";
import { at } from "../../grid/at.js";
import { constructLabel } from "../../grid/grid.js";
import { listed, type Message, msg, percent, quoteWhole, sentences } from "../../text/message.js";
import { manyLabelsNote } from "../shared/map/scatter.js";
import type { Spot } from "../shared/map/spots.js";
import type { Contents } from "./biplot-legend.js";
import { hasDirection } from "./biplot-spots.js";

function layerNotes({ elementLayers, constructLayers, options }: Biplot): (Message | false)[] {
  const has = (layer: keyof typeof elementLayers): boolean =>
    Boolean(elementLayers[layer]?.length || constructLayers[layer]?.length);
  const { ellipseType, ellipseLevel, centerStat, centerRange, spantreeSpace } = options;
  return [
    has("ellipse") &&
      (ellipseType === "euclid"
        ? msg("Circles: radius {radius} about the mean.", { radius: ellipseLevel })
        : msg("Ellipses: {level}% of {ellipseType, select, t {a t distribution} other {a normal distribution}}.", {
            level: Number((100 * ellipseLevel).toFixed(4)),
            ellipseType,
          })),
    has("center") &&
      msg(
        "Outlined symbols: {centerStat, select, mean {means} other {medians}}{centerRange, select, se { ± 1 standard error} sd { ± 1 standard deviation} ci { with 95% confidence intervals} range { with ranges} other {}}.",
        { centerStat, centerRange },
      ),
    has("star") &&
      msg("Stars join each point to {centerStat, select, mean {the mean} other {the median}}.", { centerStat }),
    has("hull") && msg("Hulls enclose the points."),
    has("cone") && msg("Cones span the directions from the origin."),
    has("spantree") &&
      msg(
        "Thick lines: the minimum spanning tree {spantreeSpace, select, full {in all dimensions} other {in this plane}}.",
        { spantreeSpace },
      ),
  ];
}

function projectionNote({ biplot, settings: { project } }: Contents): Message | undefined {
  if (!project || at(biplot.constructs, project - 1).every((value) => value === 0)) return undefined;
  const label = constructLabel(at(biplot.grid.constructs, project - 1));
  const construct = quoteWhole(label || msg("construct {number}", { number: project }));
  const share = percent(biplot.quality.constructs[project - 1] ?? 0, 0);
  return biplot.calibration
    ? msg(
        "Dashed lines drop each element onto {construct}, at the rating that the map gives it; this plane holds {share} of that construct.",
        { construct, share },
      )
    : msg(
        "Dashed lines drop each element onto {construct}; this plane holds {share} of that construct. With these settings no ratings can be marked on it.",
        { construct, share },
      );
}

/** A construct with no direction has no label on the border, so the caption names it. */
function directionlessNote({ biplot, poles, settings }: Contents): Message | undefined {
  const names = poles
    .filter((pole) => pole.side === "right" && pole.labelled && !hasDirection(pole))
    .map(({ construct, name }) => quoteWhole(constructLabel(at(biplot.grid.constructs, construct - 1)) || name));
  if (settings.constructLabels !== "border" || names.length === 0) return undefined;
  return msg("With no direction in this plane: {constructs}.", { constructs: listed(names, "and", names.length) });
}

/** The caption's sentences. One that does not apply is `false` or `undefined`. */
export function captionSentences(contents: Contents): (Message | false | undefined)[] {
  const { biplot, styles, settings } = contents;
  const { maxPointAngle, maxLabelAngle } = settings;
  const ratio = Number((styles.constructs.stretch / styles.elements.stretch).toPrecision(2));
  const [constructGroup] = biplot.groups.constructs;
  return [
    ratio !== 1 &&
      msg("The axes give the elements’ coordinates; the constructs’ are multiplied by {ratio}.", { ratio }),
    projectionNote(contents),
    clustersNote({ noun: "element", text: biplot.options.groups, tree: biplot.options }),
    clustersNote({ noun: "construct", text: biplot.options.constructGroups, tree: biplot.options }),
    ...layerNotes(biplot),
    biplot.warnings.some(({ code }) => code === "no-ellipse") &&
      msg("A group needs four points that are not in a line to get an ellipse."),
    constructGroup &&
      (constructGroup.reversed
        ? msg("A group’s symbol marks the poles that go together in it.")
        : msg("A group’s symbol marks its constructs’ right poles.")),
    settings.showElementLabels === undefined &&
      manyLabelsNote(biplot.elements.length, "element", "show-element-labels"),
    settings.showConstructLabels === undefined &&
      manyLabelsNote(biplot.constructs.length, "construct", "show-construct-labels"),
    maxPointAngle < 90 &&
      msg("Constructs at more than {angle}° to the plane have no points.", { angle: maxPointAngle }),
    maxLabelAngle < 90 &&
      msg("Constructs at more than {angle}° to the plane have no labels.", { angle: maxLabelAngle }),
    directionlessNote(contents),
  ];
}

/** The quoted names of the lowest and the highest spot on an axis. */
function endsOf(spots: readonly Spot[], axis: 0 | 1): [Message, Message] {
  const sorted = spots.toSorted((a, b) => a.position[axis] - b.position[axis]);
  return [quoteWhole(at(sorted, 0).name), quoteWhole(at(sorted, sorted.length - 1).name)];
}

/** Describes the map for a reader who cannot see it, by the items at the ends of each axis. */
export function descriptionOf({ elements, poles }: Contents, titles: readonly [Message, Message]): Message {
  const axes = ([0, 1] as const).map((axis) => {
    const [lowPole, highPole] = endsOf(poles, axis);
    const [lowElement, highElement] = endsOf(elements, axis);
    return msg("{axis} runs from {lowPole} to {highPole}, and its elements from {lowElement} to {highElement}.", {
      axis: titles[axis],
      lowPole,
      highPole,
      lowElement,
      highElement,
    });
  });
  return sentences(msg("Elements are points, and constructs are axes through the origin."), ...axes);
}
