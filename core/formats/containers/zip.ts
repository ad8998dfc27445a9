// fflate's own unzip trusts the sizes that an archive declares and skips the checksum, so only its inflater is used.

import { Inflate, inflateSync } from "fflate";
import { crc32 } from "../../bytes/crc32.js";
import { type Message, msg } from "../../text/message.js";
import { damaged, unsupported } from "../read/file-errors.js";
import type { UnpackLimit } from "./unpack-limit.js";

interface Entry {
  readonly path: string;
  readonly encrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

/** A file in an archive. */
export interface Packed {
  /** With its folders, as the user sees it. */
  readonly path: string;
  readonly unpack: () => readonly Uint8Array[];
}

/** A zip archive whose parts are unpacked when asked for. */
export interface Archive {
  readonly files: readonly Packed[];
  /** The paths in lower case, by which the parts of a workbook refer to each other. */
  readonly names: readonly string[];
  /** The bytes of a part in chunks, or `undefined` if there is no such part. */
  readonly unpack: (name: string) => readonly Uint8Array[] | undefined;
}

const END_RECORD = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const SEE_ZIP64 = 0xffffffff;
const FIELD = { zip64: 1, unicodePath: 0x7075 };
/** Bytes 128 to 255 of code page 850, in which Windows in western countries writes the names of files. */
const DOS_LETTERS =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0";
/** Deflate grows at most about a thousandfold, so a step of this size gives at most 4 MB. */
export const STEP = 4096;

function directoryStart(view: DataView): number {
  let end = view.byteLength - 22;
  while (end >= 0 && view.getUint32(end, true) !== END_RECORD) end--;
  if (end < 0) throw damaged(msg("The file is damaged: its end is missing."));
  if (end < 20 || view.getUint32(end - 20, true) !== ZIP64_LOCATOR) return view.getUint32(end + 16, true);
  return view.getUint32(view.getUint32(end - 12, true) + 48, true);
}

/** The place of one of an entry's extra fields, or their end if it has no such field. */
function findField(view: DataView, id: number, extras: number, extrasEnd: number): number {
  let field = extras;
  while (field < extrasEnd && view.getUint16(field, true) !== id) field += 4 + view.getUint16(field + 2, true);
  return field;
}

/** The size, packed size and offset of an entry. Those marked as too large are in its Zip64 field, in that order. */
function entrySizes(view: DataView, entry: number, extras: number, extrasEnd: number): number[] {
  const field = findField(view, FIELD.zip64, extras, extrasEnd);
  let next = 0;
  return [24, 20, 42].map((place) => {
    const value = view.getUint32(entry + place, true);
    return value === SEE_ZIP64 && field < extrasEnd ? Number(view.getBigUint64(field + 4 + 8 * next++, true)) : value;
  });
}

/** macOS writes UTF-8 without saying so, and keeps accents apart from their letters. */
function decodePath(bytes: Uint8Array, decoder: InstanceType<typeof TextDecoder>): string {
  const text = decoder.decode(bytes);
  const path = text.includes("\uFFFD")
    ? Array.from(bytes, (byte) => DOS_LETTERS[byte - 128] ?? String.fromCharCode(byte)).join("")
    : text.normalize();
  return path.replaceAll("\\", "/").replace(/^\//, "");
}

function readDirectory(bytes: Uint8Array, view: DataView): Entry[] {
  const entries: Entry[] = [];
  const decoder = new TextDecoder();
  for (let at = directoryStart(view); view.getUint32(at, true) === DIRECTORY_ENTRY; ) {
    const nameEnd = at + 46 + view.getUint16(at + 28, true);
    const extrasEnd = nameEnd + view.getUint16(at + 30, true);
    const [size = 0, packedSize = 0, offset = 0] = entrySizes(view, at, nameEnd, extrasEnd);
    const field = findField(view, FIELD.unicodePath, nameEnd, extrasEnd);
    const name =
      field < extrasEnd
        ? bytes.subarray(field + 9, field + 4 + view.getUint16(field + 2, true))
        : bytes.subarray(at + 46, nameEnd);
    entries.push({
      path: decodePath(name, decoder),
      encrypted: (view.getUint16(at + 8, true) & 1) === 1,
      method: view.getUint16(at + 10, true),
      checksum: view.getInt32(at + 16, true),
      size,
      packedSize,
      offset,
    });
    at = extrasEnd + view.getUint16(at + 32, true);
  }
  if (entries.length === 0) throw damaged(msg("The file is damaged: its list of parts is missing."));
  return entries;
}

/** Runs a step that throws a RangeError, or one of fflate's numbered errors, when the archive is corrupt. */
function orDamaged<Value>(finding: Message, step: () => Value): Value {
  try {
    return step();
  } catch (error) {
    const corrupt =
      error instanceof RangeError || (error instanceof Error && "code" in error && typeof error.code === "number");
    throw corrupt ? damaged(finding) : error;
  }
}

/** Opens an archive. Everything that is unpacked from it counts towards `limit`. */
export function openArchive(bytes: Uint8Array, limit: UnpackLimit): Archive {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const entries = orDamaged(msg("The file is damaged: its list of parts is cut short."), () =>
    readDirectory(bytes, view),
  );

  function inflate({ method, offset, size, packedSize }: Entry): Uint8Array[] {
    const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
    const packed = bytes.subarray(start, start + packedSize);
    const chunks: Uint8Array[] = [];
    const keep = (chunk: Uint8Array): void => {
      limit.take(chunk.length);
      chunks.push(chunk);
    };
    if (method === 8 && packed.length <= STEP && size <= 1032 * packed.length) {
      // A part this small is safe to inflate at once, without a stream's large buffers. A false size fails the checksum.
      keep(inflateSync(packed, { out: new Uint8Array(size) }));
      return chunks;
    }
    const inflater = new Inflate(keep);
    for (let at = 0; at < packed.length; at += STEP) {
      const step = packed.subarray(at, at + STEP);
      if (method === 0) keep(step);
      else inflater.push(step, at + STEP >= packed.length);
    }
    return chunks;
  }

  function unpack(entry: Entry): Uint8Array[] {
    if (entry.encrypted)
      throw unsupported(
        msg("This is an encrypted workbook or zip archive, which cannot be read as a grid."),
        msg("Save it without a password."),
      );
    if (entry.method !== 0 && entry.method !== 8)
      throw unsupported(
        msg("This is an archive packed in an unusual way, which cannot be read as a grid."),
        msg("Unpack a zip archive first, or save a workbook again as .xlsx."),
      );
    limit.check(entry.size);
    const chunks = orDamaged(msg("The file is damaged: a part of it cannot be unpacked."), () => inflate(entry));
    if (crc32(chunks) !== entry.checksum) throw damaged(msg("The file is damaged: a part of it fails its checksum."));
    return chunks;
  }

  const files = entries.map((entry): Packed => ({ path: entry.path, unpack: () => unpack(entry) }));
  const parts = new Map(files.map((file) => [file.path.toLowerCase(), file]));
  return { files, names: [...parts.keys()], unpack: (name) => parts.get(name)?.unpack() };
}
