import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { computeBiplot } from "../../../../core/analysis/biplot/biplot.js";
import { explainedShares } from "../../../../core/analysis/biplot/explained.js";
import { computeSvd } from "../../../../core/analysis/biplot/svd.js";
import { RepGridError } from "../../../../core/grid/errors.js";
import { biplotTable, svdTable } from "../../../../core/tables/biplot.js";
import { warningsOf } from "../../../support/english.js";
import { inventGrid } from "../../../support/grids.js";
import { anyGrid, gridOf } from "../../../support/small-grids.js";
import { rowsOf } from "../../../support/table-rows.js";

const near = (value) => (Array.isArray(value) ? value.map(near) : expect.closeTo(value, 8));
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const dot = (a, b) => a.reduce((sum, value, k) => sum + value * b[k], 0);

// Centred, the rows are at right angles and have lengths 4, 2 and 1, so each construct is a dimension of its own.
const square = gridOf([
  [1, 1, 5, 5],
  [2, 4, 2, 4],
  [3.5, 2.5, 2.5, 3.5],
]);

/** The preparation, written the long way. */
function prepared(ratings, center, normalize) {
  const mean = (values) => values.reduce((a, b) => a + b) / values.length;
  const sd = (values) => Math.sqrt(mean(values.map((v) => (v - mean(values)) ** 2)) / (1 - 1 / values.length));
  const turn = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));
  const centre = (rows) => rows.map((row) => row.map((v) => v - mean(row)));
  const divide = (rows) => rows.map((row) => row.map((v) => (sd(row) > 1e-9 ? v / sd(row) : v)));
  let x = center === 4 ? ratings.map((row) => row.map((v) => v - 3)) : ratings;
  if (center === 1 || center === 3) x = centre(x);
  if (center === 2 || center === 3) x = turn(centre(turn(x)));
  return [x, divide(x), turn(divide(turn(x)))][normalize];
}

