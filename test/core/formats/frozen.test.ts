import { expect, test } from "vitest";
import { readStudy } from "../../../core/index.js";
import { fixture } from "../../support/fixtures.js";
import { NOTED_STUDY } from "../../support/noted.js";
import { read } from "../../support/tables.js";

/** The invented grid that each frozen file was written from. */
const GRID = {
  name: "Ann: spring/autumn",
  scale: { min: -3, max: 3 },
  elements: ["me now", "=ideal", "Zoë 😀", "母"],
  groups: ["self", "self", "friends", ""],
  constructs: [
    { left: "warm", right: 'says "no", often', preferred: "left" },
    { left: "up at 6:30", right: "-ish", preferred: "right" },
    { left: "naïve", right: "", preferred: "none" },
    { left: "R&D <lead>", right: "_x0041_", preferred: null },
  ],
  ratings: [
    [-3, -2, 0, 3],
    [1.5, null, 2, -1],
    [0, 0, null, 1],
    [3, 2, 1, -0.25],
  ],
};
const preferring = (...poles) => GRID.constructs.map((construct, c) => ({ ...construct, preferred: poles[c] ?? null }));

test.each([
  ["grid.json", {}],
  ["grid.txt", {}],
  ["grid.rds", { name: "", groups: undefined }],
  ["grid.rdata", { name: "Ann_spring_autumn", groups: undefined }],
  ["grid-wide.xlsx", {}],
  ["grid-long.xlsx", {}],
  ["grid-construct-columns.xlsx", { constructs: preferring() }],
  ["grid-ic.xlsx", { constructs: preferring("left", "right") }],
  ["grid-wide.csv", { name: "", groups: undefined }],
  ["grid-long.csv", { name: "" }],
  ["grid-construct-columns.csv", { name: "", constructs: preferring() }],
])("%s, as an earlier release wrote it, still opens with all that its format holds", (file, notHeld) => {
  expect(read(fixture(`frozen/${file}`)).grid).toEqual({ ...GRID, ...notHeld });
});

test.each(["study.json", "study.xlsx", "study-report.xlsx"])("%s still opens with all its grids and notes", (file) => {
  expect(readStudy(fixture(`frozen/${file}`)).study).toEqual(NOTED_STUDY);
});
