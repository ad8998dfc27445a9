import { badOption } from "../grid/errors.js";
import { kebabCase, refuseUnknown } from "../options/resolve.js";
import { msg, quote } from "../text/message.js";

/** The ways of naming a grid in an address. */
const INPUT_NAMES = ["data", "example", "src"] as const;

/** What newsletters and social sites add to a link. */
const TRACKING =
  /^(utm_.*|[a-z]*clid|[gw]braid|gad_.*|mc_[ce]id|igshi?d?|mkt_tok|_hs(enc|mi)|_g[al]|ref_src|srsltid)$/i;

/** The parameters of an address. */
export interface Query {
  /** The parameters among INPUT_NAMES. */
  readonly input: ReadonlyMap<string, string>;
  /** The others, by their camelCase names, still as text. */
  readonly options: Readonly<Record<string, string>>;
}

/** Reads a route's query, given the camelCase names of its options. */
export function readQuery(parameters: Iterable<readonly [string, string]>, keys: readonly string[]): Query {
  const given = new Map<string, string>();
  for (const [written, value] of parameters) {
    // An address copied out of HTML source has "&amp;" between its parameters.
    const name = written.replace(/^amp;/, "");
    if (TRACKING.test(name)) continue;
    const earlier = given.get(name) ?? value;
    if (earlier !== value) {
      throw badOption(
        name.slice(0, 60),
        msg("The option {name} is given twice, as {first} and {second}. Give it once.", {
          name: quote(name),
          first: quote(earlier),
          second: quote(value),
        }),
      );
    }
    given.set(name, value);
  }
  const names = given.size > 0 ? keys.map(kebabCase) : [];
  refuseUnknown(given.keys(), [...names, ...INPUT_NAMES]);
  const input = new Map<string, string>();
  const options: Record<string, string> = {};
  for (const [name, value] of given) {
    const key = keys[names.indexOf(name)];
    if (key) options[key] = value;
    else input.set(name, value);
  }
  return { input, options };
}
