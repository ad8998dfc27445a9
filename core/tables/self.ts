import { sum } from "d3-array";
import { BANDS, type SelfAnalysis } from "../analysis/self/result.js";
import { gapOf, towardsIdeal, valuedPole } from "../analysis/self/wishes.js";
import { at } from "../grid/at.js";
import { RepGridError } from "../grid/errors.js";
import { withRemedy } from "../grid/findings.js";
import { ENGLISH } from "../text/language.js";
import { msg } from "../text/message.js";
import { NO, YES } from "./codes.js";
import { selfSummaryTable } from "./self-summary.js";
import { type Cell, coded, NAMES, NUMBERED, numberColumn, type Table, textColumn } from "./table.js";

export const SELF_TABLES = ["constructs", "identity", "dilemmas", "summary"] as const;

/** Every row of the dilemmas repeats two poles, and there can be 62,500 rows. */
const MOST_CHARACTERS = 4_000_000;

const CONSTRUCT_KINDS = {
  congruent: coded("congruent", msg("congruent")),
  discrepant: coded("discrepant", msg("discrepant")),
  neither: coded("neither", msg("neither")),
} as const;

function constructsTable({ constructs }: SelfAnalysis): Table {
  return {
    title: msg("Self, ideal and others on each construct"),
    numbered: { ...NUMBERED, key: "construct" },
    columns: [
      textColumn("left pole", msg("Left pole")),
      textColumn("right pole", msg("Right pole")),
      numberColumn("self", msg("Self")),
      numberColumn("ideal", msg("Ideal")),
      numberColumn("average other", msg("Average other"), "hundredths"),
      numberColumn("gap", msg("Difference")),
      textColumn("kind", msg("Kind")),
      textColumn("dilemmatic", msg("Dilemmatic")),
    ],
    rows: constructs.map((construct) => {
      const { left, right, self, ideal, others, kind, dilemmatic } = construct;
      const judged = kind ? [gapOf(construct), CONSTRUCT_KINDS[kind], dilemmatic ? YES : NO] : [null, null, null];
      return [left, right, self, ideal, others, ...judged];
    }),
  };
}

function band(distance: number | null): Cell {
  if (distance === null) return null;
  if (distance < BANDS.near) return coded("near", msg("near"));
  return distance > BANDS.far ? coded("far", msg("far")) : coded("between", msg("between"));
}

function identityTable({ identity, elements }: SelfAnalysis): Table {
  return {
    title: msg("The self-identity plot"),
    columns: [
      NAMES.element,
      numberColumn("distance from self", msg("Distance from self"), "hundredths"),
      numberColumn("distance from ideal", msg("Distance from ideal"), "hundredths"),
      textColumn("band for self", msg("Band for self")),
      textColumn("band for ideal", msg("Band for ideal")),
    ],
    rows: identity.map((pair, e) => [at(elements, e), ...pair, ...pair.map(band)]),
  };
}

function dilemmasTable(result: SelfAnalysis): Table {
  const rows = result.dilemmas.map(
    ({ congruent, discrepant, r }) =>
      [congruent, valuedPole(result, congruent).from, discrepant, towardsIdeal(result, discrepant).to, r] as const,
  );
  // The limit is counted in English, so that the same tables pass it in every language.
  if (sum(rows, (row) => ENGLISH.format(row[1]).length + ENGLISH.format(row[3]).length) > MOST_CHARACTERS) {
    const finding = withRemedy(
      msg("The table of {count, number} dilemmas would pass the limit of {limit, number} characters.", {
        count: rows.length,
        limit: MOST_CHARACTERS,
      }),
      msg("Raise min-r, or ask for self.json."),
      { settings: ["minR"] },
    );
    throw new RepGridError(413, "too-many-dilemmas", finding.message, [{ where: "table", ...finding }]);
  }
  return {
    title: msg("Implicative dilemmas"),
    columns: [
      numberColumn("congruent", msg("Congruent construct")),
      textColumn("valued pole", msg("Valued pole")),
      numberColumn("discrepant", msg("Discrepant construct")),
      textColumn("wished-for pole", msg("Wished-for pole")),
      numberColumn("r", msg("Correlation"), "correlation"),
    ],
    rows,
  };
}

const BUILDERS = {
  constructs: constructsTable,
  identity: identityTable,
  dilemmas: dilemmasTable,
  summary: selfSummaryTable,
};

export function selfTable(result: SelfAnalysis, name: (typeof SELF_TABLES)[number]): Table {
  return BUILDERS[name](result);
}
