import { type ESTree, Visitor } from "rolldown/utils";
import { placeholdersOf } from "./placeholders.js";
import type { Source } from "./sources.js";

export interface Collected {
  /** Each English pattern, with the places that use it. */
  readonly messages: ReadonlyMap<string, readonly string[]>;
  readonly faults: readonly string[];
}

/** The pattern of a call of `msg`. Throws unless its placeholders are exactly the values that it is given. */
function patternOf({ arguments: [pattern, values] }: ESTree.CallExpression): string {
  if (pattern?.type !== "Literal" || typeof pattern.value !== "string") {
    throw new SyntaxError("the pattern must be one plain string");
  }
  if (values && values.type !== "ObjectExpression") throw new SyntaxError("the values must be an object literal");
  const given = (values?.properties ?? []).map((property) => {
    if (property.type === "Property" && property.key.type === "Identifier") return property.key.name;
    throw new SyntaxError("each value must be named");
  });
  const wanted = placeholdersOf(pattern.value);
  if (String(given.sort()) !== String(wanted)) throw new SyntaxError(`it needs {${wanted}} but is given {${given}}`);
  return pattern.value;
}

/** Finds and checks every call of `msg`. */
export function collectMessages(sources: readonly Source[]): Collected {
  const messages = new Map<string, string[]>();
  const faults: string[] = [];
  for (const { program, placeOf } of sources) {
    new Visitor({
      CallExpression(call) {
        if (call.callee.type !== "Identifier" || call.callee.name !== "msg") return;
        try {
          const pattern = patternOf(call);
          messages.set(pattern, [...(messages.get(pattern) ?? []), placeOf(call)]);
        } catch (error) {
          faults.push(`${placeOf(call)}: ${String(error)}`);
        }
      },
    }).visit(program);
  }
  return { messages, faults };
}
