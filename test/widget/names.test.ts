import { expect, test } from "vitest";
import { inTimeOrder, namedForFile, nameFrom } from "../../widget/opening/names.js";

test.each([
  ["after|before", "before|after"],
  ["Post|Pre", "Pre|Post"],
  ["posttest|pretest", "pretest|posttest"],
  ["annPost|annPre", "annPre|annPost"],
  ["after therapy|before_2024", "before_2024|after therapy"],
  ["Preston post|Preston pre", "Preston pre|Preston post"],
  ["Al post|Al pre|Bo post|Bo pre|Cy", "Al pre|Al post|Bo pre|Bo post|Cy"],
  ["Postman|Preston", "Postman|Preston"],
  ["Al after|Bo before|Cy", "Al after|Bo before|Cy"],
  ["before|after", "before|after"],
])("the files %s open as %s", (given, expected) => {
  expect(inTimeOrder(given.split("|"), String).join("|")).toBe(expected);
});

test("a number after a full stop is no extension", () => {
  expect(["visit 1.2", "visit 1.2.csv"].map(nameFrom)).toEqual(["visit 1.2", "visit 1.2"]);
});

test.each([
  ["no name", { name: "" }, "hannah", "hannah"],
  ["only its sheet's name", { name: "prepared" }, "hannah", "hannah"],
  ["a name of its own", { name: "Ann" }, "hannah", "Ann"],
  ["work saved in it", { name: "prepared", settings: { seed: 2 } }, "hannah", "prepared"],
  ["a file that was saved here", { name: "prepared" }, "prepared-grid (2)", "prepared"],
])("a lone grid with %s", (_, grid, file, expected) => {
  const source = { format: "xlsx", sheets: ["prepared"], sheet: 1 };
  expect(namedForFile({ name: "", grids: [grid] }, file, source).grids[0].name).toBe(expected);
});
