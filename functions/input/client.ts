import type { RequestContext } from "../env.js";

const LOOPBACK = /^(127\.|::1$|::ffff:127\.)/;

/** The client's address, or `undefined` if it is on this machine. Cloudflare sets the header itself, so no client of a deployed Worker can pass for local. */
export function remoteAddress(c: RequestContext): string | undefined {
  const address = c.req.header("cf-connecting-ip");
  return address && !LOOPBACK.test(address) ? address : undefined;
}
