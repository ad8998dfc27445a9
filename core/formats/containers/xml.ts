import { SaxesParser } from "saxes";
import { LIMITS, pastLimit } from "../../grid/limits.js";
import { FILE } from "../../grid/place.js";
import { msg, verbatim } from "../../text/message.js";
import { damaged } from "../read/file-errors.js";
import { atLine } from "../read/places.js";
import { declaredEncoding } from "./text.js";

export type Attributes = Readonly<Record<string, string>>;

/** Receives the name of each tag, without its namespace prefix, and the text between tags. */
interface XmlListener {
  readonly open: (name: string, attributes: Attributes, line: number) => void;
  readonly close?: (name: string) => void;
  readonly text?: (text: string) => void;
}

/** The parser keeps a tag's attributes, and the text between two tags, in memory until they end. */
const LONGEST_STRETCH = 1_000_000;
const CHUNK = 65_536;

export function localName(name: string): string {
  const colon = name.indexOf(":");
  return colon < 0 ? name : name.slice(colon + 1);
}

/** An attribute by its name, whatever its namespace prefix. */
export function attribute(attributes: Attributes, name: string): string | undefined {
  for (const key in attributes) if (localName(key) === name) return attributes[key];
  return undefined;
}

function* textChunks(source: string | readonly Uint8Array[]): Generator<string> {
  if (typeof source === "string") {
    // Pasting can put a line before the declaration, where XML allows none.
    const text = source.replace(/^(\s+)<\?xml\s[^>]*>/, "$1");
    for (let at = 0; at < text.length; at += CHUNK) yield text.slice(at, at + CHUNK);
    return;
  }
  const encoding = source[0] && declaredEncoding(source[0]);
  const decoder = new TextDecoder(encoding?.startsWith("utf-16") ? encoding : "utf-8");
  for (const bytes of source) {
    for (let at = 0; at < bytes.length; at += CHUNK)
      yield decoder.decode(bytes.subarray(at, at + CHUNK), { stream: true });
  }
}

/** Walks through XML, given as text or as the chunks of a part of an archive, without building a tree. */
export function walkXml(source: string | readonly Uint8Array[], listener: XmlListener): void {
  const parser = new SaxesParser();
  let depth = 0;
  let stretch = 0;
  parser.on("error", (error) => {
    // The parser's text may quote the file, so it stays a bare string.
    const cause = error.message.replace(/^[\d:]+ |\.$/g, "").slice(0, 100);
    if (typeof source !== "string")
      throw damaged(msg("The file is damaged: a part of it is not well-formed XML ({cause}).", { cause }));
    const { line } = parser;
    throw damaged(
      msg("The file is damaged: its XML is not well-formed on line {line} ({cause}).", { line, cause }),
      atLine(line),
    );
  });
  parser.on("doctype", () => {
    const message = msg("The XML has a DTD, which is not allowed. Remove its {tag} line.", {
      tag: verbatim("<!DOCTYPE …>"),
    });
    throw pastLimit("xml-dtd", FILE, message);
  });
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > LIMITS.xmlDepth) {
      const message = msg("The XML is nested deeper than the limit of {limit} levels.", { limit: LIMITS.xmlDepth });
      throw pastLimit("xml-too-deep", FILE, message);
    }
    stretch = 0;
    listener.open(localName(name), attributes, parser.line);
  });
  parser.on("closetag", ({ name }) => {
    depth--;
    listener.close?.(localName(name));
  });
  if (listener.text) {
    parser.on("text", listener.text);
    parser.on("cdata", listener.text);
  }
  for (const chunk of textChunks(source)) {
    stretch += chunk.length;
    if (stretch > LONGEST_STRETCH) {
      const message = msg(
        "One tag or text of the XML is longer than the limit of a million characters. A label can have {limit}.",
        { limit: LIMITS.labelLength },
      );
      throw pastLimit("label-too-long", FILE, message);
    }
    parser.write(chunk);
  }
  parser.close();
}

/** Whether a text is XML whose root has this name, in any letter case. */
export function hasRoot(text: string, name: string): boolean {
  const start = text.trimStart().slice(0, 5000);
  const root = start.startsWith("<")
    ? /<(?:[\w.-]+:)?([\w.-]+)/.exec(start.replace(/<!--.*?-->/gs, ""))?.[1]
    : undefined;
  return root?.toLowerCase() === name;
}
