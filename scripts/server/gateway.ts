// Cloudflare's network stands between clients and workerd. On a local machine this server takes its place, because
// workerd loses requests in two ways when clients connect to it directly:
// - It closes a connection that has been idle for five seconds. If it is busy with a report at that moment, it closes
//   the connection even though the next request has already arrived.
// - It resets the connection if it answers before an upload has ended, and the client then never sees the answer.
import { once } from "node:events";
import { createServer, type IncomingMessage, request, type Server, type ServerResponse } from "node:http";
import { pipeline } from "node:stream/promises";
import { LIMITS } from "../../core/grid/limits.js";

/** A link holds a whole grid, and Node's own limit of 16 KB is too tight for the longest. */
const MAX_HEADER_BYTES = 128 * 1024;

/** Resolves when the upload ends or passes the Worker's limit, and drops the rest. Rejects if it is cancelled. */
function readUpload(incoming: IncomingMessage): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const finish = (): void => resolve(Buffer.concat(chunks.splice(0)));
    incoming.on("data", (chunk: Buffer) => {
      if (size > LIMITS.fileBytes) return;
      chunks.push(chunk);
      size += chunk.length;
      if (size > LIMITS.fileBytes) finish();
    });
    incoming.on("end", finish).on("error", reject);
  });
}

async function forward(incoming: IncomingMessage, outgoing: ServerResponse, target: () => Promise<URL>): Promise<void> {
  const { method, url: path = "/", socket } = incoming;
  const upload = await readUpload(incoming);
  // Only the API reads a body. Anywhere else workerd would answer while we were still sending it.
  const body = method === "POST" && path.startsWith("/v1/") ? upload : Buffer.alloc(0);
  const { connection, expect, upgrade, ...given } = incoming.headers;
  const headers = { "cf-connecting-ip": socket.remoteAddress ?? "", ...given };
  if (headers["content-length"]) headers["content-length"] = String(body.length);

  const { hostname, port } = await target();
  // Without an agent each request has a new connection, which workerd cannot have closed as idle.
  const asked = request({ hostname, port, method, path, headers, agent: false });
  outgoing.on("close", () => asked.destroy());
  const answer = await new Promise<IncomingMessage>((resolve, reject) =>
    asked.on("error", reject).end(body).on("response", resolve),
  );
  const { connection: closing, ...answered } = answer.headers;
  await pipeline(answer, outgoing.writeHead(answer.statusCode ?? 502, answered));
}

/** Listens on a port and passes each request to workerd, whose address `target` gives once it is ready. */
export async function openGateway(port: number, host: string, target: () => Promise<URL>): Promise<Server> {
  // With no keep-alive timeout it is always the client that closes an idle connection, so no request can cross that.
  const server = createServer({ keepAliveTimeout: 0, maxHeaderSize: MAX_HEADER_BYTES }, (incoming, outgoing) =>
    forward(incoming, outgoing, target).catch(() => {
      if (outgoing.headersSent) outgoing.destroy();
      else outgoing.writeHead(502, { "content-type": "text/plain" }).end("The Worker did not answer.");
    }),
  );
  await once(server.listen(port, host), "listening");
  return server;
}

/** The address at which a listening server is reached. */
export function originOf(server: Server): string {
  const bound = server.address();
  if (!bound || typeof bound === "string") throw new Error("The server is not listening on a port.");
  return `http://${bound.family === "IPv6" ? `[${bound.address}]` : bound.address}:${bound.port}`;
}
