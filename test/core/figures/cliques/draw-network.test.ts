import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findCliques } from "../../../../core/analysis/cliques/find-cliques.js";
import { drawNetwork } from "../../../../core/figures/cliques/network/draw-network.js";
import { readGrid } from "../../../../core/formats/read/read.js";
import { fixture } from "../../../support/fixtures.js";
import { anyBinaryGrid, binaryGrid, coinTosses } from "../../analysis/cliques/grids.js";
import { encloses, overlap, readDiagram, runsOver } from "./read-diagram.js";

const reference = (name, minMatches) => findCliques(readGrid(fixture(`reference/${name}.csv`)).grid, { minMatches });

/** Every way in which a diagram misleads about its result. */
function faultsOf({ cliques }, { nodes, outlines, edges, width, height }) {
  const faults = [];
  for (const node of nodes) {
    const { number } = node;
    if (node.left < 0 || node.top < 0 || node.right > width || node.bottom > height)
      faults.push(`${number} is cut off`);
    if (nodes.some((other) => other !== node && overlap(node, other))) faults.push(`${number} overlaps a node`);
    for (const outline of outlines) {
      const member = cliques[outline.number - 1].constructs.includes(number);
      if (encloses(outline, node) !== member) faults.push(`outline ${outline.number} is wrong about ${number}`);
      if (runsOver(outline, node)) faults.push(`outline ${outline.number} cuts ${number}`);
      if (node.chips.some(({ clique }) => clique === outline.number) !== member)
        faults.push(`${number} has wrong numbers`);
    }
    if (edges.some((edge) => !edge.ends.includes(number) && runsOver(edge, node)))
      faults.push(`a line runs behind ${number}`);
  }
  const points = [...outlines, ...edges].flatMap(({ parts }) => parts.flat());
  if (!points.every(([x, y]) => x > 0 && y > 0 && x < width && y < height)) faults.push("a line is cut off");
  if (outlines.length !== Math.min(24, cliques.length)) faults.push("an outline is missing");
  return faults;
}

describe("the geometry", () => {
  test("keeps nodes apart, members in and non-members out, for any grid, labels and seed", () => {
    const label = fc.oneof(
      { arbitrary: fc.lorem({ maxCount: 5 }), weight: 8 },
      fc.lorem({ maxCount: 60, size: "max" }),
      fc.string({ unit: "binary" }),
    );
    const options = fc.record({
      minMatches: fc.integer({ min: 4, max: 6 }),
      minCliqueSize: fc.integer({ min: 2, max: 4 }),
      seed: fc.nat(),
      show: fc.constantFrom("all", "cliques"),
      labels: fc.constantFrom("poles", "full", "numbers"),
      labelWrapWidth: fc.constantFrom(undefined, undefined, undefined, 1, 500),
    });
    fc.assert(
      fc.property(
        anyBinaryGrid(28),
        fc.array(label, { minLength: 56, maxLength: 56 }),
        options,
        (grid, labels, chosen) => {
          const constructs = grid.constructs.map((construct, i) => ({
            ...construct,
            left: labels[i],
            right: labels[28 + i],
          }));
          const result = findCliques({ ...grid, constructs }, chosen);
          const diagram = readDiagram(drawNetwork(result, chosen));
          expect(faultsOf(result, diagram)).toEqual([]);
          expect(diagram.nodes).toHaveLength(chosen.show === "all" ? constructs.length : result.summary.inCliques);
        },
      ),
      { numRuns: 150 },
    );
  });

  test.each([
    ["binary-16x7", 5],
    ["binary-20x9", 7],
    ["binary-28x12", 9],
    ["binary-28x12", 10],
    ["binary-60x40", 30],
  ])("of %s at %i has one line round each clique, and text that is legible across a page", (name, minMatches) => {
    const result = reference(name, minMatches);
    for (const seed of [0, 1, 2]) {
      const diagram = readDiagram(drawNetwork(result, { seed }));
      expect(faultsOf(result, diagram)).toEqual([]);
      expect(diagram.outlines.filter(({ parts }) => parts.length > 1)).toEqual([]);
      expect(11 / diagram.width).toBeGreaterThan(0.009);
    }
  });

  test("holds for hundreds of cliques among 150 constructs, of which the 24 largest are outlined", () => {
    const result = findCliques(coinTosses(150, 12));
    const diagram = readDiagram(drawNetwork(result));
    expect(faultsOf(result, diagram)).toEqual([]);
    expect(diagram.text).toMatch(/the 24 largest are outlined/);
  });

  test("of 500 constructs that are all related stays a small file", { tags: "large" }, () => {
    const result = findCliques(binaryGrid(Array.from({ length: 500 }, (_, i) => (i % 2 ? "1110000" : "0001111"))));
    const svg = drawNetwork(result);
    expect(svg.length).toBeLessThan(600_000);
    expect(faultsOf(result, readDiagram(svg))).toEqual([]);
  });

  test("is the same for the same seed, also after JSON, and differs for another", () => {
    const result = reference("binary-20x9", 7);
    expect(drawNetwork(JSON.parse(JSON.stringify(result)))).toBe(drawNetwork(result));
    expect(drawNetwork(result, { seed: 1 })).not.toBe(drawNetwork(result));
  });
});

