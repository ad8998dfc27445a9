import { describe, expect, test } from "vitest";
import { readTable } from "../../../core/formats/read/sheet-cells.js";
import { placeText } from "../../../core/grid/place.js";
import { english, warningsOf } from "../../support/english.js";
import { read, refusal, utf8 } from "../../support/tables.js";

const ELEMENTS = ["me", "mum", "boss"];
const CONSTRUCTS = [
  { left: "warm", right: "cold", preferred: null },
  { left: "calm", right: "tense", preferred: null },
  { left: "shy", right: "bold", preferred: null },
];
const RATINGS = [
  [1, 2, 5],
  [4, 3, 1],
  [2, 5, 4],
];
const GRID = { name: "", scale: { min: 1, max: 5 }, elements: ELEMENTS, constructs: CONSTRUCTS, ratings: RATINGS };
const HEAD = "1,me,mum,boss,5\n";
const BODY = "warm,1,2,5,cold\ncalm,4,3,1,tense\nshy,2,5,4,bold\n";
const each = (change) =>
  BODY.trim()
    .split("\n")
    .map((line, i) => change(line.split(","), i + 1).join(","))
    .join("\n");
const INFERRED = "scale-inferred";

describe("a wide table gives the same grid", () => {
  test.each([
    ["with facts about the interview above it", `Name,Ann,,Age,34\nSession,2\n\n${HEAD}${BODY}`, ["rows-ignored"]],
    ["with those facts and no scale", `Name,Ann\nAge,34\n\n,me,mum,boss,\n${BODY}`, [INFERRED]],
    ["with the elements numbered above their names", `,1,2,3,\n,me,mum,boss,\n${BODY}`, ["rows-ignored", INFERRED]],
    ["with numbered elements and a scale", `,1,2,3,\n${HEAD}${BODY}`, ["rows-ignored"]],
    ["with a heading across the elements", `,People,,,\nLeft,me,mum,boss,Right\n${BODY}`, [INFERRED]],
    ["with a rule under the header", `${HEAD}-,-,-,-,-\n${BODY}`, ["rows-ignored"]],
    ["with numbered rows", `,${HEAD}${each((cells, n) => [n, ...cells])}`, []],
    ["with numbered rows under a heading", `No.,${HEAD}${each((cells, n) => [n, ...cells])}`, []],
    [
      "with coded rows",
      `Code,Pole,me,mum,boss,Opposite\n${each((cells, n) => [`C${n}`, ...cells])}`,
      ["columns-ignored", INFERRED],
    ],
    [
      "with a column of themes",
      `Theme,Pole,me,mum,boss,Opposite\n${each((cells) => ["work", ...cells])}`,
      ["columns-ignored", INFERRED],
    ],
    [
      "with notes on the right",
      `1,me,mum,boss,5,notes\n${each((cells) => [...cells, "said twice"])}`,
      ["columns-ignored"],
    ],
    ["with weights on the right", `1,me,mum,boss,5,weight\n${each((cells) => [...cells, 3])}`, ["columns-ignored"]],
    [
      "with a column of means",
      `,me,mum,boss,Mean,\n${each((cells) => cells.toSpliced(4, 0, 2.7))}`,
      ["columns-ignored", INFERRED],
    ],
    ["with a row of means", `${HEAD}${BODY}Mean,2.3,3.3,3.3,\n`, ["rows-ignored"]],
    ["with a row of totals further down", `${HEAD}${BODY}\nTotal,7,10,10\n`, ["rows-ignored"]],
    ["with a note right under it", `${HEAD}${BODY}Rated in one sitting\n`, ["rows-ignored"]],
    ["with a legend under its poles", `${HEAD}${BODY}\n1 = this pole,,,,5 = that pole\n`, ["rows-ignored"]],
    ["with a legend", `${HEAD}${BODY}\nKey,1,very\n,5,not at all\n`, ["rows-ignored"]],
    ["with a heading between its rows", HEAD + BODY.replace("shy", "\nSupplied constructs\nshy"), ["rows-ignored"]],
    ["with an empty column in it", (HEAD + BODY).replace(/^(\w+,\w+),/gm, "$1,,"), []],
    ["with a title over an empty column", `,,Spring\n${(HEAD + BODY).replace(/^(\w+,\w+),/gm, "$1,,")}`, []],
    [
      "with both poles before the ratings",
      `Emergent pole,Contrast pole,me,mum,boss\n${each(([l, a, b, c, r]) => [l, r, a, b, c])}`,
      [INFERRED],
    ],
    [
      "with unheaded poles before the ratings",
      `,,me,mum,boss\n${each(([l, a, b, c, r]) => [l, r, a, b, c])}`,
      ["poles-guessed", INFERRED],
    ],
    [
      "with the right poles first",
      `Right pole,me,mum,boss,Left pole\n${each(([l, a, b, c, r]) => [r, a, b, c, l])}`,
      [INFERRED],
    ],
    ["with “Elements” in its corner", `Elements,me,mum,boss,\n${BODY}`, [INFERRED]],
    ["as R writes it", `"","X1","me","mum","boss","X5"\n${each((cells, n) => [`"${n}"`, ...cells])}`, [INFERRED]],
    ["with an empty line after each", (HEAD + BODY).replaceAll("\n", "\r\r\n"), []],
    ["with spaces before quoted cells", (HEAD + BODY).replace(/,([a-z]+)/g, ', "$1"'), []],
    ["with full-width digits", (HEAD + BODY).replaceAll("2", "２"), []],
    ["with a million empty rows", HEAD + BODY + ",,,,\r\n".repeat(1_000_000), []],
  ])("%s", (_, text, warnings) => {
    const { grid, codes } = read(text);
    expect(grid).toEqual(GRID);
    expect(codes).toEqual(warnings);
  });
});

