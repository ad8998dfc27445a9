// Whose an option is: the grid's, the view's or the page's.
import "../../support/declarations.js";
import { beforeEach, describe, expect, test } from "vitest";
import { withRatings } from "../../../core/grid/edits.js";
import { removeConstruct, removeElement } from "../../../core/grid/renumber.js";
import { byNumber } from "../../../widget/state/mask.js";
import { attributesOf, linkOptionsOf, queryFor, reportQueryFor } from "../../../widget/state/written.js";
import {
  add,
  choose,
  compared,
  edit,
  go,
  grid,
  grids,
  link,
  names,
  note,
  open,
  option,
  page,
  pageOpens,
  pair,
  pick,
  REDO,
  run,
  settings,
  shown,
  start,
  UNDO,
} from "./support.js";

let AB = {};
beforeEach(() => {
  AB = start(open("A", "B"));
});
const plain = (value) => JSON.parse(JSON.stringify(value));
const roles = (model) => grids(model).map((each) => each.roles);
const TURNED = grid("B", { elements: grid("B").elements.toReversed() });

describe("the reader's choice", () => {
  test("of a setting goes into the grid on show, in its own form", () => {
    const model = run(AB, choose("cliques", { "min-matches": "5", "align-poles": "false", title: "5" }));
    expect(settings(model)).toEqual([{ minMatches: 5, alignPoles: false, title: "5" }, undefined]);
    expect([option(model, "biplot", "min-matches"), option(model, "mds", "min-matches"), model.view.options]).toEqual([
      "5",
      undefined,
      {},
    ]);
    expect(queryFor(model, "study")).toEqual({});
  });

  test("has no value while no grid is open, or in a view that there is not", () => {
    expect([option(start(), "self", "self"), option(start(), "cliques", "seed"), option(AB, "none", "seed")]).toEqual(
      Array(3).fill(undefined),
    );
  });

  test("goes to the first view that takes it, if the one on show does not", () => {
    expect(option(run(AB, choose("stats", { center: "none" })), "biplot", "center")).toBe("none");
  });

  test("that no grid can hold is sent as it is for that grid, so that the view says what is wrong", () => {
    const long = "x".repeat(12_001);
    const model = run(AB, choose("cliques", { seed: "3" }), choose("cliques", { seed: "three", title: long }));
    expect([settings(model)[0], queryFor(model, "cliques")]).toEqual([undefined, { seed: "three", title: long }]);
    expect([option(model, "cliques", "seed"), queryFor(run(model, pick("B")), "cliques")]).toEqual(["three", {}]);
    const mended = run(model, choose("cliques", { seed: "3", title: long.slice(1) }));
    expect([mended.view.options, settings(mended)[0]]).toEqual([{}, { seed: 3, title: long.slice(1) }]);
  });

  test("of a role is by number or name, and takes the element from the other role", () => {
    const cast = run(AB, choose("self", { self: "person 3", ideal: "2" }));
    expect(roles(cast)).toEqual([{ self: 3, ideal: 2 }, undefined]);
    expect(roles(run(cast, choose("self", { self: "2" })))[0]).toEqual({ self: 2 });
    expect(roles(run(cast, choose("self", { self: undefined })))[0]).toEqual({ ideal: 2 });
    const twins = start(open(grid("A", { elements: [..."aabcde"] })), choose("self", { self: "a" }));
    expect([roles(twins), queryFor(twins, "self")]).toEqual([[undefined], { self: "a" }]);
  });

  test("of what the scaling map shows stays there, and the biplot's dimensions are not its own", () => {
    const model = run(
      AB,
      choose("mds", { along: "constructs", distance: "manhattan" }),
      choose("biplot", { dims: "1,3" }),
    );
    expect([queryFor(model, "mds"), queryFor(model, "bertin")]).toEqual([
      { along: "constructs", distance: "manhattan" },
      {},
    ]);
    expect(plain(reportQueryFor(model, false))).toEqual({});
  });

  test("of a clique to show alone is for that grid, and leaving it finds the figure from before", () => {
    const alone = run(
      AB,
      choose("cliques", { figure: "matrix" }),
      choose("mds", { dims: "1,3" }),
      go({ clique: "2" }),
      go({ tab: "self" }),
    );
    expect([queryFor(alone, "cliques"), queryFor(run(alone, pick("B")), "cliques")]).toEqual([
      { figure: "clique", clique: "2" },
      { figure: "matrix" },
    ]);
    const left = run(alone, pick("B"), go({ clique: "3" }), pick("A"), go({ clique: "" }));
    expect([queryFor(left, "cliques"), option(left, "mds", "dims"), option(left, "cliques", "clique", "B")]).toEqual([
      { figure: "matrix" },
      "1,3",
      "3",
    ]);
    expect(option(run(alone, choose("cliques", { figure: undefined })), "cliques", "figure")).toBeUndefined();
    expect(option(run(AB, choose("bertin", { linkage: "clique" })), "bertin", "linkage", "B")).toBe("clique");
  });

  test("that names a number goes when the grid loses a construct or an element", () => {
    const model = run(AB, go({ clique: "1" }), pick("B"), go({ clique: "2" }));
    const cliques = (change) => ["A", "B"].map((name) => option(run(model, edit(change)), "cliques", "clique", name));
    expect(cliques((old) => withRatings(old, 0, 0, [[null]]))).toEqual(["1", "2"]);
    for (const drop of [removeConstruct, removeElement])
      expect(cliques((old) => drop(old, 0))).toEqual(["1", undefined]);
  });

  test("of elements by their neutral names is kept by number", () => {
    const hidden = grid("A", { elements: ["Self", "Element 2", "Element 3"] });
    expect(byNumber({ others: "Element 3, Self", passive: "Nobody", seed: "Self" }, hidden)).toEqual({
      others: "3,1",
      passive: "Nobody",
      seed: "Self",
    });
  });
});

