import { Response } from "miniflare";
import { beforeEach, describe, expect, test } from "vitest";
import { people } from "../../core/examples/people.js";
import { places } from "../../core/examples/places.js";
import { useWorker } from "../support/use-worker.js";

const SECRET = "hunter2";
const redirect = (location) => new Response(null, { status: 302, headers: { location } });
let changing = places;
let asked = [];

// The whole outside world, as far as the Worker under test can tell.
const FILES = {
  "/grid.json": () => new Response(JSON.stringify(places)),
  "/changing.json": () => new Response(JSON.stringify(changing)),
  "/moved": () => redirect("https://mirror.example/grid.json"),
  "/relative": () => redirect("/grid.json"),
  "/away": () => redirect(`https://${SECRET}.example/grid.json`),
  "/downgrade": () => redirect("http://files.example/grid.json"),
  "/loop": () => redirect("/loop"),
  "/missing": () => new Response(SECRET, { status: 404, statusText: SECRET }),
  "/page.html": () => new Response(`<html>${SECRET}</html>`),
  "/faulty.csv": () => new Response(`1,${SECRET},b,c,5\nwarm,1,${SECRET},2,cold\nnear,1,2,3,far\n`),
  "/vast": () => new Response(new Blob([new Uint8Array(8 * 2 ** 20 + 1)]).stream()),
  "/stalled": () => new Response(new ReadableStream({ start: (controller) => controller.enqueue(new Uint8Array(10)) })),
};

function outboundService({ url }) {
  asked.push(url);
  return FILES[new URL(url).pathname]();
}

const worker = useWorker({ bindings: { SOURCE_HOSTS: "files.example, Mirror.example" }, outboundService });
const closed = useWorker({ outboundService });
const from = (src, init, route = "grid.json") => worker.get(`/v1/${route}?src=${encodeURIComponent(src)}`, init);

beforeEach(() => {
  asked = [];
});

describe("src", () => {
  test("is off until the operator lists a host, and says so", async () => {
    const problem = await (await closed.get("/v1/grid.json?src=https://files.example/grid.json")).json();
    expect(problem).toMatchObject({ status: 400, detail: expect.stringContaining("SOURCE_HOSTS") });
    expect(asked).toEqual([]);
  });

  test.each(["grid.json", "moved", "relative"])("reads a file on a listed host: %s", async (path) => {
    expect((await (await from(`https://files.example/${path}`)).json()).grid).toEqual(places);
  });

  test("is cached for minutes, under an ETag that follows the file", async () => {
    const { headers } = await from("https://files.example/changing.json");
    expect(headers.get("cache-control")).toBe("public, max-age=300");
    const again = () =>
      from("https://files.example/changing.json", { headers: { "if-none-match": headers.get("etag") } });
    expect((await again()).status).toBe(304);
    changing = people;
    expect((await (await again()).json()).grid.name).toBe(people.name);
  });

  test.each([
    "http://files.example/grid.json",
    "https://other.example/grid.json",
    "https://files.example.other.example/grid.json",
    "https://files.example@other.example/grid.json",
    "https://user:word@files.example/grid.json",
    "https://files.example:8443/grid.json",
    "grid.json",
  ])("does not even ask for %s", async (src) => {
    expect(await (await from(src)).json()).toMatchObject({ status: 400, code: "src-not-allowed" });
    expect(asked).toEqual([]);
  });

  test.each(["away", "downgrade"])("checks a redirect before following it: %s", async (path) => {
    expect((await (await from(`https://files.example/${path}`)).json()).code).toBe("src-not-allowed");
    expect(asked).toHaveLength(1);
  });

  test.each([
    ["loop", 422, /redirects more than 4 times/],
    ["missing", 422, /status 404/],
    ["vast", 413, /8 MB/],
    ["stalled", 422, /time limit/],
  ])("gives up on %s", async (path, status, message) => {
    expect(await (await from(`https://files.example/${path}`)).json()).toMatchObject({
      status,
      detail: expect.stringMatching(message),
    });
  });

  test.each(["away", "missing", "page.html", "faulty.csv"])("never repeats the remote text: %s", async (path) => {
    for (const route of ["grid.json", "cliques.svg", "link.json"]) {
      const response = await from(`https://files.example/${path}`, {}, route);
      expect(response.ok).toBe(false);
      expect(await response.text()).not.toContain(SECRET);
    }
  });

  test("still names the faulty cell", async () => {
    expect((await (await from("https://files.example/faulty.csv")).json()).problems[0].where).toContain("C2");
  });
});
