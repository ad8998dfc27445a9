import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";

const CHUNKS = "dist/site/pieces";

/** Scripts with all that they import at once. */
function withImports(paths, found = new Set()) {
  for (const path of paths.filter((each) => !found.has(each))) {
    found.add(path);
    const imports = [...readFileSync(path, "utf8").matchAll(/(?:from|import)"(\.[^"]+)"/g)];
    withImports(
      imports.map(([, name]) => join(dirname(path), name)),
      found,
    );
  }
  return [...found];
}

const piece = (name) =>
  join(
    CHUNKS,
    readdirSync(CHUNKS).find((file) => file.startsWith(`${name}-`)),
  );
const gzipped = (...paths) => withImports(paths).reduce((sum, path) => sum + gzipSync(readFileSync(path)).length, 0);

/** What a page must load, in bytes of gzip. */
export function scriptSizes() {
  return {
    element: gzipped("dist/site/widget.js"),
    firstFigure: gzipped("dist/site/widget.js", piece("cliques")),
    engine: gzipped(piece("engine")),
  };
}
