import { exampleFile } from "../../core/engine/example-file.js";
import type { Query } from "../../core/engine/query.js";
import type { InputFile } from "../../core/formats/read/read.js";
import { RepGridError } from "../../core/grid/errors.js";
import { unpackData } from "../../core/links/data.js";
import { listed, msg, verbatim } from "../../core/text/message.js";
import type { RequestContext } from "../env.js";
import { fetchSource } from "./source.js";
import { readUpload } from "./upload.js";

/** The files that a request is about. */
export interface Input {
  /** Unpacks on demand, so that a 304 does not pay for it. */
  readonly files: () => readonly InputFile[];
  /** The bytes, if they came from another server. */
  readonly fetched?: Uint8Array;
}

/** The one input of a request: its body, `data`, `example` or `src`. */
export async function readInput(c: RequestContext, { input }: Query, optionKeys: readonly string[]): Promise<Input> {
  const upload = c.req.method === "POST" ? await readUpload(c.req.raw, optionKeys) : undefined;
  const hasBody = upload?.some(({ bytes }) => bytes.length > 0);
  if (input.size + (hasBody ? 1 : 0) > 1) {
    const ways = listed([...(hasBody ? [msg("the body")] : []), ...[...input.keys()].map(verbatim)]);
    const message = msg("The grid is given more than once, in {ways}. Give it in one way.", { ways });
    throw new RepGridError(400, "several-inputs", message, [{ where: "query", message }]);
  }
  const [way, value = ""] = [...input][0] ?? [];
  if (way === "data") return { files: () => [{ bytes: unpackData(value) }] };
  if (way === "example") return { files: () => [exampleFile(value)] };
  if (way === "src") {
    const fetched = await fetchSource(value, c.env.SOURCE_HOSTS);
    return { files: () => [{ bytes: fetched }], fetched };
  }
  if (upload) return { files: () => upload };
  const message = msg(
    "No grid was given. POST a file, or add data=, src= or example=places to the address. If you followed a link, it was probably cut short: copy the whole address again.",
  );
  throw new RepGridError(400, "no-input", message, [{ where: "query", message }]);
}
