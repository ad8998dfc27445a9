// Several grids side by side, in single figures. The element imports this, so it uses no zod and no analysis.
import type { Comparison, GridRow, SelfMeasures } from "../analysis/study/results.js";
import { gridName, SELF_MEASURES } from "../analysis/study/sentences.js";
import { msg, type Text } from "../text/message.js";
import { type Column, numberColumn, type Table, textColumn } from "./table.js";

/** One figure of a grid: its column, and how to get its value. */
interface Figure<Source> extends Column {
  readonly of: (source: Source) => number | null | undefined;
}

function figure<Source>(key: string, label: Text, of: Figure<Source>["of"], longLabel?: Text): Figure<Source> {
  return { ...numberColumn(key, label, "fitted"), longLabel, of };
}

export const SELF_FIGURES: readonly Figure<{ readonly self?: SelfMeasures | null }>[] = [
  figure("self_ideal", msg("Self ideal"), ({ self }) => self?.selfIdeal, msg("Self–ideal distance")),
  figure("self_others", msg("Self others"), ({ self }) => self?.selfOthers, msg("Self–others distance")),
  figure("ideal_others", msg("Ideal others"), ({ self }) => self?.idealOthers, msg("Ideal–others distance")),
  figure("dilemmas", msg("Dilemmas"), ({ self }) => self?.dilemmas),
  figure("pid", msg("Pid"), ({ self }) => self?.pid, msg("PID")),
  figure("iid", msg("Iid"), ({ self }) => self?.iid, msg("IID")),
  figure("picid", msg("Picid"), ({ self }) => self?.picid, msg("PICID")),
];

/** Figures that belong together. A page is too narrow for all of them, so it has a table for each topic. */
interface Topic {
  readonly title: Text;
  readonly figures: readonly Figure<GridRow>[];
}

const SIZES: Topic = {
  title: msg("Sizes and cliques"),
  figures: [
    figure("constructs", msg("Constructs"), (row) => row.constructs),
    figure("elements", msg("Elements"), (row) => row.elements),
    figure("min_matches", msg("Min matches"), (row) => row.minMatches, msg("Threshold")),
    figure("cliques", msg("Cliques"), ({ summary }) => summary?.cliques),
    figure("in_cliques", msg("In cliques"), ({ summary }) => summary?.inCliques, msg("In a clique")),
    figure("in_several", msg("In several"), ({ summary }) => summary?.inSeveral, msg("In several cliques")),
    figure("negative_relations", msg("Negative relations"), ({ summary }) => summary?.negativeRelations),
  ],
};

const INDICES: Topic = {
  title: msg("Indices"),
  figures: [
    figure("pvaff", msg("Pvaff"), (row) => row.pvaff, msg("PVAFF")),
    figure("bias", msg("Bias"), (row) => row.bias),
    figure("variability", msg("Variability"), (row) => row.variability),
    figure("intensity", msg("Intensity"), (row) => row.intensity),
    figure("polarization", msg("Polarization"), (row) => row.polarization),
    figure("bieri", msg("Bieri"), (row) => row.bieri),
  ],
};

const SELF: Topic = { title: msg("Self distances and dilemmas"), figures: SELF_FIGURES };

function topicsOf(grids: readonly GridRow[]): Topic[] {
  return grids.some(({ self }) => self) ? [SIZES, INDICES, SELF] : [SIZES, INDICES];
}

function topicTable(grids: readonly GridRow[], { title, figures }: Topic): Table {
  return {
    title,
    numbered: { label: msg("Grid"), key: "grid" },
    columns: [textColumn("name", msg("Name")), ...figures],
    rows: grids.map((row, g) => [gridName(grids, g), ...figures.map(({ of }) => of(row) ?? null)]),
  };
}

/** A row for each grid: its size, its cliques and its indices. */
export function gridsTable(grids: readonly GridRow[]): Table {
  const figures = topicsOf(grids).flatMap((topic) => topic.figures);
  return topicTable(grids, { title: msg("A row for each grid"), figures });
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
      columns: [textColumn("figure", msg("Figure")), ...names.map((name) => numberColumn(name, name, "fitted"))],
      rows: SELF_MEASURES.map(([key, label]) => [label, ...self.map((measures) => measures?.[key] ?? null)]),
    }
  );
}
