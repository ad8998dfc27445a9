/** A `$ref` to one of the components. */
export function reference(kind: "schemas" | "responses", name: string): { $ref: string } {
  return { $ref: `#/components/${kind}/${name}` };
}

const TEXT = { type: "string" };
const TEXTS = { type: "array", items: TEXT };

/** An object whose keys are all required but those named. */
function object(properties: Readonly<Record<string, object>>, ...optional: string[]): object {
  return { type: "object", required: Object.keys(properties).filter((key) => !optional.includes(key)), properties };
}

function refusal(description: string): object {
  return {
    description: `${description} A request whose Accept header prefers an image gets the message as a picture.`,
    content: { "application/problem+json": { schema: reference("schemas", "Problem") } },
  };
}

/** The shapes that every route shares. */
export const COMPONENTS = {
  schemas: {
    Grid: object(
      {
        name: TEXT,
        scale: object({ min: { type: "number" }, max: { type: "number" } }),
        elements: TEXTS,
        groups: { ...TEXTS, description: "A group for each element." },
        constructs: {
          type: "array",
          items: object(
            { left: TEXT, right: TEXT, preferred: { enum: ["left", "right", "none", "both", null] } },
            "preferred",
          ),
        },
        ratings: {
          type: "array",
          description: "A row for each construct. The scale’s min is the left pole; null is a gap.",
          items: { type: "array", items: { type: ["number", "null"] } },
        },
      },
      "name",
      "groups",
    ),
    Warning: object({ code: TEXT, message: TEXT }),
    Problem: object(
      {
        status: { type: "integer" },
        code: TEXT,
        detail: TEXT,
        problems: { type: "array", items: object({ where: TEXT, message: TEXT }) },
        sheets: { ...TEXTS, description: "The file’s sheets, where another one could be tried." },
      },
      "sheets",
    ),
  },
  responses: {
    400: refusal("A bad option, or no input."),
    413: refusal("Past a limit."),
    415: refusal("A format that we do not read."),
    422: refusal("A faulty grid, or an analysis that it cannot have."),
    429: refusal("Too many requests from one address; see Retry-After."),
  },
};
