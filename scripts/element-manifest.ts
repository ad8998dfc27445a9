// The custom-elements manifest, from the comment on the element's class and the views' options.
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

export async function elementManifest(): Promise<object> {
  const source = await readFile("widget/rep-grid.ts", "utf8");
  const [comment = "", description] = /\/\*\*\s+\* ([^\r\n]+)\s+\*\s+\* @attr.+?\*\//s.exec(source) ?? [];
  const own = tagged(comment, "attr");
  const options = optionAttributes()
    .filter((option) => !own.some(({ name }) => name === option.name))
    .map(({ name, description, expected }) => ({
      name,
      description: `${description} Takes ${expected}.`,
      type: { text: "string" },
    }));
  const declaration = { name: "RepGrid", module: MODULE };
  const element = {
    kind: "class",
    name: declaration.name,
    tagName: "rep-grid",
    customElement: true,
    description,
    attributes: [...own, ...options],
    members: tagged(comment, "prop").map((entry) => ({ kind: "field", ...entry })),
    events: tagged(comment, "fires"),
    cssParts: tagged(comment, "csspart"),
    cssProperties: tagged(comment, "cssprop"),
  };
  const exports = [
    { kind: "js", name: declaration.name, declaration },
    { kind: "custom-element-definition", name: element.tagName, declaration },
  ];
  return {
    schemaVersion: "2.1.0",
    modules: [{ kind: "javascript-module", path: MODULE, declarations: [element], exports }],
  };
}
