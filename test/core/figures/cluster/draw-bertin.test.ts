import fc from "fast-check";
import { expect, test } from "vitest";
import { clusterGrid } from "../../../../core/analysis/cluster/cluster-grid.js";
import { drawBertin } from "../../../../core/figures/cluster/bertin/draw-bertin.js";
import { contrast } from "../../../../core/figures/shared/colors.js";
import { bertinView } from "../../../../core/views/bertin.js";
import { inventGrid } from "../../../support/grids.js";
import { anyGrid, gridOf } from "../../../support/small-grids.js";
import { linesOf, parseSvg } from "../../../support/svg-tree.js";

const grid = inventGrid({ constructs: 10, elements: 7 });
const draw = (given, options = {}) =>
  parseSvg(bertinView.formats.svg({ input: { grid: given, warnings: [] }, options }).body);
const parts = (svg, name) => svg.all({ "data-part": name });
const cellsOf = (svg, name) => parts(svg, "cells").flatMap((row) => row.all({ name }));

test("a reversed row has its poles, ratings and preferred pole flipped together, and is marked", () => {
  const { reversed, constructs, elements } = clusterGrid(grid);
  const rows = draw(grid).all({ "data-construct": true });
  expect(reversed.length).toBeGreaterThan(0);
  expect(rows.map((row) => Number(row["data-construct"]))).toEqual(constructs.order);
  for (const row of rows) {
    const number = Number(row["data-construct"]);
    const { left, right, preferred } = grid.constructs[number - 1];
    const turned = reversed.includes(number);
    const ratings = elements.order
      .map((j) => grid.ratings[number - 1][j - 1])
      .map((rating) => (turned ? 8 - rating : rating));
    const expected = [turned ? right : left, number, turned ? left : right, ...ratings];
    expect(row.all({ name: "text" }).map(({ text }) => text)).toEqual(expected.map(String));
    expect(parts(row, "reversed")).toHaveLength(turned ? 1 : 0);
    expect(parts(row, "preferred")[0].cx > 0).toBe((preferred === "right") !== turned);
  }
});

test("the names of very many elements stand upright, each above its own column", () => {
  const namesOf = (elements) =>
    draw(inventGrid({ constructs: 3, elements }))
      .all({ name: "g", "data-element": true })
      .map((column) => column.all({ name: "text" }));
  expect(namesOf(30).filter(([name]) => name.transform)).toEqual([]);
  const names = namesOf(31);
  expect(names).toHaveLength(31);
  for (const [name, number] of names) {
    expect(name.text).toBe(`Person ${number.text}`);
    expect(name.transform).toBe(`translate(${number.x} -22) rotate(-90)`);
  }
});

test("order=file shows the grid as it is, without trees", () => {
  const svg = draw(grid, { order: "file" });
  expect(cellsOf(svg, "text").map(({ text }) => Number(text))).toEqual(grid.ratings.flat());
  expect([...parts(svg, "dendrogram"), ...parts(svg, "reversed")]).toEqual([]);
});

test("in file order, cut still says which cluster each row is in", () => {
  const [plain, cut] = [{}, { cut: 3 }].map((options) => draw(grid, { order: "file", ...options }));
  expect([plain, cut].map(({ text }) => text.includes("numbered bars"))).toEqual([false, true]);
  // Neighbours in one cluster share a bar, and each bar has its number.
  const { constructs, elements } = clusterGrid(grid, { cut: 3 });
  const bars = [constructs, elements].flatMap(({ clusters }) => clusters.filter((each, i) => each !== clusters[i - 1]));
  const digits = (svg) => svg.all({ name: "text" }).filter(({ text }) => /^\d$/.test(text)).length;
  expect(digits(cut) - digits(plain)).toBe(bars.length);
});

test("the trees' leaves line up with the rows and columns, also where a long label stretches a row", () => {
  const svg = draw({
    ...grid,
    constructs: grid.constructs.with(3, { left: "many words ".repeat(20), right: "few", preferred: null }),
  });
  const leaves = (name, depth, along) => {
    const lines = linesOf(parts(parts(svg, name)[0], "dendrogram")[0].all({ name: "path" }));
    const base = Math.min(...lines.map((line) => line[depth]));
    return lines
      .filter((line) => line[depth] === base)
      .map((line) => line[along])
      .sort((a, b) => a - b);
  };
  const rows = parts(svg, "cells");
  expect(leaves("construct-tree", 0, 1)).toEqual(
    rows.map((row) => Number(/ (.*)\)/.exec(row.transform)[1]) + row.all({ name: "rect" })[0].height / 2),
  );
  expect(leaves("element-tree", 1, 0)).toEqual(
    rows[0].all({ name: "rect" }).map(({ x, width }) => Number(x) + width / 2),
  );
});

