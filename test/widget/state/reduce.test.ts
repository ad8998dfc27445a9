import "../../support/declarations.js";
import { beforeEach, describe, expect, test } from "vitest";
import { withRatings } from "../../../core/grid/edits.js";
import { carryOver, removeConstruct, removeElement, withElement } from "../../../core/grid/renumber.js";
import { stepOf } from "../../../widget/state/history.js";
import { emptyModel, isOwn, openIn } from "../../../widget/state/model.js";
import { COMPLETE_STUDY } from "../../support/complete.js";
import {
  add,
  choose,
  compared,
  EMPTY,
  edit,
  found,
  go,
  grid,
  grids,
  idOf,
  move,
  names,
  note,
  open,
  option,
  page,
  pageOpens,
  pair,
  pick,
  REDO,
  remove,
  run,
  settings,
  shown,
  start,
  UNDO,
} from "./support.js";

let ABC = {};
beforeEach(() => {
  ABC = start(open("A", "B", "C"));
});
const rate = edit((old) => withRatings(old, 0, 0, [[null]]));

test("at first nothing is open, chosen or hidden", () => {
  expect(emptyModel(7)).toEqual({
    view: { tab: "", onTabs: {}, shown: 0, options: {}, page: {}, panels: {} },
    reading: [],
    privacy: { nameless: false, onDevice: false },
    past: [],
    future: [],
    nextId: 7,
  });
});

test("no id is used twice", () => {
  const first = run(ABC, add("D", "E"), add("F"));
  const ids = [first, run(first, open("G"))].flatMap(({ document }) => [document.id, ...document.ids]);
  expect(new Set(ids).size).toBe(9);
  expect(openIn(run(first, remove("B")), first.reading[0])).toEqual(["A", "C"].map((name) => idOf(first, name)));
});

test("every field outlasts edits, and undo gives it back exactly", () => {
  const first = start({ type: "open", found: found([], { study: COMPLETE_STUDY }) });
  const [week3, week9] = names(first);
  const actions = [
    edit((old) => removeElement(old, 2)),
    edit((old) => removeConstruct(old, 0)),
    choose("cliques", { "min-matches": "4" }),
    { type: "name-study", name: "Renamed" },
    add("New"),
    move(week9, -1),
    remove(week3),
  ];
  const last = run(first, ...actions);
  expect(last.document.study).toMatchObject({
    ...COMPLETE_STUDY,
    name: "Renamed",
    grids: [COMPLETE_STUDY.grids[1], {}],
  });
  expect(run(last, ...actions.map(() => UNDO)).document.study).toEqual(COMPLETE_STUDY);
});

test.each([
  note("x"),
  choose("cliques", { seed: "2" }),
  UNDO,
  REDO,
  { type: "name-study", name: "x" },
  { type: "move", grid: 0, by: 1 },
  { type: "remove", grid: 0 },
  { type: "pair", pair: [1, 2] },
  go({ work: 5, grid: 6 }),
])("with no grid open, action %# changes nothing", (action) => {
  expect(run(EMPTY, action)).toEqual(EMPTY);
});

