import { describe, expect, test } from "vitest";
import { computeBiplot } from "../../../../core/analysis/biplot/biplot.js";
import { drawBiplot } from "../../../../core/figures/biplot/draw-biplot.js";
import { inventGrid } from "../../../support/grids.js";
import { gridOf } from "../../../support/small-grids.js";
import { cornersOf, labelFaults, pictureOf } from "../map/picture.js";

const near = (value) => (Array.isArray(value) ? value.map(near) : expect.closeTo(value, 1));
const draw = (grid, options = {}) => pictureOf(drawBiplot(computeBiplot(grid, options), options));
const element = (number) => ({ "data-element": number });
const pole = (number, side = "right") => ({ "data-construct": number, "data-pole": side });

// The elements lie at (∓2, ∓1) with depths of 0.5, -0.5, -0.5 and 0.5. Each construct is one of the three dimensions.
const square = gridOf([
  [1, 1, 5, 5],
  [2, 4, 2, 4],
  [3.5, 2.5, 2.5, 3.5],
]);
const usual = inventGrid({ constructs: 12, elements: 10, noise: 0.6 });

describe("the map", () => {
  test("has equal scales, dimension 2 upwards, and each axis's share", () => {
    const picture = draw(square, { padding: 0.5 });
    expect(picture.half).toBe(300);
    expect(picture.at(element(4))).toEqual([200, -100]);
    expect(picture.part("axis-title").map(({ text }) => text)).toEqual(["Dimension 1 (76.2%)", "Dimension 2 (19.0%)"]);
    expect(picture.part("tick", { text: "1" }).map(({ x }) => Number(x))).toContainEqual(expect.closeTo(100 - 3, 0));
    expect(draw(square, { showVariance: false }).part("axis-title")[0].text).toBe("Dimension 1");
  });

  test.each([
    [{ flip: "x" }, [-200, -100], [-200, 0]],
    [{ flip: "y" }, [200, 100], [200, 0]],
    [{ flip: "x,y" }, [-200, 100], [-200, 0]],
    [{ zoom: 0.5 }, [100, -50], [100, 0]],
    [{ padding: 2 }, [100, -50], [100, 0]],
    [{ elementScale: 0.5 }, [100, -50], [200, 0]],
    [{ constructScale: 0.5 }, [200, -100], [100, 0]],
    [{ constructScale: 2 }, [100, -50], [200, 0]],
    [{ unity: "none" }, [200, -100], [100, 0]],
    [{ unity: "2d" }, [400 / Math.sqrt(5), -200 / Math.sqrt(5)], [200, 0]],
    [{ unity: "3d" }, [400 / Math.sqrt(5.25), -200 / Math.sqrt(5.25)], [200, 0]],
  ])("with %o puts an element at %j and a pole at %j", (options, elementAt, poleAt) => {
    const picture = draw(square, { padding: 0.5, ...options });
    expect([picture.at(element(4)), picture.at(pole(1))]).toEqual(near([elementAt, poleAt]));
  });

  test("marks points that zoom pushes out at the frame, and keeps layers inside it", () => {
    const picture = draw(square, { zoom: 8, elementLayers: "ellipse,hull,star" });
    const shapes = [
      ...picture.part("point", element(true)),
      ...picture.body.all({ "data-layer": true }).flatMap(({ within }) => within),
    ];
    expect(
      Math.max(
        ...shapes
          .filter(({ d }) => d)
          .flatMap(cornersOf)
          .flat()
          .map(Math.abs),
      ),
    ).toBe(300);
    expect(picture.caption).toContain("points beyond it");
  });

  test("grows by its margins", () => {
    const { left, top, right, bottom } = draw(usual).canvas;
    expect(draw(usual, { margins: "10,20,30,40" }).canvas).toEqual({
      top: near(top - 10),
      right: near(right + 20),
      bottom: near(bottom + 30),
      left: near(left - 40),
    });
  });

  test("draws a passive element hollow", () => {
    const picture = draw(usual, { passive: "2" });
    expect(picture.part("point", { fill: "#ffffff" })).toMatchObject([element("2")]);
    expect(picture.legend).toContain("Passive element");
  });
});

