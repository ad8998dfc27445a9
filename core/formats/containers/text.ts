import { badOption, type Warning } from "../../grid/errors.js";
import { unsupported } from "../refusals.js";

/** Bytes 128 to 159 of Windows-1252. Some versions of Node decode them as control characters. */
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

/** The encoding that a file marks, by a byte-order mark or by the zero bytes of UTF-16. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0 && c === 0xfe && d === 0xff)) {
    throw unsupported("text in UTF-32", "Save it as UTF-8.");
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

/** The text of the bytes in this encoding, or `undefined` if they are not valid in it or it is unknown. */
function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: false });
    const text = decoder.decode(bytes);
    if (decoder.encoding !== "windows-1252") return text;
    return text.replace(/[\u0080-\u009F]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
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

/** The text of a file with LF for every line end. `chosen` is the user's encoding, which a byte-order mark overrules. */
export function decodeText(bytes: Uint8Array, chosen: string | undefined): { text: string; warnings: Warning[] } {
  const marked = markedEncoding(bytes);
  const encoding = marked ?? chosen ?? declaredEncoding(bytes) ?? "utf-8";
  const whole =
    encoding.startsWith("utf-16") && bytes.length % 2 === 1 && bytes.at(-1) === 0x1a ? bytes.subarray(0, -1) : bytes;
  const decoded = decodeAs(whole, encoding);
  if (decoded === undefined && chosen && !marked) {
    throw badOption(
      "encoding",
      `The file is not text in the encoding ${chosen}. Try another, or leave the option out.`,
    );
  }
  const text = withoutPadding(decoded ?? decodeAs(bytes, "windows-1252") ?? "");
  if (text.slice(0, 4096).includes("\0")) throw unsupported("a binary file of an unknown kind");
  const message =
    "The file is not in Unicode, so it was read as Western European text (windows-1252). If letters look wrong, set the option encoding, or save it as “CSV UTF-8” or .xlsx.";
  return {
    text: text.includes("\r") ? withLineFeeds(text) : text,
    warnings: decoded === undefined ? [{ code: "encoding-guessed", message }] : [],
  };
}

/** Replaces CRLF and CR a piece at a time, since replacing millions at once takes many times the text's memory. */
function withLineFeeds(text: string): string {
  const pieces: string[] = [];
  for (let start = 0; start < text.length; ) {
    let end = start + 65_536;
    if (text[end] === "\n") end++;
    pieces.push(text.slice(start, end).split(/\r\n?/).join("\n"));
    start = end;
  }
  return pieces.join("");
}
