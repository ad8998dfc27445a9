import { crowdedNetwork } from "../../analysis/cliques/clique-warnings.js";
import { correlationText, tensionsOf, thresholdPhrase } from "../../analysis/cliques/clique-words.js";
import type { CliqueResult } from "../../analysis/cliques/find-cliques.js";
import { relationOf } from "../../analysis/cliques/relation.js";
import { chanceSentence, countTensions, shuffleSentence } from "../../analysis/cliques/sentences.js";
import { drawCliques } from "../../figures/cliques/draw-cliques.js";
import { drawNetwork } from "../../figures/cliques/network/draw-network.js";
import { cliquesTable, membersTable, thresholdsTable } from "../../tables/cliques.js";
import { PAIR_TABLES, pairsGuide, pairTable } from "../../tables/pairs.js";
import type { Language } from "../../text/language.js";
import { msg, sentences, type Text } from "../../text/message.js";
import type { Analyses } from "../analyses.js";
import { type Block, leftOut, notice, paragraph, type Section, sectionLeftOut, tableBlock } from "../content.js";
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

function cliqueBlocks(result: CliqueResult): Block[] {
  const { grid, options } = result;
  const total = result.cliques.length;
  if (total === 0) {
    return [
      paragraph(
        msg(
          "At {threshold} there is no clique of {size} or more constructs. The table of thresholds shows what other values give.",
          { threshold: thresholdPhrase(result), size: options.minCliqueSize },
        ),
      ),
    ];
  }
  const cliques = listable(result).map((clique) => ({ ...clique, tensions: tensionsOf(grid, clique) }));
  const partial = msg(
    "Only the {count, plural, one {# largest clique} other {# largest cliques}} of {total} are listed. All are available as /v1/cliques.csv.",
    { count: cliques.length, total },
  );
  // Names and notes are left out here, since each clique's own paragraph has them.
  const members = membersTable(grid, cliques, {
    tensions: cliques.some(({ tensions }) => tensions.length > 0),
    notes: false,
  });
  return [
    paragraph(
      msg(
        "A clique is a set of constructs that all sort the elements in the same way, or in opposite ways. Read its poles together and ask what they have in common for this person.",
      ),
    ),
    ...(cliques.length < total ? [notice(partial)] : []),
    tableBlock(cliquesTable(cliques)),
    tableBlock(members),
  ];
}

/** The titles of the diagrams, by the options `show` and `labels`. */
const DIAGRAMS = {
  all: [
    ["poles", msg("All constructs, with their poles")],
    ["full", msg("All constructs, with labels as running text")],
    ["numbers", msg("All constructs, by number")],
  ],
  cliques: [
    ["poles", msg("Constructs in cliques, with their poles")],
    ["full", msg("Constructs in cliques, with labels as running text")],
    ["numbers", msg("Constructs in cliques, by number")],
  ],
} as const;

function diagramBlocks(result: CliqueResult, settings: ReportSettings, language: Language): Block[] {
  const { constructs, inCliques } = result.summary;
  const draw = (show: keyof typeof DIAGRAMS, title: Text, count: number): Block[] => {
    if (count === 0) return [paragraph(msg("There is no clique, so there are no diagrams of the cliques alone."))];
    if (count > MOST_DRAWN) {
      const why = msg("{title}: left out, since a diagram of more than {limit} cannot be read on a page.", {
        title,
        limit: MOST_DRAWN,
      });
      return [leftOut(why, `cliques.svg?show=${show}`)];
    }
    return DIAGRAMS[show].map(([labels, title]) => {
      const pins = labels === "poles" ? settings.pins : undefined;
      return figure(title, `cliques.svg?show=${show}&labels=${labels}`, () =>
        drawNetwork(result, { ...settings, show, labels, pins }, language),
      );
    });
  };
  const overlaps = (): Block =>
    figure(
      msg("Which construct is in which clique"),
      "cliques.svg?figure=matrix",
      () => drawCliques(result, { ...settings, figure: "matrix" }, language),
      crowdedNetwork(result.cliques).length === 0,
    );
  return [
    ...draw("all", msg("All constructs"), constructs),
    ...draw("cliques", msg("Constructs in cliques"), inCliques),
    ...(result.cliques.length > 1 ? [overlaps()] : []),
  ];
}

function matrixBlocks(result: CliqueResult, settings: ReportSettings): Block[] {
  const tint = tinter(settings);
  return [
    paragraph(pairsGuide(result, settings.theme !== "print" && countTensions(result) > 0)),
    ...PAIR_TABLES[relationOf(result)].map((name) =>
      matrix(pairTable(result, name), `cliques.csv?table=${name}`, tint),
    ),
  ];
}

function thresholdBlocks({ thresholds, chance }: Analyses): Block[] {
  const { minMatches, minCorrelation } = thresholds.options;
  return [
    paragraph(
      minMatches === undefined
        ? msg(
            "How strong a correlation makes a relation is a judgement. A lower threshold gives more relations and larger cliques, but more of them can be chance. This report uses {r}.",
            { r: correlationText(minCorrelation) },
          )
        : msg(
            "How many matches make a relation is a judgement. A lower threshold gives more relations and larger cliques, but more of them can be chance. This report uses {minMatches}.",
            { minMatches },
          ),
    ),
    paragraph(sentences(chanceSentence(chance), shuffleSentence(chance))),
    tableBlock(thresholdsTable(thresholds)),
  ];
}

/** The sections on interpretive clustering. */
export function cliqueSections(analyses: Analyses): Section[] {
  const { cliques, settings, language } = analyses;
  const blocksOf = (...writers: (typeof diagramBlocks)[]): Block[] => {
    const { value, error } = cliques;
    return value ? writers.flatMap((write) => write(value, settings, language)) : [sectionLeftOut(error)];
  };
  return [
    {
      id: "cliques",
      name: msg("Cliques"),
      title: msg("Cliques of constructs"),
      blocks: blocksOf(cliqueBlocks, interpretationBlocks),
    },
    {
      id: "thresholds",
      name: msg("Thresholds"),
      title: msg("The choice of threshold"),
      blocks: thresholdBlocks(analyses),
    },
    { id: "diagrams", name: msg("Diagrams"), title: msg("Clique diagrams"), blocks: blocksOf(diagramBlocks) },
    {
      id: "matrices",
      name: msg("Matrices"),
      title: settings.relation === "matches" ? msg("Matches and relations") : msg("Correlations and relations"),
      blocks: blocksOf(matrixBlocks),
    },
  ];
}