describe("steps to undo", () => {
  test("a choice is one, so undoing a drag leaves the name that was typed before it", () => {
    const undone = run(ABC, note("typed"), choose("cliques", { pins: "1:5,5" }), UNDO);
    expect(grids(undone)[0]).toEqual({ ...grid("A"), note: "typed" });
  });

  test.each([
    ["the same value", choose("cliques", { "min-matches": undefined, figure: undefined })],
    ["an unknown option", choose("cliques", { colour: "red" })],
    ["an equal grid", edit((old) => structuredClone(old))],
    ["the same pair", pair("A", "B")],
    ["a move past the start", move("A", -1)],
    ["a move past the end", move("C", 1)],
    ["a move of a grid that has gone", { type: "move", grid: 7, by: 1 }],
    ["removing a grid that has gone", { type: "remove", grid: 7 }],
    ["an edit of a grid that has gone", { type: "edit", grid: 7, change: () => grid("Z") }],
    ["a choice for a grid that has gone", { type: "choose", grid: 7, view: "cliques", options: { figure: "matrix" } }],
    ["going to the open work", (model) => go({ work: model.document.id })],
    ["going to work or a grid that has gone", go({ work: 7, grid: 8 })],
  ])("%s is none", (_, action) => {
    expect(run(ABC, action)).toEqual(ABC);
  });

  test("going to another tab, grid or clique is none, and undo shows the grid that changed but stays on the tab", () => {
    const panels = { type: "panels", changes: { cells: "1" } };
    const away = run(ABC, note("x"), pick("C"), go({ tab: "mds" }), go({ clique: "2" }), panels);
    const undone = run(away, UNDO);
    expect([away.past.length, shown(away), shown(undone)]).toEqual([1, "C", "A"]);
    expect(undone.view).toMatchObject({ tab: "mds", onTabs: { biplot: "mds" }, panels: { cells: "1" } });
  });

  test("a new step ends the way forward", () => {
    const model = run(ABC, note("x"), UNDO, note("y"));
    expect([model.future, run(model, REDO)]).toEqual([[], model]);
  });

  test("there are 200, and before them the grids that were open earlier", () => {
    const notes = Array.from({ length: 205 }, (_, i) => note(`${i}`));
    const { past } = run(ABC, note("first"), note("left"), open("D"), ...notes);
    expect(past.map((step) => grids(step)[0].note)).toEqual(["left", ...notes.slice(4, -1).map((_, i) => `${i + 4}`)]);
    expect(run(ABC, ...Array(450).fill(open("D"))).past).toHaveLength(400);
  });

  test("what has been changed is known", () => {
    const changed = (...actions) => run(ABC, ...actions).document.changed;
    const seed = choose("cliques", { seed: "2" });
    const cast = (model) => ({ type: "cast", roles: [{ id: model.view.shown, roles: { self: 1 } }] });
    expect([changed(), changed(seed, UNDO)]).toEqual(["nothing", "nothing"]);
    for (const action of [seed, pair("C", "A"), cast]) expect(changed(action)).toBe("settings");
    for (const action of [note("x"), add("D"), remove("B"), move("A", 1), { type: "name-study", name: "S" }]) {
      expect([changed(action), changed(action, seed)]).toEqual(["grids", "grids"]);
    }
    expect(start({ type: "open", found: found(["A"], { isInterview: true }) }).document.changed).toBe("grids");
  });
});

describe("typing", () => {
  const type =
    (field, text, action = note(text)) =>
    (model) => ({ type: "type", draft: { field, text, action: action?.(model) } });

  test("is one step however many keys it takes, and none until it is committed", () => {
    const typing = run(ABC, type("note", "a"), type("note", "ab"));
    expect([stepOf(typing), typing.draft.text]).toEqual([stepOf(ABC), "ab"]);
    expect(run(typing, { type: "commit" })).toEqual(run(ABC, note("ab")));
  });

  test("takes effect on its own grid before anything else happens", () => {
    expect(grids(run(ABC, type("note", "a"), pick("B"))).map((each) => each.note)).toEqual(["a", undefined, undefined]);
    expect(grids(run(ABC, type("note", "a"), type("other", "b")))[0].note).toBe("a");
    expect(grids(run(ABC, type("note", "a"), open("D"), UNDO))[0].note).toBe("a");
  });

  test("leaves nothing behind, also where there was none", () => {
    expect(run(ABC, { type: "commit" })).toEqual(ABC);
    expect(run(ABC, type("note", "a"), go({})).draft).toBeUndefined();
  });

  test("goes on while the page changes an attribute, and is dropped if it cannot be taken", () => {
    expect(run(ABC, type("note", "a "), page({ flip: "x" })).draft.text).toBe("a ");
    expect(run(ABC, type("cell", "9", null), { type: "commit" })).toEqual(ABC);
  });
});

