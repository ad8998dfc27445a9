import type { Biplot } from "../../analysis/biplot/biplot.js";
import type { Language } from "../../text/language.js";
import { msg } from "../../text/message.js";
import type { LegendItem } from "../shared/legend.js";
import { groupLegend } from "../shared/map/scatter.js";
import type { Spot } from "../shared/map/spots.js";
import { drawSymbol } from "../shared/map/symbols.js";
import { type Content, el } from "../shared/svg.js";
import { drawText, textBlock } from "../shared/text.js";
import type { Theme } from "../shared/themes.js";
import type { Pole, SideStyle } from "./biplot-spots.js";
import type { BiplotFigureSettings } from "./figure-options.js";

/** What the legend and the caption describe. */
export interface Contents {
  readonly biplot: Biplot;
  readonly elements: readonly Spot[];
  readonly poles: readonly Pole[];
  readonly styles: Readonly<Record<"elements" | "constructs", SideStyle>>;
  readonly settings: BiplotFigureSettings;
  readonly theme: Theme;
}

function rampKey({ ramps }: SideStyle, plain: string): Content {
  return [0, 0.5, 1].map((height) => {
    const { pointSize, pointColor, labelColor } = ramps.at(height);
    return drawSymbol(0, [32 * height - 16, 0], Math.max(1, Math.min(7.5, pointSize / 2)), {
      fill: pointColor ?? labelColor ?? plain,
    });
  });
}

/** The entry that explains the bold labels. Its key is the word "Bold" in their style. */
function preferredItem(color: string, { format }: Language): LegendItem {
  const sample = textBlock(format(msg("Bold")), { size: 12, bold: true });
  return {
    key: drawText(sample, { x: 0, y: -7.3, anchor: "middle" }, { fill: color }),
    keyWidth: Math.floor(sample.width),
    label: msg("Preferred pole"),
  };
}

export function legendOf(
  { biplot, elements, poles, styles, settings, theme }: Contents,
  language: Language,
): LegendItem[] {
  const shown = elements.filter((spot) => spot.shown);
  const plain = shown.find(({ looks, hollow, highlight }) => looks.length === 0 && !hollow && !highlight);
  const plainPole = poles.find((pole) => pole.shown && pole.looks.length === 0 && !pole.highlight);
  const preferred = poles.find(({ label, highlight }) => label?.shown && label.font.bold && !highlight)?.label;
  const { depthDim: dimension, groups, constructGroups } = biplot.options;
  const line = settings.constructLineColor ?? theme.muted;
  const items: (LegendItem | false | undefined)[] = [
    ...groupLegend(
      styles.elements.looks,
      groups,
      Object.keys(biplot.elementLayers).length > 0,
      styles.elements.ramps.at(1).pointColor,
    ),
    styles.elements.ramps.varies
      ? {
          key: rampKey(styles.elements, theme.ink),
          keyWidth: 46,
          label: msg("Elements, low to high on dimension {dimension}", { dimension }),
        }
      : plain && {
          key: drawSymbol(0, [0, 0], 4, { fill: plain.color }),
          keyWidth: 10,
          label: styles.elements.looks.length ? msg("In no group") : msg("Element"),
        },
    shown.some(({ hollow }) => hollow) && {
      key: drawSymbol(0, [0, 0], 4, { fill: theme.background, stroke: plain?.color ?? theme.ink, "stroke-width": 1.5 }),
      keyWidth: 10,
      label: msg("Passive element"),
    },
    styles.constructs.ramps.varies
      ? {
          key: rampKey(styles.constructs, theme.muted),
          keyWidth: 42,
          label: msg("Poles, low to high on dimension {dimension}", { dimension }),
        }
      : plainPole && {
          key: [
            (settings.constructLines || settings.arrows) &&
              el("path", { d: "M-11 0H11", stroke: line, "stroke-width": 0.7 }),
            drawSymbol(0, [-11, 0], 2, { fill: plainPole.color }),
            settings.arrows
              ? el("path", { d: "M13 0L6 3V-3Z", fill: line })
              : drawSymbol(0, [11, 0], 2, { fill: plainPole.color }),
          ],
          label: settings.arrows ? msg("Construct, pointing to its right pole") : msg("Construct with its two poles"),
        },
    preferred && preferredItem(preferred.color, language),
    ...groupLegend(
      styles.constructs.looks,
      constructGroups,
      Object.keys(biplot.constructLayers).length > 0,
      styles.constructs.ramps.at(1).pointColor,
    ),
  ];
  return items.filter((item) => typeof item === "object");
}
