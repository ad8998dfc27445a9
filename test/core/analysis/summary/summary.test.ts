import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { people } from "../../../../core/examples/people.js";
import { computeBiplot, computeStats, computeSummary, findCliques } from "../../../../core/index.js";
import { ask, askJson } from "../../../support/engine.js";
import { anyGrid, gridOf } from "../../../support/small-grids.js";

const construct = (left, right, preferred = "left") => ({ left, right, preferred });

/** Small enough to work by hand. The first three constructs go together, but "noisy" is not wanted. */
const WEEK = {
  name: "",
  scale: { min: 1, max: 5 },
  elements: ["home", "park", "café", "gym", "bus", "work"],
  constructs: [
    construct("free", "trapped"),
    construct("tense", "relaxed", "right"),
    construct("quiet", "noisy"),
    construct("indoors", "outdoors", null),
  ],
  ratings: [
    [1, 1, 2, 3, 4, 5],
    [5, 5, 4, 3, 2, 1],
    [5, 4, 4, 3, 2, 1],
    [2, 2, 4, 1, 4, 2],
  ],
  settings: { relation: "correlation" },
};

const said = (grid, options) => computeSummary(grid, options).sentences.join(" ");

test("says what a grid shows, in the person's own poles", () => {
  expect(computeSummary(WEEK)).toMatchObject({
    sentences: [
      "This person sees “home” and “park” as most alike: both are rated as “free” and “relaxed”.",
      "The most different are “home”, rated as “free” and “relaxed”, and “work”, rated as “trapped” and “tense”.",
      "In this person’s ratings “free”, “relaxed” and “noisy” go together, and so do their opposites.",
      "There is a tension: “free”, which they prefer, tends to come with “noisy”, which they do not.",
      "What most divides the elements is “free” and “relaxed” as against “trapped” and “tense”.",
      "“home” and “park” lean most to the “free” side, and “work” to the “trapped” side.",
      "“park” and “home” stand nearest to what this person prefers, and “work” and “bus” furthest from it.",
    ],
    alike: { elements: [1, 2], distance: expect.closeTo(Math.sqrt(1 / 4) / 4), ties: 0 },
    tension: { count: 2 },
    figure: { view: "cliques", clique: 1 },
  });
});

test("speaks to the person if asked to", () => {
  const text = said(WEEK, { voice: "you" });
  expect(text).toMatch(/^You see “home”.*your ratings.*which you prefer.*what you prefer/);
  expect(text).not.toMatch(/this person|they/i);
});

test("agrees with the table of distances and with the biplot", () => {
  const { alike, different, divide } = computeSummary(people);
  const { elementDistances } = computeStats(people);
  const all = elementDistances.flatMap((row, i) => row.slice(0, i));
  const between = ({ elements: [a, b] }) => elementDistances[a - 1][b - 1];
  expect([between(alike), between(different)]).toEqual([Math.min(...all), Math.max(...all)]);
  expect([divide.share, divide.nextShare]).toEqual(computeBiplot(people).explained.slice(0, 2));
});

