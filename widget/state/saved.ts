// The model as text, and back. Steps share most of their grids, so each different one is written once.
import type { Origin } from "../opening/origin.js";
import { stepOf, trimmed } from "./history.js";
import type { Model, Step } from "./model.js";

const VERSION = 3;

/** How much is written beside the present step. */
export interface Extent {
  /** The steps to undo, and as many to redo. */
  readonly steps: number;
  /** Whether a file goes along if a notice offers to read it another way. */
  readonly files: boolean;
}

/** The keys whose values, or the items of whose lists, are shared. */
const SHARED = ["grids", "origin", "warnings", "panels"];

const texts = new WeakMap<object, string>();

function base64(_: string, value: unknown): unknown {
  if (!(value instanceof ArrayBuffer)) return value;
  return { base64: btoa(Array.from(new Uint8Array(value), (byte) => String.fromCharCode(byte)).join("")) };
}

function bytes(key: string, value: { readonly base64?: string }): unknown {
  const text = key === "bytes" && value.base64;
  return typeof text === "string" ? Uint8Array.from(atob(text), (sign) => sign.charCodeAt(0)).buffer : value;
}

function withoutFiles(origin: Origin): Origin {
  return origin.files ? { ...origin, files: [] } : origin;
}

/** The text of a model that has no draft. */
export function writeModel(model: Model, { steps, files }: Extent): string {
  const places = new Map<string, number>();
  const placeOf = (value: object): { at: number } => {
    const text = texts.get(value) ?? JSON.stringify(value, base64);
    texts.set(value, text);
    if (!places.has(text)) places.set(text, places.size);
    return { at: places.get(text) ?? 0 };
  };
  const share = (key: string, value: unknown): unknown => {
    if (!SHARED.includes(key) || !(value instanceof Object)) return value;
    return Array.isArray(value) ? value.map((item) => (item instanceof Object ? placeOf(item) : item)) : placeOf(value);
  };
  const lighter = (step: Step): Step => ({
    ...stepOf(step),
    reading: step.reading.map((each) => {
      const { origin, warnings, source } = each;
      const isNeeded = files && (warnings.length > 0 || (source?.sheets?.length ?? 0) > 1);
      return origin && !isNeeded ? { ...each, origin: withoutFiles(origin) } : each;
    }),
  });
  const some = (all: readonly Step[]): Step[] => (steps > 0 ? trimmed(all, steps).map(lighter) : []);
  const body = JSON.stringify(
    { ...model, ...lighter(model), past: some(model.past), future: some(model.future) },
    share,
  );
  return `{"version":${VERSION},"model":${JSON.stringify(body)},"shared":[${[...places.keys()]}]}`;
}

/** The model in a text of `writeModel`, or `undefined` for any other. */
export function readModel(text: string): Model | undefined {
  try {
    const { version, model, shared } = JSON.parse(text, bytes);
    return version === VERSION ? JSON.parse(model, (_, value) => shared[value?.at] ?? value) : undefined;
  } catch {
    return undefined;
  }
}
