import { expect, test } from "vitest";
import * as plainEdits from "../../../core/grid/edits.js";
import * as renumbering from "../../../core/grid/renumber.js";
import { checkGrid } from "../../../core/index.js";
import { NOTED } from "../../support/noted.js";

const edits = { ...plainEdits, ...renumbering };

test("removing a construct renumbers the notes on cliques, which stay with the other members", () => {
  const { cliqueNotes, constructs, ratings } = checkGrid(edits.removeConstruct(NOTED, 1));
  expect(cliqueNotes.map(({ constructs }) => constructs)).toEqual([[1, 2], [3]]);
  expect([constructs[1].note, ratings[1]]).toEqual(["007", NOTED.ratings[2]]);
});

test.each([
  [0, { ideal: 1 }],
  [1, { self: 1 }],
  [2, { self: 1, ideal: 2 }],
])("removing the element at %i leaves the roles %j", (column, roles) => {
  const grid = checkGrid(edits.removeElement(NOTED, column));
  expect([grid.roles, grid.groups]).toEqual([roles, NOTED.groups.toSpliced(column, 1)]);
});

test("an emptied note, role or group leaves no key behind", () => {
  const grid = edits.withNote(edits.withRoles(edits.withCliqueNotes(NOTED, [{ constructs: [1], name: "" }]), {}), "");
  expect(Object.keys(grid)).toEqual(["name", "scale", "elements", "groups", "constructs", "ratings"]);
  expect(edits.withConstruct(NOTED, 2, { note: "" }).constructs[2]).not.toHaveProperty("note");
  expect(edits.withLabels({ ...NOTED, groups: ["a", "", "", "", "", ""] }, "groups", 0, [""])).not.toHaveProperty(
    "groups",
  );
});

test("added elements and constructs are not yet rated", () => {
  const { ratings, groups } = checkGrid(edits.addConstruct(edits.addElement(NOTED, "Bo")));
  expect([ratings[0].at(-1), ratings.at(-1), groups.at(-1)]).toEqual([null, Array(7).fill(null), ""]);
});

test("preferred poles are those on an element's side: none on the midpoint, and unknown at a gap", () => {
  const grid = { ...NOTED, ratings: [2, 3, 4, null].map((rating) => Array(6).fill(rating)) };
  const { constructs } = edits.withPreferredFrom(grid, 1);
  expect(constructs.map(({ preferred }) => preferred)).toEqual(["left", "none", "right", null]);
});

test("grids that are added get names of their own", () => {
  const named = (name) => ({ ...NOTED, name });
  const { grids } = edits.addGrids({ name: "", grids: [named(""), named("A")] }, [named("A"), named("A")]);
  expect(grids.map(({ name }) => name)).toEqual(["Grid 1", "A", "A (2)", "A (3)"]);
});