describe("a construct", () => {
  test("has both poles outside the frame, the preferred one bold, and its number on every mark", () => {
    const picture = draw(square);
    const [left, right] = ["left", "right"].map((side) => picture.label(pole(1, side)));
    expect([left.text, left.x, left["font-weight"]]).toEqual(["left 1", "-330", undefined]);
    expect([right.text, right.x, right["font-weight"]]).toEqual(["right 1", "330", "bold"]);
    expect(cornersOf(picture.part("leader", pole(1))[0])[0]).toEqual([300, 0]);
    expect(picture.part("construct-line", pole(1)).flatMap(cornersOf)).toEqual(
      expect.arrayContaining([
        [0, 0],
        [300, 0],
      ]),
    );
    expect(draw(square, { leaderLength: 60 }).label(pole(1)).x).toBe("364");
  });

  test("with no direction in the plane is named in the caption", () => {
    expect(draw(square).caption).toContain("With no direction in this plane: “left 3 – right 3”");
  });

  test("is labelled at its points on request", () => {
    const picture = draw(square, { constructLabels: "inside" });
    expect(Math.abs(picture.label(pole(2)).y - picture.at(pole(2))[1])).toBeLessThan(20);
  });

  test("can lose its line, change its colour or become an arrow", () => {
    expect(draw(square, { constructLines: false }).part("construct-line")).toEqual([]);
    expect(
      new Set(
        draw(square, { constructLineColor: "red" })
          .part("construct-line")
          .map(({ stroke }) => stroke),
      ),
    ).toEqual(new Set(["#ff0000"]));
    const arrows = draw(square, { arrows: true });
    expect(arrows.part("construct-line")).toEqual([]);
    expect(arrows.part("arrow").map((arrow) => cornersOf(arrow).slice(0, 2).flat().map(Math.sign))).toEqual([
      [0, 0, 1, 0],
      [0, 0, 0, -1],
    ]);
  });

  test("that zoom cuts off has a head at its right pole's end, and none at the other", () => {
    const zoomed = draw(square, { arrows: true, zoom: 20 });
    expect(zoomed.part("arrow").map(({ d }) => d.endsWith("Z"))).toEqual([true, true]);
    expect(zoomed.part("point", pole(1, "left"))).toEqual([]);
    expect(draw(square, { arrows: true }).part("point", pole(1, "left"))).toHaveLength(1);
  });

  test.each([
    ["maxLabelAngle", (picture, number) => picture.label(pole(number))],
    ["maxPointAngle", (picture, number) => picture.at(pole(number))],
  ])("is hidden past %s", (option, find) => {
    const expected = computeBiplot(usual).angles.map((angle) => angle <= 25);
    const picture = draw(usual, { [option]: 25 });
    expect(new Set(expected).size).toBe(2);
    expect(expected.map((_, i) => find(picture, i + 1) !== undefined)).toEqual(expected);
  });
});

describe("labels", () => {
  test.each([
    ["showElementLabels", "data-element", "text"],
    ["showElementPoints", "data-element", "circle"],
    ["showConstructLabels", "data-construct", "text"],
    ["showConstructPoints", "data-construct", "circle"],
  ])("%s leaves the listed ones, and moves nothing", (option, key, name) => {
    const marks = ({ body }) =>
      body.within.filter((node) => /text|circle/.test(node.name)).map((node) => JSON.stringify({ ...node, within: 0 }));
    const [all, some] = [draw(usual), draw(usual, { [option]: "2,5" })];
    expect(new Set(some.body.all({ name, [key]: true }).map((node) => node[key]))).toEqual(new Set(["2", "5"]));
    expect(marks(all)).toEqual(expect.arrayContaining(marks(some)));
    expect(some.body.transform).toBe(all.body.transform);
    expect(draw(usual, { [option]: "none" }).body.all({ name, [key]: true })).toEqual([]);
    expect(() => draw(usual, { [option]: "40" })).toThrow(/names \w+ 40/);
  });

  test("stay on each other when avoidance is off", () => {
    const twins = gridOf([
      [1, 1.1, 5, 3],
      [1, 1.1, 5, 3],
      [2, 2, 3, 5],
    ]);
    expect(labelFaults(draw(twins))).toEqual([]);
    expect(labelFaults(draw(twins, { avoidOverlap: false }))).toEqual(
      expect.arrayContaining(["right 2 on right 1", "element 2 on element 1"]),
    );
  });

  test("wrap at label-width", () => {
    const grid = { ...square, elements: ["one two three four", "b", "c", "d"] };
    expect([170, 80].map((labelWidth) => draw(grid, { labelWidth }).label(element(1)).within.length)).toEqual([0, 2]);
  });

  test("can have a colour for each side", () => {
    const picture = draw(square, { leftPoleColor: "red", rightPoleColor: "blue" });
    expect([picture.label(pole(1, "left")).fill, picture.label(pole(1)).fill]).toEqual(["#ff0000", "#0000ff"]);
  });
});

