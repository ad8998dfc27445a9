import type { Source } from "../../core/formats/contents.js";
import type { Warning } from "../../core/grid/errors.js";
import type { Grid, Study } from "../../core/grid/grid.js";
import { LIMITS } from "../../core/grid/limits.js";
import { type Call, getJson, type Query, type Upload } from "../engine/call.js";
import { refusal } from "../engine/edge.js";
import { Failure, isVerdict, troubleOf } from "../engine/failure.js";
import { WORDS } from "../wording.js";

/** What was read: one grid, or several. */
export interface Reading {
  readonly study: Study;
  /** Where in its file the one grid was found. */
  readonly source?: Source;
  readonly warnings: readonly Warning[];
}

/** Where grids come from. It is kept, so that the same files can be read again with other options. */
export interface Origin {
  /** The file's name, if there is one file and it has one. */
  readonly name?: string;
  readonly files?: readonly Blob[];
  readonly src?: string;
  /** Grids packed as in a link. */
  readonly data?: string;
  /** The reading options, and `example` if the grid is given in no other way. */
  readonly query: Query;
}

/** Who asked for a grid. The page's own options are meant for the page's grid, and stay. */
export type Asker = "page" | "reader";

/** A page that names such a file shows one of its grids, unless it asks for them all. */
const SHEET_FORMATS = ["xlsx", "ods", "gridstat"];

async function download(src: string, signal: AbortSignal): Promise<Blob> {
  const response = await fetch(src, { signal }).catch(() => undefined);
  const file = response?.ok && (await response.blob().catch(() => undefined));
  if (file) return file;
  if (response?.headers.get("content-type")?.includes("problem+json")) throw await refusal(response);
  const status = response?.status ?? 0;
  throw new Failure("src-failed", WORDS.trouble.src(src, status), { status });
}

/** The file in a link's `data`. It is unpacked here and posted, since servers log addresses and caches keep them. */
async function unpack(data: string): Promise<Blob> {
  try {
    // Plain base64 is taken too; an address turns its "+" into a space.
    const binary = atob(data.trim().replace(/[- ]/g, "+").replaceAll("_", "/").replaceAll("=", ""));
    const packed = new Blob([Uint8Array.from(binary, (sign) => sign.charCodeAt(0))]);
    const reader = packed.stream().pipeThrough(new DecompressionStream("deflate-raw")).getReader();
    const chunks: BlobPart[] = [];
    // A short link can unpack to a huge file, and one chunk past the limit is enough to have it refused.
    for (let size = 0; size <= LIMITS.fileBytes; ) {
      const { value } = await reader.read();
      if (!value) break;
      chunks.push(value);
      size += value.length;
    }
    return new Blob(chunks);
  } catch {
    throw new Failure("broken-link", WORDS.trouble.brokenLink, { status: 400 });
  }
}

async function uploadsOf(files: readonly Blob[]): Promise<Upload[]> {
  if (files.reduce((total, { size }) => total + size, 0) > LIMITS.fileBytes) {
    const detail = WORDS.trouble.tooLarge(LIMITS.fileBytes / 2 ** 20, files.length);
    throw new Failure("file-too-large", detail, { status: 413 });
  }
  const read = async (file: Blob): Promise<Upload> => ({
    bytes: await file.arrayBuffer(),
    name: files.length > 1 && file instanceof File ? file.name : undefined,
  });
  return Promise.all(files.map(read)).catch(() =>
    Promise.reject(new Failure("unreadable-file", WORDS.trouble.unreadable)),
  );
}

async function readAll(call: Call): Promise<Reading> {
  type Answer = Study & Pick<Reading, "warnings">;
  const { name, grids, warnings } = await getJson<Answer>({ ...call, query: { ...call.query, sheet: "all" } });
  return { study: { name, grids }, warnings };
}

/** One grid of a file, and the others too if it has several and they are wanted. */
async function readFile(call: Call, asker: Asker): Promise<Reading> {
  const { grid, source, warnings } = await getJson<{ grid: Grid } & Omit<Reading, "study">>(call);
  const one = { study: { name: "", grids: [grid] }, source, warnings };
  const { sheets = [], format = "" } = source ?? {};
  if (sheets.length < 2 || call.query?.sheet || (asker === "page" && SHEET_FORMATS.includes(format))) return one;
  const all = await readAll(call).catch(troubleOf);
  if ("study" in all) return all.study.grids.length > 1 ? all : one;
  if (!isVerdict(all)) throw new Failure(all.code, all.detail, all);
  const advice = all.advice?.map(({ label, options }) => ({ label, options: { ...options, sheet: "all" } }));
  const why = all.problems.slice(0, 3).map(({ where, message, plain }) => `${where}: ${plain ?? message}`);
  return {
    ...one,
    warnings: [{ code: "one-grid-only", message: [WORDS.grids.alone, ...why].join(" "), advice }, ...warnings],
  };
}

/** Has the engine read the grids. */
export async function readOrigin(
  { files, src, data, query }: Origin,
  asker: Asker,
  { engine, signal }: Pick<Call, "engine"> & { readonly signal: AbortSignal },
): Promise<Reading> {
  const found = src ? [await download(src, signal)] : data ? [await unpack(data)] : files;
  const call = { engine, route: "grid.json", query, body: found && (await uploadsOf(found)), signal };
  const wantsAll = query.sheet ? query.sheet === "all" : (found?.length ?? 0) > 1;
  return wantsAll ? readAll(call) : readFile(call, asker);
}

/** The text of a child script, without the indentation that it shares with the page's markup. */
export function inlineText(element: Element): string | undefined {
  const script = element.querySelector(':scope > script:is([type^="text/"], [type$="json"]):not([type$="script"])');
  const lines = script?.textContent?.replace(/^\s*\n|\n\s*$/g, "").split("\n") ?? [];
  const indents = lines.filter((line) => line.trim()).map((line) => line.search(/[^ \t]/));
  const shared = indents.reduce((least, indent) => Math.min(least, indent), Infinity);
  return indents.length > 0 ? lines.map((line) => line.slice(shared)).join("\n") : undefined;
}
