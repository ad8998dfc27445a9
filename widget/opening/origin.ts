import type { Source } from "../../core/formats/read/contents.js";
import { errorJson, RepGridError } from "../../core/grid/errors.js";
import type { Warning } from "../../core/grid/findings.js";
import { type Grid, type Study, studyOf } from "../../core/grid/grid.js";
import { LIMITS } from "../../core/grid/limits.js";
import { about } from "../../core/grid/place.js";
import type { Language } from "../../core/text/language.js";
import { msg, sentences } from "../../core/text/message.js";
import { type Call, getJson, type Query, type Upload } from "../engine/call.js";
import { readError } from "../engine/edge.js";
import { errorOf, isAboutInput } from "../engine/errors.js";
import type { Found } from "../state/opened.js";
import { inTimeOrder, namedForFile, nameFrom } from "./names.js";

/** What was read: one grid, or several. */
type Read = Pick<Found, "study" | "source" | "warnings"> & { readonly sources: readonly (Source | undefined)[] };

/** Where grids come from. It is kept, so that the same files can be read again with other options. */
export interface Origin {
  /** The file's name, if there is one file and it has one. */
  readonly name?: string;
  /** Empty if the files were not kept. */
  readonly files?: readonly (Blob | Upload)[];
  /** Whether the reader brought the files. A reader who corrects the reading of the page's file has not. */
  readonly areBrought?: boolean;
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
  if (response?.headers.get("content-type")?.includes("problem+json")) {
    throw Object.assign(await readError(response), { cause: response });
  }
  const status = response?.status ?? 0;
  const detail = status
    ? msg("The file at {src} could not be fetched (status {status}).", { src, status })
    : msg("The file at {src} could not be fetched. Check the address, and that its server allows CORS.", { src });
  throw new RepGridError(status, "src-failed", detail);
}

/** The file in a link's `data`. It is unpacked here and posted, since servers log addresses and caches keep them. */
async function unpack(data: string): Promise<Blob> {
  try {
    // Plain base64 is taken too; an address turns its "+" into a space.
    const binary = atob(data.trim().replace(/[- ]/g, "+").replaceAll("_", "/").replaceAll("=", ""));
    const packed = new Blob([Uint8Array.from(binary, (sign) => sign.charCodeAt(0))]);
    const reader = packed.stream().pipeThrough(new DecompressionStream("deflate-raw")).getReader();
    const chunks: BlobPart[] = [];
    // A short link can unpack to a huge file, and one chunk past the limit is enough for the size check to refuse it.
    for (let size = 0; size <= LIMITS.fileBytes; ) {
      const { value } = await reader.read();
      if (!value) break;
      chunks.push(value);
      size += value.length;
    }
    return new Blob(chunks);
  } catch {
    const detail = msg(
      "This link is incomplete or damaged. It was probably cut short in an e-mail. Copy the whole address again, or ask the sender for the file.",
    );
    throw new RepGridError(400, "broken-link", detail);
  }
}

async function uploadsOf(files: readonly (Blob | Upload)[]): Promise<Upload[]> {
  if (files.reduce((total, file) => total + ("size" in file ? file.size : 0), 0) > LIMITS.fileBytes) {
    const megabytes = LIMITS.fileBytes / 2 ** 20;
    const detail =
      files.length > 1
        ? msg(
            "Together the files are over the limit of {megabytes} MB. Open some of them, and add the others afterwards.",
            { megabytes },
          )
        : msg("The file is over the limit of {megabytes} MB. Save the grid’s sheet by itself.", { megabytes });
    throw new RepGridError(413, "file-too-large", detail);
  }
  const read = async (file: Blob | Upload): Promise<Upload> =>
    "size" in file
      ? { bytes: await file.arrayBuffer(), name: files.length > 1 && file instanceof File ? file.name : undefined }
      : file;
  return Promise.all(files.map(read)).catch(() => {
    throw new RepGridError(0, "unreadable-file", msg("The browser could not read this file. Choose it again."));
  });
}

async function readAll(call: Call): Promise<Read> {
  type Answer = Study & Pick<Read, "warnings" | "sources"> & { options: unknown };
  const answer = await getJson<Answer>({ ...call, query: { ...call.query, sheet: "all" } });
  const { warnings, sources, options: _, ...study } = answer;
  return { study, warnings, sources };
}