describe.each([
  ["element", element(2), element(1)],
  ["construct", pole(3, "left"), pole(3)],
])("the %ss' looks", (side, lowest, highest) => {
  const ends = (options, read) => {
    const picture = draw(square, { constructLabels: "inside", ...options });
    return [lowest, highest].map((match) => read(picture.part("point", match)[0], picture.label(match)));
  };

  test.each([
    ["PointColor", "red,rgb(0,0,255)", (point) => point.fill, ["#ff0000", "#0000ff"]],
    ["LabelColor", "red,blue", (_, label) => label.fill, ["#ff0000", "#0000ff"]],
    ["PointSize", "4,20", (point) => 2 * point.r, [4, 20]],
    ["LabelSize", "10,20", (_, label) => Number(label["font-size"]), [10, 20]],
  ])("%s is one value, or a ramp along the depth", (name, ramp, read, expected) => {
    expect(ends({ [side + name]: ramp }, read)).toEqual(expected);
    expect(ends({ [side + name]: ramp.split(",")[0] }, read)).toEqual([expected[0], expected[0]]);
  });

  test("use only the given stretch of a ramp", () => {
    const options = {
      [`${side}PointSize`]: "4,20",
      [`${side}SizeRange`]: "0.5,1",
      [`${side}PointColor`]: "black,white",
      [`${side}ColorRange`]: "0.2,0.4",
    };
    expect(ends(options, ({ r, fill }) => [2 * r, fill])).toEqual([
      [12, "#333333"],
      [20, "#666666"],
    ]);
  });

  test("grow with depth in pseudo-3d", () => {
    const [low, high] = ends({ pseudo3d: true }, (point, label) => [Number(point.r), Number(label["font-size"])]);
    expect(low.map((size, i) => size < high[i])).toEqual([true, true]);
  });
});

test("highlight colours and underlines the chosen items alone", () => {
  const { body } = draw(square, { highlight: "e2,4,c1", highlightColor: "red" });
  const marked = body.all({ "text-decoration": "underline", fill: "#ff0000" });
  expect(marked.map(({ text }) => text).sort()).toEqual(["element 2", "element 4", "left 1", "right 1"]);
  expect(() => draw(square, { highlight: "c4" })).toThrow(/construct 4/);
});

