import { describe, expect, test } from "vitest";
import { computeMds } from "../../../../core/analysis/mds/mds.js";
import { readDistances } from "../../../../core/formats/read/distances.js";
import { ask } from "../../../support/engine.js";
import { gridOf } from "../../../support/small-grids.js";

const near = (value) => (Array.isArray(value) ? value.map(near) : expect.closeTo(value, 8));
const bytes = (text) => new TextEncoder().encode(text);
const errorWith = (status, message) => expect.objectContaining({ status, message: expect.stringMatching(message) });

describe("classical scaling", () => {
  test("finds the rectangle behind its distances", () => {
    const distances = [
      [0, 4, 5, 3],
      [4, 0, 3, 5],
      [5, 3, 0, 4],
      [3, 5, 4, 0],
    ];
    const mds = computeMds({ labels: [..."abcd"], distances });
    expect(mds.points).toEqual(
      near([
        [2, 1.5],
        [-2, 1.5],
        [-2, -1.5],
        [2, -1.5],
      ]),
    );
    expect(mds.eigenvalues).toEqual(near([16, 9, 0, 0]));
    expect(mds.explained).toEqual(near([0.64, 0.36]));
    expect(mds.warnings).toEqual([]);
  });

  test("maps the constructs on request, by the distance asked for", () => {
    const mds = computeMds(
      gridOf([
        [1, 1, 1],
        [2, 3, 4],
      ]),
      { along: "constructs", distance: "manhattan" },
    );
    expect(mds.labels).toEqual(["left 1 – right 1", "left 2 – right 2"]);
    expect(mds.points).toEqual(
      near([
        [3, 0],
        [-3, 0],
      ]),
    );
    expect(mds.warnings).toMatchObject([{ code: "one-dimension" }]);
  });

  test("warns of distances that no space can hold", () => {
    const star = [[0], [1, 0], [1, 2, 0], [1, 2, 2, 0]];
    expect(computeMds({ labels: [..."abcd"], distances: star }).warnings).toMatchObject([
      { code: "negative-eigenvalues" },
    ]);
  });

  test("refuses items that are all alike, and a dimension that is not there", () => {
    expect(() => computeMds(gridOf([[2, 2, 2]]))).toThrow(errorWith(422, /distances are 0/));
    expect(() => computeMds(gridOf([[1, 2, 5]]), { dims: "1,3" })).toThrow(errorWith(422, /dimension 3/));
  });
});

describe("a table of distances", () => {
  test.each([
    ["a square", ",New Inn,b,c\nNew Inn,0,3,4\nb,3,0,5\nc,4,5,0"],
    ["the lower triangle", "km,New Inn,b,c\nNew Inn,,,\nb,3,,\nc,4,5,"],
    ["the upper triangle", ",New Inn,b,c\nNew Inn,-,3,4\nb,,-,5\nc,,,-"],
    ["columns in another order", ",c,New Inn,b\nNew Inn,4,0,3\nb,5,3,0\nc,0,4,5"],
    ["R's write.table", "New.Inn\tb\tc\nNew Inn\t0\t3\t4\nb\t3\t0\t5\nc\t4\t5\t0"],
    ["labels above only", "New Inn,b,c\n0,3,4\n3,0,5\n4,5,0"],
    ["a title and a note", "Walks;;;\n;New Inn;b;c\nNew Inn;0;3,0;4\nb;3;0;5\nc;4;5;0\n\nIn km;;;"],
  ])("is read from %s", (_, text) => {
    expect(readDistances(bytes(text))).toMatchObject({
      table: {
        labels: ["New Inn", "b", "c"],
        distances: [
          [0, 3, 4],
          [3, 0, 5],
          [4, 5, 0],
        ],
      },
      warnings: [],
    });
  });

  test("warns when rows and columns have different labels", () => {
    expect(readDistances(bytes(",x,y\na,0,1\nb,1,0")).warnings).toMatchObject([{ code: "labels-differ" }]);
  });

  test.each([
    [",a,b\na,0,1\nb,2,0", /B3.*2 one way and 1 the other/],
    [",a,b\na,1,0.5\nb,0.5,1", /from itself must be 0/],
    [",a,b\na,0,-1\nb,-1,0", /not -1/],
    [",a,b\na,0,far\nb,1,0", /C2.*“far” is not a distance/],
    [",a,b\na,0,\nb,,0", /missing/],
    [";a;b\na;0;1,212\nb;1,212;0", /could be 1212 or 1.2120/],
    [",a,b,c\na,0,1,2\nb,1,0,2", /must be square/],
  ])("with a fault is refused by its cell: %j", (text, message) => {
    expect(() => readDistances(bytes(text))).toThrow(errorWith(422, message));
  });

  test("may have no more items than a grid has elements", () => {
    expect(() => computeMds({ labels: Array(501).fill("a"), distances: [] })).toThrow(errorWith(413, /limit is 500/));
  });

  test("is served in every format", async () => {
    const served = (format) => ask(`mds.${format}`, ",a,=b\na,0,2\n=b,2,0", { input: "distances", groups: "G:2" });
    expect(JSON.parse((await served("json")).body)).toMatchObject({
      labels: ["a", "=b"],
      points: near([
        [1, 0],
        [-1, 0],
      ]),
    });
    expect((await served("csv")).body).toMatch(/number,label,group,dimension_1,dimension_2\r\n1,a,,.*\r\n2,"'=b",G,-/);
    expect((await served("svg")).body).toContain(">=b</text>");
  });
});
