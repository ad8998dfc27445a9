import { joined, listed, type Message, msg, quote, sentences, verbatim } from "../text/message.js";
import { badOption } from "./errors.js";
import type { Grid } from "./grid.js";

/** A label as it is compared with another: letter case and spacing do not count. */
export function comparable(label: string): string {
  return label.normalize().toLowerCase().replace(/\s+/g, "");
}

/** Names after their numbers, for a message: "1 “Me” and 2 “Mum”". */
export function listNumbered(names: readonly string[], most?: number): Message {
  return listed(
    names.map((name, i) => joined([i + 1, quote(name)], " ")),
    "and",
    most,
  );
}

export function listElements({ elements }: Grid): Message {
  return listNumbered(elements, 20);
}

/** The numbers (from 1) of the elements that a number or a name can mean. A number is a name only past the last. */
export function elementsNamed(elements: readonly string[], wanted: string | number): number[] {
  const text = String(wanted).trim();
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= elements.length) return [Number(text)];
  const numbersOf = (matches: (name: string) => boolean): number[] =>
    elements.flatMap((name, e) => (matches(name) ? [e + 1] : []));
  const exact = numbersOf((name) => name === text);
  return exact.length > 0 ? exact : numbersOf((name) => comparable(name) === comparable(text));
}

/** The number in `grid` of the element that has this number in `other`: by its role title if both have titles, else by its name. */
export function counterpartOf(number: number, other: Grid, grid: Grid): number | undefined {
  const title = other.roleTitles?.[number - 1];
  const [name, names] =
    title && grid.roleTitles ? [title, grid.roleTitles] : [other.elements[number - 1], grid.elements];
  const isNamed = (element: string | undefined): boolean =>
    name !== undefined && element !== undefined && comparable(element) === comparable(name);
  return isNamed(names[number - 1]) ? number : names.findIndex(isNamed) + 1 || undefined;
}

/** The number of the one element that an option gives by number or by name. */
export function findElement(grid: Grid, wanted: string | number, option: string): number {
  const [text, found] = [String(wanted).trim(), elementsNamed(grid.elements, wanted)];
  if (found[0] && found.length === 1) return found[0];
  const plain =
    found.length > 1
      ? msg("More than one element is called {name}. Give its number: {numbers}.", {
          name: quote(text),
          numbers: listed(found, "or"),
        })
      : msg("The grid has no element {name}. It has {elements}.", { name: quote(text), elements: listElements(grid) });
  const rule = msg("The option {option} must name one element.", { option: verbatim(option) });
  throw badOption(option, sentences(rule, plain), { plain });
}
