import type { Grid, Study } from "../grid/grid.js";
import { constructRows } from "./construct-rows.js";

const ELEMENTS = ["Lecture", "Seminar", "Lab class", "Textbook", "Video", "Group project", "Field trip", "Exam"];

function student(number: number, rows: Parameters<typeof constructRows>[0]): Grid {
  return { name: `Student ${number}`, scale: { min: 1, max: 5 }, elements: ELEMENTS, ...constructRows(rows) };
}

/** Invented: six students rate the same ways of learning on constructs of their own. Some think of company, some of pressure. */
export const classStudy: Study = {
  name: "Ways of learning: a class of six (invented)",
  grids: [
    student(1, [
      ["I just listen", [1, 4, 5, 2, 1, 5, 5, 4], "I do something", "right"],
      ["with friends", [4, 2, 2, 5, 5, 1, 1, 5], "on my own", "left"],
      ["sticks in my mind", [4, 2, 1, 4, 5, 2, 1, 4], "gone by next week", "left"],
      ["sitting still", [1, 2, 5, 1, 1, 4, 5, 1], "moving about", "right"],
      ["fun", [4, 3, 2, 5, 2, 2, 1, 5], "a slog", "left"],
      ["at my own pace", [5, 4, 4, 1, 1, 2, 4, 5], "against the clock", "left"],
    ]),
    student(2, [
      ["nobody notices me", [1, 5, 4, 1, 1, 5, 2, 4], "on the spot", "left"],
      ["calm", [2, 4, 4, 1, 1, 5, 2, 5], "stressful", "left"],
      ["I can go over it again", [3, 5, 4, 1, 1, 4, 5, 5], "one chance", "left"],
      ["marked", [5, 4, 2, 5, 5, 1, 4, 1], "just for me", "right"],
      ["clear what to do", [1, 4, 2, 1, 1, 5, 4, 2], "vague", "left"],
      ["tiring", [4, 2, 2, 4, 5, 1, 2, 1], "restful", "right"],
    ]),
    student(3, [
      ["theory", [1, 2, 5, 1, 2, 4, 5, 1], "real life", "right"],
      ["talking it through", [5, 1, 2, 5, 5, 1, 2, 5], "silent", "left"],
      ["my mind wanders", [1, 4, 5, 2, 1, 4, 5, 5], "wide awake", "right"],
      ["one right answer", [2, 5, 2, 1, 2, 5, 4, 1], "open-ended", "right"],
      ["I get feedback", [5, 1, 1, 5, 5, 2, 2, 4], "no idea how I am doing", "left"],
      ["lonely", [2, 4, 4, 1, 1, 5, 5, 1], "sociable", "right"],
      ["surprising", [4, 2, 2, 5, 3, 2, 1, 4], "predictable", "left"],
    ]),
    student(4, [
      ["fits round my job", [4, 4, 5, 1, 1, 2, 5, 5], "fixed time", "left"],
      ["costs me money", [4, 4, 4, 1, 5, 5, 1, 4], "free", "right"],
      ["at home", [4, 5, 5, 1, 1, 2, 5, 5], "a bus ride away", "left"],
      ["worth the time", [2, 4, 2, 1, 2, 5, 4, 3], "drags on", "left"],
      ["up to me", [2, 3, 4, 1, 1, 5, 4, 1], "relying on others", "left"],
    ]),
    student(5, [
      ["hands-on", [5, 4, 1, 5, 4, 2, 1, 5], "all words", "left"],
      ["I can ask questions", [4, 1, 1, 5, 5, 2, 1, 5], "no one to ask", "left"],
      ["memorising", [2, 4, 4, 1, 2, 5, 5, 1], "understanding", "right"],
      ["a team", [5, 2, 2, 5, 5, 1, 2, 5], "everyone for themselves", "left"],
      ["dull", [2, 3, 4, 1, 4, 4, 5, 2], "exciting", "right"],
      ["needs preparing", [5, 2, 2, 4, 5, 1, 4, 1], "just turn up", "none"],
    ]),
    student(6, [
      ["safe to get it wrong", [2, 4, 3, 1, 1, 4, 1, 5], "being judged", "left"],
      ["keeps me up at night", [5, 2, 4, 5, 5, 1, 5, 1], "no worry", "right"],
      ["taking it in", [1, 4, 4, 1, 1, 5, 2, 5], "showing what I know", "none"],
      ["deadline", [4, 3, 2, 5, 5, 1, 4, 1], "no hurry", "right"],
      ["quiet", [2, 4, 4, 1, 1, 5, 5, 1], "noisy", "left"],
      ["I look forward to it", [2, 4, 3, 2, 1, 5, 1, 5], "I dread it", "left"],
    ]),
  ],
};
