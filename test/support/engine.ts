import { answer } from "../../core/engine/engine.js";
import { routeNamed } from "../../core/engine/routes.js";
import { ENGLISH } from "../../core/text/language.js";

const asBytes = (file) =>
  file instanceof Uint8Array ? file : new TextEncoder().encode(typeof file === "string" ? file : JSON.stringify(file));

/**
 * Asks the engine, with no Worker. A file is bytes, text, or a Grid or Study; several files are a Map by their names.
 * Options are in camelCase.
 */
export function ask(route, file, options = {}, host = {}) {
  const files =
    file instanceof Map
      ? [...file].map(([name, each]) => ({ name, bytes: asBytes(each) }))
      : [{ bytes: asBytes(file) }];
  return answer(routeNamed(route), files, options, { language: ENGLISH, origin: "https://grids.example", ...host });
}

export const askJson = async (...request) => JSON.parse((await ask(...request)).body);
