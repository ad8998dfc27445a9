// `npm start`, run as a program on the last build.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { Agent, request } from "node:http";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { setTimeout as pause } from "node:timers/promises";
import { afterAll, beforeAll, expect, test } from "vitest";
import { places } from "../../core/examples/places.js";

const run = (...args) => spawn(process.execPath, ["--import", "tsx", "scripts/start.ts", "--skip-build", ...args]);

async function start() {
  const child = run("--port", "0");
  const [line] = await once(child.stdout, "data");
  const { origin, port } = new URL(/http\S+/.exec(line)[0]);
  return { child, origin, port };
}

let server = {};
beforeAll(async () => {
  server = await start();
});
afterAll(() => server.child.kill());

const health = async ({ origin }) => (await fetch(`${origin}/v1/health`)).status;

test.each(["/", "/widget.js", "/v1/grid.json"])("it carries on after uploads to %s are cancelled", async (path) => {
  for (const cancel of ["destroy", "resetAndDestroy"]) {
    const socket = connect(server.port, "127.0.0.1").on("error", () => {});
    const begun = `POST ${path} HTTP/1.1\r\nHost: localhost\r\nContent-Length: 5000000\r\n\r\n${"x".repeat(100_000)}`;
    await new Promise((resolve) => socket.write(begun, resolve));
    expect(await health(server)).toBe(200);
    await once(socket[cancel](), "close");
    expect(await health(server)).toBe(200);
  }
});

test.each([
  ["/widget.js", 405],
  ["/v1/grid.json", 413],
])("a large upload to %s always gets its refusal", async (path, status) => {
  const body = Buffer.alloc(9 * 2 ** 20);
  for (let round = 0; round < 6; round++)
    expect((await fetch(server.origin + path, { method: "POST", body })).status).toBe(status);
});

test.concurrent("with reports under way after a pause, every request is answered on the connection that it had", async ({
  expect,
}) => {
  // Like a browser, this client keeps its connections for as long as the server does.
  const agent = new Agent({ keepAlive: true });
  const ask = async (route) => {
    const asked = request(`${server.origin}/v1/${route}`, { method: "POST", agent }).end(JSON.stringify(places));
    const [answer] = await once(asked, "response");
    await text(answer);
    return [answer.statusCode, asked.reusedSocket];
  };
  await Promise.all(Array.from({ length: 18 }, () => ask("grid.json")));
  // workerd closes idle connections after five seconds, so these requests come just before and after that.
  await pause(4700);
  const answers = Array.from({ length: 18 }, (_, i) =>
    pause(i * 40).then(() => ask(i % 6 ? "cliques.json" : "report.xlsx")),
  );
  expect(await Promise.all(answers)).toEqual(Array(18).fill([200, true]));
  agent.destroy();
});

test.concurrent("an idle connection is left for the client to close", async ({ expect }) => {
  const socket = connect(server.port, "127.0.0.1").resume();
  socket.write("GET /v1/health HTTP/1.1\r\nHost: localhost\r\n\r\n");
  await once(socket, "data");
  await pause(6500);
  expect(socket.readyState).toBe("open");
  socket.destroy();
});

test.each([
  ["a port in use", () => ["--port", server.port], /^Port \d+ is in use\..*\n$/],
  ["a port that is no number", () => ["--port", "eighty"], /^The port must be a number.*\n$/],
  ["an unknown argument", () => ["--prot", "80"], /^Usage: .*\n$/],
])("%s gets a message of one line", async (_, args, message) => {
  const child = run(...args());
  expect(await Promise.all([text(child.stdout), text(child.stderr), once(child, "exit")])).toEqual([
    "",
    expect.stringMatching(message),
    [1, null],
  ]);
});

test.each(["SIGINT", "SIGTERM"])("%s ends it quietly and frees the port", async (signal) => {
  const other = await start();
  other.child.kill(signal);
  expect(await Promise.all([text(other.child.stderr), once(other.child, "close")])).toEqual(["", [0, null]]);
  await expect(health(other)).rejects.toThrow();
});

test("stopping npm alone stops the server too", async () => {
  const npm = spawn("npm", ["start", "--silent", "--", "--skip-build", "--port", "0"]);
  const [origin] = /http\S+/.exec((await once(npm.stdout, "data"))[0]);
  npm.kill();
  // The server shares npm's output, which stays open until both have ended.
  await once(npm, "close");
  await expect(health({ origin })).rejects.toThrow();
});