describe("the page's attribute", () => {
  test("goes to every view that takes it, until the reader chooses in one", () => {
    const model = start(pageOpens(["A"], { distance: "manhattan", lang: "de" }));
    const distances = (each) => ["bertin", "mds", "stats", "self"].map((view) => option(each, view, "distance"));
    expect([distances(model), model.view.page]).toEqual([
      ["manhattan", "manhattan", "manhattan", undefined],
      { distance: "manhattan" },
    ]);
    const chosen = run(model, choose("mds", { distance: undefined }), choose("stats", { distance: "maximum" }));
    expect(distances(chosen)).toEqual(["manhattan", undefined, "maximum", undefined]);
    expect(distances(run(chosen, page({ distance: "none" })))).toEqual(["none", undefined, undefined, undefined]);
  });

  test("gives a threshold to all its grids, and a heading or a clique to the one that it shows", () => {
    const attributes = {
      grid: "B",
      "min-matches": "5",
      seed: "2",
      title: "T",
      dims: "1,3",
      figure: "clique",
      clique: "2",
    };
    const model = start(pageOpens([grid("A", { settings: { minMatches: 4 } }), "B"], attributes));
    expect(settings(model)).toEqual([
      { minMatches: 5, seed: 2 },
      { minMatches: 5, seed: 2, title: "T", dims: "1,3" },
    ]);
    expect([
      queryFor(model, "cliques"),
      queryFor(model, "mds"),
      queryFor(model, "study"),
      queryFor(model, "self"),
    ]).toEqual([{ figure: "clique", clique: "2" }, { dims: "1,3" }, { dims: "1,3", title: "T" }, {}]);
    expect(["cliques", "mds"].map((view) => queryFor(run(model, pick("A")), view))).toEqual([{}, {}]);
    expect(model.document.changed).toBe("nothing");
  });

  test("gives way to the reader for the grid on show", () => {
    const model = start(pageOpens(["A", "B"], { "min-matches": "5" }), choose("cliques", { "min-matches": "6" }));
    const attribute = (each) => attributesOf(each, "cliques", false)["min-matches"];
    expect([attribute(model), attribute(run(model, pick("B")))]).toEqual(["6", "5"]);
    expect(attribute(run(model, choose("cliques", { "min-matches": undefined })))).toBeUndefined();
  });

  test("when it changes, reaches the grid on show and those that the reader has left alone, and is not undone", () => {
    const model = start(
      open("Old"),
      pageOpens(["A", "B", "C"], { "min-matches": "5" }),
      choose("cliques", { "min-matches": "6" }),
      pick("B"),
      choose("cliques", { "min-matches": "3" }),
      go({ clique: "2" }),
      pick("C"),
      go({ clique: "1" }),
      pick("B"),
      note("x"),
      UNDO,
      page({ "min-matches": "4", title: "T" }),
    );
    const expected = [{ minMatches: 6 }, { minMatches: 4, title: "T" }, { minMatches: 4 }];
    for (const each of [model, run(model, REDO), run(model, UNDO)]) expect(settings(each)).toEqual(expected);
    expect(settings(run(model, UNDO, UNDO, UNDO))).toEqual([undefined]);
    expect(settings(run(model, page({ "min-matches": undefined, title: undefined })))).toEqual([
      { minMatches: 6 },
      undefined,
      undefined,
    ]);
    const matrix = run(model, page({ figure: "matrix" }));
    expect(["B", "C"].map((name) => option(matrix, "cliques", "figure", name))).toEqual(["matrix", "clique"]);
  });

  test("names the self by a number of the grid on show, and so the same element in the others", () => {
    const strangers = grid("C", { elements: [..."uvwxyz"] });
    expect(roles(start(pageOpens(["A", TURNED, strangers], { self: "1", ideal: "Person 2" })))).toEqual([
      { self: 1, ideal: 2 },
      { self: 6, ideal: 5 },
      { self: 1 },
    ]);
    expect(settings(start(pageOpens(["A", TURNED], { seed: "1" })))).toEqual([{ seed: 1 }, { seed: 1 }]);
  });

  test("is a default for the reader's first files and those added, and after that only if it suits any grid", () => {
    const saved = grid("A", { settings: { minMatches: 4 } });
    const model = start(page({ "min-matches": "5", seed: "2", title: "T" }), open(saved, "B"), add("C"));
    expect(settings(model)).toEqual([
      { minMatches: 4, seed: 2, title: "T" },
      { minMatches: 5, seed: 2 },
      { minMatches: 5, seed: 2 },
    ]);
    const next = { relation: "matches", seed: 2 };
    expect(settings(run(model, open("D"), add("E")))).toEqual([next, next]);
    expect(settings(run(model, pageOpens(["D"])))).toEqual([{ minMatches: 5, seed: 2, title: "T" }]);
  });

  test("that came with the page's own grid does not reach the reader's, unless it suits any", () => {
    const model = start(pageOpens(["A"], { "min-matches": "5", self: "1", seed: "2", figure: "clique" }));
    for (const next of [run(model, add("B"), pick("B")), run(model, open("B"))]) {
      expect([grids(next).at(-1), queryFor(next, "cliques")]).toEqual([{ ...grid("B"), settings: { seed: 2 } }, {}]);
    }
  });

  test("stays for the page's next link", () => {
    expect(settings(start(link(["A"], { "min-matches": "5" }), link(["B"])))).toEqual([{ minMatches: 5 }]);
  });

  test("that comes with another `grid` is for that grid", () => {
    expect(settings(run(AB, page({ grid: "2", title: "B's" })))).toEqual([undefined, { title: "B's" }]);
  });

  test("holds for earlier work too if it suits any grid, but changes none of its grids", () => {
    const undone = run(
      AB,
      choose("bertin", { linkage: "single" }),
      open("C"),
      page({ linkage: "average", seed: "2", title: "C's" }),
      UNDO,
    );
    expect([queryFor(undone, "bertin"), queryFor(undone, "study"), settings(undone)]).toEqual([
      { linkage: "average" },
      {},
      [undefined, undefined],
    ]);
  });

  test("covers a grid's own role until it is taken away", () => {
    const own = [grid("A", { roles: { self: 1 } })];
    for (const model of [start(pageOpens(own, { self: "3" })), start(pageOpens(own), page({ self: "3" }))]) {
      const back = run(model, page({ self: "4" }), page({ self: undefined }));
      expect([roles(model), roles(back), back.view.options]).toEqual([[{ self: 3 }], [{ self: 1 }], {}]);
    }
    expect(roles(start(pageOpens(own), page({ self: undefined })))).toEqual([undefined]);
  });

  test("that comes with a new grid leaves the old one alone", () => {
    const model = start(pageOpens(["A"], { title: "A's" }), note("x"), pageOpens(["B"], { title: "B's" }));
    expect([settings(model), settings(run(model, UNDO))]).toEqual([[{ title: "B's" }], [{ title: "A's" }]]);
  });

  test("says which tab, grid and pair are on show", () => {
    const model = start(pageOpens(["A", "B", "C"], { view: "mds", grid: "3", pair: "3, 1" }));
    expect([model.view.tab, shown(model), compared(model)]).toEqual(["mds", "C", ["C", "A"]]);
    const same = run(model, page({ grid: "nobody" }));
    expect([same.view.tab, shown(same), compared(same)]).toEqual(["mds", "C", ["C", "A"]]);
    const next = run(model, page({ view: undefined, grid: "B", pair: undefined }));
    expect([next.view.tab, shown(next), compared(next)]).toEqual(["", "B", ["A", "B"]]);
    const many = start(pageOpens([..."ABCDEFGHIJK"], { pair: "11,2" }));
    expect([compared(many), compared(run(many, page({ pair: "2,12" })))]).toEqual([
      ["K", "B"],
      ["A", "B"],
    ]);
    expect(names(start(pageOpens(["A", "B"], { pair: "2,1" })))).toEqual(["B", "A"]);
  });

  test("gives options to one view alone, when it opens a grid or later", () => {
    const attributes = { "view-options": '{"mds":{"along":"constructs","p":3}}' };
    for (const model of [start(pageOpens(["A"], attributes)), run(AB, page(attributes))]) {
      expect([queryFor(model, "mds"), queryFor(model, "bertin")]).toEqual([{ along: "constructs", p: "3" }, {}]);
    }
  });

  test("that names no two grids is no pair, and a seed is no element's number", () => {
    expect(compared(start(pageOpens(["A", "B", "C"], { pair: "last" })))).toEqual(["A", "B"]);
    expect(settings(start(page({ seed: "1" }), open("A", TURNED)))).toEqual([{ seed: 1 }, { seed: 1 }]);
  });

  test("covers each grid's own role apart, and no setting", () => {
    const own = [1, 2].map((self) => grid(`G${self}`, { roles: { self }, settings: { minR: 0.9 } }));
    const model = start(pageOpens(own, { self: "3", "min-r": "0.2" }), page({ self: undefined, "min-r": undefined }));
    expect([roles(model), settings(model)]).toEqual([
      [{ self: 1 }, { self: 2 }],
      [undefined, undefined],
    ]);
    expect(roles(start(pageOpens(["A"], { self: "3" }), page({ self: undefined })))).toEqual([undefined]);
  });

  test.each(["{", "null", '{"mds":null}', '{"mds":{"center":"none"},"none":{"p":"1"}}'])(
    "view-options=%s is passed over",
    (text) => {
      expect(start(pageOpens(["A"], { "view-options": text })).view.options).toEqual({});
    },
  );
});

