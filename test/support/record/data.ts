// JSON, CSV and plain text as lines of a record.
import Papa from "papaparse";
import { listing, packed, rounded } from "./record.js";

/** A value of up to this many characters is always given whole. */
const SHORT = 80;

const isObject = (value) => value?.constructor === Object;

/** JSON without the quotation marks round its keys. */
const written = (value) => rounded(JSON.stringify(value)).replace(/(?<=[{,])"(\w+)":/g, "$1:");

/** Every key and string within a value. */
function textsIn(value) {
  if (typeof value === "string") return [value];
  if (Array.isArray(value)) return value.flatMap(textsIn);
  return isObject(value) ? Object.entries(value).flat().flatMap(textsIn) : [];
}

/** The values of an object by their paths. The grid's fields are given one by one, as `.scale`, since most repeat. */
const partsOf = (answer) =>
  Object.entries(answer).flatMap(([key, value]) =>
    key === "grid" ? Object.entries(value).map(([field, part]) => [`.${field}`, part]) : [[key, value]],
  );

/** Lets a record say that an answer repeats its input. */
export function noteInput(record, subject) {
  record.turnTo(subject);
  for (const [path, value] of partsOf(subject.grids ? subject : { grid: subject }))
    record.earlier(path + written(value), "the input");
}

export function describeJson(body, { record, place, inFull }) {
  const answer = JSON.parse(body);
  // The record lists the warnings of every answer, so here their messages are left out.
  if (answer.warnings)
    answer.warnings = answer.warnings.map(({ code, message, ...rest }) => [code, ...Object.keys(rest)].join(" "));
  const [lines, short, summed, repeated] = [[], [], [], new Map()];
  for (const [path, value] of partsOf(answer)) {
    const text = written(value);
    const earlier = record.earlier(path + text, place);
    if (earlier && (text.length > SHORT || earlier === "the input"))
      repeated.set(earlier, [...(repeated.get(earlier) ?? []), path]);
    else if (text.length <= SHORT) short.push(`${path}: ${text}`);
    else if (inFull) lines.push(...packed(`${path}: ${text}`.split(/(?<=[}\]],)/), ""));
    else {
      lines.push(`${path}: ${record.measured(JSON.stringify(value)).replace(/^0 letters, /, "")}`);
      summed.push(value);
    }
    if (inFull) record.newWording(textsIn(value));
  }
  return [
    ...[...repeated].map(([earlier, paths]) => `as in ${earlier}: ${paths.join(", ")}`),
    ...packed(short, "; "),
    ...lines,
    ...listing("new text", record.newWording(textsIn(summed))),
  ];
}

export function describeText(body, { record, inFull }, texts = body.split(/\r?\n/)) {
  const lines = body.replace("\ufeff", "").trimEnd().split(/\r?\n/);
  const wording = record.newWording(texts);
  const form = [body.startsWith("\ufeff") && "BOM", body.includes("\r\n") && "CRLF"].filter(Boolean);
  if (inFull) return [[`${lines.length} lines`, ...form].join(", "), ...lines.map(rounded)];
  return [`${lines.length} lines, ${record.measured(body)}`, ...listing("new text", wording.map(rounded))];
}

export const describeCsv = (body, context) => describeText(body, context, Papa.parse(body).data.flat());
