import { at } from "../../grid/at.js";
import type { Warning } from "../../grid/findings.js";
import { refuseBeyond } from "../../options/resolve.js";
import { msg } from "../../text/message.js";
import type { Position } from "./dimensions.js";
import type { Calibration } from "./prepare.js";

/** The elements projected onto one construct. */
export interface Projection {
  readonly construct: number;
  /** The rating that the map gives each element, or `null` if ratings cannot be read from this map. */
  readonly ratings: readonly number[] | null;
}

interface Plane {
  readonly elements: readonly Position[];
  readonly constructs: readonly Position[];
  readonly calibration: readonly Calibration[] | null;
}

/** Reads a construct's ratings off the map: the product of an element's and the construct's coordinates is its prepared value. */
export function projectOnto(construct: number, plane: Plane): { projection: Projection; warnings: Warning[] } {
  refuseBeyond("project", [construct], plane.constructs.length, "construct");
  const [x, y] = at(plane.constructs, construct - 1);
  const scale = plane.calibration?.[construct - 1];
  const ratings = scale ? plane.elements.map((e) => scale.origin + scale.unit * (e[0] * x + e[1] * y)) : null;
  const warnings: Warning[] = [];
  if (x === 0 && y === 0) {
    const message = msg(
      "Construct {construct} has no direction in this plane, so it cannot be drawn as an axis. Try other dims.",
      { construct },
    );
    warnings.push({ code: "no-direction", message });
  } else if (!scale) {
    const message = msg(
      "The axis of construct {construct} has no rating marks. Ratings can be read off only when g + h = 1 and the elements are neither centred nor normalised.",
      { construct },
    );
    warnings.push({ code: "not-calibrated", message });
  }
  return { projection: { construct, ratings }, warnings };
}
