import type { Format } from "../../core/engine/routes.js";
import type { Warning } from "../../core/grid/findings.js";
import type { Language } from "../../core/text/language.js";
import { msg } from "../../core/text/message.js";

export const WARNINGS_HEADER = "X-Repgrid-Warnings";

/** On every answer. Use from other sites is the purpose, so nothing here forbids framing or embedding. */
export const COMMON_HEADERS: Readonly<Record<string, string>> = {
  "access-control-allow-origin": "*",
  "access-control-expose-headers": `Content-Disposition, ETag, Retry-After, ${WARNINGS_HEADER}`,
  "cross-origin-resource-policy": "cross-origin",
  "referrer-policy": "no-referrer",
  "x-content-type-options": "nosniff",
  // The inline style is the printable report's, and that of a browser's own viewer for an image or JSON.
  "content-security-policy":
    "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'",
};

const MAX_WARNINGS_LENGTH = 4000;

function ascii(value: unknown): string {
  return JSON.stringify(value).replace(
    /[^ -~]|[<>]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Warnings as JSON in ASCII. Proxies refuse long headers, so past some 4 KB the longest are sent by their codes alone. */
export function warningsHeader(warnings: readonly Warning<string>[], language: Language): string {
  const longestFirst = warnings.toSorted((a, b) => ascii(b).length - ascii(a).length);
  for (let count = 0; ; count++) {
    const cut = longestFirst.slice(0, count);
    const codes = [...new Set(cut.map(({ code }) => code))];
    const header = ascii([
      ...warnings.filter((warning) => !cut.includes(warning)),
      ...codes.map((code) => ({
        code,
        message: language.format(msg("Ask for the JSON answer to read this warning.")),
      })),
    ]);
    if (header.length <= MAX_WARNINGS_LENGTH || count === warnings.length) return header;
  }
}

/** Content-Disposition for a route such as `cliques.csv`. Only letters and digits of the user's name for the grid are kept. */
export function disposition(gridName: string, route: string, format: Format): string {
  const words =
    gridName
      .slice(0, 200)
      .normalize()
      .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
  const stem = Array.from(words.join("-")).slice(0, 60).join("");
  const fileName = (text: string): string => (text ? `${text}-${route}` : route);
  const simple =
    stem
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .match(/[A-Za-z0-9]+/g)
      ?.join("-") ?? "";
  const kind = ["json", "svg", "png", "html"].includes(format) ? "inline" : "attachment";
  const unicode = simple === stem ? "" : `; filename*=UTF-8''${encodeURIComponent(fileName(stem))}`;
  return `${kind}; filename="${fileName(simple)}"${unicode}`;
}