describe("a link", () => {
  test("of an earlier release has its threshold for the grid that it shows, or for all on the Study tab", () => {
    const model = start(link(["A", "B"], { grid: "2", "min-matches": "5", linkage: "single" }), add("C"));
    expect(settings(model)).toEqual([undefined, { minMatches: 5 }, undefined]);
    for (const before of [
      [link(["A", "B"], { view: "study", "min-matches": "5", title: "T" })],
      [go({ tab: "compare" }), link(["A", "B"], { "min-matches": "5", title: "T" })],
    ]) {
      const all = start(...before);
      expect([settings(all)[1], option(all, "study", "title")]).toEqual([{ minMatches: 5 }, "T"]);
    }
  });

  test("writes plainly what all views share, and the rest by view", () => {
    const model = start(
      pageOpens(["A", "B", "C"], { scale: "3" }),
      pick("B"),
      pair("C", "A"),
      choose("cliques", { "min-matches": "5", figure: "matrix" }),
      choose("mds", { along: "constructs" }),
    );
    const shared = { scale: "3", figure: "matrix", "view-options": '{"mds":{"along":"constructs"}}' };
    expect(plain(linkOptionsOf(model, true))).toEqual({ ...shared, grid: "2", pair: "3,1" });
    expect(plain(linkOptionsOf(model, false))).toEqual({ ...shared, "min-matches": "5" });
  });
});

