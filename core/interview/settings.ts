// What the author of a page asks for, read from the attributes of <rep-grid-interview>.
import type { Problem } from "../grid/findings.js";
import type { Scale } from "../grid/grid.js";
import { msg, quote, type Text } from "../text/message.js";
import { AttributeReader, type Attributes, MOST_ITEMS, tidy } from "./attributes.js";
import { type Brief, briefOf } from "./brief.js";

export type Method = "triads" | "pairs";

export interface Poles {
  readonly left: string;
  readonly right: string;
}

export interface Settings {
  /** `""` if the person is to choose it. */
  readonly topic: string;
  readonly elements: readonly string[];
  readonly prompts: readonly string[];
  /** Those that everyone rates. */
  readonly constructs: readonly Poles[];
  /** Whether the last of them is the overall construct. */
  readonly hasOverall: boolean;
  readonly scale: Scale;
  /** The constructs in all, given and elicited. */
  readonly constructCount: number;
  readonly method: Method;
  readonly brief: Brief;
  readonly showResults: boolean;
  readonly theme?: "light" | "dark" | "print";
  readonly engine?: "auto" | "edge" | "browser";
}

/** The longest scale whose points can still be tapped side by side on a phone. */
const MOST_POINTS = 13;

const DEFAULT_CONSTRUCT_COUNT = 8;

export function groupSize(method: Method): 2 | 3 {
  return method === "pairs" ? 2 : 3;
}

/** Whether two names differ in nothing but letter case and spacing. */
export function isSameName(a: string, b: string): boolean {
  return tidy(a).normalize().toLowerCase() === tidy(b).normalize().toLowerCase();
}

/** Whether two constructs have the same poles, in either order. */
export function isSameConstruct(a: Poles, { left, right }: Poles): boolean {
  return (
    (isSameName(a.left, left) && isSameName(a.right, right)) || (isSameName(a.left, right) && isSameName(a.right, left))
  );
}

function listedTwice(item: string): Text {
  return msg("{item} is in the list twice.", { item: quote(item) });
}

function namesOf(read: AttributeReader, name: "elements" | "element-prompts", method: Method): string[] {
  const names = read.list(name).map((item) => read.label(name, item));
  if (read.text(name) && names.length < groupSize(method)) {
    const found = msg("At least {least} are needed, but there {count, plural, one {is #} other {are #}}.", {
      least: groupSize(method),
      count: names.length,
    });
    read.refuse(name, found, msg("Separate them with semicolons, as in “home;work;the park”."));
  }
  // A prompt may come twice, to ask for two friends.
  const repeated = names.find((item, i) => names.slice(0, i).some((earlier) => isSameName(earlier, item)));
  if (repeated && name === "elements") read.refuse(name, listedTwice(repeated));
  return names;
}

function constructsOf(read: AttributeReader, name: "constructs" | "overall"): Poles[] {
  const constructs: Poles[] = [];
  for (const item of read.list(name)) {
    // A colon with spaces round it takes precedence, so that a pole can contain a colon: "before 9:00 : later".
    const poles = item.split(item.includes(" : ") ? " : " : ":").map((pole) => read.label(name, tidy(pole)));
    const [left = "", right = ""] = poles;
    if (poles.length !== 2 || !left || !right) {
      const found = msg("{item} is not a construct. Write two poles with a colon between them.", { item: quote(item) });
      const syntax = msg("Put a semicolon before the next construct: “calm:hectic;mine:shared”.");
      read.refuse(name, found, name === "constructs" ? syntax : undefined);
    } else if (isSameName(left, right)) {
      read.refuse(name, msg("The two poles of {construct} are the same.", { construct: quote(item) }));
    } else if (constructs.some((earlier) => isSameConstruct(earlier, { left, right }))) {
      read.refuse(name, listedTwice(item));
    }
    constructs.push({ left, right });
  }
  if (name === "overall" && constructs.length > 1) read.refuse(name, msg("There can be only one overall construct."));
  return constructs;
}

function scaleOf(read: AttributeReader): Scale {
  const before = read.problems.length;
  const [min, max] = [read.whole("min") ?? 1, read.whole("max") ?? 5];
  if (read.problems.length > before) return { min, max };
  if (min >= max) {
    read.refuse(
      "max",
      msg("The scale runs from {min} to {max}, but its first number must be the lower.", { min, max }),
    );
  }
  if (max - min >= MOST_POINTS) {
    const message = msg("The scale runs from {min} to {max}, but at most {limit} points fit on a phone.", {
      min,
      max,
      limit: MOST_POINTS,
    });
    read.refuse("max", message);
  }
  return { min, max };
}

/** Supplied constructs without a count are a questionnaire. An overall construct alone is not. */
function countOf(read: AttributeReader, given: number): number {
  const count =
    read.whole("construct-count") ?? (read.text("constructs") && given > 0 ? given : DEFAULT_CONSTRUCT_COUNT);
  if (count < 1 || count > MOST_ITEMS) {
    const message = msg("Expected a number from 1 to {limit}, but found {count}.", { limit: MOST_ITEMS, count });
    read.refuse("construct-count", message);
  } else if (count < given) {
    const message = msg(
      "It includes the {given, plural, one {# construct} other {# constructs}} that you supply, so it must be at least {given}. To elicit {count} more, write {total}.",
      { given, count, total: given + count },
    );
    read.refuse("construct-count", message);
  }
  return count;
}

/** The settings, which can be used only if there are no problems. Each problem names its attribute. */
export function readSettings(attributes: Attributes): { settings: Settings; problems: readonly Problem[] } {
  const read = new AttributeReader(attributes);
  const method = read.word("method", ["triads", "pairs"]) ?? "triads";
  const topic = read.label("topic", read.text("topic"));
  const [elements, prompts] = [namesOf(read, "elements", method), namesOf(read, "element-prompts", method)];
  if (elements.length > 0 && prompts.length > 0) {
    read.refuse("element-prompts", msg("Give either the elements or prompts for them, not both."));
  }
  const [listed, [overall]] = [constructsOf(read, "constructs"), constructsOf(read, "overall")];
  const constructs = overall ? [...listed.filter((each) => !isSameConstruct(each, overall)), overall] : listed;
  const settings = {
    topic,
    elements,
    prompts,
    constructs,
    hasOverall: overall !== undefined,
    scale: scaleOf(read),
    constructCount: countOf(read, constructs.length),
    method,
    brief: briefOf(read, [...elements, ...prompts]),
    showResults: read.word("show-results", ["true", "false"]) !== "false",
    theme: read.word("theme", ["light", "dark", "print"]),
    engine: read.word("engine", ["auto", "edge", "browser"]),
  };
  return { settings, problems: read.problems };
}

/** The attributes that ask the same questions as these settings. */
export function questionAttributes(settings: Settings): Attributes {
  const constructs = settings.constructs.map(({ left, right }) => `${left} : ${right}`);
  // It is left out unless it is set, since the tab's storage has these attributes in its keys.
  const overall = settings.hasOverall && { overall: constructs.pop() };
  return {
    topic: settings.topic,
    elements: settings.elements.join(";"),
    "element-prompts": settings.prompts.join(";"),
    constructs: constructs.join(";"),
    min: String(settings.scale.min),
    max: String(settings.scale.max),
    "construct-count": String(settings.constructCount),
    method: settings.method,
    ...overall,
  };
}
