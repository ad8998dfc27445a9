import { describe, expect, test } from "vitest";
import * as z from "zod/mini";
import { clusterOptions } from "../../../core/analysis/cluster/options.js";
import { biplotFigureOptions } from "../../../core/figures/biplot/figure-options.js";
import { bertinFigureOptions } from "../../../core/figures/cluster/bertin/bertin-options.js";
import { choice, choices, colour, decimal, flag, integer, numberList } from "../../../core/options/kinds.js";
import { kebabCase, refuseUnknown, resolveOptions } from "../../../core/options/resolve.js";

const set = z.object({
  minMatches: integer("", { min: 1, max: 9 }).optional(),
  alpha: decimal("", { min: -1, max: 1 }).default(0.5),
  showEdges: flag("").default(true),
  theme: choice("", ["light", "dark"]).default("light"),
  layers: choices("", ["hull", "star"]).optional(),
  passive: numberList("").optional(),
  background: colour("").optional(),
});

describe("options", () => {
  test("defaults fill what was not given", () => {
    expect(resolveOptions(set, {})).toEqual({ alpha: 0.5, showEdges: true, theme: "light" });
  });

  test("none is the empty list", () => {
    expect(resolveOptions(set, { layers: "None" }).layers).toEqual([]);
  });

  test("the start of several words is answered with all of them", () => {
    expect(() => resolveOptions(clusterOptions, { linkage: "c" })).toThrow("Did you mean complete or centroid?");
  });

  test("lists of colours come out as hex, however they were written", () => {
    const { colors } = resolveOptions(bertinFigureOptions, { colors: "f00,navy" });
    const { elementPointColor } = resolveOptions(biplotFigureOptions, { elementPointColor: ["red", "00f"] });
    expect(colors).toEqual(["#ff0000", "#000080"]);
    expect(elementPointColor).toEqual(["#ff0000", "#0000ff"]);
  });

  test("text from a query gives typed values, which are taken again unchanged", () => {
    const given = {
      minMatches: "6",
      alpha: "−.25",
      showEdges: "No",
      theme: "DARK",
      layers: "star hull",
      passive: "1, 3,5 - 7",
      background: "f00",
    };
    const typed = {
      minMatches: 6,
      alpha: -0.25,
      showEdges: false,
      theme: "dark",
      layers: ["star", "hull"],
      passive: [1, 3, 5, 6, 7],
      background: "#ff0000",
    };
    expect(resolveOptions(set, given)).toEqual(typed);
    expect(resolveOptions(set, typed)).toEqual(typed);
  });

  test.each([
    [{ minMatches: "" }, /min-matches must be a whole number from 1 to 9/],
    [{ minMatches: 2.5 }, /not “2.5”/],
    [{ alpha: "0x1" }, /alpha must be a number/],
    [{ theme: "drak" }, /light or dark, not “drak”\. Did you mean dark\?/],
    [{ layers: "hull,stra" }, /Did you mean star\?/],
    [{ layers: "s" }, /Did you mean star\?/],
    [{ passive: "0" }, /counted from 1/],
    [{ passive: "1-999999999" }, /counted from 1/],
    [{ background: 'red" onload="x' }, /must be a colour/],
  ])("%j is refused with what was expected", (given, message) => {
    expect(() => resolveOptions(set, given)).toThrow(message);
  });

  test("an unknown name is refused with the nearest known one", () => {
    expect(() => refuseUnknown(["min-macthes"], Object.keys(set.shape).map(kebabCase))).toThrow(
      /nearest is min-matches/,
    );
  });

  test("a digit starts a new word in a query name", () => {
    expect(kebabCase("pseudo3d")).toBe("pseudo-3d");
  });
});
