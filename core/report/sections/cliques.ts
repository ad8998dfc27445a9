import { cliqueTable } from "../../analysis/cliques/clique-table.js";
import { crowdedNetwork } from "../../analysis/cliques/clique-warnings.js";
import { tensionsOf } from "../../analysis/cliques/clique-words.js";
import type { CliqueResult } from "../../analysis/cliques/find-cliques.js";
import { isTension } from "../../analysis/cliques/orientation.js";
import { chanceSentence, countTensions, shuffleSentence } from "../../analysis/cliques/sentences.js";
import { drawCliqueFigure } from "../../figures/cliques/draw-cliques.js";
import { drawCliques } from "../../figures/cliques/network/draw-network.js";
import { at } from "../../grid/at.js";
import { constructLabel } from "../../grid/grid.js";
import { counted, listed } from "../../grid/wording.js";
import type { Analyses } from "../analyses.js";
import { type Block, leftOut, notice, numberColumn, paragraph, type Section, textColumn } from "../content.js";
import type { ReportSettings } from "../options.js";
import { figure } from "./figure.js";
import { interpretationBlocks } from "./interpretation.js";
import { matrix } from "./matrix.js";
import { tinter } from "./tints.js";

const MOST_MEMBERS = 600;
const MOST_DRAWN = 80;

/** The largest cliques, as many as have `MOST_MEMBERS` between them. */
function listable({ cliques }: CliqueResult): CliqueResult["cliques"] {
  let members = 0;
  return cliques.filter(({ constructs }) => {
    members += constructs.length;
    return members <= MOST_MEMBERS;
  });
}

/** "3 8" as "3, 8". One number alone is a number, or a spreadsheet would flag it. */
function numberList(spaced: string | number | null | undefined): string | number | null {
  return typeof spaced === "string" ? Number(spaced) || spaced.replaceAll(" ", ", ") : null;
}

function cliqueBlocks(result: CliqueResult): Block[] {
  if (result.cliques.length === 0) {
    return [
      paragraph(
        `At ${counted(result.minMatches, "match", "matches")} there is no clique of ${result.options.minCliqueSize} or more constructs. The table of thresholds shows what other values give.`,
      ),
    ];
  }
  const cliques = listable(result).map((clique) => ({ ...clique, tensions: tensionsOf(result.grid, clique) }));
  const unsettled = cliques.flatMap(({ consistent }, k) => (consistent ? [] : [k + 1]));
  const isNamed = cliques.some(({ name }) => name);
  const isTense = cliques.some(({ tensions }) => tensions.length > 0);
  const partial = `Only the ${counted(cliques.length, "largest clique")} of ${result.cliques.length} are listed. All are available as /v1/cliques.csv.`;
  return [
    paragraph(
      "A clique is a set of constructs that all sort the elements in the same way, or in opposite ways. Read its poles together and ask what they have in common for this person.",
    ),
    ...(cliques.length < result.cliques.length ? [notice(partial)] : []),
    {
      kind: "table",
      title: "Cliques by number",
      note: `The weakest match is the highest threshold at which a clique holds together.${isTense ? " A tension is a pair in which one construct's preferred pole comes with the other's unwanted pole." : ""}`,
      columns: [
        numberColumn("Clique"),
        numberColumn("Size"),
        textColumn("Constructs"),
        ...(isTense ? [textColumn("Tensions")] : []),
        numberColumn("Weakest match"),
        ...(isNamed ? [textColumn("Name")] : []),
      ],
      rows: cliques.map((clique, k) => {
        const tensions = clique.tensions.map(([a, b]) => `${a} with ${b}`);
        return [
          k + 1,
          clique.constructs.length,
          clique.constructs.join(", "),
          ...(isTense ? [listed(tensions, "and", 24) || "none"] : []),
          clique.weakestMatch,
          ...(isNamed ? [clique.name ?? null] : []),
        ];
      }),
    },
    {
      kind: "table",
      title: "Cliques with their poles",
      note: `Within a clique the poles under “Pole” go together, and so do their opposites.${unsettled.length ? ` No choice of poles agrees with every relation in ${unsettled.length > 1 ? "cliques" : "clique"} ${listed(unsettled)}, so the best fit is shown.` : ""}`,
      columns: [
        numberColumn("Clique"),
        numberColumn("Construct"),
        ...["Pole", "Opposite pole", "Pole is preferred", ...(isTense ? ["In tension with"] : [])].map(textColumn),
      ],
      rows: cliqueTable({ ...result, cliques })
        .slice(1)
        .map((row) => [...row.slice(0, 5), ...(isTense ? [numberList(row[5])] : [])]),
      grouped: true,
    },
  ];
}

const LABELS = [
  ["poles", "with their poles"],
  ["full", "with labels as running text"],
  ["numbers", "by number"],
] as const;

