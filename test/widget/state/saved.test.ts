import "../../support/declarations.js";
import { expect, test } from "vitest";
import { readModel, writeModel } from "../../../widget/state/saved.js";
import { choose, found, note, run, start } from "./support.js";

const bytes = Uint8Array.from({ length: 256 }, (_, i) => i);
const withFile = (more) =>
  start({ type: "open", found: found(["A"], { origin: { files: [{ bytes: bytes.buffer }], query: {} }, ...more }) });
const filesAfter = (model, files) =>
  readModel(writeModel(model, { steps: 5, files })).reading[0].origin.files.map((file) => new Uint8Array(file.bytes));

test("a file is kept only while it can be read another way, and if there is room", () => {
  const warned = withFile({ warnings: [{ code: "layout-guessed", message: "" }] });
  expect(filesAfter(warned, true)).toEqual([bytes]);
  expect(filesAfter(withFile({ source: { sheets: ["a", "b"] } }), true)).toEqual([bytes]);
  expect([filesAfter(warned, false), filesAfter(withFile(), true)]).toEqual([[], []]);
});

test("steps share their grids, and only the last are kept", () => {
  const steps = Array.from({ length: 8 }, (_, i) => choose("mds", { p: `${i + 1}` }));
  const text = writeModel(run(withFile(), note("once only"), ...steps), { steps: 5, files: true });
  expect([text.split("once only").length - 1, readModel(text).past.length]).toEqual([1, 5]);
});

test.each(["", "null", "{}", '{"version":3}', '{"version":4,"model":"{}","shared":[]}'])("%j is no model", (text) => {
  expect(readModel(text)).toBeUndefined();
});
