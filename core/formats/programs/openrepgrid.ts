// The text format of OpenRepGrid: blocks from a line NAME to a line END NAME, with comments between them.

import { at } from "../../grid/at.js";
import { checkSize } from "../../grid/check.js";
import { Faults } from "../../grid/faults.js";
import { FILE } from "../../grid/place.js";
import { msg, quote, verbatim } from "../../text/message.js";
import { readCellNumber, readPreferred } from "../draft/cells.js";
import type { Draft } from "../draft/draft.js";
import type { ReadSettings } from "../read/options.js";
import { atLine, atRating } from "../read/places.js";
import { fitRow, type Line, splitConstructs, splitFields, splitLines } from "./lines.js";

const NEEDED = ["ELEMENTS", "CONSTRUCTS", "RATINGS"];
/** It matches only the format's keywords, so a block's name is never a user's text. */
const MARKER = /^(end[ \t_]+)?(elements|constructs|ratings|preferred|range|name|groups)$/i;

interface Block {
  readonly start: Line;
  readonly lines: Line[];
}

/** Whether a text has the blocks of this format. */
export function isOpenRepGrid(text: string): boolean {
  const sample = text.slice(0, 1_000_000);
  const has = (pattern: string): boolean =>
    new RegExp(`^[^\\S\\n]{0,80}${pattern}[^\\S\\n]{0,200}$`, "im").test(sample);
  return has("end[ \\t_]+(elements|constructs|ratings)") || NEEDED.every(has);
}

function findBlocks(text: string, faults: Faults): Map<string, Block> {
  const lines = splitLines(text).filter((line) => line.text !== "");
  const markers = lines.map((line) => {
    const [, end, name] = MARKER.exec(line.text) ?? [];
    return name && `${end ? "END " : ""}${name.toUpperCase()}`;
  });
  const blocks = new Map<string, Block>();
  const lastEnds = new Map(markers.map((marker, i) => [marker, i]));
  for (let i = 0; i < lines.length; i++) {
    const [start, name] = [at(lines, i), markers[i]];
    if (!name) continue;
    if (name.startsWith("END ")) {
      faults.add(
        atLine(start.number),
        msg("END {block} closes a block that was never opened. Put a line {block} above the block.", {
          block: verbatim(name.slice(4)),
        }),
      );
    } else if ((lastEnds.get(`END ${name}`) ?? 0) > i) {
      const end = markers.indexOf(`END ${name}`, i);
      if (blocks.has(name))
        faults.add(
          atLine(start.number),
          msg("This is a second {block} block. A file holds one grid: put the other in a file of its own.", {
            block: verbatim(name),
          }),
        );
      blocks.set(name, { start, lines: lines.slice(i + 1, end) });
      i = end;
    } else if (!blocks.has(name) && name !== "NAME" && name !== "GROUPS") {
      faults.add(
        atLine(start.number),
        msg("The {block} block is never closed. Put a line END {block} after it.", { block: verbatim(name) }),
      );
      blocks.set(name, { start, lines: [] });
    }
  }
  for (const name of NEEDED.filter((needed) => !blocks.has(needed) && !lastEnds.has(`END ${needed}`))) {
    faults.add(
      FILE,
      msg("There is no {block} block. Add one, from a line {block} to a line END {block}.", { block: verbatim(name) }),
    );
  }
  faults.refuse();
  return blocks;
}

function readRange(block: Block | undefined, faults: Faults): Draft["scale"] {
  const [first] = block?.lines ?? [];
  if (!block || !first) return undefined;
  const written = block.lines.map(({ text }) => text).join(" ");
  const [min, max, ...more] = splitFields(written).map(readCellNumber);
  if (min !== undefined && max !== undefined && more.length === 0) return { min, max, where: atLine(first.number) };
  faults.add(
    atLine(first.number),
    msg("The range is {range}. Write the lowest and the highest rating, as in 1 7.", { range: quote(written) }),
  );
  return undefined;
}

/** A row typed or pasted with tabs may have empty cells, which splitting at white space would lose. */
function splitRatings({ text, raw }: Line, elements: number): readonly string[] {
  const fields = splitFields(text);
  const tabbed = fields.length < elements ? raw.split("\t", elements + 1) : [];
  return tabbed.length === elements ? tabbed.map((field) => field.trim()) : fields;
}

export function readOpenRepGrid(text: string, { poleSeparator }: ReadSettings): Draft {
  const faults = new Faults();
  const blocks = findBlocks(text, faults);
  const linesOf = (name: string): readonly Line[] => blocks.get(name)?.lines ?? [];
  const elements = linesOf("ELEMENTS").map((line) => line.text);
  checkSize(Math.max(linesOf("CONSTRUCTS").length, linesOf("RATINGS").length), elements.length);
  const { constructs, warnings } = splitConstructs(linesOf("CONSTRUCTS"), [poleSeparator || ":"]);

  /** The lines of a block that must have one for each construct or element. */
  const oneEach = (name: string, count: number, kind: "element" | "construct"): readonly Line[] => {
    const block = blocks.get(name);
    if (!block || block.lines.length === count || (block.lines.length === 0 && name !== "RATINGS"))
      return linesOf(name);
    faults.add(
      atLine(block.start.number),
      msg(
        "The {block} block has {lines, plural, one {# line} other {# lines}}, but the grid has {kind, select, element {{count, plural, one {# element} other {# elements}}} other {{count, plural, one {# construct} other {# constructs}}}}. Give one line for each.",
        { block: verbatim(name), lines: block.lines.length, kind: verbatim(kind), count },
      ),
    );
    return block.lines.slice(0, count);
  };
  const preferred = oneEach("PREFERRED", constructs.length, "construct").map((line, c) => {
    const { left, right } = at(constructs, c);
    return readPreferred(line.text, [left, right], atLine(line.number), faults);
  });
  const groups = oneEach("GROUPS", elements.length, "element").map((line) => (line.text === "NA" ? "" : line.text));
  const rows = oneEach("RATINGS", constructs.length, "construct");
  return {
    name: linesOf("NAME")
      .map((line) => line.text)
      .join(" "),
    scale: readRange(blocks.get("RANGE"), faults),
    elements,
    groups: groups.length > 0 ? groups : undefined,
    constructs: constructs.map((construct, c) => ({ ...construct, preferred: preferred[c] ?? null })),
    cells: rows.map((line) => fitRow(splitRatings(line, elements.length), elements.length, line, faults)),
    where: (c, e) => atRating(at(rows, c).number, e + 1),
    faults,
    warnings,
  };
}
