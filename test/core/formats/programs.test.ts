import { describe, expect, test } from "vitest";
import { fixture } from "../../support/fixtures.js";
import { read, readGrids, refusal, utf8 } from "../../support/tables.js";

const poles = ({ grid }) => grid.constructs.map(({ left, right }) => [left, right]);
const sample = (name) => new TextDecoder().decode(fixture(`inputs/${name}`));

describe("OpenRepGrid text", () => {
  const file = (constructs, ratings, elements = "me\nrange") =>
    `ELEMENTS\n${elements}\nEND ELEMENTS\nCONSTRUCTS\n${constructs}\nEND CONSTRUCTS\nRATINGS\n${ratings}\nEND RATINGS\nRANGE\n1 5\nEND RANGE`;

  test("may lack a pole, and may name an element like a block", () => {
    const reading = read(file("warm\n: cold\nup at 6:30 :\nup at 6:30: late", "1 2\n1 2\n1,5 2\n\t2"));
    expect(poles(reading)).toEqual([
      ["warm", ""],
      ["", "cold"],
      ["up at 6:30", ""],
      ["up at 6:30", "late"],
    ]);
    expect(reading.grid).toMatchObject({
      elements: ["me", "range"],
      ratings: [
        [1, 2],
        [1, 2],
        [1.5, 2],
        [null, 2],
      ],
    });
  });

  test("warns of poles that could be split elsewhere", () => {
    expect(read(file("a:b:c", "1 2")).codes).toEqual(["poles-guessed"]);
    expect(poles(read(file("a:b|c", "1 2"), { poleSeparator: "|" }))).toEqual([["a:b", "c"]]);
  });

  test.each([
    [file("a:b\nc:d", "1 2"), /line 9.*RATINGS block has 1 line.*2 constructs/],
    [file("a:b", "1 9"), /line 9, rating 2.*outside/],
    [file("a:b", "1 2").replace("1 5", "1-5"), /line 12.*as in 1 7/],
    [`${file("a:b", "1 2")}\n${file("a:b", "2 2")}`, /second ELEMENTS block/],
    ["ELEMENTS\nme\nEND ELEMENTS", /no CONSTRUCTS block/],
  ])("is refused with the line and the cause (%#)", (text, message) => {
    expect(refusal(text).text).toMatch(message);
  });
});

describe("Gridstat", () => {
  const one = "Ann\n2 2\nno love - love\nself-made/helped on\nme\nmum\n1 2\n3 4\n";

  test("does not take a construct that starts “no l” for a file without labels", () => {
    expect(poles(read(one))[0]).toEqual(["no love", "love"]);
    expect(read(one).codes).toContain("poles-guessed");
    expect(read("Ann\n2 2\nno labels\n1 2\n3 4").grid).toMatchObject({
      elements: ["element 1", "element 2"],
      ratings: [
        [1, 2],
        [3, 4],
      ],
    });
  });

  test("reads each of several grids, with or without a title or labels", () => {
    const grids = readGrids(utf8(`${one}\n1 2\nNOLA\n5 6\n${one.replace("Ann", "Bo")}`));
    expect(grids.map(({ grid }) => grid.ratings)).toEqual([
      [
        [1, 2],
        [3, 4],
      ],
      [[5, 6]],
      [
        [1, 2],
        [3, 4],
      ],
    ]);
    expect(grids[0].source.sheets).toEqual(["Ann", "Grid 2", "Bo"]);
  });

  test("gives the first grid though the second is cut short", () => {
    const text = one + one.slice(0, -4);
    expect(read(text).grid.name).toBe("Ann");
    expect(refusal(text, { sheet: 2 }).text).toContain("ends too soon");
  });

  test("refuses more rows than it counts", () => {
    expect(refusal(`${one}5 6\n`).text).toMatch(/line 9.*one row of ratings more/);
  });
});

test("Gridcor keeps an empty title, an empty pole and a blank rating in their places", () => {
  const reading = read("2 3 5\n\n1 3\n452\nme\nmum\nboss\nwarm\n\ncold\ntense\n");
  expect(poles(reading)).toEqual([
    ["warm", "cold"],
    ["", "tense"],
  ]);
  expect(reading.grid.ratings).toEqual([
    [1, null, 3],
    [4, 5, 2],
  ]);
});

