import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkGrid, planTriads } from "../../../core/index.js";
import * as answers from "../../../core/interview/answers.js";
import { readDraft, writeDraft } from "../../../core/interview/draft.js";
import { gridOf, startInterview } from "../../../core/interview/interview.js";
import { cellsOf, mistakesOf } from "../../../core/interview/mistakes.js";
import { readSettings } from "../../../core/interview/settings.js";
import * as steps from "../../../core/interview/steps.js";
import { fixture } from "../../support/fixtures.js";

const { next, back, skip, stop } = steps;
const settingsOf = (attributes) => readSettings({ topic: "tea", elements: "a;b;c;d;e", ...attributes }).settings;
const start = (attributes) => next(startInterview(settingsOf(attributes)));
const codes = (interview) => mistakesOf(interview).map(({ code }) => code);

/** Answers the step on show. `ratings` has a row for each round, and is repeated if it is too short. */
function answer(interview, ratings) {
  const { kind, round } = interview.step;
  if (kind === "topic") return { ...interview, topic: "tea" };
  if (kind === "elements")
    return [..."abcd"].reduce((all, name, e) => answers.changeElement(all, e, { name }), interview);
  if (kind === "elicit")
    return answers.changeConstruct(interview, round, {
      left: `left ${round}`,
      alike: interview.rounds[round].shown.slice(0, -1),
    });
  if (kind === "opposite") return answers.changeConstruct(interview, round, { right: `right ${round}` });
  if (kind === "invite") return answers.nameInvited(interview, round, `new ${round}`);
  return cellsOf(interview, interview.step).reduce(
    (all, [r, e]) => answers.rate(all, r, e, ratings[r % ratings.length][e] ?? "n/a"),
    interview,
  );
}

/** Answers and goes on until a step of this kind. */
function until(kind, interview, ratings) {
  let now = interview;
  for (let count = 0; now.step.kind !== kind && count < 400; count++) now = next(answer(now, ratings));
  expect(now.step.kind).toBe(kind);
  return now;
}

const UNLIKE = [
  [1, 5, 1, 5, 3],
  [1, 1, 5, 5, 3],
  [5, 1, 1, 5, 1],
  [3, 3, 3, 1, 5],
];

describe("the plan", () => {
  const pairsOf = ([a, b, c]) => [`${a} ${b}`, `${a} ${c}`, `${b} ${c}`];

  test.each([3, 4, 5, 6, 7, 9, 12])("of %i elements repeats no triad until all have come", (n) => {
    const all = (n * (n - 1) * (n - 2)) / 6;
    const triads = planTriads(n, 2 * all);
    expect([triads.slice(0, all), triads.slice(all)].map((half) => new Set(half.map(String)).size)).toEqual([all, all]);
    expect(triads.every(([a, b, c]) => a >= 1 && a < b && b < c && c <= n)).toBe(true);
  });

  test("of seven or more begins with each element three times and no pair twice", () => {
    for (let n = 7; n <= 40; n++) {
      const triads = planTriads(n, n);
      expect(new Set(triads.flatMap(pairsOf)).size).toBe(3 * n);
      expect(triads.flat().sort((a, b) => a - b)).toEqual(
        Array.from({ length: 3 * n }, (_, i) => 1 + Math.floor(i / 3)),
      );
    }
  });

  test.each([
    [2, 1],
    [5, -1],
    [4.5, 2],
  ])("refuses %d elements and %d triads", (...given) => {
    expect(() => planTriads(...given)).toThrow(/whole number/);
  });
});

