import { type Construct, constructLabel, type Scale } from "../../../core/grid/grid.js";
import { counted } from "../../../core/grid/wording.js";

export const GRID_WORDS = {
  table: "Ratings",
  name: ["Name", "Used for files, reports and links."],
  note: ["Note on the interview", "Kept with the grid, and printed in reports."],
  groups: ["Group the elements", "Adds a row of names for the biplot."],
  group: "Group",
  preferred: "Preferred",
  preferences: { "": "–", left: "left", right: "right", both: "both", none: "neither" },
  sides: { left: "left pole", right: "right pole" },
  unnamed: "unnamed",
  tools: "Actions",
  addConstruct: "Add construct",
  addElement: "Add element",
  hint: "Type in any cell. Arrow keys move, F2 edits a name, Esc cancels and Ctrl+Z undoes.",
  removed: "Removed. Undo brings it back.",
  end: (side: "left" | "right", rating: number): string => `${side === "left" ? "Left" : "Right"} pole = ${rating}`,
  element: (number: number): string => `Name of element ${number}`,
  groupOf: (number: number): string => `Group of element ${number}`,
  pole: (side: "left" | "right", number: number): string =>
    `${side === "left" ? "Left" : "Right"} pole of construct ${number}`,
  preference: (number: number): string => `Preferred pole of construct ${number}`,
  rating: (element: string, number: number, construct: Construct): string =>
    `${element} on construct ${number}, ${constructLabel(construct)}`,
  reverse: (number: number): string => `Reverse construct ${number}`,
  reversed: (number: number): string => `Construct ${number} is reversed.`,
  removeConstruct: (number: number): string => `Remove construct ${number}`,
  removeElement: (number: number, name: string): string => `Remove element ${number}, ${name}`,
  offScale: (text: string, { min, max }: Scale): string =>
    `“${text.trim().slice(0, 30)}” was not entered. Give a number from ${min} to ${max}, or nothing for a gap.`,
  tooLong: (most: number): string => `That was not entered. It may have ${most} characters at most.`,
  overflows: (rows: number, columns: number): string =>
    `Nothing was pasted: ${counted(rows, "row")} by ${counted(columns, "column")} do not fit from this cell. To paste a whole grid, use Open.`,
  guide: [
    "Each column is an element: a person, place or thing. Each row is a construct: a contrast that the person uses to tell elements apart.",
    "A low rating puts the element at the left pole. A high one, strongly shaded, puts it at the right. A hatched cell is a gap.",
    "The preferred pole, in bold, is the one the person would rather be at. Reversing a construct swaps its poles and ratings, and keeps its meaning.",
  ],
} as const;
