import * as z from "zod/mini";
import { SCALE_REACH } from "../../grid/check.js";
import { LIMITS } from "../../grid/limits.js";
import { readNumber } from "../../grid/option-text.js";
import { choice, choices, custom, decimal, elementName, flag, text } from "../../options/kinds.js";
import { msg } from "../../text/message.js";

const SCALE_RANGE = { min: -SCALE_REACH, max: SCALE_REACH };

export const FORMATS = [
  "xlsx",
  "ods",
  "csv",
  "tsv",
  "txt",
  "json",
  "gridstat",
  "gridcor",
  "gridsuite",
  "scivesco",
  "idiogrid",
  "rgrid",
  "rdata",
  "rds",
  "zip",
  "links",
] as const;

/** A kind of file that can be read. `txt` is OpenRepGrid's text, `rgrid` is from Rep Plus or WebGrid, and `links` is any text or table with our links in it. */
export type Format = (typeof FORMATS)[number];

export const LAYOUTS = ["wide", "long", "construct-columns"] as const;

/** How a grid lies in a table. */
export type Layout = (typeof LAYOUTS)[number];

const GUESSABLE = ["rows", "columns", "scale", "preferred", "poles", "ratings", "questions"] as const;

/** A part of a table about which the reader makes guesses. */
export type Guessable = (typeof GUESSABLE)[number];

export const ENCODINGS = [
  "utf-8",
  "utf-16le",
  "utf-16be",
  "windows-1250",
  "windows-1251",
  "windows-1252",
  "windows-1253",
  "windows-1254",
  "windows-1255",
  "windows-1256",
  "windows-1257",
  "macintosh",
  "shift_jis",
  "gbk",
  "big5",
  "euc-kr",
] as const;

/** The options that steer reading, on every view. */
export const readOptions = z.object({
  sheet: custom<string | number>(
    {
      description:
        "The sheet, or the grid in a file of several, by number or name. Default: the one most like a grid. For several grids it is a list, or `all`.",
      expected: msg("a sheet's name, or its number counted from 1"),
      type: "string",
    },
    z.union([z.string().check(z.maxLength(LIMITS.labelLength)), z.int()]),
    (given) => given,
  ).optional(),
  format: choice(
    "The format of the file that is read: `txt` is OpenRepGrid text, `rgrid` is Rep Plus or WebGrid, and `links` is any text or table that holds links to grids. Default: recognised from its content.",
    FORMATS,
  ).optional(),
  layout: choice("How a table is laid out. Default: recognised from its header.", LAYOUTS).optional(),
  min: decimal("The rating that stands for the left pole. Default: from the file.", SCALE_RANGE).optional(),
  max: decimal("The rating that stands for the right pole. Default: from the file.", SCALE_RANGE).optional(),
  poleSeparator: text("What stands between the two poles of a construct written as one label.", 10).optional(),
  encoding: choice(
    "The character set of a text file, for when its accented or non-Latin letters come out wrong. Default: Unicode, or else windows-1252.",
    ENCODINGS,
  ).optional(),
  gap: custom<readonly number[]>(
    {
      description: "The codes that stand for a missing rating in the file.",
      expected: msg("a list of numbers, such as -1,99"),
      type: "string",
    },
    z.union([
      z.array(z.number()).check(z.maxLength(20)),
      z.pipe(
        z.number(),
        z.transform((code) => [code]),
      ),
    ]),
    (given) => given.split(/[\s,;]+/).flatMap((part) => (part ? [readNumber(part)] : [])),
  ).optional(),
  swapPoles: flag(
    "Whether high ratings mean the pole on the left of a table, so that the poles must change sides. Default: from the header's corners.",
  ).optional(),
  splitBy: text(
    "The columns, by heading or letter, that say which grid each row of a table belongs to, or `none`. Default: those for the participant and the occasion.",
    200,
  ).optional(),
  leaveOut: custom<readonly string[]>(
    {
      description: "The columns and rows of a table that are no part of the grid.",
      expected: msg("a list of column letters and row numbers, such as G,12"),
      type: "string",
    },
    z.array(z.string().check(z.regex(/^([A-Z]{1,3}|[1-9]\d{0,6})$/))).check(z.maxLength(100)),
    (given) =>
      given
        .toUpperCase()
        .split(/[\s,;]+/)
        .filter(Boolean),
  ).optional(),
  asWritten: choices(
    "The guesses about a table to turn off. `rows` and `columns` keep what looks like statistics or weights; `scale` and `preferred` ignore the words in the header's corners; `poles` keeps each label whole; `ratings` refuses ratings with words; `questions` reads a survey as an ordinary table.",
    GUESSABLE,
  ).optional(),
  preferredFrom: elementName(
    "An element, usually the ideal. Each construct's preferred pole becomes the one that it is nearer to, whatever the file says.",
  ).optional(),
  anonymize: flag("Replace the names of elements and grids with neutral ones, and drop all notes.").optional(),
  skipFaulty: flag("Among several grids, leave out those that have faults, with a warning.").optional(),
});

export type ReadOptions = z.input<typeof readOptions>;

/** The reading options once they are checked. */
export type ReadSettings = z.output<typeof readOptions>;
