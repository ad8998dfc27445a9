import { describe, expect, test } from "vitest";
import { anonymize } from "../../../core/anonymize/study.js";
import { checkStudy } from "../../../core/index.js";
import { ENGLISH } from "../../../core/text/language.js";

const gridWith = (elements, poles, more) => ({
  name: "",
  scale: { min: 1, max: 5 },
  elements,
  constructs: poles.map((left) => ({ left, right: "", preferred: null })),
  ratings: poles.map(() => elements.map(() => 1)),
  ...more,
});

const hide = (grids, others, head) => anonymize({ name: "", ...head, grids }, ENGLISH, others);
const polesOf = ({ study }) => study.grids.map(({ constructs }) => constructs.map(({ left }) => left));
const hidden = (element, pole) => polesOf(hide([gridWith([element], [pole])]))[0][0];

test.each([
  ["Sarah (sister)", "warm like Sarah", "warm like X"],
  ["Sarah (sister)", "as Sarah (sister) is", "as X is"],
  ["Tom Whitfield", "stands up to Tom", "stands up to X"],
  ["Tom Whitfield", "a WHITFIELD, tom-like", "a X, X-like"],
  ["Tom Whitfield", "Whitfield Tom", "X"],
  ["tom whitfield", "Tom's way", "X's way"],
  ["Dr Patel", "listens as Dr. Patel does", "listens as X does"],
  ["Dr. Patel", "like Mr Patel", "like Mr X"],
  ["O'Brien", "like O’Brien, OBrien or Oʼbrien", "like X, X or X"],
  ["Declan O'Rourke", "O’Rourke temper, or ORourke's", "X temper, or X's"],
  ["Obrien", "like O'Brien", "like X"],
  ["Zoë", "like Zoe", "like X"],
  ["Zoe", "like Zoe\u0308", "like X"],
  ["Müller", "MUELLER or muller", "X or X"],
  ["Łukasz Weiß", "lukasz and WEISS", "X and X"],
  ["İpek", "like ipek", "like X"],
  ["Mary-Jane van Dijk", "drives a van like Jane", "drives a van like X"],
  ["J.K.", "like JK", "like X"],
  ["P07", "a p07 type", "a X type"],
  ["My friend sarah", "like sarah", "like X"],
  ["Sarah", "Sarahs Art", "X Art"],
  ["Mark (brother)", "stands up to mark", "stands up to X"],
  ["Mark (brother)", "Mark is kind", "X is kind"],
  ["Grace now", "as kind as Grace", "as kind as X"],
  ["Rose Hill", "near rose hill", "near X"],
  ["Mark Smith", "Smith", "X"],
  ["Rose (aunt)", "Rose", "X"],
  ["sue", "misses sue", "misses X"],
  ["Mark", "mark-like", "X-like"],
  ["Peter", "peter is kind", "X is kind"],
  ["Dr Finch", "Finch listens", "X listens"],
  ["Finch", "like finch", "like X"],
  ["Finch (my boss)", "Finch listens", "X listens"],
  ["Don", "Don is kind", "X is kind"],
  ["Uncle Don", "like Don", "like X"],
  ["Van Morrison", "Van shouts", "X shouts"],
  ["An Nguyen", "like An", "like X"],
  ["Mum", "Mum listens", "X listens"],
  ["Boss", "afraid of Boss", "afraid of X"],
  ["Саша", "как саша", "как X"],
  ["田中さん", "田中のように", "Xのように"],
  ["王小明", "像小明一样", "像X一样"],
  ["김민수", "민수처럼", "X처럼"],
])("the element %s is found in “%s”", (element, pole, expected) => {
  expect(hidden(element, pole)).toBe(expected.replaceAll("X", "Element 1"));
});

