// The `data` of a link: base64url of the raw-deflated bytes of any readable file.
import { deflateSync, Inflate } from "fflate";
import { joinBytes } from "../bytes/join.js";
import { RepGridError } from "../grid/errors.js";
import type { Grid, Study } from "../grid/grid.js";
import { LIMITS, pastLimit } from "../grid/limits.js";
import { msg } from "../text/message.js";

/** Deflated data can expand 1,032-fold, so a slice of this size overshoots the limit by a megabyte at most. */
const SLICE = 1024;

/** A grid or a study as the `data` of a link. */
export function packGrid(grid: Grid | Study): string {
  const packed = deflateSync(new TextEncoder().encode(JSON.stringify(grid)), { level: 9 });
  const binary = Array.from(packed, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function brokenLink(): RepGridError {
  const message = msg(
    "This link is incomplete or damaged. It was probably cut short in an e-mail or in copying. Copy the whole address again, up to its last character, or ask the sender for the file.",
  );
  return new RepGridError(400, "broken-link", message, [{ where: "data", message }]);
}

function decodeBase64(data: string): Uint8Array {
  // Plain base64 is taken too; a query turns its "+" into a space.
  const plain = data
    .replace(/[- ]/g, "+")
    .replaceAll("_", "/")
    .replace(/[\r\n=]/g, "");
  if (!/^[A-Za-z0-9+/]+$/.test(plain) || plain.length % 4 === 1) throw brokenLink();
  const binary = atob(plain);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/** The file inside the `data` of a link. `count` is told the size of each chunk, also if the link then proves broken. */
export function unpackData(data: string, count?: (size: number) => void): Uint8Array {
  const packed = decodeBase64(data);
  const chunks: Uint8Array[] = [];
  let size = 0;
  const inflate = new Inflate((chunk) => {
    size += chunk.length;
    chunks.push(chunk);
  });
  for (let start = 0; start < packed.length; start += SLICE) {
    const before = size;
    try {
      inflate.push(packed.subarray(start, start + SLICE), start + SLICE >= packed.length);
    } catch {
      throw brokenLink();
    }
    count?.(size - before);
    if (size > LIMITS.fileBytes) {
      throw pastLimit(
        "file-too-large",
        "data",
        msg("The file in this link unpacks to more than the limit of {megabytes} MB.", {
          megabytes: LIMITS.fileBytes / 2 ** 20,
        }),
      );
    }
  }
  return joinBytes(chunks);
}

/** A slice with damage in it gives nothing, so the start of a broken link is unpacked in small ones. */
const SMALL_SLICE = 32;

/** Enough text for a grid's name and the keys after it. */
const START = LIMITS.labelLength + 100;

/** As much of the start of a link's text as can be unpacked, which may be none. */
export function startOfData(data: string): string {
  let text = "";
  const inflate = new Inflate((chunk) => {
    text += new TextDecoder().decode(chunk);
  });
  try {
    const packed = decodeBase64(data.slice(0, SLICE));
    for (let start = 0; start < packed.length && text.length < START; start += SMALL_SLICE)
      inflate.push(packed.subarray(start, start + SMALL_SLICE));
  } catch {
    // What came before the damage stands.
  }
  return text.slice(0, START);
}
