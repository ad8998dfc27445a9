// What the person is told, and how the grid is handed in.
import { elementsNamed, listNumbered } from "../grid/find-element.js";
import { type Roles, rolesOf } from "../grid/grid.js";
import { msg, quote } from "../text/message.js";
import type { AttributeReader, Attributes } from "./attributes.js";
import { destinationFault } from "./destination.js";

/** What the page does not set is left out. */
export interface Brief {
  /** Blank lines separate the paragraphs of these two. */
  readonly intro?: string;
  readonly consent?: string;
  /** Ends the question that asks for a construct: "in terms of how they teach". */
  readonly qualifier?: string;
  /** By their numbers among the page's elements or prompts. */
  readonly roles?: Roles;
  readonly returnTo?: string;
  readonly hideNames?: true;
}

function roleOf(read: AttributeReader, role: "self" | "ideal", labels: readonly string[]): number | undefined {
  const text = read.text(role);
  const [number] = text ? elementsNamed(labels, text) : [];
  if (number || !text) return number;
  const message =
    labels.length > 0
      ? msg("{name} is not among the elements or prompts, which are {labels}.", {
          name: quote(text),
          labels: listNumbered(labels, 20),
        })
      : msg("This must be one of the elements or prompts, and there are none.");
  return read.refuse(role, message);
}

/** `labels` are the page's elements or prompts. */
export function briefOf(read: AttributeReader, labels: readonly string[]): Brief {
  const [intro, consent] = [read.paragraphs("intro"), read.paragraphs("consent")];
  const qualifier = read.label("qualifier", read.text("qualifier")).replace(/^[…, ]+|[?.… ]+$/g, "");
  const [self, ideal] = [roleOf(read, "self", labels), roleOf(read, "ideal", labels)];
  if (self && self === ideal) read.refuse("ideal", msg("The same one cannot be both the self and the ideal."));
  const roles = rolesOf(self, ideal);
  const returnTo = read.text("return-to");
  const fault = returnTo && destinationFault(returnTo);
  if (fault) read.refuse("return-to", fault);
  return {
    ...(intro && { intro }),
    ...(consent && { consent }),
    ...(qualifier && { qualifier }),
    ...(roles && { roles }),
    ...(returnTo && { returnTo }),
    ...(read.flag("hide-names") && { hideNames: true }),
  };
}

/** The attributes that give this brief. */
export function briefAttributes({ intro, consent, qualifier, roles, returnTo, hideNames }: Brief): Attributes {
  const [self, ideal] = [roles?.self?.toString(), roles?.ideal?.toString()];
  return { intro, consent, qualifier, self, ideal, "return-to": returnTo, "hide-names": hideNames && "true" };
}
