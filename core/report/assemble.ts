import type { Warning } from "../grid/findings.js";
import { type Grid, hasFields, type Study } from "../grid/grid.js";
import { findGrid } from "../grid/study.js";
import { usingSettings } from "../options/defaults.js";
import { resolveOptions } from "../options/resolve.js";
import { ENGLISH, type Language } from "../text/language.js";
import { listed, msg, verbatim } from "../text/message.js";
import { analyse } from "./analyses.js";
import type { Report, Section } from "./content.js";
import { type ReportOptions, type ReportSettings, reportOptions } from "./options.js";
import { cliqueSections } from "./sections/cliques.js";
import { methodSection } from "./sections/method.js";
import { bertinSection, biplotSection } from "./sections/pictures.js";
import { selfSections } from "./sections/self.js";
import { statisticsSections } from "./sections/statistics.js";
import { studySections } from "./sections/study.js";
import { summarySection } from "./sections/summary.js";

/** What a report needs beside its grids and options. */
export interface ReportContext {
  /** The warnings from reading the file. */
  readonly warnings?: readonly Warning[];
  /** The release of repgrid-edge, for the methods paragraph. */
  readonly version?: string | undefined;
  /** Default: English. */
  readonly language?: Language;
}

function omissions(sections: readonly Section[]): Warning[] {
  const names = sections.filter(({ blocks }) => blocks.some(({ kind }) => kind === "notice")).map(({ name }) => name);
  const message = msg("Something is left out under {sections}. A note in its place says why.", {
    sections: listed(names),
  });
  return names.length > 0 ? [{ code: "left-out", message }] : [];
}

/** Runs every analysis and puts the results into words, tables and figures, for `writeReportHtml` or `writeReportXlsx`. */
export function assembleReport(
  subject: Grid | Study,
  options: ReportOptions = {},
  { warnings, version, language = ENGLISH }: ReportContext = {},
): Report {
  const grid = "grids" in subject ? findGrid(subject, resolveOptions(reportOptions, options).grid) : subject;
  const study = "grids" in subject && subject.grids.length > 1 ? subject : undefined;
  const ofStudy = study && studySections(study, grid, options, language);
  // One grid's title does not suit a report on the whole study.
  const own = study ? { ...grid.settings, title: undefined } : grid.settings;
  const report = usingSettings(own, options, (given) =>
    reportOn(grid, study, ofStudy, resolveOptions(reportOptions, given), { warnings, version, language }),
  );
  return "grids" in subject && hasFields(subject) ? { ...report, study: subject } : report;
}

function reportOn(
  grid: Grid,
  study: Study | undefined,
  ofStudy: ReturnType<typeof studySections> | undefined,
  // The title is the report's, and would otherwise head each of its figures too.
  { title, ...settings }: ReportSettings,
  { warnings: ofReading = [], version, language }: ReportContext & { readonly language: Language },
): Report {
  const analyses = analyse(grid, settings, language);
  const sections = [
    ...(ofStudy?.sections ?? []),
    ...cliqueSections(analyses),
    biplotSection(analyses),
    bertinSection(analyses),
    ...selfSections(analyses),
    ...statisticsSections(analyses),
    methodSection(analyses, verbatim(version ? `repgrid-edge ${version}` : "repgrid-edge")),
  ];
  const { summary, cliques, biplot, trees, stats, self } = analyses;
  const warnings = [...ofReading];
  for (const value of [cliques.value, summary, biplot.value, trees.value, stats.value, self?.value, ofStudy]) {
    // Two analyses can give the same warning, such as about gaps. It is listed once.
    const codes = new Set(warnings.map(({ code }) => code));
    warnings.push(...(value?.warnings ?? []).filter(({ code }) => !codes.has(code)));
  }
  warnings.push(...omissions(sections));
  const { name } = study ?? grid;
  return {
    title: title || (name ? msg("Repertory grid report: {name}", { name }) : msg("Repertory grid report")),
    language,
    grid,
    study,
    summary: summarySection(analyses, warnings, ofStudy?.summary),
    sections,
    warnings,
  };
}
