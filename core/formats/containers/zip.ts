// fflate's own unzip trusts the sizes that an archive declares and skips the checksum, so only its inflater is used.
import { Inflate, inflateSync } from "fflate";
import { LIMITS, pastLimit } from "../../grid/limits.js";
import { damaged, SAVE_AS_XLSX, unsupported } from "../refusals.js";

interface Entry {
  readonly encrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

/** A zip archive whose parts are unpacked when asked for. Names are in lower case, without a leading slash. */
export interface Archive {
  readonly names: readonly string[];
  /** The bytes of a part in pieces, or `undefined` if there is no such part. */
  readonly unpack: (name: string) => readonly Uint8Array[] | undefined;
}

const END_RECORD = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const SEE_ZIP64 = 0xffffffff;
/** Deflate grows at most about a thousandfold, so a step of this size gives at most 4 MB. */
const STEP = 4096;

function directoryStart(view: DataView): number {
  let end = view.byteLength - 22;
  while (end >= 0 && view.getUint32(end, true) !== END_RECORD) end--;
  if (end < 0) throw damaged("its end is missing");
  if (end < 20 || view.getUint32(end - 20, true) !== ZIP64_LOCATOR) return view.getUint32(end + 16, true);
  return view.getUint32(view.getUint32(end - 12, true) + 48, true);
}

/** The size, packed size and offset of an entry. Those marked as too large are in its Zip64 field, in that order. */
function entrySizes(view: DataView, entry: number, extras: number, extrasEnd: number): number[] {
  let field = extras;
  while (field < extrasEnd && view.getUint16(field, true) !== 1) field += 4 + view.getUint16(field + 2, true);
  let next = 0;
  return [24, 20, 42].map((place) => {
    const value = view.getUint32(entry + place, true);
    return value === SEE_ZIP64 && field < extrasEnd ? Number(view.getBigUint64(field + 4 + 8 * next++, true)) : value;
  });
}

function readDirectory(bytes: Uint8Array, view: DataView): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const decoder = new TextDecoder();
  for (let at = directoryStart(view); view.getUint32(at, true) === DIRECTORY_ENTRY; ) {
    const nameEnd = at + 46 + view.getUint16(at + 28, true);
    const extrasEnd = nameEnd + view.getUint16(at + 30, true);
    const [size = 0, packedSize = 0, offset = 0] = entrySizes(view, at, nameEnd, extrasEnd);
    const name = decoder.decode(bytes.subarray(at + 46, nameEnd));
    entries.set(name.toLowerCase().replaceAll("\\", "/").replace(/^\//, ""), {
      encrypted: (view.getUint16(at + 8, true) & 1) === 1,
      method: view.getUint16(at + 10, true),
      checksum: view.getInt32(at + 16, true),
      size,
      packedSize,
      offset,
    });
    at = extrasEnd + view.getUint16(at + 32, true);
  }
  if (entries.size === 0) throw damaged("its list of parts is missing");
  return entries;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function crc32(pieces: readonly Uint8Array[]): number {
  let crc = -1;
  for (const piece of pieces) {
    for (let i = 0; i < piece.length; i++) crc = (crc >>> 8) ^ (CRC_TABLE[(crc ^ (piece[i] ?? 0)) & 255] ?? 0);
  }
  return ~crc;
}

/** Runs a step that throws a RangeError, or one of fflate's numbered errors, when the archive is corrupt. */
function orDamaged<Value>(cause: string, step: () => Value): Value {
  try {
    return step();
  } catch (error) {
    const corrupt =
      error instanceof RangeError || (error instanceof Error && "code" in error && typeof error.code === "number");
    throw corrupt ? damaged(cause) : error;
  }
}

/** Opens an archive. All that is unpacked from it counts towards one limit. */
export function openArchive(bytes: Uint8Array): Archive {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const entries = orDamaged("its list of parts is cut short", () => readDirectory(bytes, view));
  let unpacked = 0;

  function checkRoom(size: number): void {
    if (unpacked + size <= LIMITS.unpackedBytes) return;
    const message = `Unpacked, the workbook is larger than the limit of ${LIMITS.unpackedBytes / 2 ** 20} MB. Copy the grid alone to a new workbook.`;
    throw pastLimit("unpacked-too-large", "file", message);
  }

  function inflate({ method, offset, size, packedSize }: Entry): Uint8Array[] {
    const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
    const packed = bytes.subarray(start, start + packedSize);
    const pieces: Uint8Array[] = [];
    const keep = (piece: Uint8Array): void => {
      checkRoom(piece.length);
      unpacked += piece.length;
      pieces.push(piece);
    };
    if (method === 8 && packed.length <= STEP && size <= 1032 * packed.length) {
      // One step is safe in one go, which spares the large buffers of a stream. A false size fails the checksum.
      keep(inflateSync(packed, { out: new Uint8Array(size) }));
      return pieces;
    }
    const inflater = new Inflate(keep);
    for (let at = 0; at < packed.length; at += STEP) {
      const step = packed.subarray(at, at + STEP);
      if (method === 0) keep(step);
      else inflater.push(step, at + STEP >= packed.length);
    }
    return pieces;
  }

  return {
    names: [...entries.keys()],
    unpack(name) {
      const entry = entries.get(name);
      if (!entry) return undefined;
      if (entry.encrypted) throw unsupported("an encrypted workbook", "Remove its password and save it as .xlsx.");
      if (entry.method !== 0 && entry.method !== 8)
        throw unsupported("an archive packed in an unusual way", SAVE_AS_XLSX);
      checkRoom(entry.size);
      const pieces = orDamaged("a part of it cannot be unpacked", () => inflate(entry));
      if (crc32(pieces) !== entry.checksum) throw damaged("a part of it fails its checksum");
      return pieces;
    },
  };
}