describe("the biplot", () => {
  test("of constructs at right angles has one construct on each dimension", () => {
    const biplot = computeBiplot(square);
    expect(biplot.singularValues).toEqual(near([4, 2, 1]));
    expect(biplot.explained).toEqual(near([16 / 21, 4 / 21, 1 / 21]));
    expect(biplot.constructs).toEqual(
      near([
        [1, 0],
        [0, 1],
        [0, 0],
      ]),
    );
    expect(biplot.elements).toEqual(
      near([
        [-2, -1],
        [-2, 1],
        [2, -1],
        [2, 1],
      ]),
    );
    expect(biplot.depths.elements).toEqual(near([0.5, -0.5, -0.5, 0.5]));
    expect(biplot.angles).toEqual(near([0, 0, 90]));
    expect(biplot.quality.constructs).toEqual(near([1, 1, 0]));
    expect(biplot.quality.elements).toEqual(near(Array(4).fill(5 / 5.25)));
    expect(biplot.warnings).toEqual([]);
  });

  test("has R's singular values", () => {
    // X <- rbind(c(1,2,4,5), c(2,2,5,1), c(5,3,3,1)); svd(X - rowMeans(X))$d
    const grid = gridOf([
      [1, 2, 4, 5],
      [2, 2, 5, 1],
      [5, 3, 3, 1],
    ]);
    expect(computeBiplot(grid).singularValues).toEqual(near([4.13574706169, 3.082499817489, 0.627527781778]));
  });

  test("rebuilds the prepared matrix whenever g + h = 1", () => {
    const ratings = fc.integer({ min: 2, max: 10 }).chain((length) =>
      fc.array(fc.array(fc.integer({ min: 1, max: 5 }), { minLength: length, maxLength: length }), {
        minLength: 2,
        maxLength: 14,
      }),
    );
    const choices = [fc.nat(4), fc.nat(2), fc.constantFrom(-0.5, 0, 0.25, 0.5, 1)];
    fc.assert(
      fc.property(ratings, ...choices, (rows, center, normalize, g) => {
        const expected = prepared(rows, center, normalize);
        fc.pre(expected.flat().some((value) => Math.abs(value) > 1e-9));
        const options = { center: `${center}`, normalize: `${normalize}`, g };
        const { constructs, elements } = computeBiplot(gridOf(rows), options).loadings;
        expect(constructs.map((c) => elements.map((e) => dot(c, e)))).toEqual(near(expected));
        expect(computeSvd(gridOf(rows), options).approximation).toEqual(near(expected));
      }),
      { numRuns: 300 },
    );
  });

  test("takes its settings from a preset, unless they are given", () => {
    expect(computeBiplot(square, { preset: "slater" }).constructs[0]).toEqual(near([4, 0]));
    expect(computeBiplot(square, { preset: "esa" }).options).toMatchObject({ center: "midpoint", g: 1, h: 1 });
    expect(computeBiplot(square, { preset: "esa", center: "0", h: 0 }).options).toMatchObject({
      center: "none",
      g: 1,
      h: 0,
    });
  });

  test("places a passive element without letting it shape the map, and counts what the map misses of it", () => {
    const grid = gridOf([
      [1, 5, 3, 3, 4],
      [3, 3, 2, 4, 4],
      [3, 3, 3, 3, 5],
    ]);
    const biplot = computeBiplot(grid, { center: "midpoint", passive: "5" });
    expect(biplot.singularValues).toEqual(near([Math.sqrt(8), Math.SQRT2]));
    expect(biplot.elements[4]).toEqual(near([1, 1]));
    expect(biplot.quality.elements[4]).toBeCloseTo(2 / 6);
    expect(computeBiplot(grid, { center: "midpoint", active: "1-4" })).toMatchObject({
      passive: [5],
      elements: biplot.elements,
    });
  });

  test("fills gaps as asked, and says so", () => {
    const withRating = (rating) =>
      gridOf([
        [1, 1, rating, 4],
        [2, 4, 2, 5],
      ]);
    const gappy = withRating(null);
    expect(computeBiplot(gappy).elements).toEqual(computeBiplot(withRating(2)).elements);
    expect(computeBiplot(gappy, { missing: "midpoint" }).elements).toEqual(computeBiplot(withRating(3)).elements);
    expect(codes(computeBiplot(gappy))).toEqual(["imputed"]);
    expect(() => computeBiplot(gappy, { missing: "refuse" })).toThrow(
      expect.objectContaining({
        status: 422,
        problems: [expect.objectContaining({ where: "construct 1, element 3" })],
      }),
    );
  });

  test("warns of a constant construct and leaves it at the origin", () => {
    const biplot = computeBiplot(gridOf([...square.ratings, [1.1, 1.1, 1.1, 1.1]]), { normalize: "constructs" });
    expect(warningsOf(biplot)).toEqual([
      { code: "constant-construct", message: expect.stringContaining("construct 4") },
    ]);
    expect([biplot.constructs[3], biplot.quality.constructs[3], biplot.angles[3]]).toEqual([[0, 0], null, null]);
  });

  test("of one dimension lies on a line, with a warning", () => {
    const biplot = computeBiplot(gridOf([[1, 3, 5]]));
    expect(biplot.elements).toEqual(
      near([
        [-2, 0],
        [0, 0],
        [2, 0],
      ]),
    );
    expect(codes(biplot)).toEqual(["one-dimension"]);
  });

  test("keeps a dimension of 1e-8 of the largest, and drops one of 1e-10", () => {
    const withSecond = (size) =>
      gridOf(
        [
          [-1, -1, 1, 1],
          [-size, size, -size, size],
        ],
        { min: -1, max: 1 },
      );
    expect(computeBiplot(withSecond(1e-8)).singularValues).toHaveLength(2);
    expect(computeBiplot(withSecond(1e-10)).singularValues).toHaveLength(1);
  });

  test("comes to an end when hundreds of elements are rated alike", () => {
    const rows = inventGrid({ constructs: 9, elements: 2, noise: 1 }).ratings;
    const ratings = Array.from({ length: 200 }, (_, i) =>
      Array.from({ length: 500 }, (_, j) => rows[i % 9][j ? 0 : 1]),
    );
    expect(computeBiplot(gridOf(ratings, { min: 1, max: 7 })).explained).toEqual([1]);
  });

  test("reads ratings off a construct that lies in the plane", () => {
    expect(computeBiplot(square, { project: 2 }).projection.ratings).toEqual(near([2, 4, 2, 4]));
    const flat = gridOf([
      [1, 2, 4, 5],
      [2, 2, 5, 1],
    ]);
    expect(computeBiplot(flat, { project: 2, normalize: "1", g: 0.5 }).projection.ratings).toEqual(near([2, 2, 5, 1]));
  });

  test.each([{ preset: "slater" }, { center: "both" }, { normalize: "elements" }])(
    "reads no ratings with %o",
    (options) => {
      const biplot = computeBiplot(square, { project: 1, ...options });
      expect(biplot.projection).toEqual({ construct: 1, ratings: null });
      expect(codes(biplot)).toContain("not-calibrated");
    },
  );

  test.each([
    [{ dims: "1,4" }, 422, /dimension 4, but these data have only 3/],
    [{ dims: "2,2" }, 400, /two different dimensions/],
    [{ depthDim: 2 }, 400, /depth-dim/],
    [{ depthDim: 4 }, 422, /depth-dim names dimension 4/],
    [{ passive: "1-4" }, 400, /must be active/],
    [{ passive: "5" }, 400, /element 5/],
    [{ active: "1-3", passive: "3" }, 400, /Element 3 is named in both/],
    [{ project: 4 }, 400, /construct 4/],
    [{ groups: "A:1,9" }, 400, /element 9/],
    [{ groups: "cliques" }, 400, /named lists/],
    [{ groups: "clusters:5" }, 400, /groups asks for 5 clusters/],
    [{ ellipseLevel: 95 }, 400, /share below 1/],
  ])("refuses %o clearly", (options, status, message) => {
    expect(() => computeBiplot(square, options)).toThrow(
      expect.objectContaining({ status, message: expect.stringMatching(message) }),
    );
  });

  test("of any grid is plain JSON or a 422", () => {
    const layers = "ellipse,center,star,hull,cone,spantree";
    fc.assert(
      fc.property(anyGrid, fc.nat(4), fc.nat(2), (grid, center, normalize) => {
        const options = {
          center: `${center}`,
          normalize: `${normalize}`,
          elementLayers: layers,
          constructLayers: layers,
          project: 1,
        };
        try {
          JSON.stringify([computeBiplot(grid, options), computeSvd(grid, options)], (_, value) => {
            if (typeof value === "number") expect(Number.isFinite(value)).toBe(true);
            return value;
          });
        } catch (error) {
          if (!(error instanceof RepGridError)) throw error;
          expect(error.code).toBe("no-variation");
        }
      }),
      { numRuns: 200 },
    );
  });

  test("is a table with a row for each element and construct", () => {
    const table = rowsOf(biplotTable(computeBiplot(square, { groups: "A:1,2;B:2", project: 1 }), "map"));
    expect(table[0].join()).toBe("kind,number,label,group,dimension_1,dimension_2,quality,angle,projected_on_1");
    expect(table[2]).toEqual(["element", 2, "element 2", "A; B", ...near([-2, 1, 5 / 5.25]), null, near(1)]);
    expect(table.slice(5).map((row) => row[2])).toEqual(["left 1 – right 1", "left 2 – right 2", "left 3 – right 3"]);
  });

  test("has a table of each side's loadings", () => {
    const [header, , second] = rowsOf(biplotTable(computeBiplot(square), "element-loadings"));
    expect(header).toEqual(["element", "label", "dimension_1", "dimension_2", "dimension_3"]);
    expect([second[1], ...second.slice(2).map(Math.abs)]).toEqual(["element 2", ...near([2, 1, 0.5])]);
    expect(rowsOf(biplotTable(computeBiplot(square), "construct-loadings"))[1].slice(2)).toEqual(near([1, 0, 0]));
  });
});