test.each([{ theme: "light" }, { theme: "dark" }, { theme: "print" }, { colors: "red,rgb(255, 255, 0),00f" }])(
  "every rating can be read on its shade with %j",
  (options) => {
    const svg = draw(gridOf([Array.from({ length: 101 }, (_, k) => k)], { min: 0, max: 100 }), options);
    const fills = cellsOf(svg, "rect");
    expect(
      Math.min(...cellsOf(svg, "text").map(({ fill }, k) => contrast(fill, fills[k].fill))),
    ).toBeGreaterThanOrEqual(4.5);
  },
);

test("colors run from the left pole to the right, in the cells and in the key", () => {
  const svg = draw(gridOf([[1, 2, 3, 5]]), { order: "file", colors: "black,white,red" });
  expect(cellsOf(svg, "rect").map(({ fill }) => fill)).toEqual(["#000000", "#808080", "#ffffff", "#ff0000"]);
  expect(
    parts(svg, "key")[0]
      .all({ name: "rect" })
      .map(({ fill }) => fill),
  ).toEqual(["#000000", "#808080", "#ffffff", "#ff8080", "#ff0000"]);
});

test("a gap is struck through and explained", () => {
  const svg = draw(
    gridOf([
      [1, null, 3],
      [2, 2, 5],
    ]),
  );
  expect(parts(svg, "cells").flatMap((row) => parts(row, "gap"))).toHaveLength(1);
  expect(cellsOf(svg, "text")).toHaveLength(5);
  expect(parts(svg, "legend")[0].text).toContain("not rated");
});

test("mirrored decimals are printed without noise", () => {
  const svg = draw(
    gridOf(
      [
        [0.1, 0.2, 0.6],
        [0.6, 0.5, 0.1],
      ],
      { min: 0.1, max: 0.6 },
    ),
  );
  expect(
    cellsOf(svg, "text")
      .map(({ text }) => text)
      .join(" "),
  ).toMatch(/^(0\.\d ?){6}$/);
});

test("a label of 80 characters stays whole unless trim is given", () => {
  const label = "someone who always finds the time to listen, however busy the rest of the day is";
  const long = {
    ...grid,
    elements: grid.elements.with(0, label),
    constructs: grid.constructs.with(0, { left: label, right: label, preferred: null }),
  };
  expect(draw(long).text.replaceAll(" ", "").split(label.replaceAll(" ", ""))).toHaveLength(4);
  expect(draw(long, { trim: "12" }).text.split("someone who…")).toHaveLength(4);
});

test("values, axes, borders and trees can each be left out", () => {
  const count = (svg) =>
    [cellsOf(svg, "text"), parts(svg, "axis"), parts(svg, "cell-border"), parts(svg, "dendrogram")].map(
      ({ length }) => length,
    );
  expect(count(draw(grid))).toEqual([70, 2, 1, 2]);
  expect(count(draw(grid, { showValues: "false", showAxis: "false", cellBorder: "false" }))).toEqual([0, 0, 0, 2]);
  expect(count(draw(grid, { dendrogramSize: "0" }))).toEqual([70, 0, 1, 0]);
  expect(parts(draw(grid, { cellBorder: "navy" }), "cell-border")[0].stroke).toBe("#000080");
  expect(draw(grid, { dendrogramSize: 300 }).height - draw(grid, { dendrogramSize: 200 }).height).toBe(100);
});

test("highlight sets the chosen constructs and elements in bold", () => {
  const svg = draw(grid, { highlight: "c2-3,e5" });
  const bold = (key) =>
    svg
      .all({ name: "g", [key]: true })
      .filter((item) => item.all({ "font-weight": "bold" }).length)
      .map((item) => item[key])
      .sort();
  expect([bold("data-construct"), bold("data-element")]).toEqual([["2", "3"], ["5"]]);
});

test.each([
  [{ highlight: "e8" }, "names element 8, but there are only 7"],
  [{ highlight: "me" }, "highlight must be"],
  [{ colors: "navy" }, "colors must be a list of 2"],
  [{ colors: "none,navy" }, "solid colours"],
  [{ cellBorder: "thick" }, "cell-border must be"],
])("%j is refused", (options, message) => {
  expect(() => draw(grid, options)).toThrow(message);
});

test("a large grid leaves out its ratings and says so, unless they are asked for", () => {
  const large = inventGrid({ constructs: 51, elements: 50 });
  expect(cellsOf(draw(large), "text")).toEqual([]);
  expect(parts(draw(large), "caption")[0].text).toContain("show-values=true");
  expect(cellsOf(draw(large, { showValues: true }), "text")).toHaveLength(2550);
});

test("any grid gives well-formed SVG with all its cells", () => {
  fc.assert(
    fc.property(
      anyGrid,
      fc.constantFrom("ward", "centroid"),
      fc.string({ unit: "binary" }),
      fc.nat(130),
      (given, linkage, name, dendrogramSize) => {
        const result = clusterGrid({ ...given, elements: given.elements.map(() => name) }, { linkage, cut: 1 });
        expect(cellsOf(parseSvg(drawBertin(result, { dendrogramSize })), "rect")).toHaveLength(
          given.ratings.flat().length,
        );
      },
    ),
  );
});
