// Where a finished grid is handed in: the address in `return-to`, with the grid's link and the person's code filled in.
import { type Message, msg, verbatim } from "../text/message.js";

/** A form tool encodes the braces when it makes a prefilled link. */
const PLACEHOLDER = /(?:\{|%7B)(link|code)(?:\}|%7D)/gi;

/** Past these lengths, some mail programs and many servers cut or refuse an address. */
const SAFE_LENGTH = { mail: 2000, web: 8000 };

export interface Destination {
  readonly kind: "mail" | "web";
  readonly address: string;
  /** What the person is shown first: the host, or every recipient. */
  readonly receivers: readonly string[];
  /** Whether the address has the link in it. If not, the person must paste it there. */
  readonly hasLink: boolean;
  readonly isLong: boolean;
}

function filled(template: string, values: Readonly<Record<"link" | "code", string>>): URL | undefined {
  const fill = (_: string, name: string): string =>
    // Half of an emoji cannot be encoded.
    encodeURIComponent(values[name.toLowerCase() === "link" ? "link" : "code"].replace(/\p{Cs}/gu, ""));
  try {
    return new URL(template.replace(PLACEHOLDER, fill));
  } catch {
    return undefined;
  }
}

function receiversOf({ protocol, host, pathname, search }: URL): string[] {
  if (protocol !== "mailto:") return [host];
  // In a mail address "+" is itself, and not a space.
  const fields = new URLSearchParams(`to=${pathname.replaceAll("&", "%26")}&${search.slice(1)}`.replaceAll("+", "%2B"));
  return [...fields]
    .flatMap(([name, value]) => (/^(to|cc|bcc)$/i.test(name) ? value.split(/[,;]/) : []))
    .map((receiver) => receiver.trim())
    .filter(Boolean);
}

/** Why an address cannot be used to hand in, if it cannot. */
export function destinationFault(template: string): Message | undefined {
  const [one, other] = ["a", "b"].map((value) => filled(template, { link: value, code: value }));
  if (!one || !other || !/^(https:\/\/|mailto:)/i.test(template)) {
    return msg("Give an address that starts with {web} or {mail}.", {
      web: verbatim("https://"),
      mail: verbatim("mailto:"),
    });
  }
  if (one.username || one.password) return msg("The address must not hold a user name or a password.");
  const receivers = receiversOf(one);
  if (one.protocol === "mailto:" && !(receivers.length > 0 && receivers.every((each) => /.@./.test(each)))) {
    return msg("Give the e-mail address that the grids are to go to, as in {example}.", {
      example: verbatim("mailto:tutor@example.edu"),
    });
  }
  const [link, code] = [verbatim("{link}"), verbatim("{code}")];
  if (receivers.join() !== receiversOf(other).join()) {
    return msg("{link} and {code} cannot be part of the host or of a recipient.", { link, code });
  }
  const [unknown] = /(?:\{|%7B)\w+(?:\}|%7D)/i.exec(template.replace(PLACEHOLDER, "")) ?? [];
  return unknown
    ? msg("Only {link} and {code} can be filled in, and not {unknown}.", { link, code, unknown })
    : undefined;
}

/** An e-mail that has no place for the link gets it at the end of its text. */
function withBody(template: string): string {
  const body = /[?&]body=[^&#]*/i;
  if (body.test(template)) return template.replace(body, "$&%0D%0A%0D%0A{link}");
  return `${template}${template.includes("?") ? "&" : "?"}body={link}`;
}

/** `template` has no fault. */
export function destinationOf(template: string, link = "", code = ""): Destination {
  const kind = /^mailto:/i.test(template) ? "mail" : "web";
  const hasPlace = [...template.matchAll(PLACEHOLDER)].some(([, name]) => name?.toLowerCase() === "link");
  const url = filled(kind === "mail" && !hasPlace ? withBody(template) : template, { link, code });
  if (!url) throw new TypeError("The address was not checked.");
  const { href } = url;
  return {
    kind,
    address: href,
    receivers: receiversOf(url),
    hasLink: hasPlace || kind === "mail",
    isLong: href.length > SAFE_LENGTH[kind],
  };
}
