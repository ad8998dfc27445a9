import fc from "fast-check";
import { expect, test } from "vitest";
import { computeBiplot } from "../../../../core/analysis/biplot/biplot.js";
import { computeSvd } from "../../../../core/analysis/biplot/svd.js";
import { computeMds } from "../../../../core/analysis/mds/mds.js";
import { drawBiplot } from "../../../../core/figures/biplot/draw-biplot.js";
import { drawScree } from "../../../../core/figures/biplot/draw-scree.js";
import { drawMds } from "../../../../core/figures/mds/draw-mds.js";
import { inventGrid } from "../../../support/grids.js";
import { anyGrid, gridOf } from "../../../support/small-grids.js";
import { labelFaults, leaderFaults, pictureOf } from "./picture.js";

const word = fc.constantFrom(
  "I",
  "calm",
  "self-assured",
  "WWWWWWWWWWWWWWWWWWWWWWWWWWWWWW",
  "<b>&",
  "温かい",
  "שלום",
  "🙂",
);
const label = fc
  .oneof(
    { weight: 8, arbitrary: fc.array(word, { maxLength: 4 }) },
    { weight: 1, arbitrary: fc.array(word, { minLength: 10, maxLength: 16 }) },
  )
  .map((words) => words.join(" "));

/** Rows and columns are picked from a few patterns, so that many elements and constructs coincide. */
const crowdedGrid = fc
  .record({
    seed: fc.nat(1000),
    patterns: fc.constantFrom(2, 4, 30),
    elements: fc.array(fc.tuple(label, fc.nat(29)), { minLength: 2, maxLength: 30, size: "max" }),
    constructs: fc.array(fc.tuple(label, label, fc.nat(29)), { minLength: 1, maxLength: 30, size: "max" }),
  })
  .map(({ seed, patterns, elements, constructs }) => {
    const { ratings, scale } = inventGrid({ constructs: 30, elements: 30, seed, noise: 0.6 });
    return {
      ...gridOf(
        constructs.map(([, , i]) => elements.map(([, j]) => ratings[i % patterns][j % patterns])),
        scale,
      ),
      elements: elements.map(([name]) => name),
      constructs: constructs.map(([left, right, i]) => ({ left, right, preferred: i % 2 ? "left" : null })),
    };
  })
  .filter(({ ratings }) => ratings.some((row) => new Set(row).size > 1));

const figureOptions = fc.record(
  {
    constructLabels: fc.constant("inside"),
    pseudo3d: fc.boolean(),
    project: fc.constant(1),
    zoom: fc.constantFrom(0.2, 3),
    flip: fc.constantFrom("x", "both"),
    leaderLength: fc.constantFrom(4, 80),
    labelWidth: fc.constantFrom(40, 400),
    padding: fc.constant(0),
    groups: fc.constant("A:1;B:1,2"),
    constructGroups: fc.constant("A:1;B:1"),
  },
  { requiredKeys: [] },
);

const squeeze = (text) => text.replace(/\s/g, "");

test("no label of any biplot is lost, cut or overprinted, and the poles' leaders never cross", () => {
  fc.assert(
    fc.property(crowdedGrid, figureOptions, (grid, options) => {
      const picture = pictureOf(drawBiplot(computeBiplot(grid, options), options));
      expect(labelFaults(picture)).toEqual([]);
      grid.elements.forEach((name, j) => {
        expect(squeeze(picture.label({ "data-element": j + 1 }).text)).toBe(squeeze(name || `element ${j + 1}`));
      });
      grid.constructs.forEach((construct, i) => {
        for (const side of ["left", "right"]) {
          const shown = picture.label({ "data-construct": i + 1, "data-pole": side })?.text ?? picture.caption;
          expect(squeeze(shown)).toContain(squeeze(construct[side]));
        }
      });
      if (!options.constructLabels)
        expect(leaderFaults(picture, picture.part("leader", { "data-pole": true }))).toEqual([]);
    }),
    { numRuns: 100, endOnFailure: true },
  );
});

