import type { MiddlewareHandler } from "hono";
import { RepGridError } from "../core/grid/errors.js";
import { msg } from "../core/text/message.js";
import type { App } from "./env.js";
import { remoteAddress } from "./input/client.js";
import { refuse } from "./respond/problem.js";

/** The `period` of the binding in wrangler.toml, which the Worker cannot read. 60 is the longest that Cloudflare allows. */
const PERIOD_SECONDS = 60;

/** Counts requests by the client's address, and answers 429 once the binding says that there were too many. */
export const rateLimit: MiddlewareHandler<App> = async (c, next) => {
  const key = remoteAddress(c);
  if (!c.env.RATE_LIMITER || !key) return next();
  const { success } = await c.env.RATE_LIMITER.limit({ key });
  if (success) return next();
  const detail = msg(
    "Too many requests have come from your network, and it has reached this server’s rate limit. Try again in a minute.",
  );
  return refuse(c, new RepGridError(429, "rate-limited", detail), { "retry-after": String(PERIOD_SECONDS) });
};
