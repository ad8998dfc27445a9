// Cliques by correlation. R's answers for whole grids are in test/fixtures/reference/ratings.cases.json.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { people } from "../../../../core/examples/people.js";
import { places } from "../../../../core/examples/places.js";
import { computeBiplot, computeChance, computeStudy, findCliques, findThresholds } from "../../../../core/index.js";
import { ask, askJson } from "../../../support/engine.js";
import { inventGrid } from "../../../support/grids.js";
import { anyGrid, gridOf } from "../../../support/small-grids.js";
import { parseSvg } from "../../../support/svg-tree.js";

const R = { relation: "correlation" };
const correlating = (grid, more) => ({ ...grid, settings: { ...R, ...more } });
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const warning = ({ warnings }, code) => warnings.find((each) => each.code === code);

/** The textbook formula, with the method's rules for when there is no r. */
function plainR(a, b) {
  const pairs = a.flatMap((x, k) => (x === null || b[k] === null ? [] : [[x, b[k]]]));
  if (pairs.length < Math.max(3, Math.ceil((2 * a.length) / 3))) return null;
  if ([0, 1].some((side) => pairs.every((pair) => pair[side] === pairs[0][side]))) return null;
  const [x, y] = [0, 1].map((side) => {
    const mean = pairs.reduce((sum, pair) => sum + pair[side], 0) / pairs.length;
    return pairs.map((pair) => pair[side] - mean);
  });
  const dot = (p, q) => p.reduce((sum, value, k) => sum + value * q[k], 0);
  return dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y));
}

/** Three constructs that rise together without leaving the right half of the scale, and one that falls. */
const ONE_SIDED = gridOf([
  [3, 3, 4, 4, 5, 5],
  [3, 3, 4, 4, 5, 5],
  [3, 4, 4, 4, 5, 5],
  [3, 3, 2, 2, 1, 1],
  [1, 5, 5, 1, 3, 3],
]);

test("every r is that of the textbook, on any grid, and relates a pair if it reaches the threshold", () => {
  fc.assert(
    fc.property(anyGrid, fc.constantFrom(0.5, 0.87, 1), (grid, minCorrelation) => {
      const { correlations, relations } = findCliques(grid, { ...R, minCorrelation });
      grid.ratings.forEach((a, i) => {
        grid.ratings.forEach((b, j) => {
          const r = i === j ? null : plainR(a, b);
          if (r === null) expect(correlations[i][j]).toBeNull();
          else expect(correlations[i][j]).toBeCloseTo(r, 9);
          if (i !== j) expect(relations[i][j]).toBe(Math.abs(r) >= minCorrelation - 1e-9 ? Math.sign(r) : 0);
        });
      });
    }),
    { numRuns: 400 },
  );
});

test("finds the clique that splitting at the midpoint loses, with its evidence", () => {
  expect(findCliques(ONE_SIDED).cliques).toEqual([]);
  const { cliques, minCorrelation, grid, ...rest } = findCliques(ONE_SIDED, R);
  expect([minCorrelation, grid.ratings]).toEqual([0.85, ONE_SIDED.ratings]);
  expect(cliques).toMatchObject([
    {
      constructs: [1, 2, 3, 4],
      tensions: [
        [1, 4],
        [2, 4],
        [3, 4],
      ],
      weakestCorrelation: expect.closeTo(plainR(ONE_SIDED.ratings[0], ONE_SIDED.ratings[2]), 9),
      sides: { with: [2, 3, 4, 5, 6], against: [], mixed: [] },
    },
  ]);
  expect(Object.keys({ ...rest, ...rest.options, ...cliques[0] }).filter((key) => /match/i.test(key))).toEqual([]);
});

test("aligning mirrors the ratings, and changes signs but no clique", () => {
  const grid = { ...ONE_SIDED, constructs: ONE_SIDED.constructs.with(3, { left: "a", right: "b", preferred: "left" }) };
  const { grid: aligned, cliques, reversed } = findCliques(grid, R);
  expect([reversed, aligned.ratings[3], cliques[0].tensions]).toEqual([[4], [3, 3, 4, 4, 5, 5], []]);
  expect(findCliques(grid, { ...R, alignPoles: false }).cliques[0].constructs).toEqual(cliques[0].constructs);
});

test("the default threshold follows the number of elements", () => {
  const defaults = [1, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 500].map(
    (elements) => findThresholds(inventGrid({ constructs: 2, elements }), R).defaultMinCorrelation,
  );
  expect(defaults).toEqual([0.95, 0.95, 0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.65, 0.6, 0.6]);
});

test("the thresholds go from 0.5 to 0.95, take in the chosen one, and agree with the cliques and the test", () => {
  const { thresholds } = findThresholds(people, { ...R, minCorrelation: 0.72 });
  expect(thresholds.map(({ minCorrelation }) => minCorrelation).join(" ")).toBe(
    "0.5 0.55 0.6 0.65 0.7 0.72 0.75 0.8 0.85 0.9 0.95",
  );
  for (const { minCorrelation, cliques, relations, expectedRelations, shuffledRelations } of thresholds) {
    const found = findCliques(people, { ...R, minCorrelation });
    const chance = computeChance(people, { ...R, minCorrelation, shuffles: 19 });
    expect([found.cliques.length, chance.relations]).toEqual([cliques, relations]);
    for (const each of [found, chance]) {
      expect([each.expectedRelations, each.shuffledRelations]).toEqual([expectedRelations, shuffledRelations]);
    }
    expect(shuffledRelations !== undefined).toBe(minCorrelation >= 0.9);
    expect(chance.pairChance.flat().reduce((sum, p) => sum + p) / 2).toBeCloseTo(expectedRelations, 9);
  }
});