test("Idiogrid has one pole or two", () => {
  const file = (count, labels) =>
    `Ann\n0  -3  3 /* scale */\n2 2 ${count} /* counts */\n${labels}\n  -3  1\n  0  2\nme  \nmum`;
  const reading = read(file(2, "warm\ncalm\ncold\ntense"));
  expect(reading.grid).toMatchObject({
    name: "Ann",
    scale: { min: -3, max: 3 },
    elements: ["me", "mum"],
    ratings: [
      [-3, 1],
      [0, 2],
    ],
  });
  expect(poles(reading)).toEqual([
    ["warm", "cold"],
    ["calm", "tense"],
  ]);
  expect(poles(read(file(1, "warm\ncalm")))).toEqual([
    ["warm", ""],
    ["calm", ""],
  ]);
});

describe("Rep Plus", () => {
  const file = (second) =>
    [
      "|Grid|9|2|2|Ann||3|1-Jan-2020|10:00|192.0.2.7|Rep Plus V1.1",
      "C0|R|1|0|1|1|5||warm|cold",
      second,
      "E0|1|0|0|2|me|note",
      "E1|1|0|4|*|mum",
      "_Context|x",
    ]
      .join("\n")
      .replaceAll("|", "\t");

  test("reads poles of three fields, and never passes on the network address", () => {
    const reading = read(file("C1|R|1|0|3|1|5||1|2|calm|4|5|tense"));
    expect(poles(reading)[1]).toEqual(["calm", "tense"]);
    expect(reading.grid.ratings).toEqual([
      [1, 5],
      [3, null],
    ]);
    expect(JSON.stringify(reading)).not.toContain("192.0");
  });

  test("stretches a narrower scale, with a warning", () => {
    expect(read(file("C1|R|1|0|1|1|3||calm|tense"))).toMatchObject({
      grid: {
        ratings: [
          [1, 5],
          [5, null],
        ],
      },
      codes: ["scales-stretched"],
    });
  });

  test("refuses another type of construct by name, and a file cut short", () => {
    expect(refusal(file("C1|F|1|0|1|1|5||calm|tense")).text).toMatch(/line 3.*“F”/);
    expect(refusal(file("C1|R|1|0|1|1|5||calm|tense").replace(/E1.*/, "")).text).toContain("cut short");
  });
});

describe("XML", () => {
  const xml = sample("gridsuite.xml");

  test("follows its declared encoding", () => {
    const latin = Buffer.from(xml.replace("UTF-8", "ISO-8859-1").replace("’", "'"), "latin1");
    expect(read(latin)).toMatchObject({ grid: { elements: expect.arrayContaining(["Zoë"]) }, codes: [] });
  });

  test.each([
    [xml.replace('ele_id="7"', 'ele_id="8"'), /line 20.*element “8”/],
    [xml.replace('con_id="89"', 'con_id="90"'), /line 21.*second time/],
    [xml.replace("R&amp;D", "R&D"), /not well-formed/],
    [sample("scivesco.scires").replace('"Scale"', '"Tetralemma"'), /tetralemma.*not bipolar/],
  ])("is refused with the cause (%#)", (text, message) => {
    expect(refusal(text).text).toMatch(message);
  });
});

describe("JSON", () => {
  const grid = {
    name: "",
    scale: { min: 1, max: 5 },
    elements: ["", ""],
    constructs: [{ left: "", right: "", preferred: null }],
    ratings: [[null, null]],
  };

  test("may be a new grid with nothing in it yet, bare or inside an answer", () => {
    expect(read(JSON.stringify(grid))).toMatchObject({ grid, codes: [] });
    expect(read(JSON.stringify({ grid, warnings: [] })).grid).toEqual(grid);
  });

  test("may spell its values as other programs do, and leave out the scale", () => {
    const text = JSON.stringify({
      elements: [2020, " me ", "mum"],
      constructs: [{ left: "warm", preferred: "Left" }],
      ratings: [["2", "NA", 4]],
    });
    expect(read(text)).toMatchObject({
      grid: {
        scale: { min: 2, max: 4 },
        elements: ["2020", "me", "mum"],
        constructs: [{ left: "warm", right: "", preferred: "left" }],
        ratings: [[2, null, 4]],
      },
      codes: ["scale-inferred"],
    });
    expect(read(text, { min: 0, max: 9 })).toMatchObject({ grid: { scale: { min: 0, max: 9 } }, codes: [] });
  });

  test("that is broken names its line", () => {
    expect(refusal('{\n"name": "a",\n}').text).toMatch(/line 3.*not valid JSON/);
  });
});
