import { badOption } from "../../grid/errors.js";
import { type Warning, withRemedy } from "../../grid/findings.js";
import { LIMITS } from "../../grid/limits.js";
import { msg, sentences, verbatim } from "../../text/message.js";
import { tooMuch, unsupported } from "../read/file-errors.js";

/** Bytes 128 to 159 of Windows-1252. Some versions of Node decode them as control characters. */
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

const SAMPLE = 200_000;

/** The encoding that a file marks, by a byte-order mark or by the zero bytes of UTF-16. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0 && c === 0xfe && d === 0xff)) {
    throw unsupported(msg("This is text in UTF-32, which cannot be read as a grid."), msg("Save it as UTF-8."));
  }
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return "utf-16be";
  return a === 0xef && b === 0xbb && c === 0xbf ? "utf-8" : undefined;
}

/** The encoding of XML by its mark or its declaration. A declaration that reads as ASCII cannot be in UTF-16. */
export function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = bytes[0] === 0x3c ? String.fromCharCode(...bytes.subarray(0, 100)) : "";
  return markedEncoding(bytes) ?? /^<\?xml[^>]*encoding\s*=\s*["'](?!utf-?16)([\w.:-]+)/i.exec(start)?.[1];
}

function decodeWindows1252(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes);
  for (let i = 0; i < units.length; i++) {
    const byte = bytes[i] ?? 0;
    if (byte >= 0x80 && byte < 0xa0) units[i] = WINDOWS_1252.charCodeAt(byte - 0x80);
  }
  return new TextDecoder("utf-16le").decode(units);
}

/** The text of the bytes in this encoding, or `undefined` if they are not valid in it or it is unknown. */
function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: false });
    return decoder.encoding === "windows-1252" ? decodeWindows1252(bytes) : decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

function withoutPadding(text: string): string {
  let end = text.length;
  // DOS programs end a file with Ctrl-Z, and some fill its last block with zeros.
  while (end > 0 && (text[end - 1] === "\u001A" || text[end - 1] === "\0")) end--;
  return text.slice(0, end).replace(/^(\uFEFF|ï»¿)+/, "");
}

function count(text: string, pattern: RegExp): number {
  return text.slice(0, SAMPLE).match(pattern)?.length ?? 0;
}

/** Decodes text that is not valid in its encoding: as Unicode if it has only a few stray bytes, or else as Windows-1252. */
function decodeDoubtful(bytes: Uint8Array, marked: string | undefined): { text: string; warning: Warning } {
  const decoder = new TextDecoder(marked);
  const sample = decoder.decode(bytes.subarray(0, SAMPLE));
  if (marked || count(sample, /[^\p{ASCII}\uFFFD]/gu) > 2 * count(sample, /\uFFFD/g)) {
    const text = decoder.decode(bytes);
    const line = 1 + count(text.slice(0, text.indexOf("\uFFFD")), /\r\n?|\n/g);
    const finding = msg(
      "The file is Unicode text with stray bytes, the first on line {line}. Each was read as \uFFFD. Retype those letters.",
      { line },
    );
    const remedy = msg("If all look wrong, set the option encoding.");
    return { text, warning: { code: "encoding-guessed", ...withRemedy(finding, remedy, { settings: ["encoding"] }) } };
  }
  const finding = withRemedy(
    msg("The file is not in Unicode, so it was read as Western European text (windows-1252)."),
    msg("If letters look wrong, set the option encoding, or save it as “CSV UTF-8” or .xlsx."),
    { settings: ["encoding"] },
  );
  return { text: decodeWindows1252(bytes), warning: { code: "encoding-guessed", ...finding } };
}

/** The text of a file with LF for every line end. `chosen` is the user's encoding, which a byte-order mark overrules. */
export function decodeText(bytes: Uint8Array, chosen: string | undefined): { text: string; warnings: Warning[] } {
  const marked = markedEncoding(bytes);
  const encoding = marked ?? chosen ?? declaredEncoding(bytes) ?? "utf-8";
  const halfUnit = encoding.startsWith("utf-16") && bytes.length % 2 === 1 && bytes.at(-1) === 0x1a;
  const decoded = decodeAs(halfUnit ? bytes.subarray(0, -1) : bytes, encoding);
  if (decoded === undefined && chosen && !marked) {
    const plain = msg("The file is not text in the encoding {encoding}.", { encoding: verbatim(chosen) });
    const advice = [{ label: msg("Recognise the encoding"), options: { encoding: null } }];
    throw badOption("encoding", sentences(plain, msg("Try another, or leave the option out.")), {
      plain,
      advice,
      settings: ["encoding"],
    });
  }
  const doubtful = decoded === undefined ? decodeDoubtful(bytes, marked) : undefined;
  const text = withoutPadding(decoded ?? doubtful?.text ?? "");
  // Text may have a stray control character, but more than one in twenty means that the file is binary.
  if (count(text.slice(0, 4096), /[^\P{Cc}\s]/gu) > Math.max(8, Math.min(text.length, 4096) / 20)) {
    throw unsupported(msg("This is a binary file of an unknown kind, which cannot be read as a grid."));
  }
  return { text: text.includes("\r") ? withLineFeeds(text) : text, warnings: doubtful ? [doubtful.warning] : [] };
}

/** Replaces CRLF and CR a chunk at a time, since replacing millions at once takes many times the text's memory. */
function withLineFeeds(text: string): string {
  const chunks: string[] = [];
  for (let start = 0, ends = 0; start < text.length; ) {
    let end = start + 65_536;
    if (text[end] === "\n") end++;
    const lines = text.slice(start, end).split(/\r\n?/);
    ends += lines.length - 1;
    if (ends > LIMITS.tableCells) throw tooMuch("tableRows", "lines");
    chunks.push(lines.join("\n"));
    start = end;
  }
  return chunks.join("");
}
