// A grid as OpenRepGrid's `repgrid` object, in R's own files.

import { gzipSync } from "fflate";
import { at } from "../../grid/at.js";
import { checkGrid } from "../../grid/check.js";
import { reworded } from "../../grid/findings.js";
import { type Construct, elementRatings, type Grid, type Study } from "../../grid/grid.js";
import { about } from "../../grid/place.js";
import { checkStudy, gridTitle } from "../../grid/study.js";
import * as r from "../programs/r/serialise.js";
import { readGrid } from "../read/read.js";
import { losses, studyLosses } from "./losses.js";
import type { Written } from "./write-options.js";

const LAYERS = ["coupled", "left pole decoupled", "right pole decoupled"];

const RESERVED = /^(if|else|repeat|while|function|for|in|next|break|TRUE|FALSE|NULL|Inf|NaN|NA(_\w+)?)$/;

function poleOf(construct: Construct, side: "left" | "right"): Uint8Array {
  const { preferred } = construct;
  return r.namedList({
    name: r.strings([construct[side] || null]),
    preferred: r.logical(preferred === null ? null : preferred === side || preferred === "both"),
    emerged: r.logical(null),
  });
}

function repgrid(grid: Grid): Uint8Array {
  const { scale, elements, constructs } = grid;
  const coupled = elementRatings(grid).flat();
  const ratings = r.reals(
    LAYERS.flatMap((_, layer) => (layer === 0 ? coupled : coupled.map(() => null))),
    {
      dim: r.integers([constructs.length, elements.length, LAYERS.length]),
      dimnames: r.namedList({ constructs: r.NULL, elements: r.NULL, layer: r.strings(LAYERS) }),
    },
  );
  const element = (name: string): Uint8Array =>
    r.namedList({ name: r.strings([name || null]), abbreviation: r.logical(null), status: r.logical(null) });
  const slots = {
    meta: r.list([]),
    scale: r.namedList({ min: r.reals([scale.min]), max: r.reals([scale.max]) }),
    coupled: r.logical(true),
    elements: r.list(elements.map(element)),
    constructs: r.list(
      constructs.map((each) => r.namedList({ leftpole: poleOf(each, "left"), rightpole: poleOf(each, "right") })),
    ),
    elicitation: r.list([]),
    ratings,
    calcs: r.list([]),
    plotdata: r.list([], { names: r.strings([]), "row.names": r.integers([]), class: r.strings(["data.frame"]) }),
  };
  return r.object(slots, "repgrid", "OpenRepGrid");
}

/** A name that can be typed in R without quotes. */
function objectName(wanted: string, otherwise: string): string {
  const name = (wanted.match(/[\p{L}\p{N}._]+/gu) ?? []).join("_");
  if (name === "") return otherwise;
  return /^\p{L}/u.test(name) && !RESERVED.test(name) ? name : `${otherwise}_${name}`;
}

function write(subject: Grid | Study, workspace: boolean): Written<Uint8Array> {
  const study = "grids" in subject ? checkStudy(subject) : undefined;
  const grids = study?.grids ?? [checkGrid(subject)];
  const objects = grids.map(repgrid);
  const value = study ? r.list(objects, { names: r.strings(grids.map(({ name }) => name)) }) : at(objects, 0);
  const named = r.pairs({ [objectName(subject.name, study ? "grids" : "grid")]: value });
  const warnings = grids.flatMap((grid, i) => {
    // The name of the file, of the object or of the list's item stands for the grid's.
    const lost = losses(grid, () => ({ ...readGrid(r.file(at(objects, i), false)).grid, name: grid.name }));
    return study ? lost.map((each) => reworded(each, (text) => about(gridTitle(grid.name, i + 1), text))) : lost;
  });
  return {
    body: gzipSync(r.file(workspace ? named : value, workspace), { mtime: 0 }),
    warnings: [...studyLosses(study), ...warnings],
  };
}

/** A grid, or a study as a named list of grids, in a workspace for R's `load`. */
export function writeGridRdata(subject: Grid | Study): Written<Uint8Array> {
  return write(subject, true);
}

/** The same as one object, for R's `readRDS`. */
export function writeGridRds(subject: Grid | Study): Written<Uint8Array> {
  return write(subject, false);
}