function diagramBlocks(result: CliqueResult, settings: ReportSettings): Block[] {
  const { constructs, inCliques } = result.summary;
  const draw = (show: "all" | "cliques", subject: string, count: number): Block[] => {
    if (count === 0) return [paragraph("There is no clique, so there are no diagrams of the cliques alone.")];
    if (count > MOST_DRAWN) {
      return [
        leftOut(subject, `a diagram of more than ${MOST_DRAWN} cannot be read on a page`, `cliques.svg?show=${show}`),
      ];
    }
    return LABELS.map(([labels, words]) =>
      figure(`${subject}, ${words}`, `cliques.svg?show=${show}&labels=${labels}`, () =>
        drawCliques(result, { ...settings, show, labels, pins: labels === "poles" ? settings.pins : undefined }),
      ),
    );
  };
  const overlaps = (): Block =>
    figure(
      "Which construct is in which clique",
      "cliques.svg?figure=matrix",
      () => drawCliqueFigure(result, { ...settings, figure: "matrix" }),
      crowdedNetwork(result.cliques).length === 0,
    );
  return [
    ...draw("all", "All constructs", constructs),
    ...draw("cliques", "Constructs in cliques", inCliques),
    ...(result.cliques.length > 1 ? [overlaps()] : []),
  ];
}

function matrixBlocks(result: CliqueResult, settings: ReportSettings): Block[] {
  const { grid, reversed, minMatches, relations } = result;
  const tint = tinter(settings);
  const shared = { noun: "Construct", labels: grid.constructs.map(constructLabel) } as const;
  // Red would raise an alarm over poles that merely stand the other way round.
  const isRed = (i: number, j: number): boolean => at(relations, i)[j] === -1 && isTension(grid, i + 1, j + 1);
  const byRelation = (_: number, i: number, j: number): string | undefined =>
    at(relations, i)[j] ? tint(isRed(i, j) ? -0.75 : 0.75) : undefined;
  const colors = `Related pairs are shaded${settings.theme !== "print" && countTensions(result) > 0 ? ", and tensions are red" : ""}.`;
  const turned =
    reversed.length > 0
      ? ` To put the preferred poles on the right, ${reversed.length > 1 ? "constructs" : "construct"} ${listed(reversed, "and", 60)} ${reversed.length > 1 ? "are" : "is"} reversed here.`
      : "";
  return [
    paragraph(
      `Two constructs match on an element if it lies at the left pole of both, or at the right pole of both. ${colors}${turned}`,
    ),
    matrix({
      ...shared,
      title: "Matches",
      note: `On how many of the ${counted(grid.elements.length, "element")} two constructs match.`,
      values: result.matches,
      shade: byRelation,
      route: "cliques.csv?table=matches",
    }),
    matrix({
      ...shared,
      title: "Best matches",
      note: "The matches, or the inverse matches (elements at opposite poles) if those are more.",
      values: result.bestMatches,
      shade: byRelation,
      route: "cliques.csv?table=best-matches",
    }),
    matrix({
      ...shared,
      title: "Relations",
      note: `1: at least ${minMatches} matches. −1: at least ${minMatches} inverse matches. 0: not related.`,
      values: relations,
      shade: byRelation,
      route: "cliques.csv?table=relations",
    }),
  ];
}

function thresholdBlocks({ thresholds: { thresholds, options }, chance }: Analyses): Block[] {
  return [
    paragraph(
      `How many matches make a relation is a judgement. A lower threshold gives more relations and larger cliques, but more of them can be chance. This report uses ${options.minMatches}.`,
    ),
    paragraph(`${chanceSentence(chance)}. ${shuffleSentence(chance)}`.trim()),
    {
      kind: "table",
      title: "What each threshold gives",
      note: "The last column is how many pairs would be related, on average, if each construct's ratings were shuffled.",
      columns: [
        numberColumn("Matches needed"),
        numberColumn("Related pairs"),
        numberColumn("Cliques"),
        numberColumn("Pairs expected by chance", "tenths"),
      ],
      rows: thresholds.map(({ minMatches, relations, cliques, expectedRelations }) => [
        minMatches,
        relations,
        cliques ?? "too many",
        expectedRelations,
      ]),
      stressed: thresholds.findIndex(({ minMatches }) => minMatches === options.minMatches),
    },
  ];
}

/** The sections on interpretive clustering. */
export function cliqueSections(analyses: Analyses): Section[] {
  const { cliques, settings } = analyses;
  const section = (
    name: string,
    title: string,
    write: (result: CliqueResult, settings: ReportSettings) => Block[],
  ): Section => ({
    name,
    title,
    blocks: cliques.value ? write(cliques.value, settings) : [notice(`Left out. ${cliques.refusal}`)],
  });
  return [
    section("Cliques", "Cliques of constructs", (result) => [
      ...cliqueBlocks(result),
      ...interpretationBlocks(result, settings),
    ]),
    { name: "Thresholds", title: "The choice of threshold", blocks: thresholdBlocks(analyses) },
    section("Diagrams", "Clique diagrams", diagramBlocks),
    section("Matrices", "Matches and relations", matrixBlocks),
  ];
}
