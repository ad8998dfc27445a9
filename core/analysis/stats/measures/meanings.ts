// The further measures in words. The element imports this, so it uses no zod.
import { type Message, msg, verbatim } from "../../../text/message.js";

export const MEASURE_NAMES = [
  "slater",
  "similarity",
  "rms",
  "somers",
  "triads",
  "conflict",
  "components",
  "dependency",
] as const;

export type MeasureName = (typeof MEASURE_NAMES)[number];

/** Each measure has a table of its own name. `similarity` is that of the elements, and has a second for the constructs. */
export type MeasureTable = MeasureName | "construct-similarity";

export const MEASURE_TABLES: readonly MeasureTable[] = MEASURE_NAMES.flatMap((name) =>
  name === "similarity" ? [name, "construct-similarity"] : [name],
);

export function isMeasureTable(name: string | undefined): name is MeasureTable {
  return MEASURE_TABLES.some((table) => table === name);
}

export function measureOfTable(table: MeasureTable): MeasureName {
  return table === "construct-similarity" ? "similarity" : table;
}

/** Each table's label, its meaning in a sentence, and whom to cite. */
export const MEASURE_MEANINGS: Readonly<Record<MeasureTable, Record<"label" | "meaning" | "source", Message>>> = {
  slater: {
    label: msg("Slater distances"),
    meaning: msg(
      "How far apart two elements are, where 1 is the distance to expect in this grid: under 0.8 is near, and over 1.2 far.",
    ),
    source: verbatim("Slater 1977"),
  },
  similarity: {
    label: msg("Per cent similarity of elements"),
    meaning: msg("How closely two elements' ratings match, from 0 (at opposite ends throughout) to 100 (the same)."),
    source: verbatim("Jankowicz 2004"),
  },
  "construct-similarity": {
    label: msg("Per cent similarity of constructs"),
    meaning: msg(
      "How closely two constructs' ratings match, up to 100 (the same), with one of them reversed if that matches better.",
    ),
    source: verbatim("Jankowicz 2004"),
  },
  rms: {
    label: msg("RMS correlations"),
    meaning: msg(
      "How strongly each construct or element is related to all the others, from 0 (it stands alone) to 1: the root of its mean squared correlation.",
    ),
    source: verbatim("Fransella, Bell and Bannister 2003"),
  },
  somers: {
    label: msg("Somers' d"),
    meaning: msg(
      "How well the row's construct predicts the order of the elements on the column's, from −1 to 1; it can be stronger one way than the other.",
    ),
    source: verbatim("Somers 1962"),
  },
  triads: {
    label: msg("Imbalanced triads"),
    meaning: msg(
      "How many sets of three constructs have correlations that do not fit together, as when A goes with B and B with C, but A goes against C.",
    ),
    source: verbatim("Slade and Sheehan 1979"),
  },
  conflict: {
    label: msg("Bell's conflict"),
    meaning: msg(
      "How often an element's ratings on two constructs are at odds with how close those constructs are for the other elements.",
    ),
    source: verbatim("Bell 2004"),
  },
  components: {
    label: msg("Varimax components"),
    meaning: msg(
      "The main themes among the constructs: a loading near 1 ties a construct's right pole to a component, and one near −1 its left pole.",
    ),
    source: verbatim("Kaiser 1958"),
  },
  dependency: {
    label: msg("Dependency indices"),
    meaning: msg(
      "For a 0 and 1 grid of situations by people: how widely someone spreads their need for help, where higher figures mean more people.",
    ),
    source: verbatim("Walker, Ramsay and Bell 1988; Bell 2001"),
  },
};
