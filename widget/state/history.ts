// The way back to earlier steps, and forward again.
import { type Id, isOwn, type Model, type Step, withView, withWork } from "./model.js";

const DEPTH = 200;

export function stepOf({ document, view, reading }: Step): Step {
  return { document, view, reading };
}

/** The last `most` steps, and the last step of up to `most` earlier openings, so that Back can find them. */
export function trimmed(steps: readonly Step[], most: number): readonly Step[] {
  const last = new Map(steps.map((step) => [step.document?.id, step]));
  const isKept = (step: Step, i: number): boolean => i >= steps.length - most || last.get(step.document?.id) === step;
  return steps.filter(isKept).slice(-2 * most);
}

/** Moves on to a new step. */
export function advance(model: Model, next: Step): Model {
  const past = model.document ? trimmed([...model.past, stepOf(model)], DEPTH) : model.past;
  return { ...model, ...stepOf(next), past, future: [] };
}

/** An earlier or later step, seen from the tab that the reader is on. */
function fromHere({ view: { tab, onTabs, panels } }: Model, step: Step): Step {
  return withView(step, { tab, onTabs, panels });
}

/** Undoes or redoes a step. */
export function travel(model: Model, way: "back" | "forward"): Model {
  const [from, to] = way === "back" ? (["past", "future"] as const) : (["future", "past"] as const);
  const step = model[from].at(-1);
  if (!step) return model;
  return { ...model, ...fromHere(model, step), [from]: model[from].slice(0, -1), [to]: [...model[to], stepOf(model)] };
}

/** Every step within reach, with the present one last. */
export function stepsOf(model: Model): Step[] {
  return [...model.future, ...model.past, model];
}

/** Returns to the grids of another opening, as they were left. The present ones stay within reach, and an example says so. */
export function visit(model: Model, work: Id | undefined): Model {
  const step = stepsOf(model).findLast(({ document }) => document?.id === work);
  if (!step || step === model) return model;
  const replaced = isOwn(model) && !isOwn(step) ? model.document?.id : undefined;
  return advance(model, withWork(fromHere(model, step), { replaced }));
}

/** Makes a change that Undo does not take back. */
export function inEveryStep(model: Model, change: (step: Step) => Step): Model {
  return { ...model, ...change(stepOf(model)), past: model.past.map(change), future: model.future.map(change) };
}
