import { EXAMPLES } from "../examples/index.js";
import type { InputFile } from "../formats/read/read.js";
import { badOption } from "../grid/errors.js";
import { listed, quote } from "../grid/wording.js";

/** One of the invented examples, as the file that a user might have sent. */
export function exampleFile(name: string): InputFile {
  const example = EXAMPLES.get(name);
  if (example) return { bytes: new TextEncoder().encode(JSON.stringify(example)) };
  throw badOption("example", `There is no example ${quote(name)}. Choose ${listed([...EXAMPLES.keys()], "or")}.`);
}
