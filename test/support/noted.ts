// Some of the frozen files were written from these, so their contents must not change.

/** An invented grid with every kind of note. Its first three constructs are a clique at any threshold. */
export const NOTED = {
  name: "Owner's view",
  scale: { min: 1, max: 5 },
  elements: ["Ann now", "Ann as she would be", "Mum", "Jo Smith", "Jo", "母"],
  groups: ["Ann now", "", "Mum's side", "work", "work", ""],
  constructs: [
    { left: "like Mum", right: "mumbles", preferred: "left", note: "=Mum always\nlistens" },
    { left: "warm", right: "as jo smith is", preferred: "left" },
    { left: "open", right: "closed", preferred: "right", note: "007" },
    { left: "early", right: "late", preferred: null },
  ],
  ratings: [
    [5, 1, 1, 5, 4, 2],
    [4, 1, 2, 5, 5, 1],
    [5, 2, 1, 4, 4, 1],
    [1, 1, 5, null, 2, 4],
  ],
  note: "Seen with Jo in March",
  roles: { self: 1, ideal: 2 },
  cliqueNotes: [
    { constructs: [1, 2, 3], name: "Being Mum", note: "Close, but 'too' open" },
    { constructs: [2, 4], note: "Only at a low threshold" },
  ],
};

/** A second occasion, with one rating changed, and a study of the two. */
export const LATER = { ...NOTED, name: "Later/2", ratings: NOTED.ratings.with(0, [2, 1, 1, 5, 4, 2]) };
export const NOTED_STUDY = { name: "Ann's year", grids: [NOTED, LATER] };