describe("claims no more than the ratings support", () => {
  test("a tie is not called the most", () => {
    const text = said(
      gridOf([
        [1, 2, 4, 5],
        [1, 1, 5, 5],
        [2, 2, 2, 2],
      ]),
    );
    expect(text).toContain("one of the most alike pairs");
    expect(
      said(
        gridOf([
          [1, 1, 5, 5],
          [1, 5, 1, 5],
        ]),
      ),
    ).toMatch(/no two elements as much alike.*Among the most different.*No one divide stands out/);
  });

  test("elements with the same ratings are named together", () => {
    expect(
      said(
        gridOf([
          [1, 1, 1, 5],
          [5, 5, 5, 1],
        ]),
      ),
    ).toContain("rates “element 1”, “element 2” and “element 3” exactly alike");
  });

  test("constructs that match only because they hardly vary do not go together, and hold no tension", () => {
    const rows = [
      [5, 5, 5, 5, 5, 5, 5, 5],
      [5, 4, 5, 4, 5, 4, 5, 5],
      [4, 5, 4, 5, 4, 5, 4, 4],
      [1, 1, 1, 1, 1, 1, 1, 1],
    ];
    expect(findCliques(gridOf(rows)).cliques).toMatchObject([{ constructs: [1, 2, 3, 4] }]);
    expect(computeSummary(gridOf(rows))).toMatchObject({ themes: [], tension: null, closestPair: { correlation: 1 } });
  });

  test("a clique that chance could give is said to be so, and is not the figure", () => {
    const { sentences, figure } = computeSummary(
      gridOf([
        [1, 2, 5],
        [1, 3, 5],
        [1, 2, 4],
        [3, 1, 3],
        [5, 1, 4],
        [2, 5, 2],
      ]),
      { relation: "correlation", minCorrelation: 0.5 },
    );
    expect(sentences[2]).toMatch(/go together, though that could be chance\.$/);
    expect(figure).toEqual({ view: "biplot" });
  });

  test("a small clique that is nearly perfect is not put down to chance, and a flat contrast is named", () => {
    const rows = ["214135", "214235", "452531", "341451", "245113", "411253", "124354", "333333"];
    const grid = gridOf(rows.map((row) => [...row].map(Number)));
    expect(computeSummary(grid, { relation: "correlation" }).figure).toEqual({ view: "cliques", clique: 1 });
    expect(said(grid)).toContain("No two elements are rated differently on “left 8 – right 8”.");
  });

  test("nothing is said to lean to a pole that it is rated away from", () => {
    expect(
      said(
        gridOf([
          [2, 2, 2, 2, 2],
          [4, 4, 4, 5, 4],
        ]),
      ),
    ).toContain("Compared with the rest, “element 4” leans most");
  });

  test("without a clique it gives the closest pair, also where matches miss it", () => {
    const grid = gridOf([
      [3, 3, 3, 4, 4, 5, 5, 5],
      [3, 3, 3, 2, 2, 1, 1, 1],
      [1, 5, 3, 5, 1, 1, 5, 3],
    ]);
    expect(said(grid)).toContain("the closest link is between “left 1” and “right 2”.");
  });

  test("an element with few ratings is not called alike on the strength of one", () => {
    const grid = gridOf([
      [1, 1, 2, 5],
      [1, null, 2, 5],
      [2, null, 2, 4],
      [1, null, 1, 5],
    ]);
    expect(computeSummary(grid)).toMatchObject({
      alike: { elements: [1, 3] },
      warnings: expect.arrayContaining([expect.objectContaining({ code: "elements-left-out" })]),
    });
  });

  test("contrasts that gaps keep apart are not said to be unrelated", () => {
    const rows = [
      [1, 2, 3, 4, 5, 3],
      [3, 1, 5, 5, 1, 3],
    ];
    expect(said(gridOf(rows))).toContain("go closely together.");
    expect(said(gridOf([...rows, [1, null, 3, null, 5, null]]))).toContain(
      "go closely together, as far as the gaps let one tell.",
    );
  });

  test("a flat grid is said to be flat", () => {
    const { sentences, figure } = computeSummary(
      gridOf([
        [5, 5, 5],
        [5, 5, 5],
        [5, 5, 5],
      ]),
    );
    expect([sentences.length, figure]).toEqual([5, { view: "bertin" }]);
    expect(sentences.join(" ")).toMatch(/do not differ.*cannot show which contrasts go together/);
  });

  test("preference needs preferred poles or an ideal, and the ideal is not nearest to itself", () => {
    const unasked = { ...WEEK, constructs: WEEK.constructs.map((each) => ({ ...each, preferred: null })) };
    expect(computeSummary(unasked).preference).toBeNull();
    for (const text of [said(unasked, { ideal: "home" }), said({ ...unasked, roles: { ideal: 1 } })]) {
      expect(text).toContain("“park” stands nearest to “home”, and “work” and “bus” furthest from it.");
    }
  });

  test("a pole without a label is not put into the person's mouth", () => {
    const grid = { ...WEEK, constructs: WEEK.constructs.map((each) => ({ ...each, right: "" })) };
    expect(said(grid)).toContain("rated as “free” and not “tense”, and “work”, rated as the opposite.");
  });
});

test("any grid gets five to eight whole sentences, and every pole in them suits the ratings", () => {
  const preferences = fc.array(fc.constantFrom("left", "right", null, "both"), { minLength: 8, maxLength: 8 });
  fc.assert(
    fc.property(anyGrid, preferences, fc.constantFrom("matches", "correlation"), (plain, preferred, relation) => {
      const grid = { ...plain, constructs: plain.constructs.map((each, i) => ({ ...each, preferred: preferred[i] })) };
      const { sentences, alike, different, tension } = computeSummary(grid, { relation });
      expect(sentences.length).toBeGreaterThanOrEqual(5);
      expect(sentences.length).toBeLessThanOrEqual(8);
      expect(new Set(sentences).size).toBe(sentences.length);
      for (const sentence of sentences) expect(sentence).toMatch(/^(?!.*(undefined|NaN|[{}]| {2}| [,.]))[A-Z“].*\.$/);
      const middle = (grid.scale.min + grid.scale.max) / 2;
      const towards = ({ construct, side }, element) =>
        (side === "left" ? -1 : 1) * ((grid.ratings[construct - 1][element - 1] ?? Number.NaN) - middle);
      for (const pole of alike?.poles ?? [])
        for (const e of alike.elements) expect(towards(pole, e)).toBeGreaterThan(0);
      for (const pole of different?.poles ?? []) {
        const [first, second] = different.elements.map((element) => towards(pole, element));
        expect(different.opposed ? first > 0 && second < 0 : first > second).toBe(true);
      }
      if (!tension) return;
      expect(preferred[tension.preferred.construct - 1]).toBe(tension.preferred.side);
      expect(preferred[tension.unwanted.construct - 1]).toBe(tension.unwanted.side === "left" ? "right" : "left");
    }),
    { numRuns: 500 },
  );
});

test("it opens the report, and has no names once they are hidden", async () => {
  const { body } = await ask("report.html", WEEK);
  const paragraphs = body.slice(body.indexOf('id="summary"')).match(/(?<=<p\b[^>]*>).*?(?=<\/p>)/gs);
  expect(paragraphs.slice(0, 4).join(" ")).toBe(said(WEEK));
  const named = { ...WEEK, elements: WEEK.elements.with(0, "Rosalind") };
  expect((await ask("summary.json", named)).body).toContain("Rosalind");
  expect((await ask("summary.json", named, { anonymize: true })).body).not.toContain("Rosalind");
});

test("a link can open on it", async () => {
  const { page, image } = await askJson("link.json", WEEK, { view: "summary" });
  expect([/view=(\w+)/.exec(page)[1], new URL(image).pathname]).toEqual(["summary", "/v1/cliques.svg"]);
});
