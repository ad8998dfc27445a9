import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { describe, expect, test } from "vitest";
import { fixture } from "../support/fixtures.js";
import { useWorker } from "../support/use-worker.js";

const worker = useWorker();

/** `actual` cut down to the keys of `wanted`, with each number that agrees closely enough replaced by the wanted one. */
function project(actual, wanted, tolerance) {
  if (typeof wanted === "number")
    return Math.abs(actual - wanted) <= tolerance * Math.max(1, Math.abs(wanted)) && actual !== null ? wanted : actual;
  if (!actual || !wanted || typeof actual !== "object" || typeof wanted !== "object") return actual;
  if (Array.isArray(actual)) return actual.map((item, i) => project(item, wanted[i], tolerance));
  return Object.fromEntries(Object.keys(wanted).map((key) => [key, project(actual[key], wanted[key], tolerance)]));
}

function bodyOf(folder, { file, files }) {
  if (file) return fixture(`${folder}/${file}`);
  const form = new FormData();
  for (const name of files) form.append("file", new Blob([fixture(`${folder}/${name}`)]), basename(name));
  return form;
}

const lists = readdirSync("test/fixtures", { recursive: true }).filter((path) => path.endsWith(".cases.json"));

describe.each(lists)("the recorded answers in %s", (path) => {
  const cases = JSON.parse(Buffer.from(fixture(path))).map((each) => [
    each.file ?? each.files.join(),
    each.request,
    each,
  ]);
  test.each(cases)("%s to %s", async (_, request, recorded) => {
    const response = await worker.post(`/v1/${request}`, bodyOf(path.split("/")[0], recorded));
    const text = await response.text();
    expect(response.status, text.slice(0, 300)).toBe(recorded.status ?? 200);
    for (const word of recorded.mentions ?? []) expect(text.toLowerCase()).toContain(word.toLowerCase());
    const answer = JSON.parse(text);
    for (const code of recorded.warns ?? []) expect(answer.warnings.map((warning) => warning.code)).toContain(code);
    if (recorded.expect) expect(project(answer, recorded.expect, recorded.tolerance ?? 1e-6)).toEqual(recorded.expect);
  });
});
