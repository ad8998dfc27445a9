// What the three figures of cliques say, and the network as its author arranges it.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { places } from "../../../../core/examples/places.js";
import { drawCliques, findCliques } from "../../../../core/index.js";
import { ask } from "../../../support/engine.js";
import { inventGrid } from "../../../support/grids.js";
import { gridOf } from "../../../support/small-grids.js";
import { parseSvg } from "../../../support/svg-tree.js";
import { readDiagram } from "./read-diagram.js";

const draw = (grid, options = {}) => drawCliques(findCliques(grid, options), options);
const words = (svg) => parseSvg(svg).text.replace(/\s+/g, "");
const says = (svg, text) => words(svg).includes(text.replace(/\s+/g, ""));
const numbers = (svg, key) =>
  [
    ...new Set(
      parseSvg(svg)
        .all({ [key]: true })
        .map((node) => Number(node[key])),
    ),
  ].sort((a, b) => a - b);

const OPPOSED = gridOf([
  [1, 1, 1, 5, 5, 5],
  [1, 1, 1, 5, 5, 5],
  [5, 5, 5, 1, 1, 1],
  [1, 5, 1, 5, 1, 5],
  [1, null, 3, null, 5, 5],
]);

describe("the network", () => {
  test("has a tension only between preferred poles, and otherwise turns the card", () => {
    const without = { ...OPPOSED, constructs: OPPOSED.constructs.map((each) => ({ ...each, preferred: null })) };
    expect([
      says(draw(OPPOSED), "Tension:"),
      says(draw(without), "Tension:"),
      says(draw(without), "other way round"),
    ]).toEqual([true, false, false]);
    const upper = readDiagram(draw(without)).nodes.toSorted((a, b) => a.number - b.number);
    expect(upper.slice(0, 3).map(({ lines }) => lines.find((line) => /left|right/.test(line)))).toEqual([
      "left 1",
      "left 2",
      "right 3",
    ]);
  });

  test("shows a construct with too few ratings apart from one that is unrelated", () => {
    expect(words(draw(OPPOSED))).toMatch(/Notrelatedtoanyother.*Toofewratings/i);
    const top = (number) => readDiagram(draw(OPPOSED)).nodes.find((node) => node.number === number).top;
    expect(top(5)).toBeGreaterThan(top(4));
  });

  test("gives this grid's own chance", () => {
    expect(says(draw(places), "24 related pairs; about 6.1 would be expected by chance")).toBe(true);
  });

  test("keeps pinned cards at their distances from each other", () => {
    const { nodes } = readDiagram(draw(OPPOSED, { pins: "1:0,0;2:400,0;3:100,300" }));
    const centre = (number) =>
      nodes
        .filter((node) => node.number === number)
        .flatMap(({ left, right, top, bottom }) => [(left + right) / 2, (top + bottom) / 2]);
    const from = (number) => centre(number).map((value, axis) => Math.round(value - centre(1)[axis]));
    expect([from(2), from(3)]).toEqual([
      [400, 0],
      [100, 300],
    ]);
  });

  test("lets no cards overlap, wherever they are pinned", () => {
    const pin = fc.tuple(fc.integer({ min: 1, max: 15 }), fc.nat(500), fc.nat(500));
    const property = fc.property(fc.uniqueArray(pin, { minLength: 1, selector: ([number]) => number }), (list) => {
      const { nodes } = readDiagram(
        draw(places, { pins: list.map(([number, x, y]) => `${number}:${x},${y}`).join(";") }),
      );
      const overlap = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      expect([nodes.length, nodes.some((a) => nodes.some((b) => overlap(a, b)))]).toEqual([15, false]);
    });
    fc.assert(property, { numRuns: 30 });
  });

  test.each([
    [{ pins: "1:0" }, /pins.*1:0/],
    [{ pins: "16:0,0" }, /16.*15/],
    [{ figure: "clique", clique: 5 }, /from 1 to 4/],
  ])("%j is refused with the reason", (options, message) => {
    expect(() => draw(places, options)).toThrow(message);
  });

  test("advises the matrix when it is crowded", async () => {
    const advised = async (minMatches) =>
      (await ask("cliques.svg", places, { minMatches })).warnings.find(({ code }) => code === "crowded-network")
        ?.advice;
    expect([await advised(7), await advised(5)]).toEqual([
      undefined,
      [{ label: "Show the matrix", options: { figure: "matrix" } }],
    ]);
  });
});

test("the matrix has a column for each of 30 cliques and more, and a row for each of their members", () => {
  const result = findCliques(inventGrid({ constructs: 32, elements: 8, noise: 1, min: 0, max: 1 }), { minMatches: 6 });
  const svg = drawCliques(result, { figure: "matrix" });
  expect(result.cliques.length).toBeGreaterThan(29);
  expect(numbers(svg, "data-clique")).toEqual(result.cliques.map((_, i) => i + 1));
  expect(numbers(svg, "data-construct")).toEqual(
    expect.arrayContaining(result.cliques.flatMap(({ constructs }) => constructs)),
  );
});

test("one clique has its members and near misses, over the elements sorted by side", () => {
  const result = findCliques(places);
  const [{ constructs, nearMisses, sides }] = result.cliques;
  const svg = drawCliques(result, { figure: "clique" });
  expect(numbers(svg, "data-construct")).toEqual([...constructs, ...nearMisses].sort((a, b) => a - b));
  const order = [
    ...new Set(
      parseSvg(svg)
        .all({ "data-element": true })
        .map((node) => Number(node["data-element"])),
    ),
  ];
  expect(order).toEqual([...sides.with, ...sides.mixed, ...sides.against]);
});

test.each(["matrix", "clique"])("with no cliques, the figure %s says so and what to try", (figure) => {
  expect(words(draw(places, { figure, minMatches: 8 }))).toMatch(/noclique.*lower/i);
});

describe("one clique by correlation", () => {
  const R = { relation: "correlation", figure: "clique" };
  const rated = gridOf([
    [5, 1, 4, 2, 3, null],
    [1, 5, 2, 4, 3, 3],
    [5, 1, 4, 1, 3, 4],
  ]);
  const rowsOf = (grid) =>
    parseSvg(draw(grid, R))
      .all({ "data-construct": true })
      .map((row) => ({
        numbers: row.all({ "data-part": "cells" })[0].text.replace(/\s/g, ""),
        elements: row.all({ "data-element": true }).map((cell) => Number(cell["data-element"])),
        isReversed: row.all({ "data-part": "reversed" }).length > 0,
      }));

  test.each(["right", "left", null])(
    "turns the fewest rows to face one way, and sorts the elements (preferred: %s)",
    (preferred) => {
      const elements = [2, 4, 5, 6, 3, 1];
      expect(rowsOf({ ...rated, constructs: rated.constructs.map((each) => ({ ...each, preferred })) })).toEqual([
        { numbers: "12345", elements, isReversed: false },
        { numbers: "123345", elements, isReversed: true },
        { numbers: "113445", elements, isReversed: false },
      ]);
    },
  );

  test.each(["network", "matrix", "clique"])("the caption of the %s says that this is a variant", (figure) => {
    const svg = draw(rated, { ...R, figure });
    expect(says(svg, "correlate at 0.85 or more, positively or negatively. This is a variant")).toBe(true);
  });
});