/** Says why a file's grids could not be opened together. It is formatted now, like the warnings that are stored with it. */
function oneGridOnly(error: RepGridError<number>, language: Language): Warning<string> {
  const { problems, advice } = errorJson(error, language);
  const message = sentences(
    msg("Only one grid of this file is open, because its grids could not be opened together."),
    ...problems.slice(0, 3).map(({ where, message, plain }) => about(where, plain ?? message)),
  );
  return {
    code: "one-grid-only",
    message: language.format(message),
    advice: advice?.map(({ label, options }) => ({ label, options: { ...options, sheet: "all" } })),
  };
}

/** One grid of a file, and the others too if it has several and they are wanted. */
async function readFile(call: Call, asker: Asker, language: Language): Promise<Read> {
  const { grid, source, warnings } = await getJson<{ grid: Grid } & Pick<Read, "source" | "warnings">>(call);
  const one = { study: studyOf(grid), source, warnings, sources: [source] };
  const { sheets = [], format = "", inStudy } = source ?? {};
  const isOneOfMany = sheets.length > 1 && asker === "page" && SHEET_FORMATS.includes(format);
  if ((sheets.length < 2 && !inStudy) || call.query?.sheet || isOneOfMany) return one;
  const all = await readAll(call).catch(errorOf);
  if ("study" in all) return all.study.grids.length > 1 ? all : { ...one, ...(inStudy && { study: all.study }) };
  if (!isAboutInput(all)) throw all;
  return { ...one, warnings: [oneGridOnly(all, language), ...warnings] };
}

/** Whether a file is one that keeps a grid's settings. A CSV file or R's could be anyone's, even if we wrote it. */
function isSaved(source: Source | undefined): boolean {
  return source?.format === "json" || source?.saved === true;
}

/** Grids from several files are put in order of time, and what has no name of its own takes its file's. */
function arranged(
  { study, source, sources }: Read,
  { name, files, areBrought, query }: Origin,
  asker: Asker,
): Pick<Found, "study" | "areNew" | "areLinks"> {
  const areFiles = (files?.length ?? 0) > 1 || /\.zip$/i.test(name ?? "");
  const read = study.grids.map((grid, g) => ({ grid, source: sources[g] }));
  const ordered = areFiles ? inTimeOrder(read, ({ grid }) => grid.name) : read;
  const isPicked = query.sheet || (asker === "page" && (source?.sheets?.length ?? 0) > 1);
  const named = namedForFile(
    { ...study, grids: ordered.map(({ grid }) => grid) },
    query.anonymize === undefined ? nameFrom(name) : "",
    isPicked ? undefined : source,
  );
  const areNew = ordered.map((each) => !!areBrought && !isSaved(each.source));
  return { study: named, areNew, areLinks: ordered.map((each) => each.source?.format === "links") };
}

/** Fetches or unpacks the files, and asks the engine for their grids. */
export async function readOrigin(
  origin: Origin,
  asker: Asker,
  { engine, signal }: Pick<Call, "engine"> & { readonly signal: AbortSignal },
  language: Language,
): Promise<Found> {
  const { files, src, data, query } = origin;
  const found = src ? [await download(src, signal)] : data ? [await unpack(data)] : files;
  const body = found && (await uploadsOf(found));
  const call = { engine, route: "grid.json", query, body, signal };
  const wantsAll = query.sheet ? query.sheet === "all" : (found?.length ?? 0) > 1;
  const read = await (wantsAll ? readAll(call) : readFile(call, asker, language));
  const { source, warnings } = read;
  return {
    ...arranged(read, origin, asker),
    ...(source && { source }),
    warnings,
    asker,
    origin: files ? { ...origin, files: body } : origin,
  };
}

/** The text of a child script, without the indentation that it shares with the page's markup. */
export function inlineText(element: Element): string | undefined {
  const script = element.querySelector(':scope > script:is([type^="text/"], [type$="json"]):not([type$="script"])');
  const lines = script?.textContent?.replace(/^\s*\n|\n\s*$/g, "").split("\n") ?? [];
  const indents = lines.filter((line) => line.trim()).map((line) => line.search(/[^ \t]/));
  const shared = indents.reduce((least, indent) => Math.min(least, indent), Infinity);
  return indents.length > 0 ? lines.map((line) => line.slice(shared)).join("\n") : undefined;
}
