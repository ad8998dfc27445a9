import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { addConstruct, withCliqueNotes, withConstruct, withRatings } from "../../../core/grid/edits.js";
import { addElement, removeConstruct, removeElement, withElement } from "../../../core/grid/renumber.js";
import { reverseConstructs } from "../../../core/grid/reverse.js";
import { checkGrid, planTriads } from "../../../core/index.js";
import * as answers from "../../../core/interview/answers.js";
import { gridWithWork, withCorrections } from "../../../core/interview/corrections.js";
import { destinationOf } from "../../../core/interview/destination.js";
import { readDraft, writeDraft } from "../../../core/interview/draft.js";
import { gridOf, linesOf, startInterview } from "../../../core/interview/interview.js";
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

  test("keeps the prompts as role titles, with the self, each construct's triad and the page's marks", () => {
    const attributes = { elements: "", "element-prompts": "w;x;y;z", self: "x", ideal: "4", "construct-count": "3" };
    const first = start({ ...attributes, constructs: "good:bad;mild:strong", overall: "bad:good" });
    expect(first.elements.map(({ name }) => name)).toEqual(["", "x", "", "z"]);
    expect(checkGrid(gridOf(until("review", first, UNLIKE)))).toMatchObject({
      elements: ["a", "b", "c", "d"],
      roleTitles: ["w", "x", "y", "z"],
      roles: { self: 2, ideal: 4 },
      constructs: [
        { left: "left 0", triad: [1, 2, 3] },
        { left: "mild", supplied: true, preferred: null },
        { left: "bad", supplied: true, overall: true, preferred: "left" },
      ],
    });
  });

  test("has no more screens with all that a class can ask for than without", () => {
    const count = (attributes) => {
      let [now, screens] = [{ ...startInterview(settingsOf(attributes)), consented: true }, 1];
      for (; now.step.kind !== "done"; screens++)
        now = now.step.kind === "invite" ? skip(now) : next(answer(now, UNLIKE));
      return screens;
    };
    const brief = {
      intro: "Hello",
      consent: "Yes",
      qualifier: "so",
      self: "a",
      "return-to": "mailto:a@b.example",
      "hide-names": "",
    };
    expect(count(brief)).toBe(count({}));
    expect(count({ ...brief, overall: "good:bad" })).toBeLessThan(count({}));
    expect(settingsOf({ overall: "good:bad" }).constructCount).toBe(8);
  });

  test("does not start without consent, also not from a file or by the browser's Forward", () => {
    const page = settingsOf({ consent: "I agree." });
    const first = startInterview(page);
    expect([codes(first), next({ ...first, consented: true }).step.kind]).toEqual([["no-consent"], "elicit"]);
    const resumed = readDraft(writeDraft(until("rate", start(), UNLIKE)), page);
    expect(resumed.step).toEqual({ kind: "topic" });
    expect(steps.revisit(resumed, { kind: "rate", round: 0 })).toBe(resumed);
  });

  test("a step from the browser's history is taken only if the answers lead there", () => {
    const rating = until("rate", start({ "construct-count": "2" }), UNLIKE);
    const stepAt = (interview, step) => steps.revisit(interview, step).step;
    expect(stepAt(rating, { kind: "elicit", round: 0 })).toEqual({ kind: "elicit", round: 0 });
    for (const step of [{ kind: "review" }, { kind: "done" }, { kind: "rate", round: 7 }, "x"])
      expect(stepAt(rating, step)).toEqual(rating.step);
    const review = until("review", rating, UNLIKE);
    expect(stepAt(review, { kind: "done" })).toEqual({ kind: "done" });
    expect(stepAt(answers.changeConstruct(review, 1, { left: "" }), { kind: "done" }).kind).toBe("edit");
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
  test("keeps its names hidden and its address on a page that sets nothing, and takes its own page's new brief", () => {
    const draft = String(Buffer.from(fixture("frozen/unfinished-interview-2.json")));
    const interview = readDraft(draft, readSettings({}).settings);
    expect(interview.settings.brief).toMatchObject({ hideNames: true, returnTo: "mailto:tutor@school.example" });
    expect([interview.step, gridOf(interview).roleTitles]).toEqual([{ kind: "opposite", round: 1 }, [..."wxyz"]]);
    const afterReload = (text) => readDraft(text, readSettings({}).settings, "tab").settings.brief;
    expect([afterReload(writeDraft(interview)), afterReload(draft)]).toEqual([interview.settings.brief, {}]);
    const own = settingsOf({ elements: "", "element-prompts": "w;x;y;z", overall: "good:bad", intro: "New" });
    expect(readDraft(draft, own).settings.brief).toEqual({ intro: "New" });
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
    ["a later version", (text) => text.replace('"version":1', '"version":3'), {}],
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
  [{ overall: "good" }, "overall"],
  [{ overall: "a:b;c:d" }, "overall"],
  [{ self: "me" }, "self"],
  [{ elements: "a;b;c", self: "a", ideal: "1" }, "ideal"],
  ...[
    "javascript:alert(1)",
    "http://forms.example/?a={link}",
    "data:text/html,x",
    "//forms.example",
    "https://uni.example@other.example/",
    "https://{code}.example/",
    "https://forms.example/?a={lnk}",
    "mailto:?body={link}",
    "mailto:a@b.example?cc={code}@c.example",
  ].map((address) => [{ "return-to": address }, "return-to"]),
])("the attributes %j are a problem of %s", (attributes, where) => {
  expect(readSettings(attributes).problems).toMatchObject([{ where }]);
});

test.each([
  ["https://f.example/x?a={code}&b=%7Blink%7D", "https://f.example/x?a=A%26B&b=L%23d%3D1", ["f.example"], true],
  ["https://f.example:8443/box", "https://f.example:8443/box", ["f.example:8443"], false],
  ["mailto:a+b@c.example", "mailto:a+b@c.example?body=L%23d%3D1", ["a+b@c.example"], true],
  [
    "mailto:a@c.example?bcc=z%40d.example&body=Hi&subject={code}",
    "mailto:a@c.example?bcc=z%40d.example&body=Hi%0D%0A%0D%0AL%23d%3D1&subject=A%26B",
    ["a@c.example", "z@d.example"],
    true,
  ],
])("handing in at %s", (template, address, receivers, hasLink) => {
  expect(destinationOf(template, "L#d=1", "A&B")).toMatchObject({ address, receivers, hasLink });
});

describe("edits in the results", () => {
  const attributes = { constructs: "mild:strong", "construct-count": "4" };
  const done = until("done", start(attributes), UNLIKE);
  const opened = { ...linesOf(done), grid: gridOf(done) };
  const edited = (...edits) =>
    edits.reduce(([interview, worked], edit) => withCorrections(interview, worked, edit(worked.grid)), [done, opened]);
  const named = (grid) => withCliqueNotes(grid, [{ constructs: [1, 2, 4], name: "Kept" }]);

  test("become answers, and a clique's name outlasts any change of those", () => {
    const [interview, worked] = edited(
      named,
      (grid) => withRatings(grid, 0, 1, [[2.5]]),
      (grid) => withConstruct(grid, 3, { left: "weak" }),
    );
    expect([interview.rounds[0].ratings[1], interview.rounds[3].left]).toEqual([2.5, "weak"]);
    const reworded = answers.changeConstruct(interview, 1, { left: "new", right: "newer", ratings: [5, 5, 5, 5, 1] });
    const grid = gridWithWork(steps.removeConstruct(reworded, 2), worked);
    expect([grid.ratings[0][1], grid.constructs[1].left]).toEqual([2.5, "new"]);
    expect(grid.cliqueNotes).toEqual([{ constructs: [1, 2, 3], name: "Kept" }]);
  });

  test("that remove a row and a column, and are undone, leave the grid as it was", () => {
    const [interview, worked] = edited(
      (grid) => removeConstruct(grid, 1),
      (grid) => removeElement(grid, 2),
      () => removeConstruct(opened.grid, 1),
      () => opened.grid,
    );
    expect(gridWithWork(interview, worked)).toEqual(opened.grid);
  });

  test("that add a row put it into the grid once something is in it", () => {
    const sizeAfter = (...edits) => gridWithWork(...edited(...edits)).constructs.length;
    expect([
      sizeAfter(addConstruct),
      sizeAfter(addConstruct, (grid) => withConstruct(grid, 4, { left: "hot" })),
    ]).toEqual([4, 5]);
  });

  test("of any kind give the edited grid, also after a reload", () => {
    const any = fc.nat(20);
    const row = (grid, i) => i % grid.constructs.length;
    const column = (grid, i) => i % grid.elements.length;
    const edit = fc.oneof(
      fc.tuple(any, any, fc.constantFrom(1, 3.5, null)).map(
        ([i, j, r]) =>
          (g) =>
            withRatings(g, row(g, i), column(g, j), [[r]]),
      ),
      any.map((i) => (g) => withConstruct(g, row(g, i), { left: `pole ${i}`, preferred: "both", note: `${i}` })),
      any.map((i) => (g) => reverseConstructs(g, [row(g, i) + 1])),
      any.map((i) => (g) => withElement(g, column(g, i), `name ${i}`)),
      any.map((i) => (g) => (g.constructs.length > 1 ? removeConstruct(g, row(g, i)) : g)),
      any.map((i) => (g) => (g.elements.length > 1 ? removeElement(g, column(g, i)) : g)),
      any.map((i) => (g) => addElement(g, `added ${i}`)),
      fc.constant((g) => addConstruct(g)),
    );
    // What comes back is found by its words, and returns to its old place.
    const cells = ({ constructs, elements, ratings }) =>
      constructs
        .flatMap((each, c) =>
          elements.map((name, e) => [each.left, each.right, each.preferred, each.note, name, ratings[c][e]].join()),
        )
        .sort();
    const property = fc.property(fc.array(edit, { maxLength: 12 }), (edits) => {
      const [interview, worked] = edited(...edits);
      const reloaded = readDraft(writeDraft(interview), settingsOf(attributes));
      const [grid, isFilled] = [gridWithWork(reloaded, worked), (cell) => !/^,,,,[^,]*,$/.test(cell)];
      expect(grid ? cells(checkGrid(grid)).filter(isFilled) : []).toEqual(cells(worked.grid).filter(isFilled));
    });
    fc.assert(property);
  });
});
