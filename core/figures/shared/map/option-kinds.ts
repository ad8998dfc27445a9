import * as z from "zod/mini";
import { readNumber, readNumberList } from "../../../grid/option-text.js";
import { custom, type Description, NUMBER_LIST, type Option, readColor } from "../../../options/kinds.js";
import { listed, msg } from "../../../text/message.js";

/** Which items to show. */
export type Shown = "all" | "none" | readonly number[];

export function shownOption(description: Description): Option<Shown> {
  const expected = msg("all, none or a list of numbers such as 1,3,5-8");
  return custom<Shown>(
    { description, expected, type: "string", words: ["all", "none"] },
    z.union([z.enum(["all", "none"]), NUMBER_LIST]),
    (text) => {
      const word = text.trim().toLowerCase();
      if (word === "all" || word === "true") return "all";
      return word === "none" || word === "false" ? "none" : readNumberList(text);
    },
  );
}

/** One value, or the two ends of a ramp. */
export type Ramp<Value> = Value | readonly Value[];

/** One colour or two. A comma inside `rgb(…)` does not separate them. */
export function colorRampOption(description: Description): Option<Ramp<string>> {
  const expected = msg("a colour such as navy or 1a6fb0, or two with a comma between them");
  const color = z.pipe(z.pipe(z.string(), z.transform(readColor)), z.string());
  return custom<Ramp<string>>(
    { description, expected, type: "string" },
    z.array(color).check(z.minLength(1), z.maxLength(2)),
    (text) => (text.length > 100 ? undefined : text.split(/,(?![^(]*\))/)),
  );
}

/** A few numbers within a range, separated by commas. `counts` says how many there may be. */
export function numbersOption(
  description: Description,
  { min, max }: { readonly min: number; readonly max: number },
  counts: readonly number[],
): Option<Ramp<number>> {
  const expected = msg("{counts} numbers from {min} to {max}, separated by commas", {
    counts: listed(counts, "or"),
    min,
    max,
  });
  const number = z.number().check(z.gte(min), z.lte(max));
  const value = z.union([number, z.array(number)]).check(z.refine((given) => counts.includes([given].flat().length)));
  return custom<Ramp<number>>({ description, expected, type: "string" }, value, (text) =>
    text.split(",").map(readNumber),
  );
}
