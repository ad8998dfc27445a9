import { EXAMPLES } from "../../core/examples/index.js";
import { badOption, quote, RepGridError } from "../../core/grid/errors.js";
import { listed } from "../../core/grid/wording.js";
import { unpackData } from "../../core/links/data.js";
import type { RequestContext } from "../env.js";
import type { Query } from "./query.js";
import { fetchSource } from "./source.js";
import { readUpload } from "./upload.js";

/** The file that a request is about. */
export interface Input {
  /** Unpacks on demand, so that a 304 does not pay for it. */
  readonly bytes: () => Uint8Array;
  /** The bytes, if they came from another server. */
  readonly fetched?: Uint8Array;
  readonly fileName?: string | undefined;
}

function exampleBytes(name: string): Uint8Array {
  const grid = EXAMPLES.get(name);
  if (!grid)
    throw badOption("example", `There is no example ${quote(name)}. Choose ${listed([...EXAMPLES.keys()], "or")}.`);
  return new TextEncoder().encode(JSON.stringify(grid));
}

/** The one input of a request: its body, `data`, `example` or `src`. */
export async function readInput(c: RequestContext, { input }: Query, optionKeys: readonly string[]): Promise<Input> {
  const upload = c.req.method === "POST" ? await readUpload(c.req.raw, optionKeys) : undefined;
  const ways = [...(upload?.bytes.length ? ["the body"] : []), ...input.keys()];
  if (ways.length > 1) {
    const message = `The grid is given more than once, in ${listed(ways)}. Give it in one way.`;
    throw new RepGridError(400, "several-inputs", message, [{ where: "query", message }]);
  }
  const [way, value = ""] = [...input][0] ?? [];
  if (way === "data") return { bytes: () => unpackData(value) };
  if (way === "example") return { bytes: () => exampleBytes(value) };
  if (way === "src") {
    const fetched = await fetchSource(value, c.env.SOURCE_HOSTS);
    return { bytes: () => fetched, fetched };
  }
  if (upload) return { bytes: () => upload.bytes, fileName: upload.fileName };
  const message =
    "No grid was given. POST a file, or add data=, src= or example=places to the address. " +
    "If you followed a link, it was probably cut short: copy the whole address again.";
  throw new RepGridError(400, "no-input", message, [{ where: "query", message }]);
}