describe("a wide table keeps", () => {
  test.each([
    ["1,1,2,3,5", ["1", "2", "3"]],
    [",1,2,3,", ["1", "2", "3"]],
    ["Construct,1,2,3,Contrast", ["1", "2", "3"]],
    ["Ann,2019,2020,2021,", ["2019", "2020", "2021"]],
    ["1,x,NA,?,5", ["x", "NA", "?"]],
    [",me,mum,preferred self,", ["me", "mum", "preferred self"]],
    ["1,at 9:30,me: now,me: then,5", ["at 9:30", "me: now", "me: then"]],
  ])("the elements of %s", (head, elements) => {
    expect(read(`${head}\n${BODY}`).grid).toEqual({ ...GRID, elements });
  });

  test("a construct whose pole is “mean”, and one with no ratings", () => {
    const { grid } = read(`${HEAD}new,,,,old\n${BODY}\nmean,1,,,kind`);
    expect(grid.constructs.map(({ left }) => left)).toEqual(["new", "warm", "calm", "shy", "mean"]);
    expect(grid.ratings).toEqual([[null, null, null], ...RATINGS, [1, null, null]]);
  });

  test("an unrated construct among constructs of one pole", () => {
    expect(read("0,me,mum,1\nmoney,1,0,\nhealth,,,\nwork,0,1,").grid.ratings).toEqual([
      [1, 0],
      [null, null],
      [0, 1],
    ]);
  });

  test("a grid with few ratings in it", () => {
    expect(read(",a,b,c\nmoney,1,,\nhealth,,1,\nwork,,,1").grid.ratings).toEqual([
      [1, null, null],
      [null, 1, null],
      [null, null, 1],
    ]);
  });

  test("a row without poles, with a warning", () => {
    expect(read(`${HEAD}${BODY},2,4,3,`).codes).toEqual(["unnamed-constructs"]);
  });

  test("repeated elements, with a warning", () => {
    expect(read(`1,me,me,boss,5\n${BODY}`)).toMatchObject({
      grid: { elements: ["me", "me", "boss"] },
      codes: ["repeated-elements"],
    });
  });

  test("both poles of one cell, with a warning unless pole-separator says where to split", () => {
    const text = `,me,mum,boss\n${each(([l, a, b, c, r]) => [`${l} / ${r}`, a, b, c])}`;
    expect(read(text).codes).toContain("poles-split");
    expect(read(text, { poleSeparator: "/" }).grid).toEqual(GRID);
  });

  test("a short line, with a warning that names it", () => {
    const { grid, warnings } = read("1,me,mum,boss,5\nwarm,1,2,5\ncalm,4,3\n");
    expect(grid.ratings[1]).toEqual([4, 3, null]);
    expect(warningsOf({ warnings })).toEqual([{ code: "short-rows", message: expect.stringContaining("Line 3") }]);
  });

  test("pasted cells that start with a quotation mark", () => {
    expect(read('1\tme\tmum\t5\n"no" sayer\t1\t2\tkeen, eager').grid.constructs[0]).toMatchObject({
      left: '"no" sayer',
      right: "keen, eager",
    });
  });
});

