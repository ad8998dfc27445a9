import type * as z from "zod/mini";
import { VERSION } from "#release";
import { descriptions, schemas } from "#schemas";
import { CONTENT_TYPES } from "../../core/engine/content-types.js";
import { type Format, ROUTES } from "../../core/engine/routes.js";
import { EXAMPLES } from "../../core/examples/index.js";
import { factsOf, referenceText } from "../../core/options/kinds.js";
import { kebabCase, optionText } from "../../core/options/resolve.js";
import { ENGLISH } from "../../core/text/language.js";
import { VIEWS } from "../../core/views/index.js";
import { linkView } from "../../core/views/link.js";
import type { View } from "../../core/views/view.js";

const ERRORS = {
  400: "A bad option, or no input.",
  413: "Past a limit.",
  415: "A format that we do not read.",
  422: "A faulty grid, or an analysis that it cannot have.",
  429: "Too many requests from one address; see Retry-After.",
};

const INPUTS = [
  ["data", "The file itself: base64url of its raw-deflated bytes. `link.json` makes it.", {}],
  ["example", "A bundled, invented grid.", { enum: [...EXAMPLES.keys()] }],
  ["src", "The https address of the file, on a host that the operator lists in `SOURCE_HOSTS`.", { format: "uri" }],
] as const;

const FILE = { type: "string", contentMediaType: "application/octet-stream" };

function parameter([key, option]: [string, z.core.$ZodType]): object {
  const { description, expected, type, minimum, maximum, words, closed, default: fallback } = factsOf(option);
  const schema = {
    type,
    minimum,
    maximum,
    enum: closed ? words : undefined,
    default: type === "string" && fallback !== undefined ? optionText(fallback) : fallback,
  };
  return {
    name: kebabCase(key),
    in: "query",
    description: `${referenceText(description)} Takes ${ENGLISH.format(expected)}.`,
    schema,
  };
}

function reference(kind: "schemas" | "responses", name: string): { $ref: string } {
  return { $ref: `#/components/${kind}/${name}` };
}

function errorResponse([status, description]: [string, string]): [string, object] {
  const response = {
    description: `${description} A request whose Accept header prefers an image gets the message as a picture.`,
    content: { "application/problem+json": { schema: reference("schemas", "Problem") } },
  };
  return [status, response];
}

function answer(format: Format, schema: object = { type: "string" }): object {
  const [mediaType = ""] = CONTENT_TYPES[format].split(";");
  return { description: `The answer as ${format.toUpperCase()}.`, content: { [mediaType]: { schema } } };
}

function pathItem(view: View, format: Format): [string, object] {
  const operation = (method: string): object => ({
    operationId: `${method}-${view.name}-${format}`,
    tags: [view.name],
    summary: `${descriptions[view.name]?.summary}, as ${format.toUpperCase()}`,
    description: descriptions[view.name]?.description,
    responses: {
      200: answer(format, format === "json" ? reference("schemas", `${view.name}Answer`) : undefined),
      ...(method === "get" && { 304: { description: "The answer with the ETag in If-None-Match still holds." } }),
      ...Object.fromEntries(Object.keys(ERRORS).map((status) => [status, reference("responses", status)])),
    },
  });
  const form = { type: "object", required: ["file"], properties: { file: { type: "array", items: FILE } } };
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
          "application/json": { schema: { anyOf: [reference("schemas", "Grid"), reference("schemas", "Study")] } },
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
    tags: [...VIEWS, linkView].map(({ name }) => ({ name, description: descriptions[name]?.summary })),
    paths: {
      ...Object.fromEntries(items),
      "/v1/template.xlsx": plainGet("get-template", "An empty workbook to fill in", "xlsx"),
      "/v1/health": plainGet("get-health", "Whether the server is up, and its version", "json"),
      "/v1/openapi.json": plainGet("get-openapi", "This document", "json"),
      "/oembed": plainGet("get-oembed", "oEmbed for a page or embed address of this server", "json", [url]),
    },
    components: { schemas: schemas(), responses: Object.fromEntries(Object.entries(ERRORS).map(errorResponse)) },
  };
}
