import { expect, test } from "vitest";
import { computeMds } from "../../../core/analysis/mds/mds.js";
import { drawMds } from "../../../core/figures/mds/draw-mds.js";
import { gridOf } from "../../support/small-grids.js";
import { pictureOf } from "./map/picture.js";

const rectangle = { labels: [..."abcd"], distances: [[0], [4, 0], [5, 3, 0], [3, 5, 4, 0]] };
const draw = (options, data = rectangle) => pictureOf(drawMds(computeMds(data, options), options));
const item = (number) => ({ "data-element": number });

test("the map keeps the proportions of the distances", () => {
  expect(draw({ padding: 0.65 }).at(item(1))).toEqual([200, -150]);
  expect(draw({ padding: 0.65, flip: "both" }).at(item(1))).toEqual([-200, 150]);
});

test("points and labels take the colours and sizes asked for", () => {
  const picture = draw({ pointColor: "red", pointSize: 20, labelColor: "blue", labelSize: 16 });
  expect(picture.part("point")[0]).toMatchObject({ fill: "#ff0000", r: "10" });
  expect(picture.label(item(1))).toMatchObject({ fill: "#0000ff", "font-size": "16" });
});

test("items can be hidden, highlighted and grouped", () => {
  const picture = draw({ showPoints: "1,2", showLabels: "3", highlight: "3", groups: "North:1,2" });
  expect(picture.part("point")).toMatchObject([item("1"), item("2")]);
  expect(picture.texts.filter((text) => text["data-element"])).toMatchObject([
    { text: "c", "text-decoration": "underline" },
  ]);
  expect(picture.legend).toEqual(["North"]);
});

test("constructs are marked as constructs", () => {
  const picture = draw(
    { along: "constructs" },
    gridOf([
      [1, 2],
      [5, 3],
    ]),
  );
  expect(picture.label({ "data-construct": 2 }).text).toBe("left 2 – right 2");
});