test.each([
  [
    "Self",
    [
      "self-confident",
      "Self-confident",
      "Self assured",
      "SELF CENTRED",
      "Low Self Esteem",
      "Low Self esteem",
      "true to my self",
    ],
  ],
  ["Ideal self", ["near my ideal self", "ideal", "Ideal"]],
  ["Friend", ["a good friend", "A Good Friend", "Good Friend", "friendly", "friend"]],
  ["Mother", ["mother hen", "like a mother", "like my Mother"]],
  ["Sarah (sister)", ["like a sister", "Sisterly"]],
  ["Tom", ["tomboy", "bottom"]],
  ["Justin", ["just in time"]],
  ["Will", ["strong will", "willing"]],
  ["Hope", ["full of hope", "easy to hope"]],
  ["Mark", ["leaves a mark"]],
  ["Don", ["Don't care"]],
  ["Won", ["won't listen"]],
  ["An Nguyen", ["An honest man"]],
  ["Grandson", ["a good grandson"]],
  ["Keyworker", ["a good keyworker"]],
  ["Quiet Room", ["Quiet", "quiet", "Room to think"]],
  ["Young person", ["young", "Young at heart"]],
  ["Happy person", ["happy", "Happy", "Very Happy", "as happy as can be"]],
  ["Trustworthy person", ["trustworthy", "Trustworthy"]],
  ["Person I dislike", ["I dislike it", "a person"]],
  ["Home", ["feels like home"]],
  ["Busy market", ["busy", "a busy market"]],
  ["Amigo", ["buen amigo"]],
  ["A", ["A leader", "a leader"]],
  ["3", ["3 times a day"]],
  ["母", ["母语"]],
])("the element %s leaves ordinary words alone", (element, poles) => {
  expect(poles.map((pole) => hidden(element, pole))).toEqual(poles);
});

describe("the names of grids, the study and others", () => {
  test("are replaced in poles and the names of cliques, each with a number of its own", () => {
    const cliqueNotes = [{ constructs: [1], name: "Kowal at work" }];
    const grids = [
      gridWith(["home"], ["the old Joanna", "in Okafor's class"], { name: "Joanna Kowal", cliqueNotes }),
      gridWith(["home"], ["good for Anna", "like Joanna", "after a week"], { name: "anna_week2" }),
    ];
    const result = hide(grids, {}, { name: "Okafor's class" });
    expect(polesOf(result)).toEqual([
      ["the old [name 1]", "in [name 2]"],
      ["good for [name 4]", "like [name 1]", "after a week"],
    ]);
    expect(result.study.grids[0].cliqueNotes[0].name).toBe("[name 3] at work");
  });

  test("are found also where they are everyday words, in a grid's name or a variable", () => {
    const poles = ["the old Don", "good for Grace", "Mark shouts", "full of anxiety"];
    const variables = { partner: "Grace", son: "Mark", diagnosis: "anxiety" };
    expect(polesOf(hide([gridWith(["a"], poles, { name: "Don", variables })], { hints: ["anxiety grid"] }))).toEqual([
      ["the old [name 1]", "good for [name 2]", "[name 3] shouts", "full of anxiety"],
    ]);
  });

  test("do not spoil the words of a topic, nor make two categories one", () => {
    const categoriesIn = (name, ...names) =>
      hide(
        [gridWith(["a"], ["x"])],
        {},
        { name, categories: names.map((each) => ({ name: each })) },
      ).study.categories.map((each) => each.name);
    expect(categoriesIn("Trauma and Resilience", "Trauma", "Resilience")).toEqual(["Trauma", "Resilience"]);
    expect(categoriesIn("Anna and Ben", "Anna", "Ben")).toEqual(["[name 1]", "[name 2]"]);
  });

  test("a faulty setting is hidden whole, and the others stay", () => {
    const settings = {
      others: "Jolanta,Tom",
      groups: "Family:Sarah,Tom",
      highlight: "Sarah",
      dims: "1, 2",
      dilemmaRule: "sides",
    };
    expect(hide([gridWith(["Sarah", "Tom"], ["x"], { settings })]).study.grids[0].settings).toEqual({
      ...settings,
      others: "…,Element 2",
      groups: "…",
      highlight: "…",
    });
  });

  test("a part that two people share is given to neither, but a whole name is its element's", () => {
    const grid = gridWith(
      ["Jo", "Jo Smith", "Tom Lee", "Tom Ray"],
      ["like Jo", "like jo smith", "like Tom", "like Tom Ray"],
    );
    expect(polesOf(hide([grid]))).toEqual([["like Element 1", "like Element 2", "like [name 1]", "like Element 4"]]);
  });

  test("coders are numbered throughout the study, and neither they nor a variable's value stays in a category", () => {
    const coded = (codings) => ({
      ...gridWith(["a"], [""], { variables: { town: "Leeds", course: "Nursing" } }),
      constructs: [{ left: "likes nursing", right: "from Leeds", preferred: null, category: "Priya's pile", codings }],
    });
    const categories = [{ name: "Priya's pile", definition: "As Dmitri put it", group: "Leeds" }];
    const { study } = hide([coded({ Priya: "x", Dmitri: "y" }), coded({ Dmitri: "z", C: "z" })], {}, { categories });
    expect(JSON.stringify(checkStudy(study))).not.toMatch(/Priya|Dmitri|Leeds|town/);
    expect(study.grids.map(({ constructs }) => constructs[0].codings)).toEqual([
      { "Coder 1": "x", "Coder 2": "y" },
      { "Coder 2": "z", C: "z" },
    ]);
    expect(study.grids[1].constructs[0]).toMatchObject({ left: "likes nursing", category: study.categories[0].name });
  });
});

