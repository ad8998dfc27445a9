import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkGrid } from "../../core/grid/check.js";
import { emptyGrid } from "../../core/grid/edits.js";
import { ENGLISH } from "../../core/text/language.js";
import { paste } from "../../widget/panels/grid/paste.js";
import { pastedCells } from "../../widget/parts/pasted-cells.js";
import { english } from "../support/english.js";

const EMPTY = emptyGrid([1, 2, 3].map((number) => `Element ${number}`));
const FULL = {
  name: "",
  scale: { min: 1, max: 5 },
  elements: ["Ann", "Bo", "Cy"],
  constructs: [
    { left: "warm", right: "cold", preferred: "left", triad: [1, 2, 3] },
    { left: "shy", right: "bold", preferred: null },
  ],
  ratings: [
    [1, 2, 3],
    [5, 4, 3],
  ],
};
const [TITLE, NAME, POLE, RATING] = [
  [-2, 0],
  [-1, 0],
  [0, -1],
  [0, 0],
];

/** In these texts a bar stands for a tab. */
function pasted(grid, place, text) {
  const outcome = paste(grid, place, pastedCells(text.replaceAll("|", "\t")), ENGLISH);
  return { ...outcome, message: english(outcome.message) };
}

const rowsOf = ({ constructs, ratings }) =>
  constructs.map(({ left, right }, i) => [left, ...ratings[i], right].join("|"));

test.each([
  [
    "a\tb\r\nc\t\r\n",
    [
      ["a", "b"],
      ["c", ""],
    ],
  ],
  ['"two\r\nlines"\t"says ""no"""\r\n', [["two lines", 'says "no"']]],
  [
    '"cool" kid\t5" tall\n"open\tx',
    [
      ['"cool" kid', '5" tall'],
      ['"open', "x"],
    ],
  ],
  ["a\r\rb", [["a"], [""], ["b"]]],
  ["'=sum\t'tis", [["=sum", "'tis"]]],
])("the cells of %j", (text, cells) => {
  expect(pastedCells(text)).toEqual(cells);
});

describe("names", () => {
  test.each([
    "A|B|C|D",
    "A\r\nB\r\nC\r\nD\r\n",
    "|A|B|C|D|",
    "1|A|B|C|D|5",
    "1|A|B|C|D|5|preferred",
    "Left pole|A|B|C|D|Right pole",
  ])("%j names four elements", (text) => {
    const { grid, message } = pasted(EMPTY, NAME, text);
    expect(grid.elements).toEqual([..."ABCD"]);
    expect(rowsOf(grid)).toEqual(Array(4).fill("|||||"));
    expect(message).toBe("Pasted 4 names. The grid now has 4 constructs and 4 elements.");
  });

  test("they start at their heading, may be numbers, and leave a name alone where they are empty", () => {
    expect(pasted(FULL, [-1, 1], "2020|2021|2022").grid.elements).toEqual(["Ann", "2020", "2021", "2022"]);
    expect(pasted(FULL, NAME, "Di||Ed").grid.elements).toEqual(["Di", "Bo", "Ed"]);
  });

  test("role titles and groups go into their own rows", () => {
    expect(pasted(FULL, TITLE, "Me\nA friend").grid.roleTitles).toEqual(["Me", "A friend", ""]);
    expect(pasted(FULL, [2, 2], "work|home").grid).toMatchObject({
      elements: ["Ann", "Bo", "Cy", "Element 4"],
      groups: ["", "", "work", "home"],
    });
  });

  test("a name over its ratings makes a new element", () => {
    const { grid } = pasted({ ...FULL, elements: ["Ann", "Bo", "Element 3"] }, [-1, 2], "Di|Ed\n1|2\n2|1");
    expect([grid.elements, rowsOf(grid)]).toEqual([
      ["Ann", "Bo", "Di", "Ed"],
      ["warm|1|2|1|2|cold", "shy|5|4|2|1|bold"],
    ]);
    expect(pasted(FULL, [-1, 1], "Di\n5\n5").grid.elements).toEqual(["Ann", "Di", "Cy"]);
  });
});

