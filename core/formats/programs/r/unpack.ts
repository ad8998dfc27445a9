// The compression formats of R files.
/// <reference path="./bzip2.d.ts" />
import { Gunzip } from "fflate";
import bitIterator from "unbzip2-stream/lib/bit_iterator.js";
import bzip2 from "unbzip2-stream/lib/bzip2.js";
import { crc32 } from "../../../bytes/crc32.js";
import { joinBytes } from "../../../bytes/join.js";
import { RepGridError } from "../../../grid/errors.js";
import { msg } from "../../../text/message.js";
import type { UnpackLimit } from "../../containers/unpack-limit.js";
import { STEP } from "../../containers/zip.js";
import { damaged } from "../../read/file-errors.js";

type Take = (chunk: Uint8Array) => void;

const CHUNK = 2 ** 16;

function gunzip(bytes: Uint8Array, take: Take): void {
  const chunks: Uint8Array[] = [];
  const stream = new Gunzip((chunk) => {
    take(chunk);
    chunks.push(chunk);
  });
  for (let start = 0; start < bytes.length; start += STEP) {
    stream.push(bytes.subarray(start, start + STEP), start + STEP >= bytes.length);
  }
  // fflate does not look at the checksum, which stands eight bytes from the end.
  const checksum = new DataView(bytes.buffer, bytes.byteOffset).getInt32(bytes.length - 8, true);
  if (checksum !== crc32(chunks)) throw damaged(msg("The file is damaged: its checksum is wrong."));
}

function bunzip(bytes: Uint8Array, take: Take): void {
  const supply = [bytes];
  const bits = bitIterator(() => {
    const next = supply.pop();
    if (next) return next;
    throw damaged(msg("The file is damaged: its end is missing."));
  });
  let [chunk, filled] = [new Uint8Array(CHUNK), 0];
  const emit = (byte: number): void => {
    chunk[filled++] = byte;
    if (filled < CHUNK) return;
    take(chunk);
    [chunk, filled] = [new Uint8Array(CHUNK), 0];
  };
  const size = 100_000 * bzip2.header(bits);
  const work = new Int32Array(size);
  for (let sum: number | null = 0; sum !== null; ) sum = bzip2.decompress(bits, emit, work, size, sum);
  take(chunk.subarray(0, filled));
}

/** Unpacks gzip or bzip2 within `limit`. `check` sees the first chunk, and may refuse it. */
export function unpack(bytes: Uint8Array, limit: UnpackLimit, check: Take): Uint8Array {
  const chunks: Uint8Array[] = [];
  const take: Take = (chunk) => {
    if (chunk.length === 0) return;
    if (chunks.length === 0) check(chunk);
    limit.take(chunk.length);
    chunks.push(chunk);
  };
  try {
    (bytes[0] === 0x1f ? gunzip : bunzip)(bytes, take);
  } catch (error) {
    throw error instanceof RepGridError
      ? error
      : damaged(msg("The file is damaged: it is cut short, or cannot be unpacked."));
  }
  return joinBytes(chunks);
}
