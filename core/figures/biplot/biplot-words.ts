import type { Biplot } from "../../analysis/biplot/biplot.js";
import { clustersNote } from "../../analysis/biplot/groups.js";
import { at } from "../../grid/at.js";
import { constructLabel } from "../../grid/grid.js";
import { listed, percent } from "../../grid/wording.js";
import type { LegendItem } from "../shared/legend.js";
import { groupLegend, manyLabelsNote } from "../shared/map/scatter.js";
import type { Spot } from "../shared/map/spots.js";
import { drawSymbol } from "../shared/map/symbols.js";
import { type Content, el } from "../shared/svg.js";
import { drawText, textBlock } from "../shared/text.js";
import type { Theme } from "../shared/themes.js";
import { hasDirection, type Pole, type SideStyle } from "./biplot-spots.js";
import type { BiplotFigureSettings } from "./figure-options.js";

/** All that the legend and the caption speak of. */
export interface Contents {
  readonly biplot: Biplot;
  readonly elements: readonly Spot[];
  readonly poles: readonly Pole[];
  readonly styles: Readonly<Record<"elements" | "constructs", SideStyle>>;
  readonly settings: BiplotFigureSettings;
  readonly theme: Theme;
}

const RANGES = {
  se: " ± 1 standard error",
  sd: " ± 1 standard deviation",
  ci: " with 95% confidence intervals",
  range: " with ranges",
  none: "",
};

function rampKey({ ramps }: SideStyle, plain: string): Content {
  return [0, 0.5, 1].map((height) => {
    const { pointSize, pointColor, labelColor } = ramps.at(height);
    return drawSymbol(0, [32 * height - 16, 0], Math.max(1, Math.min(7.5, pointSize / 2)), {
      fill: pointColor ?? labelColor ?? plain,
    });
  });
}

export function legendOf({ biplot, elements, poles, styles, settings, theme }: Contents): LegendItem[] {
  const shown = elements.filter((spot) => spot.shown);
  const plain = shown.find(({ looks, hollow, highlight }) => looks.length === 0 && !hollow && !highlight);
  const plainPole = poles.find((pole) => pole.shown && pole.looks.length === 0 && !pole.highlight);
  const preferred = poles.find(({ label, highlight }) => label?.shown && label.font.bold && !highlight)?.label;
  const depth = `low to high on dimension ${biplot.options.depthDim}`;
  const line = settings.constructLineColor ?? theme.muted;
  const items: (LegendItem | false | undefined)[] = [
    ...groupLegend(
      styles.elements.looks,
      Object.keys(biplot.elementLayers).length > 0,
      styles.elements.ramps.at(1).pointColor,
    ),
    styles.elements.ramps.varies
      ? { key: rampKey(styles.elements, theme.ink), keyWidth: 46, label: `Elements, ${depth}` }
      : plain && {
          key: drawSymbol(0, [0, 0], 4, { fill: plain.color }),
          keyWidth: 10,
          label: styles.elements.looks.length ? "In no group" : "Element",
        },
    shown.some(({ hollow }) => hollow) && {
      key: drawSymbol(0, [0, 0], 4, { fill: theme.background, stroke: plain?.color ?? theme.ink, "stroke-width": 1.5 }),
      keyWidth: 10,
      label: "Passive element",
    },
    styles.constructs.ramps.varies
      ? { key: rampKey(styles.constructs, theme.muted), keyWidth: 42, label: `Poles, ${depth}` }
      : plainPole && {
          key: [
            (settings.constructLines || settings.arrows) &&
              el("path", { d: "M-11 0H11", stroke: line, "stroke-width": 0.7 }),
            drawSymbol(0, [-11, 0], 2, { fill: plainPole.color }),
            settings.arrows
              ? el("path", { d: "M13 0L6 3V-3Z", fill: line })
              : drawSymbol(0, [11, 0], 2, { fill: plainPole.color }),
          ],
          label: settings.arrows ? "Construct, pointing to its right pole" : "Construct with its two poles",
        },
    preferred && {
      key: drawText(
        textBlock("Bold", { size: 12, bold: true }),
        { x: 0, y: -7.3, anchor: "middle" },
        { fill: preferred.color },
      ),
      label: "Preferred pole",
    },
    ...groupLegend(
      styles.constructs.looks,
      Object.keys(biplot.constructLayers).length > 0,
      styles.constructs.ramps.at(1).pointColor,
    ),
  ];
  return items.filter((item) => typeof item === "object");
}