test.each([
  ["a column of left poles", [1, -1], "a\nb", ["warm|1|2|3|cold", "a|5|4|3|bold", "b||||"]],
  ["a column of right poles", [0, 3], "a\nb", ["warm|1|2|3|a", "shy|5|4|3|b"]],
  ["two columns of poles", POLE, "a|b\nleft|right", ["a|1|2|3|b", "left|5|4|3|right"]],
  ["two columns under their headings", POLE, "Left pole|Right pole\na|b", ["a|1|2|3|b", "shy|5|4|3|bold"]],
  ["two columns with a pole missing", POLE, "a|b\nc|", ["a|1|2|3|b", "c|5|4|3|"]],
  ["a whole row", [1, -1], "a|1||2,5|b", ["warm|1|2|3|cold", "a|1||2.5|b"]],
  ["a whole row, into its first rating", [1, 0], "a|1|1|2|b", ["warm|1|2|3|cold", "a|1|1|2|b"]],
  ["a longer row", POLE, "a|1|1|2|2|b", ["a|1|1|2|2|b", "shy|5|4|3||bold"]],
  ["a shorter row", POLE, "a|5|5|b", ["a|5|5|3|b", "shy|5|4|3|bold"]],
  ["both poles before the ratings", POLE, "a|b|2|2|2", ["a|2|2|2|b", "shy|5|4|3|bold"]],
  ["left poles and ratings", POLE, "a|2|2|2", ["a|2|2|2|cold", "shy|5|4|3|bold"]],
  ["ratings and right poles", [0, 1], "5|5|b", ["warm|1|5|5|b", "shy|5|4|3|bold"]],
  ["ratings past both edges", [1, 2], "1|2\n3|NA", ["warm|1|2|3||cold", "shy|5|4|1|2|bold", "|||3||"]],
  ["gaps, for which it does not grow", [1, 1], "1||\n||\n", ["warm|1|2|3|cold", "shy|5|1||bold"]],
  ["rows that end in spare cells", POLE, "a|1|1|1|b||\n||||||\n", ["a|1|1|1|b", "shy|5|4|3|bold"]],
])("%s", (_, place, text, rows) => {
  const { grid } = pasted(FULL, place, text);
  expect(rowsOf(grid)).toEqual(rows);
  expect(grid.constructs[0].triad).toEqual([1, 2, 3]);
});

describe("a whole table", () => {
  const BODY = "warm|1|2|cold\r\nshy||4|bold\r\n";

  test.each(["|Ann|Bo|", "1|Ann|Bo|5", "Emergent|Ann|Bo|Implicit", "Ann|Bo"])(
    "under %j fills an empty grid from any of its first cells",
    (header) => {
      for (const place of [NAME, POLE, RATING]) {
        const { grid } = pasted(EMPTY, place, `${header}\r\n${BODY}`);
        expect([grid.elements, rowsOf(grid)]).toEqual([
          ["Ann", "Bo"],
          ["warm|1|2|cold", "shy||4|bold"],
        ]);
      }
    },
  );

  test("brings its scale and its preferred poles", () => {
    const { grid, message } = pasted(
      EMPTY,
      NAME,
      "0|Ann|Bo|7|preferred\nwarm|0|7|cold|left\nshy|3|4|bold|1\nold|1|1|new|",
    );
    expect(grid.scale).toEqual({ min: 0, max: 7 });
    expect(grid.constructs.map(({ preferred }) => preferred)).toEqual(["left", "right", null]);
    expect(message).toBe(
      "Pasted 2 names, 6 poles, 6 ratings and 2 preferences. The grid now has 3 constructs and 2 elements. The scale is now 0 to 7.",
    );
  });

  test("may number its elements, or have no ratings yet", () => {
    expect(pasted(EMPTY, POLE, `|1|2|\n${BODY}`).grid.elements).toEqual(["1", "2"]);
    const { grid } = pasted(EMPTY, POLE, "|Ann|Bo|\nwarm|||cold");
    expect([grid.elements, rowsOf(grid)]).toEqual([["Ann", "Bo"], ["warm|||cold"]]);
  });
});

