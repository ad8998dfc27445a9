// Core's engine as a script of its own, which the page imports or starts as a worker.
import "./no-eval.js";
import { CONTENT_TYPES } from "../../core/engine/content-types.js";
import { answer } from "../../core/engine/engine.js";
import { readQuery } from "../../core/engine/query.js";
import { routeNamed } from "../../core/engine/routes.js";
import type { Raster, Rasterize } from "../../core/figures/shared/raster.js";
import { errorJson, RepGridError } from "../../core/grid/errors.js";
import { ENGLISH } from "../../core/text/language.js";
import type { FromWorker, Job, Outcome, ToWorker } from "./job.js";

/** Defined by the build. */
declare const VERSION: string;

class NoPicture extends Error {}

async function work({ route: name, query, files, origin }: Job, rasterize: Rasterize): Promise<Outcome> {
  if (name === "template.xlsx") {
    const { writeTemplate } = await import("../../core/formats/writers/template.js");
    return { body: await writeTemplate(ENGLISH), type: CONTENT_TYPES.xlsx, warnings: [] };
  }
  const route = routeNamed(name);
  const { input, options } = readQuery(query, route.optionKeys);
  const example = input.get("example");
  const host = { rasterize, origin, version: VERSION, language: ENGLISH };
  const given = example ? [(await import("../../core/engine/example-file.js")).exampleFile(example)] : files;
  const { body, warnings } = await answer(route, given, options, host);
  return { body, type: CONTENT_TYPES[route.format], warnings };
}

/** Never rejects, so that every outcome can be posted from a worker. */
export async function run(job: Job, rasterize: Rasterize): Promise<Outcome> {
  try {
    return await work(job, (svg, scale) => rasterize(svg, scale).catch(() => Promise.reject(new NoPicture())));
  } catch (error) {
    if (error instanceof RepGridError) return { error: errorJson(error, ENGLISH) };
    if (error instanceof NoPicture) return { crash: "png" };
    console.error(error);
    return { crash: /import/i.test(String(error)) ? "chunk" : "internal" };
  }
}

/** Loads the figures of several grids, which are not needed for a first result. */
export function loadRest(): Promise<unknown> {
  return import("../../core/figures/study/draw.js");
}

function serve(post: (message: FromWorker) => void): void {
  let receive: ((raster: Raster | undefined) => void) | undefined;
  const rasterize: Rasterize = (svg, scale) =>
    new Promise((resolve, reject) => {
      receive = (raster) => (raster ? resolve(raster) : reject(new NoPicture()));
      post({ svg, scale });
    });
  addEventListener("message", async ({ data }: MessageEvent<ToWorker>) => {
    if ("job" in data) post({ outcome: await run(data.job, rasterize) });
    else receive?.(data.raster);
  });
  post({ ready: true });
}

if (typeof document === "undefined") serve((message) => postMessage(message));