describe("a table is refused, with the place and the cause,", () => {
  test.each([
    ["without a header", BODY, /row 1.*must name the elements/],
    ["with its names one column too far left", `me,mum,boss\n${BODY}`, /cell D1.*too far left/],
    ["with a name missing", `1,me,mum,5\n${BODY}`, /cell D2.*more ratings than/],
    ["with a rating too many", HEAD + BODY.replace("4,3,1", "4,3,1,2"), /cell E3.*more ratings than/],
    ["with a rating too few", HEAD + BODY.replace("4,3,1", "4,3"), /cell D3: “tense” is not a rating/],
    ["with a second grid under it", `${HEAD}${BODY}\n${HEAD}${BODY}`, /row 6.*another grid/],
    ["with a second grid right under it", `${HEAD}${BODY}${HEAD}${BODY}`, /row 5.*another grid/],
    ["with a second grid of numbered elements", `1,1,2,3,5\n${BODY}\n`.repeat(2), /row 6.*another grid/],
    ["with 99 for a gap and no scale", `,me,mum,boss,\n${BODY}new,99,1,2,old`, /cell B5: 99.*marks a gap/],
    ["with a rating that became a date", HEAD + BODY.replace("4,3", "01. Mai,3"), /cell B3.*is a date/],
    [
      "with a word in its first column of ratings",
      `,me,mum,boss,\n${each(([l, , ...rest]) => [l, "often", ...rest])}`,
      /cell B2: “often”/,
    ],
    ["with a word in its last", `,me,mum,boss,\n${each((cells) => cells.with(3, "often"))}`, /cell D2: “often”/],
    ["with a mark that may part thousands", `;me;mum;\nfar;1,200;900;near`, /cell B2: “1,200” could mean 1200 or 1.2/],
    ["with crosses but no ticks", ",me,mum\nmoney,x,\nhealth,x,x", /cell B2.*only in a grid that has ticks/],
    ["with a number among ticks", ",me,mum,\nwarm,✓,x,cold\ncalm,1,✓,tense", /cell B3: “1” stands among ticks/],
    ["with an unclosed quotation mark", `${HEAD}"warm,1,2,5,cold\n`, /line 2.*quotation mark/],
    ["that is prose", "Dear Ann,\nhere is my grid.", /No grid was found.*\n1, me, my friend/s],
  ])("%s", (_, text, message) => {
    const { status, text: said } = refusal(text);
    expect(status).toBe(422);
    expect(said).toMatch(message);
  });

  test("with all its faults at once, up to 50", () => {
    expect(refusal(`${HEAD}a,9,b,1,c\nd,1,1,0,e`).problems.map(({ where }) => where)).toEqual([
      "line 2, cell B2",
      "line 2, cell C2",
      "line 3, cell D3",
    ]);
    const many = refusal(HEAD + "a,9,9,9,b\n".repeat(20));
    expect(many.problems).toHaveLength(50);
    expect(many.message).toContain("60 faults");
  });
});

describe("the scale", () => {
  test("comes from the options before the file", () => {
    expect(read(HEAD + BODY, { max: 7 })).toMatchObject({ grid: { scale: { min: 1, max: 7 } }, codes: [] });
    expect(refusal(HEAD + BODY, { max: 4 }).text).toMatch(/cell D2.*from 1 to 4/);
    expect(refusal(HEAD + BODY, { min: 6 }).status).toBe(400);
  });

  test("is at least one step wide", () => {
    expect(read(",me,mum,\nwarm,3,3,cold").grid.scale).toEqual({ min: 3, max: 4 });
  });

  test("settles what a comma before three digits means", () => {
    expect(read("1;me;mum;5\nwarm;1,250;2,000;cold").grid.ratings).toEqual([[1.25, 2]]);
  });
});

test("ticks in the font Wingdings are ticks", () => {
  expect(read(",me,mum,boss,\nwarm,ü,û,o,cold").grid.ratings).toEqual([[0, 1, null]]);
});

describe("a long table", () => {
  const head = "element,left_pole,right_pole,rating\n";
  const rows = CONSTRUCTS.flatMap(({ left, right }, c) =>
    ELEMENTS.map((name, e) => `${name},${left},${right},${RATINGS[c][e]}\n`),
  ).join("");

  test("may have a title, a total and a note", () => {
    expect(read(`Spring\n${head}${rows}Total,,,27\n\nRated by Ann,in May`)).toMatchObject({
      grid: GRID,
      codes: ["rows-ignored", INFERRED],
    });
  });

  test("takes names that look the same as one element", () => {
    expect(read(`${head}Zoë B,a,b,1\nZoe\u0308\u00A0B,c,d,2`).grid.ratings).toEqual([[1], [2]]);
  });

  test("warns of a name spelled in two ways", () => {
    expect(read(head + rows.replace("mum,shy", "Mum,shy")).codes).toContain("ratings-absent");
  });

  test("names a column that it lacks", () => {
    expect(refusal("element,left_pole,rating\nme,warm,1").text).toContain("Add right_pole");
  });

  test("refuses rows that disagree on the scale or the preferred pole", () => {
    const { problems } = refusal(
      "element,left_pole,right_pole,rating,preferred,rmin,rmax\nme,a,b,1,left,1,5\nmum,a,b,1,right,1,7",
    );
    expect(problems.map(({ where }) => where)).toEqual(["line 3, cell E3", "line 3, cell G3"]);
  });
});

