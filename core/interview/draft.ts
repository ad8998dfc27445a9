// An interview as text, for the tab's storage and for the file of "Save and continue later". Later releases must open
// it: if its shape changes, raise VERSION and keep reading the old one.
import { RepGridError } from "../grid/errors.js";
import type { Preferred } from "../grid/grid.js";
import { LIMITS } from "../grid/limits.js";
import { isRecord } from "../grid/values.js";
import { msg } from "../text/message.js";
import { BRIEF_ATTRIBUTES, QUESTION_ATTRIBUTES } from "./attributes.js";
import { briefAttributes } from "./brief.js";
import { type Answer, type Interview, type Round, SOURCES, STATUSES, type Step } from "./interview.js";
import { lacksConsent } from "./mistakes.js";
import { questionAttributes, readSettings, type Settings } from "./settings.js";
import { goTo, next } from "./steps.js";

const FORMAT = "repgrid-interview";

/** Version 1 lacks the brief, the overall construct, consent, and what the results can add. */
const VERSION = 2;

/** Far more rounds or elements than anyone could skip or remove their way through. */
const MOST_ENTRIES = 5000;

const PREFERRED: readonly Preferred[] = ["left", "right", "none", "both", null];

const ERRORS = {
  "not-a-draft": msg("This is not a saved interview. Choose the file that “Save and continue later” gave you."),
  "finished-grid": msg("This file is a finished grid, so there is nothing to continue. You can hand it in as it is."),
  "newer-draft": msg(
    "This interview was saved by a newer version of the program. Open it on the page where you began it.",
  ),
  "damaged-draft": msg("This saved interview is damaged, and cannot be continued."),
  "other-interview": msg("This file was saved from a different interview. Open it on the page where you began it."),
};

function refuse(code: keyof typeof ERRORS): never {
  throw new RepGridError(422, code, ERRORS[code]);
}

function damaged(): never {
  return refuse("damaged-draft");
}

function record(value: unknown): Readonly<Record<string, unknown>> {
  return isRecord(value) ? value : damaged();
}

function text(value: unknown, most: number = LIMITS.labelLength): string {
  return typeof value === "string" && value.length <= most ? value : damaged();
}

function whole(value: unknown, least: number, most: number): number {
  return typeof value === "number" && Number.isInteger(value) && value >= least && value <= most ? value : damaged();
}

function oneOf<const Value>(value: unknown, values: readonly Value[]): Value {
  const found = values.find((known) => known === value);
  return found === undefined ? damaged() : found;
}

function list(value: unknown, least: number, most: number): readonly unknown[] {
  return Array.isArray(value) && value.length >= least && value.length <= most ? value : damaged();
}

/** A list of different indexes below `count`. */
function indexes(value: unknown, least: number, most: number, count: number): number[] {
  const found = list(value, least, most).map((index) => whole(index, 0, count - 1));
  return new Set(found).size === found.length ? found : damaged();
}

function settingsOf(value: unknown): Settings {
  const attributes = [...QUESTION_ATTRIBUTES, ...BRIEF_ATTRIBUTES].flatMap((name) =>
    name in record(value) ? [[name, text(record(value)[name], Infinity)]] : [],
  );
  const { settings, problems } = readSettings(Object.fromEntries(attributes));
  return problems.length > 0 ? damaged() : settings;
}

function roundOf(value: unknown, earlier: readonly Round[], elementCount: number, settings: Settings): Round {
  const round = record(value);
  const status = oneOf(round.status, STATUSES);
  if (round.kind === "new-element") {
    const rounds = indexes(round.rounds, 2, 2, earlier.length);
    if (rounds.some((index) => earlier[index]?.kind === "new-element")) damaged();
    const hasElement = round.element !== undefined || status === "taken";
    const element = hasElement && { element: whole(round.element, settings.elements.length, elementCount - 1) };
    const reversed = oneOf(round.reversed, [true, false]);
    return { kind: "new-element", status, rounds, reversed, name: text(round.name), ...element };
  }
  const kind = oneOf(round.kind, SOURCES);
  const shown = indexes(round.shown, kind === "given" || kind === "added" ? 0 : 2, 3, elementCount);
  const { min, max } = settings.scale;
  const answer = (rating: unknown): Answer =>
    rating === null || rating === "n/a" || (typeof rating === "number" && rating >= min && rating <= max)
      ? rating
      : damaged();
  const isGiven = earlier.filter((other) => other.kind === "given").length < settings.constructs.length;
  if (kind === "given" && !(isGiven && (status === "taken" || status === "removed"))) damaged();
  return {
    kind,
    status,
    shown,
    alike: indexes(round.alike, 0, 2, elementCount).map((element) => oneOf(element, shown)),
    left: text(round.left),
    right: text(round.right),
    preferred: oneOf(round.preferred, PREFERRED),
    note: text(round.note, LIMITS.noteLength),
    ratings: list(round.ratings, 0, elementCount).map(answer),
  };
}

