import type * as z from "zod";
import { VERSION } from "#release";
import { CONTENT_TYPES } from "../../core/engine/content-types.js";
import { type Format, ROUTES } from "../../core/engine/routes.js";
import { EXAMPLES } from "../../core/examples/index.js";
import { factsOf } from "../../core/options/kinds.js";
import { kebabCase, optionText } from "../../core/options/resolve.js";
import { VIEWS } from "../../core/views/index.js";
import { linkView } from "../../core/views/link.js";
import type { View } from "../../core/views/view.js";
import { COMPONENTS, reference } from "./openapi-components.js";

const INPUTS = [
  ["data", "The file itself: base64url of its raw-deflated bytes. `link.json` makes it.", {}],
  ["example", "A bundled, invented grid.", { enum: [...EXAMPLES.keys()] }],
  ["src", "The https address of the file, on a host that the operator lists in `SOURCE_HOSTS`.", { format: "uri" }],
] as const;

const FILE = { type: "string", contentMediaType: "application/octet-stream" };

function parameter([key, option]: [string, z.ZodType]): object {
  const { description, expected, type, minimum, maximum, words, closed, default: fallback } = factsOf(option);
  const schema = {
    type,
    minimum,
    maximum,
    enum: closed ? words : undefined,
    default: type === "string" && fallback !== undefined ? optionText(fallback) : fallback,
  };
  return { name: kebabCase(key), in: "query", description: `${description} Takes ${expected}.`, schema };
}

function answerSchema({ fields }: View): object {
  const properties = Object.entries(fields).map(([key, [type, description]]) => [
    key,
    key === "grid" ? { ...reference("schemas", "Grid"), description } : { type: [type, "null"], description },
  ]);
  return {
    type: "object",
    required: ["warnings", "options"],
    properties: {
      ...Object.fromEntries(properties),
      warnings: { type: "array", items: reference("schemas", "Warning") },
      options: {
        type: "object",
        description: "The options that were used, defaults included, by their camelCase names.",
      },
    },
  };
}

function answer(format: Format, schema: object = { type: "string" }): object {
  const [mediaType = ""] = CONTENT_TYPES[format].split(";");
  return { description: `The answer as ${format.toUpperCase()}.`, content: { [mediaType]: { schema } } };
}

function pathItem(view: View, format: Format): [string, object] {
  const operation = (method: string): object => ({
    operationId: `${method}-${view.name}-${format}`,
    tags: [view.name],
    summary: `${view.summary}, as ${format.toUpperCase()}`,
    description: view.description,
    responses: {
      200: answer(format, format === "json" ? answerSchema(view) : undefined),
      ...(method === "get" && { 304: { description: "The answer with the ETag in If-None-Match still holds." } }),
      ...Object.fromEntries(
        Object.keys(COMPONENTS.responses).map((status) => [status, reference("responses", status)]),
      ),
    },
  });
  const form = { type: "object", required: ["file"], properties: { file: FILE } };
  const item = {
    parameters: Object.entries(view.options.shape).map(parameter),
    get: {
      ...operation("get"),
      parameters: INPUTS.map(([name, description, more]) => ({
        name,
        in: "query",
        description,
        schema: { type: "string", ...more },
      })),
    },
    post: {
      ...operation("post"),
      requestBody: {
        required: true,
        description:
          "The file, in any format that we read. The format is recognised from the bytes, whatever the content type.",
        content: {
          "application/octet-stream": { schema: FILE },
          "application/json": { schema: reference("schemas", "Grid") },
          "multipart/form-data": { schema: form },
        },
      },
    },
  };
  return [`/v1/${view.name}.${format}`, item];
}

function plainGet(operationId: string, summary: string, format: Format, parameters: readonly object[] = []): object {
  return {
    get: {
      operationId,
      summary,
      parameters,
      responses: { 200: answer(format, format === "json" ? { type: "object" } : undefined) },
    },
  };
}

/** The OpenAPI document, from the declarations of the views. */
export function openApi(origin: string): object {
  const items = ROUTES.map(({ view, format }) => pathItem(view, format));
  const url = { name: "url", in: "query", required: true, schema: { type: "string", format: "uri" } };
  return {
    openapi: "3.1.0",
    info: {
      title: "repgrid-edge",
      version: VERSION,
      description:
        "Repertory grid analysis. Nothing is stored. Constructs, elements, cliques, sheets and dimensions count from 1.",
      license: { name: "MIT", identifier: "MIT" },
    },
    servers: [{ url: origin }],
    security: [],
    tags: [...VIEWS, linkView].map(({ name, summary }) => ({ name, description: summary })),
    paths: {
      ...Object.fromEntries(items),
      "/v1/template.xlsx": plainGet("get-template", "An empty workbook to fill in", "xlsx"),
      "/v1/health": plainGet("get-health", "Whether the server is up, and its version", "json"),
      "/v1/openapi.json": plainGet("get-openapi", "This document", "json"),
      "/oembed": plainGet("get-oembed", "oEmbed for a page or embed address of this server", "json", [url]),
    },
    components: COMPONENTS,
  };
}