test.each([
  [
    "a rating off the scale",
    RATING,
    "1|2\n3|7",
    [1, 1],
    "“7”, for construct 2 and element 2, is not a rating from 1 to 5.",
  ],
  ["one beyond the edge", [1, 2], "1|9|9", [1, 2], "element 4, is not a rating from 1 to 5. Nor is 1 other cell."],
  ["a word before ratings", RATING, "x|2|3", RATING, "“x”"],
  ["a word after too few ratings", RATING, "1|2|x", [0, 2], "“x”"],
  ["a word over a column of ratings", RATING, "x\n2", RATING, "“x”"],
  ["a word among a row's ratings", POLE, "a|1|x|3|b", [0, 1], "“x”"],
  ["ratings in a pole", POLE, "1|2\n3|4", POLE, "not clear"],
  ["ratings in the names", NAME, "1|2\n3|4", NAME, "not clear"],
  ["a row of names in a pole", POLE, "Ann|Bo|Cy|Di", POLE, "not clear"],
  ["poles in a name", NAME, "a|b\nc|d", NAME, "not clear"],
  ["a column for each construct", NAME, "|warm:cold|shy:bold\nAnn|1|2\nBo|2|3", NAME, "use Open"],
  ["rows that rate other elements", [1, -1], "|Bo|Ann|Cy|\na|1|2|3|b", [1, -1], "“Bo” where the grid has “Ann”"],
  ["a scale that leaves ratings out", POLE, "0|Ann|Bo|Cy|1\na|1|0|1|b", POLE, "the grid has a rating of 5"],
  ["a scale that runs backwards", NAME, "5|Ann|Bo|Cy|1\na|1|2|1|b", NAME, "must be the lower"],
  ["too many poles", POLE, "a\n".repeat(501), POLE, "501 constructs"],
  ["too long a name", NAME, `a|${"b".repeat(501)}`, NAME, "longer than 500 characters"],
])("%s is refused, with the reason at its cell", (_, place, text, at, reason) => {
  expect(pasted(FULL, place, text)).toEqual({ at, message: expect.stringContaining(reason) });
});

test("whatever is pasted, the grid is valid and has every word below the first row, or nothing changes", () => {
  const blocks = fc.array(fc.array(fc.constantFrom("", "1", "2", "5", "word"), { minLength: 1, maxLength: 5 }), {
    minLength: 1,
    maxLength: 4,
  });
  const places = fc.constantFrom(TITLE, NAME, POLE, RATING, [-1, 2], [1, 1], [1, 3], [1, -1]);
  fc.assert(
    fc.property(blocks, places, fc.constantFrom(EMPTY, FULL), (block, place, old) => {
      const cells = block.map((row, i) => row.map((cell, j) => (cell === "word" ? `w${i}x${j}` : cell)));
      const { grid = null } = paste(old, place, cells, ENGLISH);
      if (!grid) return;
      expect(checkGrid(grid)).toEqual(grid);
      for (const cell of cells.slice(1).flat()) if (cell[0] === "w") expect(JSON.stringify(grid)).toContain(cell);
    }),
    { numRuns: 3000 },
  );
});

test("a header that names the poles is a header, also over numbered elements", () => {
  const { grid } = pasted(EMPTY, POLE, "Left pole|1|2|3|Right pole\nwarm|1|2|3|cold\nshy|3|2|1|bold");
  expect(rowsOf(grid)).toEqual(["warm|1|2|3|cold", "shy|3|2|1|bold"]);
});

test.each(["me|boss|rival\nAnn|Bo|Cy", "me|Ann\nboss|Bo\nrival|Cy"])(
  "role titles come with their names: %j",
  (text) => {
    expect(pasted(EMPTY, TITLE, text).grid).toMatchObject({
      roleTitles: ["me", "boss", "rival"],
      elements: FULL.elements,
    });
  },
);

test("a table on another scale is refused where the scale is the page's", () => {
  const cells = pastedCells("1\tA\tB\tC\t7\nwarm\t1\t2\t3\tcold");
  expect([false, true].map((keeps) => paste(EMPTY, NAME, cells, ENGLISH, keeps).grid?.scale.max)).toEqual([
    7,
    undefined,
  ]);
});
