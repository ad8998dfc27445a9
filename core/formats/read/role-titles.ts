// An earlier release's interview kept its role prompts only in the grid's note, as a line "prompt: name" for each.
import type { Grid } from "../../grid/grid.js";
import { LIMITS } from "../../grid/limits.js";
import { msg } from "../../text/message.js";
import type { Reading } from "./contents.js";

/** The prompts, if the whole note is such lines for the first elements, in their order. */
export function promptsIn({ note = "", elements }: Grid): string[] | undefined {
  const prompts = note.split("\n").map((line, e) => {
    const ending = `: ${elements[e]}`;
    return elements[e] && line.endsWith(ending) ? line.slice(0, -ending.length) : "";
  });
  const isPrompt = (text: string): boolean => text !== "" && text === text.trim() && text.length <= LIMITS.labelLength;
  return prompts.length > 1 && prompts.every(isPrompt) ? prompts : undefined;
}

/** Gives a grid without role titles those that its note lists. */
export function withTitlesFromNote(reading: Reading): Reading {
  const { grid, warnings } = reading;
  const prompts = grid.roleTitles ? undefined : promptsIn(grid);
  if (!prompts) return reading;
  // It names no grid and no title, so that a study gives it once.
  const message = msg(
    "The role titles were taken from the grid's note, where an earlier interview listed its prompts.",
  );
  return {
    ...reading,
    grid: { ...grid, roleTitles: grid.elements.map((_, e) => prompts[e] ?? "") },
    warnings: [...warnings, { code: "titles-from-note", message }],
  };
}