function stepOf(value: unknown, rounds: readonly Round[], elementCount: number): Step {
  const step = record(value);
  const { kind } = step;
  if (kind === "review" || kind === "done") return { kind };
  if (kind === "topic" || kind === "elements") return step.detour ? { kind, detour: true } : { kind };
  if (kind === "rate-element") return { kind, element: whole(step.element, 0, elementCount - 1), detour: true };
  const round = whole(step.round, 0, rounds.length - 1);
  const source = rounds[round]?.kind;
  if (source === "new-element") return { kind: oneOf(kind, ["invite", "rate-new"]), round };
  if (kind === "edit") return { kind, round, detour: true };
  return {
    kind: oneOf(kind, source === "given" || source === "added" ? ["rate"] : ["elicit", "opposite", "rate"]),
    round,
  };
}

function parse(draft: string): Readonly<Record<string, unknown>> {
  try {
    return record(JSON.parse(draft));
  } catch {
    return draft.slice(0, 100).includes(FORMAT) ? damaged() : refuse("not-a-draft");
  }
}

/** Whether two interviews ask about the same things on the same scale. Their length and method may differ. */
function isSameInterview(a: Settings, b: Settings): boolean {
  const subject = (settings: Settings): string =>
    JSON.stringify({ ...questionAttributes(settings), "construct-count": "", method: "" });
  return subject(a) === subject(b);
}

export function writeDraft({ settings, ...answers }: Interview): string {
  const attributes = { ...questionAttributes(settings), ...briefAttributes(settings.brief) };
  return JSON.stringify({ format: FORMAT, version: VERSION, settings: attributes, ...answers });
}

/**
 * Checks a draft and gives its interview, or throws a 422 whose message is for the person. A page that sets no topic,
 * elements, constructs or scale continues any interview, with the brief that its file has. Another page continues
 * only its own, with its own brief.
 */
export function readDraft(written: string, page: Settings, from: "file" | "tab" = "file"): Interview {
  const draft = parse(written);
  if (draft.format !== FORMAT) refuse(Array.isArray(draft.ratings) ? "finished-grid" : "not-a-draft");
  if (whole(draft.version, 1, Infinity) > VERSION) refuse("newer-draft");
  const saved = settingsOf(draft.settings);
  const takesAny = isSameInterview(page, readSettings({}).settings);
  if (!takesAny && !isSameInterview(page, saved)) refuse("other-interview");
  const ownsBrief = takesAny && Object.keys(saved.brief).length > 0 && (from === "file" || draft.ownsBrief === true);
  const settings = { ...saved, brief: { ...(ownsBrief && saved.brief), ...page.brief } };
  const fixed = settings.elements.length + settings.prompts.length;
  const elements = list(draft.elements, fixed, MOST_ENTRIES).map((value) => ({
    name: text(record(value).name),
    removed: oneOf(record(value).removed, [true, false]),
  }));
  const rounds: Round[] = [];
  for (const round of list(draft.rounds, 0, MOST_ENTRIES)) {
    if (rounds.at(-1)?.status === "open") damaged();
    rounds.push(roundOf(round, rounds, elements.length, settings));
  }
  const [topic, method] = [text(draft.topic), oneOf(draft.method, ["triads", "pairs"])];
  const step = stepOf(draft.step, rounds, elements.length);
  const interview = {
    settings,
    topic,
    method,
    elements,
    rounds,
    step,
    ...(draft.consented === true && { consented: true }),
    ...(draft.usedNames !== undefined && { usedNames: list(draft.usedNames, 0, Infinity).map((name) => text(name)) }),
    ...(ownsBrief && { ownsBrief }),
  };
  if (lacksConsent(interview)) return goTo(interview, { kind: "topic" });
  // A finished interview makes its form valid, so a draft that claims to be finished is checked again.
  return interview.step.kind === "done" ? next(goTo(interview, { kind: "review" })) : interview;
}
