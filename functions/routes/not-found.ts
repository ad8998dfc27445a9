import type { RouterRoute } from "hono/types";
import { RepGridError } from "../../core/grid/errors.js";
import { nearest } from "../../core/options/nearest.js";
import { msg, quote, verbatim } from "../../core/text/message.js";
import type { RequestContext } from "../env.js";
import { refuse } from "../respond/problem.js";

/** A 405 for a known address with the wrong method, else a 404 that names the nearest address. */
export function notFound(c: RequestContext, routes: readonly RouterRoute[]): Promise<Response> {
  const methods = routes.filter(({ path }) => path === c.req.path).map(({ method }) => method);
  if (methods.length > 0) {
    const allow = methods.join(", ");
    const detail = msg("This address takes {methods}.", { methods: verbatim(allow) });
    return refuse(c, new RepGridError(405, "method-not-allowed", detail), { allow });
  }
  const paths = routes.map(({ path }) => path).filter((path) => !path.includes("*"));
  const detail = msg("There is nothing at {path}. The nearest address is {nearest}.", {
    path: quote(c.req.path),
    nearest: verbatim(nearest(c.req.path, paths) ?? "/"),
  });
  return refuse(c, new RepGridError(404, "not-found", detail));
}
