// The formats that are written as text.

import { checkGrid } from "../../grid/check.js";
import type { Warning } from "../../grid/findings.js";
import type { Grid } from "../../grid/grid.js";
import { LIMITS, pastLimit } from "../../grid/limits.js";
import type { Rows } from "../../grid/rows.js";
import { listed, msg, quote, sentences } from "../../text/message.js";
import { readGrid } from "../read/read.js";
import { writeCsv } from "./csv-text.js";
import { gridTable } from "./grid-table.js";
import { losses, unfitForDialect } from "./losses.js";
import { resolveWriteOptions, type WriteOptions, type Written } from "./write-options.js";

function withLosses(grid: Grid, body: string): Written<string> {
  return { body, warnings: losses(grid, () => readGrid(new TextEncoder().encode(body)).grid) };
}

/** The long layout repeats every label, so a large grid with long labels would run to hundreds of megabytes. */
function checkLength(table: Rows): void {
  let length = 0;
  for (const row of table) for (const cell of row) length += typeof cell === "string" ? cell.length + 1 : 2;
  if (length <= LIMITS.fileBytes / 2) return;
  const message = msg(
    "In the long layout this grid would be larger than the limit of {megabytes} MB for a written table. Use the wide layout.",
    { megabytes: LIMITS.fileBytes / 2 ** 21 },
  );
  throw pastLimit("output-too-large", "layout", message);
}

/** A grid as CSV that Excel opens correctly. */
export function writeGridCsv(grid: Grid, options: WriteOptions = {}): Written<string> {
  const [checked, settings] = [checkGrid(grid), resolveWriteOptions(options)];
  const table = gridTable(checked, settings);
  checkLength(table);
  const { body, warnings } = withLosses(checked, writeCsv(table));
  return { body, warnings: [...warnings, ...unfitForDialect(checked, settings)] };
}

/** A block of OpenRepGrid text. A label must stay on its line, and must not end the block. */
function block(name: string, labels: readonly string[]): string {
  const lines = labels.map((label) =>
    label
      .replace(/[\r\n]+|\0/g, " ")
      .replace(/^\s*end[ \t_]+\w+\s*$/i, (end) => (end.toUpperCase().includes(name) ? `${end}.` : end)),
  );
  return `${[name, ...lines, `END ${name}`].join("\n")}\n`;
}

/** OpenRepGrid splits a construct at every colon, though we read such a pole back whole. */
function colonsInPoles({ constructs }: Grid): Warning[] {
  const poles = constructs.flatMap(({ left, right }) => [left, right]).filter((pole) => pole.includes(":"));
  if (poles.length === 0) return [];
  const finding = msg("R takes a colon for the end of a pole, so it will misread {poles}.", {
    poles: listed(poles.map(quote), "and", 5),
  });
  const message = sentences(finding, msg("Remove the colon, or ask for grid.rdata."));
  const plain = sentences(finding, msg("Remove the colon, or download the R workspace."));
  return [{ code: "colon-in-pole", message, plain }];
}

/** A grid as the text that OpenRepGrid's `importTxt` reads. It treats the blocks NAME and GROUPS as comments. */
export function writeGridText(grid: Grid): Written<string> {
  const checked = checkGrid(grid);
  const { name, scale, elements, groups, constructs, ratings } = checked;
  const blocks = [
    name !== "" && block("NAME", [name]),
    block(
      "ELEMENTS",
      elements.map((element, e) => element.trim() || `element ${e + 1}`),
    ),
    groups &&
      block(
        "GROUPS",
        groups.map((group) => group.trim() || "NA"),
      ),
    block(
      "CONSTRUCTS",
      constructs.map(({ left, right }) => `${left} : ${right}`),
    ),
    constructs.some(({ preferred }) => preferred) &&
      block(
        "PREFERRED",
        constructs.map(({ preferred }) => preferred ?? "NA"),
      ),
    block(
      "RATINGS",
      ratings.map((row) => row.map((rating) => rating ?? "NA").join(" ")),
    ),
    block("RANGE", [`${scale.min} ${scale.max}`]),
  ];
  const { body, warnings } = withLosses(checked, blocks.filter(Boolean).join("\n"));
  return { body, warnings: [...warnings, ...colonsInPoles(checked)] };
}

/** A grid as JSON, which holds all of it. */
export function writeGridJson(grid: Grid): Written<string> {
  return { body: JSON.stringify(checkGrid(grid)), warnings: [] };
}
