import type { Source } from "../../core/formats/contents.js";
import type { Warning } from "../../core/grid/errors.js";
import type { Grid } from "../../core/grid/grid.js";
import { LIMITS } from "../../core/grid/limits.js";
import { getJson, type Query, refusal } from "../api/client.js";
import { Failure } from "../api/failure.js";
import { WORDS } from "../wording.js";

/** The answer of `grid.json`. */
export interface Reading {
  readonly grid: Grid;
  readonly source?: Source;
  readonly warnings: readonly Warning[];
}

/** Where a grid comes from. It is kept, so that the same file can be read again with other options. */
export interface Origin {
  /** The file's name, if there is one. */
  readonly name?: string;
  readonly file?: Blob;
  readonly src?: string;
  /** A grid packed as in a link. */
  readonly data?: string;
  /** The reading options, and `example` if the grid is given in no other way. */
  readonly query: Query;
}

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

async function bytesOf(file: Blob): Promise<ArrayBuffer> {
  if (file.size > LIMITS.fileBytes) {
    throw new Failure("file-too-large", WORDS.trouble.tooLarge(LIMITS.fileBytes / 2 ** 20), { status: 413 });
  }
  return file.arrayBuffer().catch(() => Promise.reject(new Failure("unreadable-file", WORDS.trouble.unreadable)));
}

/** Has the API read a grid. */
export async function readOrigin(
  { file, src, data, query }: Origin,
  api: string,
  signal: AbortSignal,
): Promise<Reading> {
  const found = src ? await download(src, signal) : data ? await unpack(data) : file;
  return getJson({ api, route: "grid.json", query, body: found && (await bytesOf(found)), signal });
}

/** The text of a child script, without the indentation that it shares with the page's markup. */
export function inlineText(element: Element): string | undefined {
  const script = element.querySelector(':scope > script:is([type^="text/"], [type$="json"]):not([type$="script"])');
  const lines = script?.textContent?.replace(/^\s*\n|\n\s*$/g, "").split("\n") ?? [];
  const indents = lines.filter((line) => line.trim()).map((line) => line.search(/[^ \t]/));
  const shared = indents.reduce((least, indent) => Math.min(least, indent), Infinity);
  return indents.length > 0 ? lines.map((line) => line.slice(shared)).join("\n") : undefined;
}
