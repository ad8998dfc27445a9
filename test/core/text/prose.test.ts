// The test language finds English only in the answers that tests ask for. This reads the source, and so also finds a
// sentence for a rare fault.
import { expect, test } from "vitest";
import { parseSource, sources } from "../../../scripts/messages/sources.js";

/** Three words in a row, or two of which the first has a capital. A placeholder counts as one. */
const PROSE = /(?<![\w-])(?:[a-z]{2,},? (?:[a-z]+|§),? [a-z]{2,}|[A-Z][a-z]+ (?:§ )?[a-z]{2,})(?![\w(:=-])/;

/** Their first argument is a pattern, the same in every language, a CSV key, or for a programmer. */
const NOT_TEXT = /^(msg|verbatim|coded|textColumn|numberColumn|Error|TypeError|RangeError)$/;

/** The API's reference is in English only. */
const REFERENCE = /^(description|summary|fields|FIELDS|DESCRIPTIVES|RAMP|TREE)$/;

const EXEMPT = [
  "core/examples/", // Users' text.
  "core/anonymize/vocabulary.ts", // Words to recognise.
  "core/analysis/self/likely-roles.ts",
  "widget/state/options.ts", // A list of options' names.
  "core/formats/writers/r.ts", // The names of an R object's parts.
  "core/report/html/style.ts", // CSS.
  "functions/routes/openapi.ts", // The API's reference.
];

const declaresOptions = ({ callee }) =>
  callee.object?.name === "z" ||
  ["extend"].includes(callee.property?.name) ||
  /^(choice|choices|flag|integer|decimal|\w+Option)$/.test(callee.name);

function proseIn({ path, program, placeOf }) {
  const found = [];
  const visit = (node) => {
    if (Array.isArray(node)) return node.forEach(visit);
    if (typeof node !== "object" || node === null) return;
    if (path.startsWith("core/views") || path.includes("options"))
      if (REFERENCE.test((node.key ?? node.id)?.name)) return;
    if (node.callee && path.startsWith("core") && declaresOptions(node)) return;
    if (node.callee && NOT_TEXT.test(node.callee.name)) return visit(node.arguments.slice(1));
    const text = node.quasis?.map(({ value }) => value.cooked).join("§") ?? (node.type === "Literal" && node.value);
    const shown =
      typeof text === "string" &&
      text.replace(/<[^>]*?(?:\b(?:aria-label|title|alt|placeholder)="([^"]*)"[^>]*)?>/g, "|$1|");
    if (shown && PROSE.test(shown)) found.push(`${placeOf(node)}: ${PROSE.exec(shown)}`);
    for (const child of Object.values(node)) visit(child);
  };
  visit(program.body);
  return found;
}

test("no sentence is written outside msg", () => {
  const checked = sources().filter(({ path }) => !EXEMPT.some((exempt) => path.startsWith(exempt)));
  expect(checked.length).toBeGreaterThan(400);
  expect(checked.flatMap(proseIn)).toEqual([]);
});

test.each([
  'faults.add(where, "The row is empty.")',
  "const text = `it has no gaps`",
  'html`<button title="Zoom in"></button>`',
  'msg("{rest}", { rest: "or try again" })',
])("%s would be found", (code) => {
  expect(proseIn(parseSource("core/a.ts", code))).toHaveLength(1);
});