describe("the list of grids", () => {
  let ABCD = {};
  beforeEach(() => {
    ABCD = start(open("A", "B", "C", "D"));
  });

  test("a grid moves with its settings, and stays on show", () => {
    const moved = run(ABC, choose("cliques", { "min-matches": "4" }), move("A", 1), move("C", -1));
    expect([names(moved), shown(moved), settings(moved)[2]]).toEqual([["B", "C", "A"], "A", { minMatches: 4 }]);
    expect(compared(moved)).toEqual(["B", "C"]);
  });

  test("when the grid on show is removed, the next takes its place, or else the last", () => {
    const after = (from, gone) => shown(run(ABCD, pick(from), remove(gone)));
    expect([after("B", "B"), after("D", "D"), after("C", "A")]).toEqual(["C", "C", "C"]);
    expect(names(run(start(open("A")), remove("A")))).toEqual(["A"]);
  });

  test("a removed grid takes its choices and its file's notices along", () => {
    const model = run(
      start(open("A")),
      choose("mds", { along: "constructs", dims: "1,3" }),
      add("B"),
      pick("B"),
      go({ clique: "2" }),
    );
    const left = run(model, remove("A"));
    expect(Object.keys(left.view.options)).toEqual(["mds", `cliques ${idOf(model, "B")}`]);
    expect(left.reading.map((each) => each.grids)).toEqual([[{ id: idOf(model, "B"), name: "B" }]]);
  });

  test("removing or moving another grid leaves the two that are compared", () => {
    const chosen = run(ABCD, pair("D", "B"));
    expect(compared(run(chosen, remove("A")))).toEqual(["D", "B"]);
    expect(compared(run(chosen, move("D", -1), add("E")))).toEqual(["D", "B"]);
    expect(names(run(chosen, remove("A"), remove("C")))).toEqual(["D", "B"]);
  });

  test("if one of those two is removed, the other is compared with the first that is left, in their order", () => {
    expect(compared(run(ABCD, pair("D", "B"), remove("D")))).toEqual(["A", "B"]);
    expect(compared(run(ABCD, pair("A", "D"), remove("A")))).toEqual(["B", "D"]);
    expect(compared(run(ABC, remove("A")))).toEqual(["B", "C"]);
  });

  test("of two grids, the one chosen as first is first in the document", () => {
    const swapped = start(open("x", "y"), pair("y", "x"));
    expect([names(swapped), swapped.view.pair, shown(swapped)]).toEqual([["y", "x"], undefined, "x"]);
    expect(names(run(ABC, pair("B", "A")))).toEqual(["A", "B", "C"]);
  });

  test("what is no pair is the first two", () => {
    for (const wrong of [pair("C", "C"), pair("C"), pair("C", "B", "C"), pair("C", "gone")]) {
      expect(run(ABC, pair("C", "A"), wrong).view.pair).toBeUndefined();
    }
  });

  test("the self and the ideal are given to several grids in one step", () => {
    const roles = ["B", "C"].map((name, i) => ({ id: idOf(ABC, name), roles: { self: i + 1, ideal: 5 } }));
    const cast = run(ABC, { type: "cast", roles });
    expect([grids(cast).map((each) => each.roles?.self), cast.past.length]).toEqual([[undefined, 1, 2], 1]);
  });
});

describe("adding", () => {
  const file = (name) => ({ type: "add", found: found([name], { source: { format: "csv" } }) });

  test("keeps the open grids, their choices and the study's fields", () => {
    const other = { name: "Other", note: "n", grids: [grid("A")] };
    const model = run(ABC, pick("B"), choose("cliques", { "min-matches": "4" }), {
      type: "add",
      found: found([], { study: other }),
    });
    expect(model.document.study).toMatchObject({ name: "", note: "n" });
    expect([names(model), shown(model), settings(model)[1]]).toEqual([
      ["A", "B", "C", "A (2)"],
      "B",
      { minMatches: 4 },
    ]);
    expect(model.document.id).toBe(ABC.document.id);
    expect(start(add("A"))).toEqual(start(open("A")));
  });

  test("puts “pre” before its “post”, but leaves the order of open grids and of a saved study", () => {
    expect(names(start(open("post"), file("pre")))).toEqual(["pre", "post"]);
    expect(names(start(open("post", "pre"), file("x")))).toEqual(["post", "pre", "x"]);
    for (const origin of [undefined, { query: { example: "class" } }]) {
      expect(names(start(open("post"), { type: "add", found: found(["pre"], { origin }) }))).toEqual(["post", "pre"]);
    }
    expect(names(start(open("x"), add("post", "pre")))).toEqual(["x", "post", "pre"]);
    const files = found(["Al pre", "Bo pre"], { origin: { files: [{}, {}], query: {} } });
    expect(names(start(open("Al post", "Bo post"), { type: "add", found: files }))).toEqual([
      "Al pre",
      "Al post",
      "Bo pre",
      "Bo post",
    ]);
  });
});

