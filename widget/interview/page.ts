// What the page's author wrote: the element's attributes, and the pictures among its children.
import type { Problem } from "../../core/grid/findings.js";
import { ATTRIBUTES, tidy } from "../../core/interview/attributes.js";
import { isSameName, readSettings, type Settings } from "../../core/interview/settings.js";
import { type Message, msg, quote } from "../../core/text/message.js";

export interface Page {
  readonly settings: Settings;
  readonly problems: readonly Problem[];
  /** For each of the page's elements, its picture if it has one. */
  readonly pictures: readonly (HTMLImageElement | undefined)[];
}

function pictureFault(names: readonly string[], index: number, { elements, prompts }: Settings): Message | undefined {
  const [name = "", number] = [names[index], index + 1];
  if (!name) return msg("Picture {number} has no alt text, which is to be its name.", { number });
  if (name.includes(";")) return msg("The name {name} has a semicolon. Use a comma.", { name: quote(name) });
  if (names.slice(0, index).some((other) => isSameName(other, name))) {
    return msg("Two pictures are called {name}.", { name: quote(name) });
  }
  if (prompts.length > 0 || elements.some((element) => isSameName(element, name))) return undefined;
  return msg("The picture {name} is not among the elements.", { name: quote(name) });
}

/** Pictures are the elements, unless an attribute lists those. */
export function readPage(host: Element): Page {
  const images = [...host.querySelectorAll("img")];
  const names = images.map(({ alt }) => tidy(alt));
  const attributes = Object.fromEntries(ATTRIBUTES.map((name) => [name, host.getAttribute(name) ?? undefined]));
  const { settings, problems } = readSettings({
    ...attributes,
    elements: attributes.elements?.trim() || names.join(";"),
  });
  const faults = names.flatMap((_, i) => pictureFault(names, i, settings) ?? []);
  return {
    settings,
    problems: faults.length > 0 ? faults.map((message) => ({ where: "img", message })) : problems,
    pictures: settings.elements.map((element) => images.find(({ alt }) => isSameName(alt, element))),
  };
}
