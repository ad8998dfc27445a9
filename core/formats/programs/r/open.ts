// Opens a file that R's `save` or `saveRDS` wrote, as far as its objects.

import { msg } from "../../../text/message.js";
import { decodeText } from "../../containers/text.js";
import type { UnpackLimit } from "../../containers/unpack-limit.js";
import { otherArchive, unsupported } from "../../read/file-errors.js";
import { ENCODINGS, type ReadSettings } from "../../read/options.js";
import { type Decode, parseR } from "./parse.js";
import { unpack } from "./unpack.js";
import type { RValue } from "./value.js";

/** An opened R file. A workspace (`rdata`) is a list of its objects. */
export interface RFile {
  readonly format: "rdata" | "rds";
  readonly value: RValue;
}

// The first bytes, in hexadecimal: gzip or bzip2; "RDX2\n" or "RDX3\n" for a workspace; and "X\n" before a value.
const PACKED = /^(1f8b|425a683.3141)/;
const WORKSPACE = /^5244583.0a/;
const VALUE = /^580a000000/;
/** R's two other ways to serialise: as text, and in the computer's own order of bytes. */
const UNREAD = /^(52444[12]3.0a|410a3[23]0a(3.){6}|420a0[23]000000)/;

/** A file's first bytes in hexadecimal. */
export function signatureOf(bytes: Uint8Array): string {
  return Array.from(bytes.subarray(0, 12), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

export function mayBeR(signature: string): boolean {
  return [PACKED, WORKSPACE, VALUE, UNREAD].some((pattern) => pattern.test(signature));
}

function checkStart(bytes: Uint8Array): void {
  const signature = signatureOf(bytes);
  if (WORKSPACE.test(signature) || VALUE.test(signature)) return;
  if (UNREAD.test(signature)) {
    throw unsupported(
      msg("This is an R file that is not in R's usual form, which cannot be read as a grid."),
      msg("In R, save it again without ascii = TRUE."),
    );
  }
  throw otherArchive();
}

/** A string without a mark is in the encoding of the computer that wrote it, which only version 3 states. */
function decoder({ encoding }: ReadSettings): Decode {
  const unicode = new TextDecoder();
  return (bytes, latin1, native) => {
    const text = unicode.decode(bytes);
    if (!latin1 && (native === "UTF-8" || !text.includes("\uFFFD"))) return text;
    const stated = latin1
      ? undefined
      : (encoding ?? ENCODINGS.find((name) => name === native.replace("CP", "windows-")));
    return decodeText(bytes, stated ?? "windows-1252").text;
  };
}

export function openR(file: Uint8Array, settings: ReadSettings, limit: UnpackLimit): RFile {
  const bytes = PACKED.test(signatureOf(file)) ? unpack(file, limit, checkStart) : file;
  checkStart(bytes);
  const isWorkspace = WORKSPACE.test(signatureOf(bytes));
  return {
    format: isWorkspace ? "rdata" : "rds",
    value: parseR(bytes.subarray(isWorkspace ? 5 : 0), decoder(settings)),
  };
}