describe("opening other grids", () => {
  test("offers the way back to changed work, until the new grids are changed", () => {
    const worked = run(ABC, choose("cliques", { "min-matches": "4" }));
    expect(run(ABC, open("D")).document.replaced).toBeUndefined();
    const twice = run(worked, open("D"), open("E"));
    expect([twice.document.replaced, run(twice, note("x")).document.replaced]).toEqual([ABC.document.id, undefined]);
    expect(run(twice, go({ work: twice.document.replaced })).document).toEqual(worked.document);
  });

  test("going back to other work can be undone, and finds work that was undone", () => {
    const other = run(ABC, open("D"));
    const visit = (model) => go({ work: model.document.id });
    expect(names(run(other, visit(ABC), UNDO))).toEqual(["D"]);
    expect(names(run(other, UNDO, visit(other)))).toEqual(["D"]);
  });

  test("going back to the page's grid from the reader's own offers the way forward", () => {
    const first = start(pageOpens(["A"]));
    const [own, other] = [run(first, open("B")), run(first, pageOpens(["B"]))];
    const back = (model) => run(model, go({ work: first.document.id })).document.replaced;
    expect([back(own), back(other)]).toEqual([own.document.id, undefined]);
  });

  test("keeps the tab and the choices that suit any grid, and no others", () => {
    const next = run(
      ABC,
      go({ tab: "study" }),
      go({ clique: "2" }),
      pair("C", "A"),
      choose("bertin", { linkage: "single" }),
      choose("study", { title: "Class" }),
      choose("cliques", { seed: "x" }),
      open("D", "E", "F"),
    );
    expect(next.view).toMatchObject({ tab: "study", pair: undefined });
    expect([next.view.options, shown(next)]).toEqual([{ bertin: { linkage: "single" } }, "D"]);
  });

  test("a page that moves on leaves the last person out of reach, unless the reader brought or edited their grid", () => {
    const next = { ...pageOpens(["B"]), forget: true };
    const first = start(pageOpens(["A"]), choose("cliques", { seed: "2" }));
    expect(run(first, next)).toMatchObject({ past: [], document: { replaced: undefined } });
    expect(run(first, pageOpens(["B"])).past).toHaveLength(2);
    expect(run(first, note("x"), next).document.replaced).toBe(first.document.id);
    expect(run(ABC, next).past).toHaveLength(1);
  });

  test("the words that were hidden go with the last person, and stay while their grid is within reach", () => {
    const hide = { type: "privacy", changes: { nameless: true, words: "Leeds" } };
    const next = { ...pageOpens(["B"]), forget: true };
    expect(start(pageOpens(["A"]), hide, next).privacy).toEqual({ nameless: true, onDevice: false });
    expect(run(ABC, hide, next, UNDO).privacy.words).toBe("Leeds");
  });

  test("an example is not the reader's own until it is edited", () => {
    const example = start({ type: "open", found: found(["A"], { origin: { query: { example: "places" } } }) });
    const made = start({ type: "open", found: found(["A"], { origin: undefined }) });
    const mixed = run(start(pageOpens(["A"])), add("B"), UNDO, REDO);
    expect([EMPTY, example, run(example, note("x")), made, ABC, mixed].map(isOwn)).toEqual([
      false,
      false,
      true,
      true,
      true,
      true,
    ]);
  });
});