test("no label of any scaling map is lost, cut or overprinted", () => {
  fc.assert(
    fc.property(crowdedGrid, (grid) => {
      const picture = pictureOf(drawMds(computeMds(grid)));
      expect(labelFaults(picture)).toEqual([]);
      expect(picture.texts.filter((text) => text["data-element"])).toHaveLength(grid.elements.length);
    }),
    { numRuns: 40, endOnFailure: true },
  );
});

test("in usual grids no leader crosses another or runs through a label, and text stays legible on a page", () => {
  for (let seed = 1; seed <= 25; seed++) {
    const grid = inventGrid({ constructs: 20, elements: 15, seed, themes: 1 + (seed % 4), noise: 0.15 });
    for (const svg of [drawBiplot(computeBiplot(grid)), drawMds(computeMds(grid))]) {
      const picture = pictureOf(svg);
      expect(leaderFaults(picture, picture.part("leader"))).toEqual([]);
      const smallest = Math.min(...picture.texts.map((text) => text["font-size"]));
      expect(smallest / (picture.canvas.right - picture.canvas.left)).toBeGreaterThan(0.009);
    }
  }
});

test("elements that coincide are listed one under another", () => {
  const picture = pictureOf(
    drawBiplot(
      computeBiplot(
        gridOf([
          [1, 1, 1, 5, 3],
          [2, 2, 2, 2, 5],
        ]),
      ),
    ),
  );
  const [a, b, c] = [1, 2, 3].map((number) => picture.label({ "data-element": number }));
  expect([b.x, c.x]).toEqual([a.x, a.x]);
  expect([b.y - a.y, c.y - b.y]).toEqual([expect.closeTo(14.64, 1), expect.closeTo(14.64, 1)]);
});

test("past 60 items labels are off and the caption says so, but they all fit when asked for", () => {
  const biplot = (elements) => computeBiplot(inventGrid({ constructs: 6, elements }));
  const labels = (picture) => picture.texts.filter((text) => text["data-element"]);
  expect(labels(pictureOf(drawBiplot(biplot(60))))).toHaveLength(60);
  const plain = pictureOf(drawBiplot(biplot(61)));
  expect(labels(plain)).toEqual([]);
  expect(plain.caption).toContain("With 61 elements their labels are off");
  const asked = pictureOf(drawBiplot(biplot(150), { showElementLabels: "all" }));
  expect(labels(asked)).toHaveLength(150);
  expect(labelFaults(asked)).toEqual([]);
});

test("the smallest and oddest grids are drawn at the ends of every option's range, or refused for not varying", () => {
  const layers = "ellipse,center,star,hull,cone,spantree";
  const ends = {
    center: ["0", "2", "3", "4"],
    normalize: ["1", "2"],
    g: [-1, 2],
    h: [-1, 2],
    dims: ["2,1"],
    project: [1],
    elementLayers: [layers],
    constructLayers: [layers],
    constructGroups: ["cliques", "clusters:1"],
    ellipseLevel: [0.001, 0.999999],
    centerRange: ["ci"],
    arrows: [true],
    unity: ["none", "3d"],
    zoom: [0.1, 20],
    padding: [0, 5],
    elementScale: [0.01, 100],
    constructScale: [0.01, 100],
    elementPointSize: ["0", "60,0"],
    constructPointSize: ["0", "60"],
    elementLabelSize: ["48"],
    constructLabelSize: ["4,48"],
    elementPointColor: ["none,red"],
    avoidOverlap: [false],
    labelWidth: [40],
  };
  const choices = Object.entries(ends).map(([name, values]) => [
    name,
    fc.constantFrom(...values, ...values.map(() => undefined)),
  ]);
  fc.assert(
    fc.property(anyGrid, fc.record(Object.fromEntries(choices)), (grid, options) => {
      for (const [analyse, draw] of [
        [computeBiplot, drawBiplot],
        [computeSvd, drawScree],
        [computeMds, drawMds],
      ]) {
        let result = null;
        try {
          result = analyse(grid, options);
        } catch (error) {
          expect(error.code).toBe("no-variation");
        }
        if (result) expect(draw(result, options)).not.toMatch(/NaN|Infinity|undefined/);
      }
    }),
    { numRuns: 150, endOnFailure: true },
  );
});
