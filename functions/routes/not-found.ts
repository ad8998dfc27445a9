import type { RouterRoute } from "hono/types";
import { quote } from "../../core/grid/errors.js";
import { nearest } from "../../core/options/nearest.js";
import type { RequestContext } from "../env.js";
import { refuse } from "../respond/problem.js";

/** A 405 for a known address with the wrong method, else a 404 that names the nearest address. */
export function notFound(c: RequestContext, routes: readonly RouterRoute[]): Promise<Response> {
  const methods = routes.filter(({ path }) => path === c.req.path).map(({ method }) => method);
  if (methods.length > 0) {
    const allow = methods.join(", ");
    return refuse(c, { status: 405, code: "method-not-allowed", detail: `This address takes ${allow}.` }, { allow });
  }
  const paths = routes.map(({ path }) => path).filter((path) => !path.includes("*"));
  const detail = `There is nothing at ${quote(c.req.path)}. The nearest address is ${nearest(c.req.path, paths)}.`;
  return refuse(c, { status: 404, code: "not-found", detail });
}
