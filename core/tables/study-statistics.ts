// Several grids side by side, in single statistics. The element imports this, so it must not bring in zod or the code that calculates.
import type { Comparison, GridRow, SelfMeasures } from "../analysis/study/results.js";
import { gridName, SELF_MEASURES } from "../analysis/study/sentences.js";
import { msg, type Text } from "../text/message.js";
import { type Column, numberColumn, type Table, textColumn } from "./table.js";

/** One statistic of a grid: its column, and how to get its value. */
interface Statistic<Source> extends Column {
  readonly of: (source: Source) => number | null | undefined;
}

function statistic<Source>(key: string, label: Text, of: Statistic<Source>["of"], longLabel?: Text): Statistic<Source> {
  return { ...numberColumn(key, label, "fitted"), longLabel, of };
}

export const SELF_STATISTICS: readonly Statistic<{ readonly self?: SelfMeasures | null }>[] = [
  statistic("self_ideal", msg("Self ideal"), ({ self }) => self?.selfIdeal, msg("Self–ideal distance")),
  statistic("self_others", msg("Self others"), ({ self }) => self?.selfOthers, msg("Self–others distance")),
  statistic("ideal_others", msg("Ideal others"), ({ self }) => self?.idealOthers, msg("Ideal–others distance")),
  statistic("dilemmas", msg("Dilemmas"), ({ self }) => self?.dilemmas),
  statistic("pid", msg("Pid"), ({ self }) => self?.pid, msg("PID")),
  statistic("iid", msg("Iid"), ({ self }) => self?.iid, msg("IID")),
  statistic("picid", msg("Picid"), ({ self }) => self?.picid, msg("PICID")),
];

/** Statistics that belong together. A page is too narrow for all of them, so it has a table for each topic. */
interface Topic {
  readonly title: Text;
  readonly note?: Text;
  readonly statistics: readonly Statistic<GridRow>[];
}

const SIZES: Topic = {
  title: msg("Sizes and cliques"),
  statistics: [
    statistic("constructs", msg("Constructs"), (row) => row.constructs),
    statistic("elements", msg("Elements"), (row) => row.elements),
    statistic("min_matches", msg("Min matches"), (row) => row.minMatches, msg("Threshold (matches)")),
    statistic("min_correlation", msg("Min correlation"), (row) => row.minCorrelation, msg("Threshold (correlation)")),
    statistic("cliques", msg("Cliques"), ({ summary }) => summary?.cliques),
    statistic("in_cliques", msg("In cliques"), ({ summary }) => summary?.inCliques, msg("In a clique")),
    statistic("in_several", msg("In several"), ({ summary }) => summary?.inSeveral, msg("In several cliques")),
    statistic("negative_relations", msg("Negative relations"), ({ summary }) => summary?.negativeRelations),
  ],
};

const INDICES: Topic = {
  title: msg("Indices"),
  statistics: [
    statistic("pvaff", msg("Pvaff"), (row) => row.pvaff, msg("PVAFF")),
    statistic("bias", msg("Bias"), (row) => row.bias),
    statistic("variability", msg("Variability"), (row) => row.variability),
    statistic("intensity", msg("Intensity"), (row) => row.intensity),
    statistic("polarization", msg("Polarization"), (row) => row.polarization),
    statistic("bieri", msg("Bieri"), (row) => row.bieri),
  ],
};

const SELF: Topic = { title: msg("Self distances and dilemmas"), statistics: SELF_STATISTICS };

const VARIANT = msg(
  "A grid with a threshold of correlation has its cliques from our variant of interpretive clustering, which correlates the ratings where the original method counts matches.",
);

function topicsOf(grids: readonly GridRow[]): Topic[] {
  // A relation that no grid uses has no column, so a study by matches has the columns that programs rely on.
  const correlated = grids.filter(({ minCorrelation }) => minCorrelation !== null).length;
  const unused = correlated === 0 ? "min_correlation" : correlated === grids.length && "min_matches";
  const note = correlated > 0 ? VARIANT : undefined;
  const sizes = { ...SIZES, note, statistics: SIZES.statistics.filter(({ key }) => key !== unused) };
  return grids.some(({ self }) => self) ? [sizes, INDICES, SELF] : [sizes, INDICES];
}

function topicTable(grids: readonly GridRow[], { statistics, ...words }: Topic): Table {
  return {
    ...words,
    numbered: { label: msg("Grid"), key: "grid" },
    columns: [textColumn("name", msg("Name")), ...statistics],
    rows: grids.map((row, g) => [gridName(grids, g), ...statistics.map(({ of }) => of(row) ?? null)]),
  };
}

/** A row for each grid: its size, its cliques and its indices. */
export function gridsTable(grids: readonly GridRow[]): Table {
  const statistics = topicsOf(grids).flatMap((topic) => topic.statistics);
  return topicTable(grids, { title: msg("A row for each grid"), statistics });
}

/** The same as `gridsTable`, in a narrower table for each topic. */
export function gridsTablesByTopic(grids: readonly GridRow[]): Table[] {
  return topicsOf(grids).map((topic) => topicTable(grids, topic));
}

/** A column for each of two grids. There is no table unless their self and ideal are known. */
export function selfComparisonTable({ self, grids }: Comparison): Table | null {
  const names = grids.map((_, g) => gridName(grids, g));
  return (
    self && {
      title: msg("The self in both grids"),
      columns: [textColumn("figure", msg("Measure")), ...names.map((name) => numberColumn(name, name, "fitted"))],
      rows: SELF_MEASURES.map(([key, label]) => [label, ...self.map((measures) => measures?.[key] ?? null)]),
    }
  );
}