describe("the attributes", () => {
  test("are those of the view on show, and of others where it has none of that name", () => {
    const model = run(AB, choose("mds", { along: "constructs" }), choose("cliques", { "min-matches": "5" }));
    expect(attributesOf(model, "self", false)).toEqual({ along: "constructs", "min-matches": "5" });
    expect(attributesOf(model, "bertin", false)).toEqual({ "min-matches": "5" });
    expect(attributesOf(start(pageOpens(["A"], { distance: "none" })), "stats", false)).toEqual({ distance: "none" });
  });

  test("keep the author's words, and have the roles only where the grid cannot be edited", () => {
    const written = { "align-poles": "no", self: "Person 2" };
    expect(attributesOf(start(pageOpens(["A"], written)), "self", false)).toEqual(written);
    const cast = run(AB, choose("self", { ideal: "3" }));
    expect([attributesOf(cast, "self", false), attributesOf(cast, "self", true)]).toEqual([{}, { ideal: "3" }]);
  });
});

test("a report's trees and its tables each have their own distance", () => {
  const query = (...actions) => plain(reportQueryFor(run(AB, ...actions), false));
  expect(query(choose("bertin", { distance: "manhattan" }))).toEqual({
    distance: "manhattan",
    "table-distance": "euclidean",
  });
  expect(query(choose("stats", { distance: "maximum", correlation: "spearman" }))).toEqual({
    "table-distance": "maximum",
    correlation: "spearman",
  });
  expect(plain(reportQueryFor(run(AB, pick("B"), choose("compare", { title: "Both" })), true))).toEqual({
    grid: "2",
    title: "Both",
  });
});
