// The home page's model in the tab's storage.

import type { Study } from "../../core/grid/grid.js";
import { stepsOf } from "../state/history.js";
import { emptyModel, isOwn, type Model, type Step } from "../state/model.js";
import { type Extent, readModel, writeModel } from "../state/saved.js";
import { keep, recall } from "../state/tab-storage.js";
import { originOf } from "./address.js";

const KEY = `repgrid-edge ${location.pathname}`;

/** If storage is short, most undo steps are dropped first, and then the files. */
const EXTENTS: readonly Extent[] = [
  { steps: 20, files: true },
  { steps: 3, files: true },
  { steps: 3, files: false },
  { steps: 0, files: false },
];

/** Whether the reader would miss it. */
export function isWork(step: Step): boolean {
  return isOwn(step) || step.document?.changed === "settings" || "cells" in step.view.panels;
}

/** Gives false if some of the reader's work could not be kept. */
export function keepModel(model: Model): boolean {
  const extent = EXTENTS.find((each) => keep(KEY, writeModel(model, each)));
  const isLeftOut = ({ document }: Step): boolean =>
    !extent || (extent.steps === 0 && document?.id !== model.document?.id);
  return !stepsOf(model).some((step) => isWork(step) && isLeftOut(step));
}

/** Format version 2 kept a study for each link, and the reader's own under "". */
function fromVersion2(text: string): Model | undefined {
  const kept: Record<string, { readonly study?: Study; readonly onDevice?: boolean }> = JSON.parse(text);
  const empty = emptyModel(Date.now());
  let { nextId } = empty;
  const steps = Object.entries(kept).flatMap(([source, { study }]): Step[] => {
    if (!study) return [];
    const id = nextId++;
    const grids = study.grids.map(({ name }) => ({ id: nextId++, name }));
    const ids = grids.map((grid) => grid.id);
    const reading = [{ asker: "reader" as const, origin: originOf(source), warnings: [], grids }];
    return [{ document: { id, study, ids, changed: "grids" }, view: { ...empty.view, shown: id + 1 }, reading }];
  });
  const privacy = { nameless: false, onDevice: Object.values(kept).some(({ onDevice }) => onDevice) };
  return steps[0] && { ...empty, ...steps.at(-1), past: steps.slice(0, -1), privacy, nextId };
}

export function keptModel(): Model | undefined {
  const text = recall(KEY);
  try {
    return text === undefined ? undefined : (readModel(text) ?? fromVersion2(text));
  } catch {
    return undefined;
  }
}