describe("a table of construct columns", () => {
  const rows = "me,1,4,2\nmum,2,3,5\nboss,5,1,4";

  test("is recognised without its corner, with a warning", () => {
    expect(read(`,warm:cold,calm:tense,shy:bold\n${rows}`)).toMatchObject({
      grid: GRID,
      codes: ["layout-guessed", INFERRED],
    });
  });

  test("may have its elements last", () => {
    expect(read(`warm:cold,calm:tense,shy:bold,elements\n${rows.replace(/^(\w+),(.*)/gm, "$2,$1")}`).grid).toEqual(
      GRID,
    );
  });

  test("has groups, and a header without a separator is the right pole", () => {
    const { grid } = read("elements,height,Group\noak,30.5,tree\nrose,1.2,shrub");
    expect(grid).toMatchObject({
      groups: ["tree", "shrub"],
      constructs: [{ left: "", right: "height" }],
      ratings: [[30.5, 1.2]],
    });
  });

  test("is an ordinary table of observations when layout says so", () => {
    const { grid, codes } = read("height,age,kind\n30,80,tree\n1,4,shrub", { layout: "construct-columns" });
    expect(grid).toMatchObject({
      elements: ["1", "2"],
      groups: ["tree", "shrub"],
      ratings: [
        [30, 1],
        [80, 4],
      ],
    });
    expect(codes).toContain("groups-guessed");
  });

  test("is offered for a table that could be either", () => {
    expect(read(`name,warmth,calm,shyness\n${rows}`).codes).toContain("layout-guessed");
  });
});

describe("a table on its side", () => {
  const [left, right, rated] = ["warm,calm,shy\n", "cold,tense,bold\n", "me,1,4,2\nmum,2,3,5\nboss,5,1,4\n"];

  test.each([
    ["with the scale's ends beside its poles", `1,${left}${rated}5,${right}`, {}, []],
    ["with named rows of poles on top", `Left pole,${left}Right pole,${right}${rated}`, {}, [INFERRED]],
    ["under a title", `My grid\n\nEmergent,${left}${rated}Contrast,${right}`, {}, [INFERRED]],
    [
      "with empty corners, when layout says so",
      `,${left},${right}${rated}`,
      { layout: "construct-columns" },
      [INFERRED],
    ],
  ])("gives the same grid %s", (_, file, options, codes) => {
    const reading = read(file, options);
    expect([reading.grid, reading.codes]).toEqual([GRID, codes]);
  });

  test("with empty corners could be wide, so the other layout is offered", () => {
    expect(read(`,${left},${right}${rated}`).codes).toContain("layout-guessed");
  });

  test("has a faulty rating named by its cell", () => {
    expect(refusal(`1,${left}5,${right}${rated.replace("3", "9")}`).text).toContain("cell C4: The rating 9");
  });
});

describe("a table of nothing but numbers", () => {
  const bare = "1,2,4,5\n4,3,1,2\n2,5,4,3\n3,1,1,5";

  test("is refused, since its edges may be ratings", () => {
    expect(refusal(bare).text).toContain("holds only numbers");
  });

  test("is read if layout says that it is wide, or if its names and poles count up", () => {
    expect(read(bare, { layout: "wide" }).grid.elements).toEqual(["2", "4"]);
    expect(read("1,1,2,3,4,5\n1,1,2,5,1,1\n2,4,3,1,1,2\n3,2,5,4,1,3\n4,2,5,4,1,4").grid.ratings[0]).toEqual([
      1, 2, 5, 1,
    ]);
  });
});

test("readTable gives the cells and their places, whatever they mean", () => {
  const { rows, where } = readTable(utf8("\n;;Ayr;Bath\n;Ayr;0;4\n;Bath;4;0"));
  expect(rows).toEqual([
    ["", "Ayr", "Bath"],
    ["Ayr", "0", "4"],
    ["Bath", "4", "0"],
  ]);
  expect(english(placeText(where(2, 1)))).toBe("line 4, cell C4");
});