describe("the options", () => {
  // Constructs 1 to 3 are a clique in which 3 opposes the others. 4 is related to 2 alone, and 5 to nothing.
  const result = findCliques(
    binaryGrid(["1110000", "1110001", "0001111", "1110011", "1010101"], Array(5).fill("right")),
  );
  const draw = (options) => readDiagram(drawNetwork(result, options));
  const node = (options, number) => draw(options).nodes.find((found) => found.number === number);
  const pairs = (edges) => edges.map(({ ends }) => ends.join(" ")).sort();

  test("by default show every relation, with the negative ones dashed and their construct's number hollow", () => {
    const { edges, nodes, text } = draw();
    expect(pairs(edges)).toEqual(["1 2", "1 3", "2 3", "2 4"]);
    expect(pairs(edges.filter((edge) => edge["stroke-dasharray"]))).toEqual(["1 3", "2 3"]);
    expect(nodes.filter(({ chips }) => chips[0]?.hollow).map(({ number }) => number)).toEqual([3]);
    expect(text).toContain("at least 6 of 7 elements");
    expect(text).not.toContain("left out");
  });

  test.each([
    [{}, ["right 1", "1", "left 1"]],
    [{ labels: "full" }, ["1", "left 1 – right 1"]],
    [{ labels: "numbers" }, ["1"]],
    [{ valencePrefix: true }, ["(+)\u00a0right 1", "1", "(−)\u00a0left 1"]],
    [{ labelMaxLength: 4 }, ["rig…", "1", "lef…"]],
    [{ labelWrapWidth: 4 }, ["right", "1", "1", "left", "1"]],
  ])("%j label a construct %j", (options, lines) => {
    expect(node(options, 1).lines).toEqual(lines);
  });

  test("show=cliques leaves the other constructs out, and says so", () => {
    const { nodes, text } = draw({ show: "cliques" });
    expect(nodes.map(({ number }) => number)).toEqual([1, 2, 3]);
    expect(text).toContain("2 constructs in no clique");
  });

  test("show-edges=false takes the lines away and moves nothing", () => {
    expect(draw({ showEdges: false })).toMatchObject({ edges: [], nodes: draw().nodes });
  });

  test("direction can be shown by line style, by colour or not at all", () => {
    const kinds = (options, key) => new Set(draw(options).edges.map((edge) => edge[key])).size;
    const both = (options) => [kinds(options, "stroke-dasharray"), kinds(options, "stroke")];
    expect(both({ colorizeDirection: false })).toEqual([2, 1]);
    expect(both({ indicateDirection: false })).toEqual([1, 2]);
    expect(both({ indicateDirection: false, colorizeDirection: false })).toEqual([1, 1]);
  });

  test("cliques take their own colours, one colour, or those given", () => {
    const outlines = (options) => readDiagram(drawNetwork(reference("binary-16x7"), options)).outlines;
    const colours = (options) => new Set(outlines(options).map(({ stroke }) => stroke)).size;
    expect([colours({}), colours({ colorizeCliques: false })]).toEqual([3, 1]);
    expect(outlines({ cliqueBorder: "navy", cliqueFill: "red", alpha: 0.005 })[2]).toMatchObject({
      stroke: "#000080",
      fill: "#ff0000",
      "fill-opacity": "0.005",
    });
  });

  test("colorize-poles=false writes the preferred pole in ink", () => {
    const ink = (options) => /fill="(#\w+)">right 1</.exec(drawNetwork(result, options))[1];
    expect(ink({ colorizePoles: false })).toBe(/<svg[^>]* fill="(#\w+)"/.exec(drawNetwork(result))[1]);
    expect(ink({})).not.toBe(ink({ colorizePoles: false }));
  });

  test("the print theme uses only greys", () => {
    const colours = drawNetwork(result, { theme: "print" }).match(/#[0-9a-f]{6}/g);
    expect(colours.filter((colour) => !/^#(..)\1\1$/.test(colour))).toEqual([]);
  });
});

describe("a diagram with little to show", () => {
  test("says that nothing is related", () => {
    expect(readDiagram(drawNetwork(findCliques(binaryGrid(["1110000", "1010101"])))).text).toContain(
      "No two constructs are related",
    );
  });

  test("says what to try when only cliques are wanted and there are none", () => {
    const { text } = readDiagram(
      drawNetwork(findCliques(binaryGrid(["1110000", "1110000", "1110011"])), { show: "cliques" }),
    );
    expect(text).toContain("min-matches to 5");
  });

  test("draws one construct with one gap and no labels", () => {
    const grid = { ...binaryGrid(["?"]), constructs: [{ left: "", right: "", preferred: null }] };
    expect(readDiagram(drawNetwork(findCliques(grid))).nodes).toMatchObject([
      { number: 1, lines: ["1", "(0 ratings)"] },
    ]);
  });
});

test("the caption names a clique whose relations contradict each other", () => {
  const wordsOf = (rows) => drawNetwork(findCliques(binaryGrid(rows), { minMatches: 4 })).replace(/(<[^>]+>)+/g, " ");
  expect(wordsOf(["110000", "001100", "000011"])).toContain("In clique 1 the relations contradict each other");
  expect(wordsOf(["111000", "111000", "000111"])).not.toContain("contradict");
});