describe("project", () => {
  test("marks the ratings where the elements that have them fall", () => {
    const picture = draw(square, { project: 1, padding: 0.5 });
    const marks = picture.texts.filter((text) => text["data-part"] === "rating");
    expect(marks.map(({ text, left, right }) => [Number(text), (left + right) / 2])).toEqual(
      near([
        [1, -200],
        [2, -100],
        [3, 0],
        [4, 100],
        [5, 200],
      ]),
    );
    expect(cornersOf(picture.part("drop", element(4))[0])).toEqual([
      [200, -100],
      [200, 0],
    ]);
  });

  test("follows flips and scales, and drops at right angles", () => {
    const options = { project: 3, flip: "x", elementScale: 0.8, normalize: "constructs" };
    const picture = draw(usual, options);
    const { ratings } = computeBiplot(usual, options).projection;
    const [start, end] = cornersOf(picture.part("rating-axis")[0]);
    const along = ([x, y]) =>
      (x * (end[0] - start[0]) + y * (end[1] - start[1])) / Math.hypot(end[0] - start[0], end[1] - start[1]);
    const marks = picture.texts
      .filter((text) => text["data-part"] === "rating")
      .map((t) => [Number(t.text), along([(t.left + t.right) / 2, (t.top + t.bottom) / 2])]);
    const [[low, from], [high, to]] = [marks[0], marks.at(-1)];
    picture.part("drop").forEach((drop, j) => {
      const [point, foot] = cornersOf(drop).map(along);
      expect(point).toBeCloseTo(foot, 1);
      expect(low + ((foot - from) * (high - low)) / (to - from)).toBeCloseTo(ratings[j], 1);
    });
  });

  test("marks no ratings on a map that does not hold them, and says so", () => {
    const picture = draw(square, { project: 1, preset: "slater" });
    expect([picture.part("rating").length, picture.part("drop").length]).toEqual([0, 4]);
    expect(picture.caption).toContain("no ratings can be marked");
  });
});

describe("layers and groups", () => {
  const outline = (layer, options = {}) =>
    cornersOf(
      draw(square, { elementLayers: layer, padding: 0.5, ...options })
        .body.all({ "data-layer": layer })[0]
        .all({ fill: "none" })[0],
    );

  test("a circle has its radius in the elements' units, in as many pieces as asked", () => {
    const corners = outline("ellipse", { ellipseType: "euclid", ellipseLevel: 1.5, ellipseSegments: 8 });
    expect(corners.map((corner) => Math.hypot(...corner))).toEqual(near(Array(9).fill(150)));
  });

  test.each([
    ["hull", 5],
    ["cone", 5],
    ["star", 8],
  ])("a %s reaches every corner element", (layer, count) => {
    expect(outline(layer)).toHaveLength(count);
    expect(outline(layer)).toEqual(
      expect.arrayContaining([
        [200, 100],
        [-200, 100],
        [200, -100],
        [-200, -100],
      ]),
    );
  });

  test("a centre's bars and a spanning tree end where their numbers say", () => {
    expect(outline("center", { centerRange: "range" })).toEqual(
      expect.arrayContaining([
        [-200, 0],
        [200, 0],
        [0, 100],
        [0, -100],
      ]),
    );
    expect(outline("spantree", { groups: "A:1,4" })).toEqual([
      [-200, 100],
      [200, -100],
    ]);
  });

  test("groups differ from each other and from the rest by shape, also in print", () => {
    const picture = draw(square, { groups: "A:1;B:2", theme: "print" });
    const corners = [1, 2, 3].map(
      (number) => cornersOf({ d: "", ...picture.part("point", element(number))[0] }).length,
    );
    expect(corners).toEqual([3, 4, 0]);
    expect(picture.legend.slice(0, 3)).toEqual(["A", "B", "In no group"]);
  });

  test("with a fixed colour for the points, the legend has no group's colour", () => {
    const colours = (options) => new Set(drawBiplot(computeBiplot(usual, options), options).match(/#[0-9a-f]{6}/g));
    const groups = "A:1-5;B:6-10";
    const ofGroups = [...colours({ groups })].filter((colour) => !colours({}).has(colour));
    const fixed = colours({ groups, elementPointColor: "ff00aa", elementLabelColor: "ff00aa" });
    expect([ofGroups.length > 0, ofGroups.filter((colour) => fixed.has(colour))]).toEqual([true, []]);
  });

  test("a clique's symbol is on the left pole of a construct that runs the other way", () => {
    const grid = gridOf([
      [1, 1, 1, 5, 5, 5],
      [1, 2, 1, 5, 4, 5],
      [5, 5, 4, 1, 1, 2],
    ]);
    const symbols = draw(grid, { constructGroups: "cliques" }).part("point", { name: "path" });
    expect(symbols.map((symbol) => symbol["data-pole"])).toEqual(["right", "right", "left"]);
  });
});
