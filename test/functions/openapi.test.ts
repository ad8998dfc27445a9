import { Validator } from "@seriousme/openapi-schema-validator";
import Ajv from "ajv/dist/2020.js";
import { beforeAll, expect, test } from "vitest";
import { fixture } from "../support/fixtures.js";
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
    grid: "json txt csv xlsx rdata rds",
    chance: "json",
    self: maps,
    compare: maps,
    study: maps,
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

/** A schema that also refuses the keys which it does not name, so that an undescribed key is noticed. */
function closed(schema) {
  if (Array.isArray(schema)) return schema.map(closed);
  if (typeof schema !== "object" || schema === null) return schema;
  const copy = Object.fromEntries(Object.entries(schema).map(([key, value]) => [key, closed(value)]));
  return schema.type === "object" && schema.properties ? { additionalProperties: false, ...copy } : copy;
}

function faultsOf(schema, answer) {
  const ajv = new Ajv({ strict: false, validateFormats: false });
  ajv.validate({ ...closed(schema), components: closed(document.components) }, answer);
  return ajv.errors ?? [];
}

const answerSchema = (path) => document.paths[path].post.responses[200].content["application/json"].schema;

test("every array says what it holds", () => {
  const vague = (node, place) => {
    if (typeof node !== "object" || node === null) return [];
    const isVague = [node.type].flat().includes("array") && !node.prefixItems && !Object.keys(node.items ?? {}).length;
    return [
      ...(isVague ? [place] : []),
      ...Object.entries(node).flatMap(([key, inner]) => vague(inner, `${place}/${key}`)),
    ];
  };
  expect(vague(document, "")).toEqual([]);
});

test("each route answers as described, also with every default written out", async () => {
  for (const [path, { parameters, get, post }] of Object.entries(document.paths)) {
    if (!post) continue;
    const defaults = parameters
      .filter(({ schema }) => "default" in schema)
      .map(({ name, schema }) => [name, schema.default]);
    const example = /self|compare|study/.test(path) ? "before-after" : "products";
    const response = await worker.get(`${path}?${new URLSearchParams([...defaults, ["example", example]])}`);
    const [[type, { schema }]] = Object.entries(get.responses[200].content);
    expect([path, response.status, response.headers.get("content-type")]).toEqual([
      path,
      200,
      expect.stringContaining(type),
    ]);
    if (type === "application/json") expect(faultsOf(schema, await response.json()), path).toEqual([]);
  }
});

test.each([
  ["grid.json?sheet=all", "several/study.xlsx"],
  ["grid.json", "field/summary-column.csv"],
  ["cliques.json?preferred-from=2", "reference/rating-gaps-14x12.csv"],
  ["cliques.json", "reference/binary-28x12.csv"],
  ["biplot.json?passive=2&preset=slater", "reference/rating-gaps-14x12.csv"],
  ["cluster.json?cut=3", "reference/rating-gaps-14x12.csv"],
  ["self.json?self=1&ideal=2", "reference/rating-gaps-14x12.csv"],
  ["stats.json?measures=slater,similarity,rms,somers,triads,conflict,components", "reference/rating-12x10.csv"],
  ["stats.json?measures=dependency", "reference/binary-16x7.csv"],
  ["study.json", "several/study.zip"],
  ["compare.json?sheet=1,4", "several/study.zip"],
])("the answer of %s for %s fits its schema, and a damaged one does not", async (request, file) => {
  const response = await worker.post(`/v1/${request}`, fixture(file));
  const answer = await response.json();
  expect(response.status, answer.detail).toBe(200);
  const schema = answerSchema(`/v1/${request.split("?")[0]}`);
  expect(faultsOf(schema, answer)).toEqual([]);
  expect(faultsOf(schema, { ...answer, warnings: [1] })).not.toEqual([]);
});
