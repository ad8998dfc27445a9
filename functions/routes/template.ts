import { CONTENT_TYPES } from "../../core/engine/content-types.js";
import { writeTemplate } from "../../core/formats/writers/template.js";
import { ENGLISH } from "../../core/text/language.js";
import type { RequestContext } from "../env.js";
import { cached } from "../respond/cache.js";
import { disposition } from "../respond/headers.js";

/** The empty workbook to fill in. */
export function template(c: RequestContext): Promise<Response> {
  const own = {
    "content-type": CONTENT_TYPES.xlsx,
    "content-disposition": disposition("grid", "template.xlsx", "xlsx"),
  };
  return cached(
    c,
    { costly: true },
    async (headers) => new Response(await writeTemplate(ENGLISH), { headers: { ...headers, ...own } }),
  );
}