describe("the journey", () => {
  test("asks for the person's own constructs before the page's, and gives what was rated", () => {
    const done = until("done", start({ "construct-count": "3", constructs: "before 9:00 : later" }), UNLIKE);
    const { constructs, ratings } = checkGrid(gridOf(done));
    expect(constructs.map(({ left, right }) => `${left}|${right}`)).toEqual([
      "left 0|right 0",
      "left 1|right 1",
      "before 9:00|later",
    ]);
    expect(ratings).toEqual(UNLIKE.slice(0, 3));
    expect(steps.progressOf(done)).toEqual({ done: 3, total: 3, due: 0 });
  });

  test("notes which prompt each name was given for", () => {
    const interview = until(
      "review",
      start({ elements: "", "element-prompts": "w;x;y;z", "construct-count": "1" }),
      UNLIKE,
    );
    expect(gridOf(interview).note).toBe("w: a\nx: b\ny: c\nz: d");
  });

  test("two constructs that match, also the other way round, invite an element, which is rated on all before it", () => {
    const ratings = [
      [1, 5, 1, 5, 3, 1],
      [1, 1, 5, 5, 3, 2],
      [5, 1, 5, 2, 3, 1],
    ];
    const invited = until("invite", start(), ratings);
    expect(invited.rounds.at(-1)).toMatchObject({ rounds: [0, 2], reversed: true });
    expect(gridOf(skip(invited)).elements).toHaveLength(5);
    expect(codes(answers.nameInvited(invited, 3, " A "))).toEqual(["repeated-name"]);
    const grid = gridOf(until("elicit", invited, ratings));
    expect([grid.elements.at(-1), grid.ratings]).toEqual(["new 3", ratings]);
  });

  test("two elements that match invite a construct, and unlike ratings invite nothing", () => {
    const feedback = (ratings) =>
      until("review", start({ "construct-count": "4" }), ratings).rounds.filter(({ kind }) => kind !== "compare");
    expect(
      feedback([
        [1, 5, 1, 5, 5],
        [1, 1, 5, 5, 4],
        [5, 1, 1, 5, 5],
      ])[0],
    ).toMatchObject({ kind: "tell-apart", shown: [3, 4] });
    expect(feedback(UNLIKE)).toEqual([]);
  });

  test("skipping shows other elements, pairs show two, and stopping needs two constructs", () => {
    const first = start();
    expect(skip(first).rounds[1].shown).not.toEqual(first.rounds[0].shown);
    expect(steps.switchMethod(first, "pairs").rounds[0].shown).toHaveLength(2);
    const after = (interview) => until("elicit", until("rate", interview, UNLIKE), UNLIKE);
    expect([stop(after(first)).step.kind, stop(after(after(first))).step.kind]).toEqual(["elicit", "review"]);
  });

  test("ratings that put the two alike at the other pole are questioned, and can be turned round", () => {
    const asked = until("rate", start(), UNLIKE);
    const row = [0, 1, 2, 3, 4].map((e) => (asked.rounds[0].alike.includes(e) ? 5 : 2));
    const rated = answer(asked, [row]);
    const turned = answers.mirrorRatings(rated, 0);
    expect([answers.seemsBackwards(rated, 0), answers.seemsBackwards(turned, 0)]).toEqual([true, false]);
    expect(gridOf(turned).ratings).toEqual([row.map((rating) => 6 - rating)]);
  });

  test("a missing or invalid answer keeps the person on the step", () => {
    const opposite = until("opposite", start(), UNLIKE);
    const equal = answers.changeConstruct(opposite, 0, { right: " LEFT  0" });
    const second = until("opposite", until("rate", opposite, UNLIKE), UNLIKE);
    const repeated = answers.changeConstruct(second, 1, { left: "right 0", right: "left 0" });
    const blocked = [start({ topic: "" }), start({ elements: "" }), start(), opposite, equal, repeated];
    expect(blocked.map(codes).join(" ")).toBe(
      "no-topic too-few-elements pick-two,no-pole no-pole equal-poles repeated-construct",
    );
    for (const interview of blocked) expect(next(interview)).toBe(interview);
  });

  test("after any moves, Back changes no answer, the draft reads back, and the interview can be finished", () => {
    const onward = (interview) =>
      next(
        answer(interview, [
          [1, 5, 1, 5, 4],
          [1, 5, 2, 5, 5],
          [2, 1, 5, 3, 3],
        ]),
      );
    const moves = fc.array(fc.constantFrom(onward, onward, onward, onward, back, skip, stop, next), {
      maxLength: 70,
      size: "max",
    });
    const attributes = fc.record({
      elements: fc.constantFrom("", "a;b;c;d;e"),
      method: fc.constantFrom("triads", "pairs"),
      constructs: fc.constantFrom("", "x:y"),
    });
    const property = fc.property(attributes, moves, (given, list) => {
      const settings = settingsOf({ ...given, "construct-count": "5" });
      const interview = list.reduce((now, move) => move(now), startInterview(settings));
      expect({ ...back(interview), step: 0 }).toEqual({ ...interview, step: 0 });
      expect(readDraft(writeDraft(interview), settings)).toEqual(interview);
      expect(checkGrid(gridOf(until("done", interview, UNLIKE))).constructs.length).toBeGreaterThan(1);
    });
    fc.assert(property);
  });
});

describe("a saved interview", () => {
  test("cannot put other words in the place of the page's construct", () => {
    const attributes = { constructs: "mild:strong" };
    const draft = writeDraft(start(attributes)).replace('"left":"mild"', '"left":"weak"');
    expect(() => readDraft(draft, settingsOf(attributes))).toThrow(expect.objectContaining({ status: 422 }));
  });

  const saved = () => String(Buffer.from(fixture("frozen/unfinished-interview.json")));

  test("of an earlier release goes on, on its own page or on one that sets nothing", () => {
    for (const page of [settingsOf(), readSettings({}).settings]) {
      const interview = readDraft(saved(), page);
      expect([interview.step, gridOf(interview).ratings]).toEqual([{ kind: "opposite", round: 1 }, [UNLIKE[0]]]);
    }
  });

  test.each([
    ["another interview", (text) => text, { topic: "coffee" }],
    ["a later version", (text) => text.replace('"version":1', '"version":2'), {}],
    ["a rating off the scale", (text) => text.replace("[1,5,", "[1,6,"), {}],
    ["a file that was cut", (text) => text.slice(0, -9), {}],
  ])("is refused if it is %s", (_, harm, attributes) => {
    expect(() => readDraft(harm(saved()), settingsOf(attributes))).toThrow(expect.objectContaining({ status: 422 }));
  });
});

test.each([
  [{ elements: "a;b;A" }, "elements"],
  [{ elements: "a;b;c", "element-prompts": "x;y;z" }, "element-prompts"],
  [{ constructs: "warm" }, "constructs"],
  [{ constructs: "a:b;b:a" }, "constructs"],
  [{ min: "one" }, "min"],
  [{ min: "0", max: "13" }, "max"],
  [{ constructs: "a:b;c:d", "construct-count": "1" }, "construct-count"],
  [{ method: "dyads" }, "method"],
])("the attributes %j are a problem of %s", (attributes, where) => {
  expect(readSettings(attributes).problems).toMatchObject([{ where }]);
});
