// What the author of a page asks for, read from the attributes of <rep-grid-interview>.
import type { Problem } from "../grid/findings.js";
import type { Scale } from "../grid/grid.js";
import { LIMITS } from "../grid/limits.js";
import { listed, msg, quote, sentences, type Text, verbatim } from "../text/message.js";

/** The attributes that decide which questions are asked. */
export const QUESTION_ATTRIBUTES = [
  "topic",
  "elements",
  "element-prompts",
  "constructs",
  "min",
  "max",
  "construct-count",
  "method",
] as const;

/** The attributes that decide how the interview and its results are shown. */
export const DISPLAY_ATTRIBUTES = ["show-results", "theme", "engine"] as const;

export type AttributeName = (typeof QUESTION_ATTRIBUTES)[number] | (typeof DISPLAY_ATTRIBUTES)[number];
export type Attributes = { readonly [Name in AttributeName]?: string };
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
  readonly constructs: readonly Poles[];
  readonly scale: Scale;
  /** The constructs in all, given and elicited. */
  readonly constructCount: number;
  readonly method: Method;
  readonly showResults: boolean;
  readonly theme?: "light" | "dark" | "print";
  readonly engine?: "auto" | "edge" | "browser";
}

/** The most elements, and the most constructs, in an interview. */
export const MOST_ITEMS = 100;

/** The longest scale whose points can still be tapped side by side on a phone. */
const MOST_POINTS = 13;

const DEFAULT_CONSTRUCT_COUNT = 8;

export function groupSize(method: Method): 2 | 3 {
  return method === "pairs" ? 2 : 3;
}

/** Trims typed text and collapses its runs of spaces. */
export function tidy(text: string): string {
  return text.trim().replace(/\s+/g, " ");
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

/** Reads single attributes, and gathers what is wrong with them. An empty attribute counts as none. */
class AttributeReader {
  readonly problems: Problem[] = [];
  readonly #attributes: Attributes;

  constructor(attributes: Attributes) {
    this.#attributes = attributes;
  }

  /** `syntax` says how the attribute is written, which someone who fills in a form need not know. */
  refuse(where: AttributeName, plain: Text, syntax?: Text): undefined {
    this.problems.push(syntax ? { where, message: sentences(plain, syntax), plain } : { where, message: plain });
  }

  text(name: AttributeName): string {
    return tidy(this.#attributes[name] ?? "");
  }

  label(name: AttributeName, label: string): string {
    if (label.length > LIMITS.labelLength) {
      this.refuse(
        name,
        msg("{label} is longer than the limit of {limit} characters.", {
          label: quote(label),
          limit: LIMITS.labelLength,
        }),
      );
    }
    return label;
  }

  list(name: AttributeName): string[] {
    const items = this.text(name).split(";").map(tidy).filter(Boolean);
    if (items.length > MOST_ITEMS) {
      this.refuse(
        name,
        msg("There are {count}, and the limit is {limit}.", { count: items.length, limit: MOST_ITEMS }),
      );
    }
    return items.slice(0, MOST_ITEMS);
  }

  whole(name: AttributeName): number | undefined {
    const text = this.text(name).replace("−", "-");
    if (/^[+-]?\d{1,6}$/.test(text)) return Number(text) + 0;
    if (!text) return undefined;
    return this.refuse(name, msg("Expected a whole number, but found {text}.", { text: quote(text) }));
  }

  word<const Word extends string>(name: AttributeName, words: readonly Word[]): Word | undefined {
    const text = this.text(name);
    const word = words.find((known) => known === text.toLowerCase());
    if (word || !text) return word;
    const choices = listed(words.map(verbatim), "or");
    return this.refuse(name, msg("Expected {choices}, but found {text}.", { choices, text: quote(text) }));
  }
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

function constructsOf(read: AttributeReader): Poles[] {
  const constructs: Poles[] = [];
  for (const item of read.list("constructs")) {
    // A colon with spaces round it takes precedence, so that a pole can contain a colon: "before 9:00 : later".
    const poles = item.split(item.includes(" : ") ? " : " : ":").map((pole) => read.label("constructs", tidy(pole)));
    const [left = "", right = ""] = poles;
    if (poles.length !== 2 || !left || !right) {
      const found = msg("{item} is not a construct. Write two poles with a colon between them.", { item: quote(item) });
      read.refuse("constructs", found, msg("Put a semicolon before the next construct: “calm:hectic;mine:shared”."));
    } else if (isSameName(left, right)) {
      read.refuse("constructs", msg("The two poles of {construct} are the same.", { construct: quote(item) }));
    } else if (constructs.some((earlier) => isSameConstruct(earlier, { left, right }))) {
      read.refuse("constructs", listedTwice(item));
    }
    constructs.push({ left, right });
  }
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

function countOf(read: AttributeReader, given: number): number {
  const count = read.whole("construct-count") ?? (given || DEFAULT_CONSTRUCT_COUNT);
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
  const constructs = constructsOf(read);
  const settings = {
    topic,
    elements,
    prompts,
    constructs,
    scale: scaleOf(read),
    constructCount: countOf(read, constructs.length),
    method,
    showResults: read.word("show-results", ["true", "false"]) !== "false",
    theme: read.word("theme", ["light", "dark", "print"]),
    engine: read.word("engine", ["auto", "edge", "browser"]),
  };
  return { settings, problems: read.problems };
}

/** The attributes that ask the same questions as these settings. */
export function questionAttributes(settings: Settings): Attributes {
  return {
    topic: settings.topic,
    elements: settings.elements.join(";"),
    "element-prompts": settings.prompts.join(";"),
    constructs: settings.constructs.map(({ left, right }) => `${left} : ${right}`).join(";"),
    min: String(settings.scale.min),
    max: String(settings.scale.max),
    "construct-count": String(settings.constructCount),
    method: settings.method,
  };
}
