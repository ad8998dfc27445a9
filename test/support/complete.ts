// Some of the frozen files were written from these, so their contents must not change.

/** An invented grid with every optional field and every setting. Its first three constructs are a clique at any threshold. */
export const COMPLETE = {
  name: "Ann, week 3",
  scale: { min: 1, max: 5 },
  elements: ["Ann now", "Ann at her best", "Mum", "Jo", "Kit", "Lee", "Max"],
  groups: ["selves", "selves", "Mum's side", "", "work", "work", "work"],
  roleTitles: ["Me now", "Ideal me", "A parent", "", "A friend of Jo", "", "=A boss"],
  constructs: [
    {
      left: "warm",
      right: "cold",
      preferred: "left",
      note: "As Mum is\non Sundays",
      supplied: true,
      overall: true,
      triad: [1, 4, 6],
      category: "Warmth",
      codings: { A: "Warmth", B: "Like Mum" },
    },
    { left: "open", right: "closed", preferred: "left", triad: [2, 3, 7] },
    { left: "funny", right: "grave", preferred: "right", category: "Like Mum" },
    { left: "early", right: "late", preferred: null, codings: { B: "Warmth" } },
    { left: "tidy", right: "messy", preferred: "left", supplied: true },
  ],
  ratings: [
    [5, 1, 1, 5, 4, 2, 4],
    [4, 1, 2, 5, 5, 1, 5],
    [5, 2, 1, 4, 4, 1, 4],
    [1, 1, 5, 4, 2, 4, 2],
    [4, 2, 2, 5, 4, 1, 1],
  ],
  note: "Seen with Jo in March",
  roles: { self: 1, ideal: 2 },
  variables: { course: "nursing", age: "007" },
  cliqueNotes: [
    { constructs: [1, 2, 3], name: "Being Mum", note: "Close", settings: { minMatches: 7 }, category: "Warmth" },
    { constructs: [1, 2, 3, 5], name: "At ease", settings: { minMatches: 6, minCliqueSize: 4 } },
  ],
  settings: {
    minMatches: 7,
    minCliqueSize: 2,
    alignPoles: false,
    seed: 4,
    pins: "1:0,0;3:300,40",
    pinsWidth: 600,
    title: "Ann's week",
    others: [3, 5, 6],
    dilemmaRule: "sides",
    discrepantFrom: 3,
    congruentWithin: 0,
    minR: 0.2,
    groups: "Selves:1,2;Mum and co:3,4",
    constructGroups: "Heart:1,2;Head:4,5",
    cut: 2,
    elementCut: 3,
    dims: [1, 3],
    depthDim: 2,
    rank: 2,
    active: [1, 2, 3, 4, 5, 6],
    passive: [7],
    project: 3,
    highlight: "e4,c3",
    components: 2,
    sampleSize: 4,
  },
};

const { settings: _, ...unset } = COMPLETE;

export const COMPLETE_STUDY = {
  name: "Ann's year",
  note: "Two visits,\nwith Jo",
  categories: [{ name: "Warmth", definition: "Feeling near, as to Mum", group: "Character" }, { name: "Like Mum" }],
  grids: [
    COMPLETE,
    {
      ...unset,
      name: "Ann, week 9",
      ratings: COMPLETE.ratings.with(3, [2, 1, 5, 4, 2, 4, 2]),
      settings: { minMatches: 6 },
    },
  ],
};
