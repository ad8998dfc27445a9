import type { Biplot } from "../../analysis/biplot/biplot.js";
import { isPreferred } from "../../analysis/cliques/describe-clique.js";
import { at } from "../../grid/at.js";
import { refuseBeyond } from "../../options/resolve.js";
import type { Language } from "../../text/language.js";
import { msg } from "../../text/message.js";
import { checkShown, isShown, labelAmong, type Spot, usualLabels } from "../shared/map/spots.js";
import type { GroupLook } from "../shared/map/symbols.js";
import type { Theme } from "../shared/themes.js";
import type { BiplotFigureSettings } from "./figure-options.js";
import { heightAmong, type Ramps } from "./ramps.js";
import { scaled } from "./stretch.js";

/** The style of the elements or of the constructs. */
export interface SideStyle {
  readonly looks: readonly GroupLook[];
  readonly ramps: Ramps;
  readonly stretch: number;
}

/** One end of a construct. */
export interface Pole extends Spot {
  readonly construct: number;
  readonly side: "left" | "right";
  /** Whether its construct's labels are shown, even if this pole has no name. */
  readonly labelled: boolean;
}

/** A group's symbol must be larger than a plain dot for its shape to be seen. */
const GROUPED_POLE_SIZE = 7;

export function elementSpots(
  biplot: Biplot,
  style: SideStyle,
  settings: BiplotFigureSettings,
  theme: Theme,
  { format }: Language,
): Spot[] {
  const count = biplot.elements.length;
  const chosen = settings.highlight?.elements ?? [];
  refuseBeyond("highlight", chosen, count, "element");
  const points = checkShown("show-element-points", settings.showElementPoints, count, "element");
  const labels = checkShown(
    "show-element-labels",
    settings.showElementLabels ?? usualLabels(count, chosen),
    count,
    "element",
  );
  const heightOf = heightAmong(biplot.depths.elements);
  return biplot.grid.elements.map((element, j) => {
    const number = j + 1;
    const name = element.trim() || format(msg("element {number}", { number }));
    const looks = style.looks.filter(({ group }) => group.members.includes(number));
    const own = style.ramps.at(heightOf(at(biplot.depths.elements, j)));
    const highlight = chosen.includes(number) ? (settings.highlightColor ?? theme.highlight) : undefined;
    const groupColor = looks[0]?.color;
    return {
      data: { "data-element": number },
      name,
      position: scaled(at(biplot.elements, j), style.stretch),
      radius: own.pointSize / 2,
      color: own.pointColor ?? groupColor ?? highlight ?? theme.ink,
      looks,
      hollow: biplot.passive.includes(number),
      highlight,
      shown: isShown(points, number),
      label: labelAmong(count, {
        text: name,
        font: { size: own.labelSize },
        color: highlight ?? own.labelColor ?? groupColor ?? theme.ink,
        shown: isShown(labels, number),
      }),
    };
  });
}

/** Both poles of every construct, left before right. */
export function poleSpots(
  biplot: Biplot,
  style: SideStyle,
  settings: BiplotFigureSettings,
  theme: Theme,
  { format }: Language,
): Pole[] {
  const count = biplot.constructs.length;
  const chosen = [...(settings.highlight?.constructs ?? []), ...(settings.project ? [settings.project] : [])];
  refuseBeyond("highlight", chosen, count, "construct");
  const points = checkShown("show-construct-points", settings.showConstructPoints, count, "construct");
  const labels = checkShown(
    "show-construct-labels",
    settings.showConstructLabels ?? usualLabels(count, chosen),
    count,
    "construct",
  );
  const heightOf = heightAmong(biplot.depths.constructs.flatMap((depth) => [depth, -depth]));
  // Where colours stand for groups, a preferred pole must not seem to be in one.
  const preferredColor = biplot.groups.elements.length + style.looks.length > 0 ? theme.ink : theme.preferred;
  return biplot.grid.constructs.flatMap((construct, i) => {
    const number = i + 1;
    const angle = biplot.angles[i] ?? 0;
    const labelled = isShown(labels, number) && angle <= settings.maxLabelAngle;
    const highlight = chosen.includes(number) ? (settings.highlightColor ?? theme.highlight) : undefined;
    const fallback = (): string => format(msg("construct {number}", { number }));
    const isNameless = `${construct.left}${construct.right}`.trim() === "";
    return (["left", "right"] as const).map((side): Pole => {
      const sign = side === "left" ? -1 : 1;
      const text = isNameless && side === "right" ? fallback() : construct[side];
      const looks = style.looks.filter(
        ({ group }) => group.members.includes(number) && (group.reversed?.includes(number) ? -1 : 1) === sign,
      );
      const own = style.ramps.at(heightOf(sign * at(biplot.depths.constructs, i)));
      const preferred = isPreferred(construct, side) === true;
      const labelColor = preferred && !settings.constructLabelColor ? preferredColor : (own.labelColor ?? theme.muted);
      const isSymbol = looks.length > 0 && settings.constructPointSize === undefined;
      return {
        construct: number,
        side,
        labelled,
        data: { "data-construct": number, "data-pole": side },
        name: text || fallback(),
        position: scaled(at(biplot.constructs, i), sign * style.stretch),
        radius: Math.max(own.pointSize, isSymbol ? GROUPED_POLE_SIZE : 0) / 2,
        color: own.pointColor ?? looks[0]?.color ?? highlight ?? theme.muted,
        looks,
        hollow: false,
        highlight,
        // On a rating axis a dot would be read as a rating.
        shown: isShown(points, number) && angle <= settings.maxPointAngle && number !== settings.project,
        label: labelAmong(count, {
          text,
          font: { size: own.labelSize, bold: preferred },
          color: highlight ?? settings[`${side}PoleColor`] ?? labelColor,
          shown: labelled,
        }),
      };
    });
  });
}

/** A construct at the origin points nowhere, so it has no line and no place on the border. */
export function hasDirection({ position }: Spot): boolean {
  return position[0] !== 0 || position[1] !== 0;
}
