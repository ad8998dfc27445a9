import type { Context } from "hono";

/** The bindings of wrangler.toml. */
export interface Env {
  /** The widget, the site's files and the fonts. */
  readonly ASSETS: Fetcher;
  /** Hosts that `?src=` may fetch from, separated by commas. */
  readonly SOURCE_HOSTS?: string;
  /** Without it, requests are not counted. */
  readonly RATE_LIMITER?: RateLimit;
}

export type App = { Bindings: Env };
export type RequestContext = Context<App>;
