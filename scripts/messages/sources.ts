import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type ESTree, parseSync } from "rolldown/utils";

export interface Source {
  readonly path: string;
  readonly program: ESTree.Program;
  /** "core/grid/check.ts:12". */
  readonly placeOf: (node: { readonly start: number }) => string;
}

export function parseSource(path: string, text: string): Source {
  const { program } = parseSync(path, text);
  return { path, program, placeOf: ({ start }) => `${path}:${text.slice(0, start).split("\n").length}` };
}

/** All the code that can show text to a person, parsed. */
export function sources(): Source[] {
  return ["core", "functions", "widget"]
    .flatMap((top) => readdirSync(top, { recursive: true, encoding: "utf8" }).map((path) => join(top, path)))
    .filter((path) => path.endsWith(".ts"))
    .sort()
    .map((path) => parseSource(path, readFileSync(path, "utf8")));
}
