export const DRAWER_WORDS = {
  scope: {
    single: ["Only the grid on show", "Leaves out the other grids."],
    nameless: ["Without names", "Replaces the elements’ names and leaves out all notes."],
    preview: "Names are hidden, and this is what others will get. Poles may still identify someone, so check them.",
    poles: "Poles",
    elements: "Elements",
    others: "Other labels",
  },
} as const;
