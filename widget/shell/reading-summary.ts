// One sentence that says what was read from a file, and what had to be guessed.
import type { Warning } from "../../core/grid/findings.js";
import type { Grid } from "../../core/grid/grid.js";
import { joined, listed, type Message, msg } from "../../core/text/message.js";

type Clause = (subjects: readonly string[], grid: Grid) => Message;

const some = (subjects: readonly string[]): Message => listed(subjects, "and", 4);

/** The clause for each guess, by its warning's code. The start of the sentence already covers those that have none. */
const GUESSES: Readonly<Record<string, Clause | undefined>> = {
  "poles-swapped": undefined,
  "scale-from-corners": undefined,
  "poles-split": undefined,
  "columns-ignored": (subjects) =>
    msg(
      "{count, plural, =0 {the column without ratings was} one {the column {names} was} other {the columns {names} were}} left out",
      { count: subjects.length, names: some(subjects) },
    ),
  "rows-ignored": (subjects) =>
    msg(
      "{count, plural, =0 {the row without ratings was} one {the row {names} was} other {the rows {names} were}} left out",
      { count: subjects.length, names: some(subjects) },
    ),
  "possible-summary": (subjects) => msg("{names} may be statistics, but counted as ratings", { names: some(subjects) }),
  "layout-guessed": (_, { elements: [name = ""] }) => msg("the first element is {name}", { name }),
  "header-joined": () => msg("the heading takes two rows"),
  "preferred-from-corners": () => msg("the headings say which pole is preferred"),
  "ratings-labelled": () => msg("words beside the ratings were dropped"),
  "survey-read": () => msg("each response to the survey is a grid"),
  "several-grids": () => msg("each participant has a grid"),
};

/** Whether a warning is about a guess that its advice can undo. */
export function isGuess({ code, advice }: Warning): boolean {
  return !!advice && Object.hasOwn(GUESSES, code);
}

export function readingSummary(grid: Grid, guesses: readonly Warning[]): Message {
  const {
    elements,
    constructs,
    scale: { min, max },
  } = grid;
  const { left, right } = constructs[0] ?? {};
  const all = [
    ...(left && right ? [msg("{min} means {left} and {max} means {right}", { min, left, max, right })] : []),
    ...guesses.flatMap(({ code, subjects = [] }) => GUESSES[code]?.(subjects, grid) ?? []),
  ];
  const clauses = [...new Map(all.map((clause) => [JSON.stringify(clause), clause])).values()];
  return msg(
    "We read {elements, plural, one {# element} other {# elements}} and {constructs, plural, one {# construct} other {# constructs}}{hasClauses, select, true {; {clauses}} other {}}.",
    {
      elements: elements.length,
      constructs: constructs.length,
      hasClauses: clauses.length > 0,
      clauses: joined(clauses, "; "),
    },
  );
}
