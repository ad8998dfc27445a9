// Which grids start on correlation.
import "../../support/declarations.js";
import { expect, test } from "vitest";
import { linkOptionsOf } from "../../../widget/state/written.js";
import { inventGrid } from "../../support/grids.js";
import { choose, found, go, grid, grids, link, option, page, pageOpens, run, start, UNDO } from "./support.js";

const TICKS = { ...inventGrid({ constructs: 5, elements: 6, min: 0, max: 1 }), name: "Ticks" };
const bring = (type, ...list) => ({ type, found: found(list, { areNew: list.map(() => true) }) });
const relations = (model) => grids(model).map(({ settings }) => settings?.relation);

test("a rating grid that is new to us does, and that is no change of the reader's", () => {
  const model = start({ type: "open", found: found(["New", TICKS, "Saved"], { areNew: [true, true, false] }) });
  expect([relations(model), model.document.changed]).toEqual([["correlation", undefined, undefined], "nothing"]);
  expect(relations(run(model, bring("add", "Added"))).at(-1)).toBe("correlation");
});

test("a grid that has a number of matches keeps matches", () => {
  expect(relations(start(bring("open", grid("A", { settings: { minMatches: 5 } }))))).toEqual([undefined]);
});

test.each([{ "min-matches": "5" }, { relation: "matches" }])(
  "a page that wrote %o keeps matches, the second time too",
  (attributes) => {
    const first = start(page(attributes), bring("open", "A"), bring("add", "B"));
    const second = run(first, bring("open", "C"), bring("add", "D"));
    for (const model of [first, second, run(second, bring("open", "E"))])
      expect(relations(model)).not.toContain("correlation");
  },
);

test("a page that sets min-matches later gets matches for the reader's grid, but not against its own grid's setting", () => {
  expect(relations(start(bring("open", "A"), page({ "min-matches": "5" })))).toEqual([undefined]);
  const own = grid("Own", { settings: { relation: "correlation" } });
  expect(relations(start(pageOpens([own]), page({ "min-matches": "5" })))).toEqual(["correlation"]);
});

test("what came with the page's grid or a link does not decide for the reader's own", () => {
  const after = (opening, ...list) => relations(start(opening, bring("open", ...list)));
  expect(after(pageOpens(["Demo"], { "min-matches": "5" }), "Mine")).toEqual(["correlation"]);
  expect(after(link(["Theirs"], { relation: "matches" }), "Mine")).toEqual(["correlation"]);
  expect(after(link(["Theirs"], { relation: "correlation" }), TICKS)).toEqual([undefined]);
});

test("a page's correlation holds for every rating grid that the reader opens, also after one of ticks", () => {
  const ticks = start(page({ relation: "correlation" }), bring("open", TICKS));
  const saved = run(ticks, { type: "open", found: found(["Saved"]) });
  expect([relations(ticks), relations(saved)]).toEqual([[undefined], ["correlation"]]);
});

test("the reader's choice of matches outlasts reading the file again", () => {
  const opening = bring("open", "A");
  const again = {
    ...bring("read-again", "A"),
    origin: opening.found.origin,
    carryOver: (next, old) => ({ grid: { ...next, settings: old.settings }, missing: [] }),
  };
  expect(relations(start(opening, choose("cliques", { relation: "matches" }), again))).toEqual(["matches"]);
});

test("several grids change their relation in one step", () => {
  const model = start(bring("open", "A", "BB"), ({ document }) => ({
    type: "relate",
    grids: document.ids,
    relation: "matches",
  }));
  expect([relations(model), relations(run(model, UNDO))]).toEqual([
    ["matches", "matches"],
    ["correlation", "correlation"],
  ]);
});

test("a link shows the relation and its own threshold, and not the other's", () => {
  const model = start(bring("open", "A"), choose("cliques", { "min-matches": "5", "min-correlation": "0.7" }));
  expect(JSON.parse(JSON.stringify(linkOptionsOf(model, false)))).toEqual({
    relation: "correlation",
    "min-correlation": "0.7",
  });
});

test("an interview opens on its summary, addressed to the person. Neither outlasts it", () => {
  const model = start({ type: "open", found: found(["Mine"], { areNew: [true], isInterview: true }) });
  expect([model.view.tab, model.view.onTabs, option(model, "summary", "voice")]).toEqual(["summary", {}, "you"]);
  expect(option(run(model, go({ tab: "biplot" }), bring("open", "A client")), "summary", "voice")).toBeUndefined();
});
