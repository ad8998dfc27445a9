// The grids among the objects of an R file: OpenRepGrid's `repgrid` objects, lists of them, and data frames.

import { checkSize } from "../../../grid/check.js";
import { badGrid, Faults } from "../../../grid/faults.js";
import type { Construct } from "../../../grid/grid.js";
import { LIMITS } from "../../../grid/limits.js";
import { atCrossing, FILE, type Place } from "../../../grid/place.js";
import { listed, type Message, msg, quote, sentences, verbatim } from "../../../text/message.js";
import { type Sheet, SheetBuilder } from "../../containers/sheet.js";
import type { UnpackLimit } from "../../containers/unpack-limit.js";
import type { Draft } from "../../draft/draft.js";
import type { Contents } from "../../read/contents.js";
import { draftContents } from "../../read/contents.js";
import { tooMuch } from "../../read/file-errors.js";
import type { ReadSettings } from "../../read/options.js";
import { bookContents } from "../../read/workbook.js";
import { collectionContents, type IgnoredMembers, type Member } from "../../study/collection.js";
import { isPicking } from "../../study/read-study.js";
import type { RFile } from "./open.js";
import { attribute, isOfClass, member, type RValue, textAt } from "./value.js";

interface Named {
  readonly name: string;
  readonly value: RValue;
}

function constructOf(value: RValue): Construct {
  const [left, right] = [member(value, "leftpole"), member(value, "rightpole")];
  const [onLeft, onRight] = [member(left, "preferred").at(0), member(right, "preferred").at(0)];
  const neither = onLeft === false && onRight === false ? "none" : null;
  return {
    left: textAt(member(left, "name")).trim(),
    right: textAt(member(right, "name")).trim(),
    preferred: onLeft ? (onRight ? "both" : "left") : onRight ? "right" : neither,
  };
}

function atSlot(name: "ratings" | "scale"): Place {
  return { cell: msg("slot {name}", { name: verbatim(name) }) };
}

function draftOf(grid: RValue): Draft {
  const { items: elements } = attribute(grid, "elements");
  const { items: constructs } = attribute(grid, "constructs");
  checkSize(constructs.length, elements.length);
  const ratings = attribute(grid, "ratings");
  const [rows = 0, columns = 0] = [0, 1].map((i) => attribute(ratings, "dim").at(i) ?? 0);
  if (rows !== constructs.length || columns !== elements.length || ratings.length < rows * columns) {
    const message = msg(
      "The repgrid object names {constructs} constructs and {elements} elements, but its ratings are {rows} by {columns}. Check it in R.",
      { constructs: constructs.length, elements: elements.length, rows, columns },
    );
    throw badGrid(atSlot("ratings"), message);
  }
  const end = (name: string): number | undefined => {
    const value = member(attribute(grid, "scale"), name).at(0);
    return typeof value === "number" ? value : undefined;
  };
  return {
    name: "",
    scale: { min: end("min"), max: end("max"), where: atSlot("scale") },
    elements: elements.map((element) => textAt(member(element, "name")).trim()),
    constructs: constructs.map(constructOf),
    // R stores an array column by column. Its first layer is the grid.
    cells: constructs.map((_, c) => elements.map((_, e) => textAt(ratings, c + e * rows))),
    where: (c, e) => atCrossing(c + 1, e + 1),
    faults: new Faults(),
  };
}

/** A data frame as the cells that `write.csv` would give. Row names are a first column, unless they are only numbers. */
function sheetOf(frame: RValue): Sheet {
  const rowNames = attribute(frame, "row.names");
  const isNamed = typeof rowNames.at(0) === "string" && !/^\d+$/.test(textAt(rowNames));
  const columns = [...(isNamed ? [rowNames] : []), ...frame.items];
  if (columns.reduce((cells, { length }) => cells + length, 0) > LIMITS.tableCells)
    throw tooMuch("tableCells", "cells");
  const builder = new SheetBuilder();
  for (const [j, column] of columns.entries()) {
    builder.add(1, j + 1, textAt(attribute(frame, "names"), j - Number(isNamed)));
    const levels = column.attributes.get("levels");
    for (let i = 0; i < column.length; i++) {
      builder.add(i + 2, j + 1, levels ? textAt(levels, Number(column.at(i)) - 1) : textAt(column, i));
    }
  }
  return builder.finish();
}

function itemsOf(list: RValue): Named[] {
  return list.items.map((value, i) => ({ name: textAt(attribute(list, "names"), i), value }));
}

/** The grids and data frames in an object. An item of a list that has no name of its own is numbered. */
function candidatesIn(object: Named): Named[] {
  const { name, value } = object;
  if (isOfClass(value, "repgrid") || isOfClass(value, "data.frame")) return [object];
  // A list with a class of another kind, such as a fitted model, holds its own working data.
  if (value.attributes.has("class") && !isOfClass(value, "list") && !isOfClass(value, "gridlist")) return [];
  return itemsOf(value).flatMap((item, i) =>
    candidatesIn({ ...item, name: item.name || (name && `${name} ${i + 1}`) }),
  );
}

function describe({ name, value }: Named): Message {
  const kind = verbatim(value.attributes.has("dim") ? "matrix" : value.kind);
  const type =
    textAt(attribute(value, "class")).slice(0, 30) ||
    msg(
      "{kind, select, matrix {matrix} vector {vector} list {list} object {object} function {function} environment {environment} other {other}}",
      { kind },
    );
  return name ? msg("{name} ({type})", { name: quote(name), type }) : msg("one object ({type})", { type });
}

function otherObjects(objects: readonly Named[]): IgnoredMembers {
  return {
    error() {
      const finding =
        objects.length > 0
          ? msg("This R file holds no grid. It holds {objects}.", { objects: listed(objects.map(describe)) })
          : msg("This R file holds no grid. It holds nothing.");
      const remedy = msg("A grid is a repgrid object, or a data frame in one of the table layouts.");
      return badGrid(FILE, sentences(finding, remedy), "no-grid");
    },
    warnings(names) {
      const message = msg("Data frames that hold no grid were left out: {names}.", { names: listed(names.map(quote)) });
      return [{ code: "objects-ignored", message }];
    },
  };
}

export function rContents({ format, value }: RFile, settings: ReadSettings, limit: UnpackLimit): Contents {
  const objects = format === "rdata" ? itemsOf(value) : [{ name: "", value }];
  const found = objects.flatMap(candidatesIn);
  if (found.length > LIMITS.sheets) throw tooMuch("sheets", "grids");
  const grids = found.filter((each) => isOfClass(each.value, "repgrid"));
  const frames = found.filter((each) => !grids.includes(each));
  const openFrame = (frame: RValue): Contents => {
    const book = { sheets: [{ name: undefined, hidden: false }], read: () => sheetOf(frame) };
    const contents = bookContents(format, book, settings);
    // Beside real grids, a data frame that does not read as one is other data, not a faulty grid.
    if (grids.length > 0) contents.one(undefined);
    return contents;
  };
  const members: Member[] = [
    ...grids.map(({ name, value }) => ({ name, open: () => draftContents(format, [draftOf(value)], settings) })),
    ...frames.map(
      ({ name, value }): Member => ({
        name,
        open: () => openFrame(value),
        canIgnore: ({ code }) => grids.length > 0 || code === "no-grid",
      }),
    ),
  ];
  return collectionContents(members, limit, isPicking(settings), otherObjects(objects));
}
