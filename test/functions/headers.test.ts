import { describe, expect, test } from "vitest";
import { places } from "../../core/examples/places.js";
import { useWorker } from "../support/use-worker.js";
import { startWorker } from "../support/worker.js";

// A Worker of its own, since other files would fill the cache.
const worker = useWorker({});
const headersOf = async (request) => Object.fromEntries((await request).headers);

describe("caching", () => {
  const path = "/v1/cliques.svg?example=places";

  test("a GET is kept for 30 days and revalidated with a 304", async () => {
    const { etag, "cache-control": control } = await headersOf(worker.get(path));
    expect(control).toBe("public, max-age=2592000");
    for (const tags of [etag, `"other", W/${etag.replace("W/", "")}`]) {
      const again = await worker.get(path, { headers: { "if-none-match": tags } });
      expect([again.status, await again.text()]).toEqual([304, ""]);
    }
  });

  test("another grid, option or format has another ETag", async () => {
    const paths = [path, `${path}&theme=dark`, path.replace("places", "people"), path.replace("svg", "json")];
    const tags = await Promise.all(paths.map(async (each) => (await headersOf(worker.get(each))).etag));
    expect(new Set(tags).size).toBe(4);
    expect((await worker.get(paths[1], { headers: { "if-none-match": tags[0] } })).status).toBe(200);
  });

  test("errors and answers to a POST are never kept", async () => {
    for (const request of [worker.get(`${path}&theme=x`), worker.post("/v1/cliques.png", JSON.stringify(places))]) {
      const headers = await headersOf(request);
      expect([headers["cache-control"], headers.etag]).toEqual(["no-store", undefined]);
    }
  });

  test.each(["cliques.png", "grid.xlsx"])("%s comes from the Cache API the second time", async (route) => {
    const first = await worker.get(`/v1/${route}?example=products`);
    const bytes = Buffer.from(await first.arrayBuffer());
    expect(first.headers.get("cf-cache-status")).toBeNull();
    const again = () => worker.get(`/v1/${route}?example=products`);
    await expect.poll(async () => (await headersOf(again()))["cf-cache-status"], { timeout: 60_000 }).toBe("HIT");
    expect(Buffer.from(await (await again()).arrayBuffer()).equals(bytes)).toBe(true);
  });

  test("HEAD gives the headers of a GET", async () => {
    const head = await worker.get(path, { method: "HEAD" });
    expect([head.status, head.headers.get("content-type")]).toEqual([200, "image/svg+xml; charset=utf-8"]);
  });
});

describe("other sites", () => {
  const paths = [
    "/",
    "/embed",
    "/widget.js",
    "/v1/health",
    "/v1/cliques.png?example=places",
    "/v1/cliques.json",
    "/nothing",
  ];

  test.each(paths)("may use %s, which sets no cookie and leaks no referrer", async (path) => {
    const headers = await headersOf(worker.get(path));
    expect(headers).toMatchObject({
      "access-control-allow-origin": "*",
      "cross-origin-resource-policy": "cross-origin",
      "referrer-policy": "no-referrer",
      "x-content-type-options": "nosniff",
    });
    expect(Object.keys(headers).filter((name) => /cookie|x-frame/.test(name))).toEqual([]);
    expect(headers["content-security-policy"] ?? "").not.toContain("frame-ancestors");
  });

  test("may POST with any header", async () => {
    const response = await worker.get("/v1/cliques.json", { method: "OPTIONS" });
    expect(response.status).toBe(204);
    expect(response.headers.get("access-control-allow-methods")).toContain("POST");
    expect(response.headers.get("access-control-allow-headers")).toBe("*");
  });

  test("cannot get script to run in a figure, a report or a page", async () => {
    for (const path of ["/v1/cliques.svg?example=places", "/v1/report.html?example=places"]) {
      const policy = (await headersOf(worker.get(path)))["content-security-policy"];
      expect(policy).toMatch(/^default-src 'none'/);
      expect(policy).not.toContain("script-src");
    }
    expect((await headersOf(worker.get("/embed")))["content-security-policy"]).toContain(
      `script-src 'self' ${worker.origin};`,
    );
  });
});

describe("a download's name", () => {
  test.each([
    ["Week 3", 'attachment; filename="Week-3-grid.csv"'],
    ["", 'attachment; filename="grid.csv"'],
    ['../"a"\r\nSet-Cookie: b\u202e', 'attachment; filename="a-Set-Cookie-b-grid.csv"'],
    ["Zoë 温", `attachment; filename="Zoe-grid.csv"; filename*=UTF-8''Zo%C3%AB-%E6%B8%A9-grid.csv`],
  ])("for a grid named %j", async (name, expected) => {
    expect(
      (await headersOf(worker.post("/v1/grid.csv", JSON.stringify({ ...places, name }))))["content-disposition"],
    ).toBe(expected);
  });
});

test("an answer that is not JSON carries its warnings in a header", async () => {
  const warnings = JSON.parse((await headersOf(worker.get("/v1/cliques.svg?example=people")))["x-repgrid-warnings"]);
  expect(warnings).toEqual((await (await worker.get("/v1/cliques.json?example=people")).json()).warnings);
  expect(warnings.map(({ code }) => code)).toContain("dichotomised");
});

test("text is left for the edge to compress, except on its way to the same machine", async () => {
  const encoding = async (headers) =>
    (await headersOf(worker.get("/v1/cliques.json?example=places", { headers })))["content-encoding"];
  expect(await encoding({ "cf-connecting-ip": "192.0.2.1" })).toBe("gzip");
  expect(await encoding({})).toBe("identity");
});

test("a client past the rate limit gets a 429, while other clients and local development go on", async () => {
  const limited = await startWorker({ ratelimits: { RATE_LIMITER: { simple: { limit: 2, period: 60 } } } });
  const ask = (address) =>
    limited.get("/v1/grid.json?example=places", { headers: address ? { "cf-connecting-ip": address } : {} });
  const five = async (address) => Promise.all(Array.from({ length: 5 }, () => ask(address)));
  try {
    // Five requests pass a limit of two even if a new minute starts among them.
    const refused = (await five("192.0.2.1")).find(({ status }) => status === 429);
    expect(refused.headers.get("retry-after")).toBe("60");
    expect((await refused.json()).code).toBe("rate-limited");
    expect((await ask("192.0.2.2")).status).toBe(200);
    expect((await five()).map(({ status }) => status)).toEqual([200, 200, 200, 200, 200]);
  } finally {
    await limited.stop();
  }
});
