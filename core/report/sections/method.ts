import { factsOf } from "../../options/kinds.js";
import { kebabCase } from "../../options/resolve.js";
import { textColumn } from "../../tables/table.js";
import { msg, sentences, type Text, verbatim } from "../../text/message.js";
import type { Analyses } from "../analyses.js";
import { type Block, heading, paragraph, type Section, tableBlock } from "../content.js";
import { reportOptions } from "../options.js";
import { methodsParagraph } from "./methods-paragraph.js";

const OF_CLIQUES = {
  matches: [
    msg(
      "Interpretive clustering asks which constructs a person uses together, and leaves the meaning of that to the reader. Each element is first put at one pole of each construct: a rating below the scale's midpoint at the left pole, one above it at the right, and one on it at neither. Unless that is switched off, constructs are then turned so that their preferred pole is on the right.",
    ),
    msg(
      "Every two constructs are compared, element by element. If they agree often enough they are related positively, and if they disagree often enough, negatively.",
    ),
  ],
  correlation: [
    msg(
      "Interpretive clustering asks which constructs a person uses together, and leaves the meaning of that to the reader. Its authors count the matches in a grid of ticks and crosses. This report uses a variant for rating scales, which is repgrid-edge's and not theirs: the ratings are kept as they are, and correlated. Unless that is switched off, constructs are first turned so that their preferred pole is on the right.",
    ),
    msg(
      "Every two constructs are compared by Pearson's correlation, over the elements rated on both. If it is strong enough they are related, positively or negatively by its sign.",
    ),
  ],
} as const;

const CLIQUE = msg(
  "A clique is a set of constructs in which every pair is related, either way, and to which no further construct can be added. Unlike the branches of a tree, cliques can overlap: a construct in several of them links different parts of the person's thinking.",
);

const OF_PICTURES = msg(
  "The biplot and the Bertin display use the full ratings. The biplot finds the few dimensions that reproduce them best, and shows two of those as a map. The Bertin display keeps every rating, and sorts the rows and columns by joining the most similar ones step by step into a tree.",
);

const CITATION = verbatim(
  "Burr, V., King, N., & Heckmann, M. (2020). The qualitative analysis of repertory grid data: Interpretive Clustering. Qualitative Research in Psychology. https://doi.org/10.1080/14780887.2020.1794088",
);

/** These decide the numbers, so they are listed even at their defaults. */
const ALWAYS_LISTED = [
  "relation",
  "minMatches",
  "minCorrelation",
  "minCliqueSize",
  "alignPoles",
  "dims",
  "center",
  "normalize",
  "g",
  "h",
  "missing",
  "correlation",
  "distance",
  "linkage",
  "align",
];

/** A value as it is written in a URL. */
function written(value: unknown): string {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return String(value);
  return Object.entries(value)
    .flatMap(([side, numbers]) => [numbers ?? []].flat().map((number) => `${side.charAt(0)}${number}`))
    .join();
}

function settingsTable({ settings, thresholds, biplot, language }: Analyses): Block {
  const { center, g, h } = biplot.value?.options ?? settings;
  const { minMatches, minCorrelation } = thresholds.options;
  const used: Readonly<Record<string, unknown>> = { ...settings, minMatches, minCorrelation, center, g, h };
  const rows = Object.entries(reportOptions.shape).flatMap(([key, option]) => {
    const value = used[key];
    const facts = factsOf(option);
    if (value === undefined || (!ALWAYS_LISTED.includes(key) && written(value) === written(facts.default))) return [];
    const { description } = facts;
    // The backticks are Markdown, for the reference.
    const meaning = language.format(typeof description === "string" ? description : description[0]).replaceAll("`", "");
    return [[kebabCase(key), typeof value === "number" ? value : written(value), meaning]];
  });
  return tableBlock({
    title: msg("Settings"),
    note: msg("The same grid with these options gives the same results. Any other option was at its default."),
    columns: [
      textColumn("option", msg("Option")),
      textColumn("value", msg("Value")),
      textColumn("meaning", msg("Meaning")),
    ],
    rows,
  });
}

export function methodSection(analyses: Analyses, software: Text): Section {
  const [preparing, relating] = OF_CLIQUES[analyses.settings.relation];
  return {
    id: "method",
    name: msg("Method"),
    title: msg("Method"),
    blocks: [
      ...[preparing, sentences(relating, CLIQUE), OF_PICTURES].map(paragraph),
      settingsTable(analyses),
      heading(msg("Reference")),
      paragraph(CITATION),
      heading(msg("For your methods section")),
      { kind: "quotation", text: methodsParagraph(analyses, software) },
    ],
  };
}
