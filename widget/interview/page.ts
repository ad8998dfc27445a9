// What the page's author wrote: the element's attributes, and the pictures among its children.
import type { Problem } from "../../core/grid/findings.js";
import { ATTRIBUTES, type Attributes, tidy } from "../../core/interview/attributes.js";
import { isSameName, readSettings, type Settings } from "../../core/interview/settings.js";
import { type Message, msg, quote } from "../../core/text/message.js";

export interface Page {
  readonly settings: Settings;
  readonly problems: readonly Problem[];
  /** For each of the page's elements, its picture if it has one. */
  readonly pictures: readonly (HTMLImageElement | undefined)[];
}

function pictureFault(names: readonly string[], index: number, { elements }: Settings): Message | undefined {
  const [name = "", number] = [names[index], index + 1];
  if (!name) return msg("Picture {number} has no alt text, which is to be its name.", { number });
  if (name.includes(";")) return msg("The name {name} has a semicolon. Use a comma.", { name: quote(name) });
  if (names.slice(0, index).some((other) => isSameName(other, name))) {
    return msg("Two pictures are called {name}.", { name: quote(name) });
  }
  if (elements.some((element) => isSameName(element, name))) return undefined;
  return msg("The picture {name} is not among the elements.", { name: quote(name) });
}

/** A page may have other pictures there, to show until the script has loaded: decorations, or none that names an element. */
function picturesIn(host: Element, { elements = "", "element-prompts": prompts = "" }: Attributes): HTMLImageElement[] {
  const images = [...host.querySelectorAll<HTMLImageElement>(':scope > img:not([alt=""]), :scope > picture > img')];
  const isListed = ({ alt }: HTMLImageElement): boolean => elements.split(";").some((name) => isSameName(name, alt));
  const areMeant = tidy(elements) ? images.some(isListed) : !tidy(prompts) && images.length > 1;
  return areMeant ? images : [];
}

/** Pictures are the elements, unless an attribute lists those. */
export function readPage(host: Element): Page {
  const attributes = Object.fromEntries(ATTRIBUTES.map((name) => [name, host.getAttribute(name) ?? undefined]));
  const images = picturesIn(host, attributes);
  const names = images.map(({ alt }) => tidy(alt));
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
