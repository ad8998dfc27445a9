import { WORDS } from "../../wording.js";

export const OPTION_WORDS = {
  figure: [WORDS.shell.display[0], undefined, { map: "Map of the elements", changes: "Changes in ratings" }],
  title: WORDS.shell.heading,
} as const;

export const COMPARE_WORDS = {
  pickers: [["First grid"], ["Second grid"]],
  tables: { changes: "CSV of changes", elements: "CSV of elements", summary: "CSV of the summary" },
  self: "The self in both grids",
  measure: "Figure",
  guide: [
    "Elements and constructs are matched by name, whatever their order or direction.",
    "The map puts both grids’ elements in one space. A long arrow is an element that is now seen differently, in relation to the others. It needs no shared construct.",
    "The changes show each rating on the shared constructs, and how far it moved.",
  ],
} as const;