test("on a grid of two values, readers get the mean of the shuffles and the advice to use matches", async () => {
  // Each construct ticks one of six elements, so two are related one time in six: 28 pairs give 4.67. The t test says 0.9.
  const ticks = gridOf(
    Array.from({ length: 8 }, (_, i) => Array.from({ length: 6 }, (_, j) => Number(j === i % 6))),
    { min: 0, max: 1 },
  );
  const result = findCliques(ticks, R);
  expect(result.expectedRelations).toBeCloseTo(0.9, 1);
  expect(Math.abs(result.shuffledRelations - 28 / 6)).toBeLessThan(0.25);
  expect(warning(result, "two-values").advice).toMatchObject([{ options: { relation: "matches" } }]);
  const caption = parseSvg((await ask("cliques.svg", ticks, R)).body).text.replace(/\s/g, "");
  expect(caption).toContain(`about${result.shuffledRelations.toFixed(1)}wouldbeexpected`);
});

describe("warnings", () => {
  test("where matches find nothing, correlation is advised for a rating grid alone", () => {
    const relationsAdvised = (grid, options) =>
      warning(findCliques(grid, options), "no-cliques").advice?.flatMap(({ options }) => options.relation ?? []);
    expect(relationsAdvised(ONE_SIDED)).toEqual(["correlation"]);
    expect(relationsAdvised(places, { minMatches: 8, minCliqueSize: 9 })).toEqual([]);
  });

  test("each remedy for no cliques gives one", () => {
    fc.assert(
      fc.property(anyGrid, fc.constantFrom("matches", "correlation"), (grid, relation) => {
        const { advice = [] } = warning(findCliques(grid, { relation }), "no-cliques") ?? {};
        for (const { options } of advice.filter((each) => !each.options.relation)) {
          expect(findCliques(grid, { relation, ...options }).cliques).not.toEqual([]);
        }
      }),
      { numRuns: 300 },
    );
  });

  test("name the constructs that can have no correlation", () => {
    const grid = gridOf([...ONE_SIDED.ratings, [2, 2, 2, 2, 2, 2], [1, null, 5, null, 2, null]]);
    expect(warning(findCliques(grid, R), "no-correlation").message).toMatch(
      /^Construct 7 has fewer than the 4 ratings.* Construct 6 gives every element the same rating/,
    );
  });

  test("say when chance often reaches the threshold", () => {
    const result = findCliques(ONE_SIDED, { ...R, minCorrelation: 0.5 });
    expect(warning(result, "low-threshold")).toMatchObject({
      message: expect.stringContaining("about 31% of the time"),
      advice: [{ options: { minCorrelation: 0.6 } }],
    });
  });

  test("say that the other relation's threshold was not used, unless the grid merely keeps it", () => {
    expect(codes(findCliques(people, { minCorrelation: 0.7 }))).toContain("threshold-unused");
    expect(codes(findCliques(correlating(people), { minMatches: 400 }))).toContain("threshold-unused");
    expect(codes(findCliques(correlating(people, { minMatches: 6 })))).not.toContain("threshold-unused");
  });
});

describe("with the rest", () => {
  const [matched, correlated] = [people, { ...correlating(people), name: "By correlation" }];
  const study = { name: "", grids: [matched, correlated] };

  test("in a study each grid has its own relation, and min-matches leaves those by correlation alone", async () => {
    const { minCorrelation, summary } = findCliques(correlated);
    expect(computeStudy(study, { minMatches: 5 }).grids).toMatchObject([
      { minMatches: 5, minCorrelation: null },
      { minMatches: null, minCorrelation, summary },
    ]);
    const head = async (options) => (await ask("study.csv", study, options)).body.split("\r\n")[0];
    expect(await head()).toContain("elements,min_matches,min_correlation,cliques");
    expect(await head({ relation: "matches" })).toContain("elements,min_matches,cliques");
  });

  test("the biplot groups its constructs by the same cliques", () => {
    const { groups } = computeBiplot(correlated, { constructGroups: "cliques" });
    expect(groups.constructs.map(({ members }) => members)).toEqual(
      findCliques(correlated).cliques.map(({ constructs }) => constructs),
    );
  });

  test("the tables of matches and of correlations are the same under either relation", async () => {
    for (const table of ["matches", "best-matches", "correlations"]) {
      const [a, b] = await Promise.all(study.grids.map((grid) => ask("cliques.csv", grid, { table })));
      expect(a.body).toBe(b.body);
      expect(/,-?0\.\d/.test(a.body)).toBe(table === "correlations");
    }
  });

  test("hiding names keeps the relation", async () => {
    expect((await askJson("grid.json", correlated, { anonymize: true })).grid.settings).toEqual(R);
  });

  test("the report says what we changed wherever it cites the method, and never speaks of a split", async () => {
    const { body } = await ask("report.html", correlated);
    expect(body).toMatch(
      /variant of interpretive clustering \(Burr, King, &amp; Heckmann, 2020\)\. The original method counts/,
    );
    expect(body).toContain("Its authors count the matches");
    expect(body).not.toMatch(/were split|min-matches|Weakest match/);
  });
});
