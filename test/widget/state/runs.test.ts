// Seeded random runs of actions. Set SEED to try others.
import { ENGLISH } from "../../../core/text/language.js";
import "../../support/declarations.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { carryOver, removeConstruct, removeElement } from "../../../core/grid/renumber.js";
import { checkStudy } from "../../../core/index.js";
import { checkViewOptions } from "../../../core/views/view-options.js";
import { VIEWS } from "../../../widget/state/declarations.js";
import { stepOf, stepsOf } from "../../../widget/state/history.js";
import { withoutNames } from "../../../widget/state/mask.js";
import { gridOf, openIn, pairOf } from "../../../widget/state/model.js";
import { readModel, writeModel } from "../../../widget/state/saved.js";
import { linkOptionsOf } from "../../../widget/state/written.js";
import * as act from "./support.js";

const { ON_TABS, question, run, screen, start, UNDO, REDO } = act;

/** A view, an option, its values, and who may notice: every view of that one grid, or these views for any grid. */
const CHOICES = [
  ["cliques", "min-matches", ["4", "5", "6"], "grid"],
  ["cliques", "pins", ["1:0,0", "2:40,90"], "grid"],
  ["cliques", "title", ["Person 1", "Week 3"], "grid"],
  ["cliques", "figure", ["matrix"], ["cliques"]],
  ["biplot", "dims", ["1,3", "2,3"], "grid"],
  ["biplot", "groups", ["A:1,2", "clusters:2"], "grid"],
  ["biplot", "center", ["midpoint"], ["biplot", "svd"]],
  ["mds", "along", ["constructs"], ["mds"]],
  ["mds", "distance", ["manhattan"], ["mds"]],
  ["bertin", "distance", ["manhattan", "none"], ["bertin", "cluster", "biplot"]],
  ["cluster", "along", ["elements"], ["bertin", "cluster"]],
  ["stats", "distance", ["maximum"], ["stats"]],
  ["stats", "table", ["relations", "indices"], ["stats"]],
  ["self", "self", ["1", "2"], "grid"],
  ["self", "ideal", ["2", "3"], "grid"],
  ["self", "discrepant-from", ["2", "3"], "grid"],
  ["self", "figure", ["profile"], ["self"]],
  ["compare", "figure", ["changes"], ["compare"]],
  ["compare", "title", ["Both"], ["compare"]],
  ["study", "title", ["All"], ["study"]],
];

const nth = (list, number) => list[number % list.length];
const anyId = (model, number) => nth(model.document.ids, number);
const some = fc.shuffledSubarray(["Al", "Bea", "Cyd", "pre", "post"], { minLength: 1, maxLength: 4 });
const labelled = (label, arbitrary, make) =>
  arbitrary.map((value) =>
    Object.assign((model) => make(model, value), { toString: () => `${label} ${JSON.stringify(value)}` }),
  );

const choice = fc
  .constantFrom(...CHOICES)
  .chain((each) => fc.tuple(fc.constant(each), fc.constantFrom(undefined, ...each[2])));
const chosen = ([[view, name], value]) => act.choose(view, { [name]: value });

/** Each of these is one step to undo, or changes nothing. */
const change = fc.oneof(
  { weight: 8, arbitrary: labelled("choose", choice, (model, value) => chosen(value)(model)) },
  labelled("note", fc.constantFrom("a", "b"), (model, text) => act.note(text)(model)),
  labelled("drop construct", fc.nat(), (model, row) =>
    act.edit((grid) => (grid.constructs.length > 3 ? removeConstruct(grid, row % 3) : grid))(model),
  ),
  labelled("drop element", fc.nat(), (model, column) =>
    act.edit((grid) => (grid.elements.length > 4 ? removeElement(grid, column % 4) : grid))(model),
  ),
  labelled("open", some, (_, list) => act.open(...list)),
  labelled("add", some, (_, list) => act.add(...list)),
  labelled("remove", fc.nat(), (model, number) => ({ type: "remove", grid: anyId(model, number) })),
  labelled("move", fc.tuple(fc.nat(), fc.constantFrom(-1, 1)), (model, [number, by]) => ({
    type: "move",
    grid: anyId(model, number),
    by,
  })),
  labelled("pair", fc.tuple(fc.nat(), fc.nat()), (model, two) => ({
    type: "pair",
    pair: two.map((number) => anyId(model, number)),
  })),
  labelled("read again", fc.nat(), (model, number) => {
    const { origin, grids } = nth(model.reading, number);
    return { type: "read-again", origin, carryOver, found: act.found(grids.map(({ name }) => name)) };
  }),
);

const goTo = fc.oneof(
  labelled("pick", fc.nat(), (model, number) => act.go({ grid: anyId(model, number) })),
  labelled("tab", fc.constantFrom(...ON_TABS), (_, tab) => act.go({ tab })),
  labelled("clique", fc.constantFrom("", "1", "2"), (_, clique) => act.go({ clique })),
);