describe("an element with a role title", () => {
  test("takes it as its name, unless the title is only a name", () => {
    const roleTitles = ["Me now", "A friend", "A friend", "Kim's father", "Mother", "Lee", ""];
    const grid = gridWith(["Ann", "Sam", "Jo", "Ted", "Mother", "Lee", "Kim"], ["like Jo"], {
      roleTitles,
      roles: { self: 1 },
    });
    const [{ elements, constructs, roleTitles: titles }] = hide([grid]).study.grids;
    expect(elements).toEqual([
      "Me now",
      "A friend",
      "A friend (2)",
      "Element 7's father",
      "Mother",
      "Element 6",
      "Element 7",
    ]);
    expect([constructs[0].left, titles[3], titles[5]]).toEqual(["like A friend (2)", "Element 7's father", ""]);
  });

  test("has each grid's own title, or else the one that another grid gives it", () => {
    const grids = [{ roleTitles: ["A friend"] }, { roleTitles: ["A rival"] }, {}].map((more) =>
      gridWith(["Sam"], ["like Sam"], more),
    );
    const result = hide(grids);
    expect(result.study.grids.map(({ elements }) => elements[0])).toEqual(["A friend", "A rival", "A friend"]);
    expect(polesOf(result).flat()).toEqual(["like A friend", "like A rival", "like A friend"]);
  });

  test("keeps its number in every grid, so that two friends are not mixed up", () => {
    const friends = (elements, first = "A friend") => gridWith(elements, ["x"], { roleTitles: [first, "A friend"] });
    const { study } = hide([
      friends(["Sarah", "Tom"]),
      friends(["Tom", "Sarah"]),
      friends(["Sarah", "Tom"], "Ex-friend"),
      friends(["Kim", "Lou"]),
    ]);
    expect(study.grids.map(({ elements }) => elements)).toEqual([
      ["A friend", "A friend (2)"],
      ["A friend (2)", "A friend"],
      ["Ex-friend", "A friend (2)"],
      ["A friend", "A friend (2)"],
    ]);
  });

  test("that is its name too keeps it, unless it names someone", () => {
    const names = ["Admired person", "Pitied Person", "Ex-Flame", "Mark"];
    const [{ elements }] = hide([gridWith(names, ["x"], { roleTitles: names })]).study.grids;
    expect(elements).toEqual(names.with(3, "Element 4"));
  });

  test("is still picked by a list of others, also if the title has a comma", () => {
    const grid = gridWith(["Sam", "mother"], ["x"], {
      roleTitles: ["A friend, once", ""],
      settings: { others: "Sam, mother" },
    });
    expect(hide([grid]).study.grids[0].settings.others).toBe("A friend, once;Element 2;");
  });
});

describe("for the preview", () => {
  const grid = gridWith(
    ["Sarah", "Will"],
    ["like Sarah and Bernard", "strong will", "Works in Leeds", "like priya", "Very Kind", "at the bakery"],
  );
  const shown = (chosen) => {
    const result = hide([grid], { chosen });
    const write = ({ text, mark }) => ({ replaced: `<${text}>`, suspect: `?${text}?` })[mark] ?? text;
    return polesOf(result)[0].map((pole) => result.marked(pole).map(write).join(""));
  };

  test("what was replaced, and what looks like a name, are marked", () => {
    expect(shown()).toEqual([
      "like <Element 1> and ?Bernard?",
      "strong ?will?",
      "Works in ?Leeds?",
      "like ?priya?",
      "Very Kind",
      "at the bakery",
    ]);
  });

  test("chosen words are hidden however they are written", () => {
    expect(shown(["bernard", " will", "", "BAKERY "])).toEqual([
      "like <Element 1> and <[hidden 1]>",
      "strong <Element 2>",
      "Works in ?Leeds?",
      "like ?priya?",
      "Very Kind",
      "at the <[hidden 3]>",
    ]);
  });
});
