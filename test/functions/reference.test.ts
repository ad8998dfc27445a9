import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fixture } from "../support/fixtures.js";
import { useWorker } from "../support/use-worker.js";

const worker = useWorker();

/** `actual` cut down to the keys of `wanted`, with each number that agrees to a millionth replaced by the wanted one. */
function project(actual, wanted) {
  if (typeof wanted === "number")
    return Math.abs(actual - wanted) <= 1e-6 * Math.max(1, Math.abs(wanted)) && actual !== null ? wanted : actual;
  if (!actual || !wanted || typeof actual !== "object" || typeof wanted !== "object") return actual;
  if (Array.isArray(actual)) return actual.map((item, i) => project(item, wanted[i]));
  return Object.fromEntries(Object.keys(wanted).map((key) => [key, project(actual[key], wanted[key])]));
}

const lists = ["reference", "inputs"].flatMap((folder) =>
  readdirSync(`test/fixtures/${folder}`)
    .filter((name) => name.endsWith(".cases.json"))
    .map((name) => [folder, name]),
);

describe.each(lists)("the recorded answers in %s/%s", (folder, name) => {
  test.each(JSON.parse(Buffer.from(fixture(`${folder}/${name}`))))("$file to $request", async (recorded) => {
    const response = await worker.post(`/v1/${recorded.request}`, fixture(`${folder}/${recorded.file}`));
    const text = await response.text();
    expect(response.status, text.slice(0, 300)).toBe(recorded.status ?? 200);
    for (const word of recorded.mentions ?? []) expect(text.toLowerCase()).toContain(word.toLowerCase());
    const answer = JSON.parse(text);
    for (const code of recorded.warns ?? []) expect(answer.warnings.map((warning) => warning.code)).toContain(code);
    if (recorded.expect) expect(project(answer, recorded.expect)).toEqual(recorded.expect);
  });
});
