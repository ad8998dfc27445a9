import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { read } from "../../support/tables.js";

const EXAMPLES = [...readFileSync("docs/formats.md", "utf8").matchAll(/^```(?!sh|r$)(\w+)\n(.*?)^```/gms)];

test("the manual has an example of each text format", () => {
  expect(new Set(EXAMPLES.map(([, format]) => format)).size).toBe(9);
});

test.each(EXAMPLES.map(([, format, text]) => [format, text]))(
  "its example of %s is read as that format (%#)",
  (format, text) => {
    const { grid, source } = read(text);
    expect(source.format).toBe(format);
    expect(["warm distant", "quiet noisy"]).toContain(`${grid.constructs[0].left} ${grid.constructs[0].right}`);
  },
);