describe("reading a file again", () => {
  const NOTES = [{ constructs: [1, 2, 5], name: "Home" }];
  const named = edit((old) => ({ ...old, cliqueNotes: NOTES }));
  const again =
    (list, index = 0) =>
    (model) => ({ type: "read-again", origin: model.reading[index].origin, found: found(list), carryOver });
  let LONE = {};
  beforeEach(() => {
    LONE = start(open("A"));
  });

  test("keeps names, settings and the choices of views, and offers no way back if nothing was lost", () => {
    const before = run(
      LONE,
      named,
      choose("cliques", { "min-matches": "4" }),
      choose("mds", { along: "constructs" }),
      go({ clique: "2" }),
    );
    const read = again([withElement(grid("Z"), 0, "Median")])(before);
    const after = run(before, read);
    expect(grids(after)).toEqual([{ ...read.found.study.grids[0], cliqueNotes: NOTES, settings: { minMatches: 4 } }]);
    expect(after.document).toMatchObject({ ids: before.document.ids, changed: "grids", replaced: undefined });
    expect(after.document.id).toBe(before.nextId);
    expect([after.view.options, after.reading.length, after.reading[0].origin === read.found.origin]).toEqual([
      { mds: { along: "constructs" } },
      1,
      true,
    ]);
  });

  test.each([
    ["a rating was edited", [rate, again(["A"])]],
    [
      "a pole was edited",
      [
        edit((old) => ({ ...old, constructs: old.constructs.with(0, { ...old.constructs[0], left: "x" }) })),
        again(["A"]),
      ],
    ],
    ["a named construct is gone", [named, again([removeConstruct(grid("A"), 4)])]],
    ["a grid is gone", [named, again(["B", "C"])]],
  ])("offers the way back if %s", (_, actions) => {
    expect(run(LONE, ...actions).document.replaced).toBe(LONE.document.id);
  });

  test("of several grids, knows which were edited, takes the file's new names, and drops numbered choices of those alone", () => {
    const before = run(ABC, pick("B"), go({ clique: "2" }), add("D"));
    const next = [grid("A", { note: "old" }), grid("Bee"), withRatings(grid("C"), 0, 0, [[null]]), grid("E")];
    const after = run(before, again(next.slice(0, 3)));
    expect([grids(after).slice(0, 3), after.document.ids]).toEqual([next.slice(0, 3), before.document.ids]);
    expect([after.view.options, after.reading[1]]).toEqual([{}, before.reading[1]]);
    expect(grids(run(after, again(next))).slice(3)).toEqual([grid("D"), next[3]]);
    expect(run(before, rate, again(["A", "B", "C"])).document.replaced).toBe(before.document.id);
  });

  test("gives a grid with a new name the place of the one whose name has gone", () => {
    const before = run(ABC, pick("C"), named);
    expect(grids(run(before, again(["Z", "A", "B"])))[2]).toMatchObject({ name: "Z", cliqueNotes: NOTES });
  });

  test("keeps a name that the reader gave", () => {
    expect(
      names(
        run(
          LONE,
          edit((old) => ({ ...old, name: "Mine" })),
          again(["A"]),
        ),
      ),
    ).toEqual(["Mine"]);
  });

  test("finds each of several grids by its name, and leaves the order and other files' grids alone", () => {
    const before = run(ABC, add("D"), pick("D"), go({ clique: "2" }), rate, pick("B"), named, move("B", -1), {
      type: "name-study",
      name: "S",
    });
    const after = run(before, again(["C", "E", "B", "A"]));
    expect(names(after)).toEqual(["B", "A", "C", "D", "E"]);
    expect(grids(after).slice(0, 4)).toEqual(grids(before));
    expect([after.document.replaced, after.document.study.name, option(after, "cliques", "clique", "D")]).toEqual([
      undefined,
      "S",
      "2",
    ]);
    expect(new Set([after.document.id, ...after.document.ids]).size).toBe(6);
    expect(names(run(before, again(["Z"], 1)))).toEqual(["B", "A", "C", "Z"]);
    expect(names(run(before, again(["A", "Y"])))).toEqual(["A", "D", "Y"]);
  });

  test("leaves a removed grid away, and finds a renamed one", () => {
    const before = run(
      ABC,
      pick("B"),
      named,
      edit((old) => ({ ...old, name: "Bo" })),
      remove("C"),
    );
    const after = run(before, again(["A", "B", "C"]));
    expect([grids(after), after.document.replaced]).toEqual([grids(before), undefined]);
  });

  test("changes nothing if its grids have gone meanwhile", () => {
    const added = run(ABC, add("D"));
    const without = run(added, remove("D"));
    expect(run(without, again(["D"], 1)(added))).toEqual(without);
  });
});

describe("notices", () => {
  const [guess, scale] = [{ code: "layout-guessed" }, { code: "scale-inferred" }];
  const warned = (...list) => start({ type: "open", found: found(list, { warnings: [guess, scale] }) });
  const left = (model) => model.reading[0].warnings;
  const rescale = edit((old) => ({ ...old, scale: { min: 0, max: 9 } }));

  test("one that was dismissed stays away, whatever is undone or redone", () => {
    const model = run(warned("A"), note("x"), note("y"), UNDO, { type: "dismiss", warnings: [guess] });
    expect([model, run(model, UNDO), run(model, REDO)].map(left)).toEqual([[scale], [scale], [scale]]);
  });

  test("a new scale answers the question about it, for a lone grid", () => {
    expect(left(run(warned("A"), rescale))).toEqual([guess]);
    for (const model of [
      run(warned("A"), rate),
      run(warned("A", "B"), rescale),
      run(warned("A"), add("B"), pick("B"), rescale),
    ]) {
      expect(left(model)).toEqual([guess, scale]);
    }
  });
});

test("privacy and panels are kept as they are set, and undo leaves them", () => {
  const privacy = (changes) => ({ type: "privacy", changes });
  const panels = (changes) => ({ type: "panels", changes });
  const model = run(
    ABC,
    note("x"),
    privacy({ onDevice: true }),
    panels({ a: "1", b: "2" }),
    panels({ a: undefined }),
    UNDO,
  );
  expect([model.privacy, model.view.panels]).toStrictEqual([{ nameless: false, onDevice: true }, { b: "2" }]);
  expect(run(model, privacy({ nameless: true })).privacy).toEqual({ nameless: true, onDevice: true });
});

test("a restored model takes no id that either has used", () => {
  const restore = (model) => ({ type: "restore", model });
  expect(run(EMPTY, restore(ABC))).toEqual(ABC);
  expect(run({ ...EMPTY, nextId: 900 }, restore(ABC)).nextId).toBe(900);
});
