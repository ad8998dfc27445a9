import { sum } from "d3-array";
import { at } from "../../grid/at.js";
import { RepGridError } from "../../grid/errors.js";
import type { Table } from "../../grid/table.js";
import { thousands } from "../../grid/wording.js";
import { BANDS, type SelfResult } from "./result.js";
import { gapOf, towardsIdeal, valuedPole } from "./wishes.js";

export const SELF_TABLES = ["constructs", "identity", "dilemmas", "summary"] as const;

/** Every row of the dilemmas repeats two poles, and there can be 62,500 rows. */
const MOST_LETTERS = 4_000_000;

function band(distance: number | null): string | null {
  return distance === null ? null : distance < BANDS.near ? "near" : distance > BANDS.far ? "far" : "between";
}

function dilemmaRows(result: SelfResult): Table {
  const rows = result.dilemmas.map(
    ({ congruent, discrepant, r }) =>
      [congruent, valuedPole(result, congruent).from, discrepant, towardsIdeal(result, discrepant).to, r] as const,
  );
  if (sum(rows, (row) => row[1].length + row[3].length) <= MOST_LETTERS) return rows;
  const plain = `The table of ${thousands(rows.length)} dilemmas would pass the limit of ${thousands(MOST_LETTERS)} characters.`;
  const message = `${plain} Raise min-r, or ask for self.json.`;
  throw new RepGridError(413, "too-many-dilemmas", message, [{ where: "table", message, plain, settings: ["minR"] }]);
}

/** The distances, correlations and indices, each with its name in print, its value and its meaning. */
export function summaryRows({
  distances,
  correlations,
  dilemmas,
  indices,
}: SelfResult): [string, number | null, string][] {
  const pairs = [
    ["selfIdeal", "self and ideal"],
    ["selfOthers", "self and others"],
    ["idealOthers", "ideal and others"],
  ] as const;
  const rows = (noun: string, values: typeof distances, meaning: string): [string, number | null, string][] =>
    pairs.map(([key, label]) => [`${noun} of ${label}`, values[key], meaning]);
  return [
    ...rows("Distance", distances, "From 0 (the same ratings) to 1 (opposite ends throughout)."),
    ...rows("Correlation", correlations, "Cohen's rc, from −1 (opposite) to 1 (alike)."),
    ["Dilemmas", dilemmas.length, "The number of implicative dilemmas."],
    ["PID", indices.pid, "The share of all pairs of constructs that are dilemmas."],
    ["IID", indices.iid, "Their intensity: 100 times their mean correlation."],
    ["PICID", indices.picid, "Both together: PID times IID."],
  ];
}

/** One of the tables of `self.csv`, with a header row. */
export function selfTable(result: SelfResult, name: (typeof SELF_TABLES)[number]): Table {
  switch (name) {
    case "constructs":
      return [
        ["construct", "left pole", "right pole", "self", "ideal", "average other", "gap", "kind", "dilemmatic"],
        ...result.constructs.map((construct, i) => {
          const { left, right, self, ideal, others, kind, dilemmatic } = construct;
          const judged = kind ? [gapOf(construct), kind, dilemmatic ? "yes" : "no"] : [null, null, null];
          return [i + 1, left, right, self, ideal, others, ...judged];
        }),
      ];
    case "identity":
      return [
        ["element", "distance from self", "distance from ideal", "band for self", "band for ideal"],
        ...result.identity.map((pair, e) => [at(result.elements, e), ...pair, ...pair.map(band)]),
      ];
    case "dilemmas":
      return [["congruent", "valued pole", "discrepant", "wished-for pole", "r"], ...dilemmaRows(result)];
    case "summary":
      return [["figure", "value", "meaning"], ...summaryRows(result)];
  }
}