function layerNotes({ elementLayers, constructLayers, options }: Biplot): (string | false)[] {
  const has = (layer: keyof typeof elementLayers): boolean =>
    Boolean(elementLayers[layer]?.length || constructLayers[layer]?.length);
  const { ellipseType, ellipseLevel, centerStat, centerRange } = options;
  const model = ellipseType === "t" ? "t" : "normal";
  return [
    has("ellipse") &&
      (ellipseType === "euclid"
        ? `Circles: radius ${ellipseLevel} about the mean.`
        : `Ellipses: ${Number((100 * ellipseLevel).toFixed(4))}% of a ${model} distribution.`),
    has("center") && `Outlined symbols: ${centerStat}s${RANGES[centerRange]}.`,
    has("star") && `Stars join each point to the ${centerStat}.`,
    has("hull") && "Hulls enclose the points.",
    has("cone") && "Cones span the directions from the origin.",
    has("spantree") &&
      `Thick lines: the minimum spanning tree in ${options.spantreeSpace === "full" ? "all dimensions" : "this plane"}.`,
  ];
}

function projectionNote({ biplot, settings: { project } }: Contents): string | false {
  if (!project || at(biplot.constructs, project - 1).every((value) => value === 0)) return false;
  const name = constructLabel(at(biplot.grid.constructs, project - 1)) || `construct ${project}`;
  const fit = `this plane holds ${percent(biplot.quality.constructs[project - 1] ?? 0, 0)} of that construct`;
  return biplot.calibration
    ? `Dashed lines drop each element onto “${name}”, at the rating that the map gives it; ${fit}.`
    : `Dashed lines drop each element onto “${name}”; ${fit}. With these settings no ratings can be marked on it.`;
}

/** The constructs that have no place on the border are named here, so that none is lost. */
function directionlessNote({ biplot, poles, settings }: Contents): string | false {
  const lost = poles.filter((pole) => pole.side === "right" && pole.labelled && !hasDirection(pole));
  const names = lost.map(
    ({ construct, name }) => `“${constructLabel(at(biplot.grid.constructs, construct - 1)) || name}”`,
  );
  return (
    settings.constructLabels === "border" &&
    lost.length > 0 &&
    `With no direction in this plane: ${listed(names, "and", names.length)}.`
  );
}

/** The caption's sentences. One that does not apply is not a string. */
export function notesOf(contents: Contents): (string | false | undefined)[] {
  const { biplot, styles, settings } = contents;
  const ratio = Number((styles.constructs.stretch / styles.elements.stretch).toPrecision(2));
  const [constructGroup] = biplot.groups.constructs;
  const hidden = (what: string, angle: number): string | false =>
    angle < 90 && `Constructs at more than ${angle}° to the plane have no ${what}.`;
  return [
    ratio !== 1 && `The axes give the elements’ coordinates; the constructs’ are multiplied by ${ratio}.`,
    projectionNote(contents),
    clustersNote({ noun: "element", text: biplot.options.groups, tree: biplot.options }),
    clustersNote({ noun: "construct", text: biplot.options.constructGroups, tree: biplot.options }),
    ...layerNotes(biplot),
    biplot.warnings.some(({ code }) => code === "no-ellipse") &&
      "A group needs four points that are not in a line to get an ellipse.",
    constructGroup &&
      `A group’s symbol marks ${constructGroup.reversed ? "the poles that go together in it" : "its constructs’ right poles"}.`,
    settings.showElementLabels === undefined &&
      manyLabelsNote(biplot.elements.length, "element", "show-element-labels"),
    settings.showConstructLabels === undefined &&
      manyLabelsNote(biplot.constructs.length, "construct", "show-construct-labels"),
    hidden("points", settings.maxPointAngle),
    hidden("labels", settings.maxLabelAngle),
    directionlessNote(contents),
  ];
}

/** What a reader who cannot see the map is told: the items at the ends of each axis. */
export function descriptionOf({ elements, poles }: Contents, titles: readonly [string, string]): string {
  const ends = (spots: readonly Spot[], axis: 0 | 1): string => {
    const sorted = spots.toSorted((a, b) => a.position[axis] - b.position[axis]);
    return `from “${at(sorted, 0).name}” to “${at(sorted, sorted.length - 1).name}”`;
  };
  const axes = ([0, 1] as const).map(
    (axis) => `${titles[axis]} runs ${ends(poles, axis)}, and its elements ${ends(elements, axis)}.`,
  );
  return `Elements are points, and constructs are axes through the origin. ${axes.join(" ")}`;
}
