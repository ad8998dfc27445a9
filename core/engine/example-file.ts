import { EXAMPLES } from "../examples/index.js";
import type { InputFile } from "../formats/read/read.js";
import { badOption } from "../grid/errors.js";
import { listed, msg, quote, verbatim } from "../text/message.js";

/** One of the invented examples, as the file that a user might have sent. */
export function exampleFile(name: string): InputFile {
  const example = EXAMPLES.get(name);
  if (example) return { bytes: new TextEncoder().encode(JSON.stringify(example)) };
  const names = listed([...EXAMPLES.keys()].map(verbatim), "or");
  throw badOption("example", msg("There is no example {name}. Choose {names}.", { name: quote(name), names }));
}