const anything = fc.oneof(
  { weight: 8, arbitrary: change },
  { weight: 4, arbitrary: goTo },
  fc.constantFrom(UNDO, REDO),
  labelled("Back", fc.nat(), (model, number) => act.go({ work: nth(stepsOf(model), number).document.id })),
  labelled("page", choice, (_, [[, name], value]) => act.page({ [name]: name === "along" ? undefined : value })),
  labelled("type", fc.constantFrom("x", "y"), (model, text) => ({
    type: "type",
    draft: { field: text, text, action: act.note(text)(model) },
  })),
);

const models = fc
  .tuple(some, fc.array(anything, { maxLength: 30, size: "max" }))
  .map(([list, actions]) => run(start(act.open(...list)), ...actions, { type: "commit" }));

const holds = (...parts) => fc.assert(fc.property(models, ...parts), { numRuns: 150 });

test("the model stays whole", () =>
  holds((model) => {
    for (const step of stepsOf(model)) {
      const { ids, study } = step.document;
      expect(checkStudy(study).grids).toHaveLength(new Set(ids).size);
      expect(ids).toEqual(expect.arrayContaining([step.view.shown, ...pairOf(step)]));
      expect(new Set(pairOf(step)).size).toBe(Math.min(2, ids.length));
      expect(step.reading.flatMap((each) => openIn(step, each)).toSorted()).toEqual(ids.toSorted());
      expect(Math.max(step.document.id, ...ids)).toBeLessThan(model.nextId);
    }
  }));

test("undo and redo are exact", () =>
  holds(fc.array(change, { maxLength: 12 }), (model, changes) => {
    const seen = [model];
    for (const each of changes) {
      const next = run(seen.at(-1), each);
      if (next.past.length > seen.at(-1).past.length) seen.push(next);
      else expect(screen(next)).toEqual(screen(seen.at(-1)));
    }
    let now = seen.at(-1);
    for (const earlier of seen.toReversed().slice(1)) {
      now = run(now, UNDO);
      expect(stepOf(now)).toEqual(stepOf(earlier));
    }
    for (const later of seen.slice(1)) {
      now = run(now, REDO);
      expect(stepOf(now)).toEqual(stepOf(later));
    }
    expect(now.past).toEqual(seen.at(-1).past);
  }));

test("a reload gives the same screen, the same notices and the same way back", () =>
  holds((model) => {
    const again = run(act.EMPTY, { type: "restore", model: readModel(writeModel(model, { steps: 50, files: true })) });
    expect(again).toEqual(model);
    expect(screen(readModel(writeModel(model, { steps: 0, files: false })))).toEqual(screen(model));
  }));

test("a link gives the same screen, whatever its reader had open", () =>
  holds(models, (model, other) => {
    const options = linkOptionsOf(model, model.document.ids.length > 1);
    checkViewOptions(options["view-options"]);
    // A page that follows a link takes off every attribute that the link lacks.
    const cleared = Object.fromEntries(Object.keys(other.view.page).map((name) => [name, undefined]));
    const attributes = { ...cleared, ...options, view: model.view.tab };
    const grids = JSON.parse(JSON.stringify(act.grids(model)));
    const [sent, got] = [model, run(other, act.link(grids, attributes))].map(screen);
    if (grids.length === 1) for (const each of [sent, got]) each.questions.compare = each.questions.study = null;
    expect(got).toEqual(sent);
  }));

test("no choice reaches another grid, or a view that does not share it", () =>
  holds(choice, (model, value) => {
    const [[, name, , reach]] = value;
    const next = run(model, chosen(value));
    for (const id of model.document.ids) {
      for (const view of ON_TABS) {
        const isOwn = id === model.view.shown && !VIEWS[view].several && !(view === "mds" && name === "dims");
        // The scaling map is sent no dimensions but its own.
        if (reach === "grid" ? !isOwn : !reach.includes(view))
          expect(question(next, view, id)[0]).toEqual(question(model, view, id)[0]);
      }
      if (reach !== "grid" || id !== model.view.shown) expect(gridOf(next, id)).toEqual(gridOf(model, id));
    }
  }));

test("going elsewhere, and back, changes no grid", () =>
  holds(fc.array(goTo), some, (model, moves, list) => {
    const away = run(
      model,
      ...moves,
      act.open(...list),
      ...moves,
      act.choose("cliques", { "min-matches": "3", title: "New" }),
    );
    const back = run(away, act.go({ work: model.document.id, grid: model.view.shown, tab: model.view.tab }));
    expect({ ...back.document, replaced: 0 }).toEqual({ ...model.document, replaced: 0 });
    expect([back.view.shown, back.view.tab]).toEqual([model.view.shown, model.view.tab]);
    expect(run(back, act.go({ work: away.document.id })).document.study).toEqual(away.document.study);
  }));

test("without names, no request holds one", () =>
  holds((model) => {
    const hidden = withoutNames(model, ENGLISH);
    expect(JSON.stringify([screen(hidden), linkOptionsOf(hidden, true)])).not.toMatch(/Person|Week|Both|"All"|Bea|Cyd/);
  }));
