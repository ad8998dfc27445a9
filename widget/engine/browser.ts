// The engine in the browser. Short jobs run on the main thread, and long ones in a worker where the page allows one.

import type { Raster } from "../../core/figures/shared/raster.js";
import { fileStem } from "../../core/formats/study/grid-names.js";
import { errorFromJson, RepGridError } from "../../core/grid/errors.js";
import { msg } from "../../core/text/message.js";
import { loadChunk } from "../load-chunk.js";
import { siteAddress } from "../site-address.js";
import { Background } from "./background.js";
import { type Call, given, givesText, type Reply } from "./call.js";
import { chunkError, pngError } from "./errors.js";
import type { EngineScript, Job } from "./job.js";

/** Defined by the build: the address of script.ts, relative to the folder of chunks. */
declare const ENGINE_SCRIPT: string;

/** A grid of about 40 by 30 as JSON, and a small workbook. Below these a job takes less time than starting a worker. */
const LONG = { json: 6000, file: 40_000 };

const background = new Background(`${siteAddress()}/pieces/${ENGINE_SCRIPT}`);

function internalError(): RepGridError<number> {
  const detail = msg("Something went wrong in the analysis. That is our fault, and your grid is unchanged.");
  return new RepGridError(0, "internal-error", detail);
}

const CRASH_ERRORS = { chunk: chunkError, png: pngError, internal: internalError };

export function loadEngine(): Promise<EngineScript> {
  return loadChunk(() => import(ENGINE_SCRIPT));
}

function isLong({ route, body = "" }: Call): boolean {
  if (/^report|xlsx$/.test(route)) return true;
  if (typeof body === "string") return body.length > LONG.json;
  return body.reduce((size, { bytes }) => size + bytes.byteLength, 0) > LONG.file;
}

function filesOf({ body = [] }: Call): Job["files"] {
  if (typeof body === "string") return [{ bytes: new TextEncoder().encode(body) }];
  return body.map(({ bytes, name }) => ({ bytes: new Uint8Array(bytes), name: name && fileStem(name) }));
}

async function rasterOf(svg: string, scale: number, parent: ParentNode): Promise<Raster> {
  const { toPng } = await loadChunk(() => import("../output/png.js"));
  const bytes = await (await toPng(svg, scale, parent)).arrayBuffer();
  // A PNG states its width and height at these places.
  const header = new DataView(bytes);
  return { png: new Uint8Array(bytes), width: header.getUint32(16), height: header.getUint32(20), warnings: [] };
}

/** Answers a call on this device. `origin` is the site for links, and `parent` holds pictures while they are drawn. */
export async function askBrowser(call: Call, origin: string, parent: ParentNode): Promise<Reply> {
  const { route, query = {}, signal } = call;
  const job = { route, query: given(query), files: filesOf(call), origin };
  const rasterize = (svg: string, scale: number): Promise<Raster> => rasterOf(svg, scale, parent);
  let outcome = isLong(call) ? await background.run(job, rasterize, signal) : undefined;
  if (!outcome) {
    const { run } = await loadEngine();
    if (signal?.aborted) throw new RepGridError(0, "dropped", "");
    outcome = await run(job, rasterize);
  }
  if ("crash" in outcome) throw CRASH_ERRORS[outcome.crash]();
  if ("error" in outcome) throw errorFromJson(outcome.error);
  const { body, type, warnings } = outcome;
  const content = typeof body === "string" ? body : body.slice();
  return { body: givesText(call) ? String(content) : new Blob([content], { type }), warnings };
}
