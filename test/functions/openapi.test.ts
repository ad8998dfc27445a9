import { Validator } from "@seriousme/openapi-schema-validator";
import { beforeAll, expect, test } from "vitest";
import { useWorker } from "../support/use-worker.js";

const worker = useWorker();
let document = {};
beforeAll(async () => {
  document = await (await worker.get("/v1/openapi.json")).json();
});

test("the document is valid OpenAPI, and its references resolve", async () => {
  const validator = new Validator();
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  expect(() => validator.resolveRefs()).not.toThrow();
});

test("it lists every format of every view", () => {
  const maps = "json csv svg png";
  const promised = {
    grid: "json txt csv xlsx",
    cliques: maps,
    thresholds: "json",
    biplot: maps,
    svd: maps,
    mds: maps,
    cluster: "json svg png",
    bertin: "svg png",
    stats: "json csv",
    report: "xlsx html",
    link: "json",
  };
  const paths = Object.entries(promised).flatMap(([view, formats]) =>
    formats.split(" ").map((format) => `/v1/${view}.${format}`),
  );
  expect(Object.keys(document.paths)).toEqual(expect.arrayContaining(paths));
});

test("each route answers as described, also with every default written out", async () => {
  for (const [path, { parameters, get, post }] of Object.entries(document.paths)) {
    if (!post) continue;
    const defaults = parameters
      .filter(({ schema }) => "default" in schema)
      .map(({ name, schema }) => [name, schema.default]);
    const response = await worker.get(`${path}?${new URLSearchParams([...defaults, ["example", "products"]])}`);
    const [[type, { schema }]] = Object.entries(get.responses[200].content);
    expect([path, response.status, response.headers.get("content-type")]).toEqual([
      path,
      200,
      expect.stringContaining(type),
    ]);
    if (type !== "application/json") continue;
    for (const [key, value] of Object.entries(await response.json())) {
      const found = value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
      expect(schema.properties, path).toHaveProperty(key);
      expect(
        [schema.properties[key].type ?? "object"].flat().join().replace("integer", "number"),
        `${path} ${key}`,
      ).toContain(found);
    }
  }
});