test("the explained shares are the default biplot's, and none if nothing varies", () => {
  const grid = inventGrid({ constructs: 12, elements: 16 });
  expect(explainedShares(grid)).toEqual(computeBiplot(grid).explained);
  expect(explainedShares(gridOf([[1.1, 1.1, 1.1]]))).toEqual([]);
});

describe("the decomposition", () => {
  test("at rank 1 keeps the first construct, and its error is the rest", () => {
    const svd = computeSvd(square, { rank: 1 });
    expect(svd.rank).toBe(3);
    expect(svd.approximation).toEqual(
      near([
        [-2, -2, 2, 2],
        [0, 0, 0, 0],
        [0, 0, 0, 0],
      ]),
    );
    expect(svd.error).toEqual({ frobenius: near(Math.sqrt(5)), rms: near(Math.sqrt(5 / 12)), share: near(5 / 21) });
    expect(svd.v[0]).toEqual(near([-0.5, -0.5, 0.5]));
    expect(rowsOf(svdTable(svd, "values"))[2]).toEqual(near([2, 2, 4 / 21, 20 / 21]));
    expect(rowsOf(svdTable(svd, "v"))[1]).toEqual(["element 1", ...near([-0.5, -0.5, 0.5])]);
  });

  test("has columns of length 1 at right angles, and leaves passive elements out", () => {
    const { u, v, rank, active } = computeSvd(inventGrid({ constructs: 11, elements: 14 }), { passive: "2" });
    const identity = Array.from({ length: rank }, (_, a) => Array.from({ length: rank }, (_, b) => Number(a === b)));
    for (const matrix of [u, v]) {
      const columns = identity.map((_, k) => matrix.map((row) => row[k]));
      expect(columns.map((a) => columns.map((b) => dot(a, b)))).toEqual(near(identity));
    }
    expect([v.length, active.includes(2)]).toEqual([13, false]);
  });

  test("lowers a rank that is too high, with a warning", () => {
    expect(computeSvd(square, { rank: 9 })).toMatchObject({
      options: { rank: 3 },
      warnings: [{ code: "rank-lowered" }],
    });
  });
});
