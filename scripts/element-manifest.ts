// The custom-elements manifest, from the comments on the elements' classes and the views' options.
import { readFile } from "node:fs/promises";
import { optionAttributes } from "./element-options.js";

const MODULE = "dist/site/widget.js";

interface Entry {
  readonly name: string;
  readonly description: string;
  readonly type?: { readonly text: string };
}

/** The lines of one kind, each written `@kind {type} name - description`, where the type may be left out. */
function tagged(comment: string, kind: string): Entry[] {
  const lines = comment.matchAll(new RegExp(`@${kind} (?:\\{(.+?)\\} )?(\\S+) - (.+)`, "g"));
  return Array.from(lines, ([, type, name = "", description = ""]) => ({
    name,
    description,
    ...(type && { type: { text: type } }),
  }));
}

async function declarationOf(
  tagName: string,
  name: string,
  attributes: ReturnType<typeof optionAttributes>,
): Promise<object> {
  const source = await readFile(`widget/${tagName}.ts`, "utf8");
  const [comment = "", description] = /\/\*\*\s+\* ([^\r\n]+)\s+\*\s+\* @attr.+?\*\//s.exec(source) ?? [];
  const own = tagged(comment, "attr");
  const options = attributes
    .filter((option) => !own.some(({ name }) => name === option.name))
    .map(({ name, description, expected }) => ({
      name,
      description: `${description} Takes ${expected}.`,
      type: { text: "string" },
    }));
  return {
    kind: "class",
    name,
    tagName,
    customElement: true,
    description,
    attributes: [...own, ...options],
    members: tagged(comment, "prop").map((entry) => ({ kind: "field", ...entry })),
    events: tagged(comment, "fires"),
    cssParts: tagged(comment, "csspart"),
    cssProperties: tagged(comment, "cssprop"),
  };
}

export async function elementManifest(): Promise<object> {
  const elements = [
    { tagName: "rep-grid", name: "RepGrid", options: optionAttributes() },
    { tagName: "rep-grid-interview", name: "RepGridInterview", options: [] },
  ];
  const declarations = await Promise.all(
    elements.map(({ tagName, name, options }) => declarationOf(tagName, name, options)),
  );
  const exports = elements.flatMap(({ tagName, name }) => [
    { kind: "js", name, declaration: { name, module: MODULE } },
    { kind: "custom-element-definition", name: tagName, declaration: { name, module: MODULE } },
  ]);
  return {
    schemaVersion: "2.1.0",
    modules: [{ kind: "javascript-module", path: MODULE, declarations, exports }],
  };
}
