import type { Warning } from "../grid/errors.js";
import type { Grid } from "../grid/grid.js";
import { listed } from "../grid/wording.js";
import { resolveOptions } from "../options/resolve.js";
import { analyse } from "./analyses.js";
import type { Report, Section } from "./content.js";
import { type ReportOptions, reportOptions } from "./options.js";
import { cliqueSections } from "./sections/cliques.js";
import { methodSection } from "./sections/method.js";
import { bertinSection, biplotSection } from "./sections/pictures.js";
import { selfSections } from "./sections/self.js";
import { statisticsSections } from "./sections/statistics.js";
import { summarySection } from "./sections/summary.js";

/** What a report records beside the grid. */
export interface Provenance {
  /** The warnings from reading the file. */
  readonly warnings?: readonly Warning[];
  /** The release of repgrid-edge, for the methods paragraph. */
  readonly version?: string | undefined;
}

function omissions(sections: readonly Section[]): Warning[] {
  const names = sections.filter(({ blocks }) => blocks.some(({ kind }) => kind === "notice")).map(({ name }) => name);
  const message = `Something is left out under ${listed(names)}. A note in its place says why.`;
  return names.length > 0 ? [{ code: "left-out", message }] : [];
}

/** Runs every analysis and puts the results into words, tables and figures, for `writeReportHtml` or `writeReportXlsx`. */
export function assembleReport(
  grid: Grid,
  options: ReportOptions = {},
  { warnings: ofReading = [], version }: Provenance = {},
): Report {
  // The title is the report's, and would otherwise head each of its figures too.
  const { title, ...settings } = resolveOptions(reportOptions, options);
  const analyses = analyse(grid, settings);
  const sections = [
    ...cliqueSections(analyses),
    biplotSection(analyses),
    bertinSection(analyses),
    ...selfSections(analyses),
    ...statisticsSections(analyses),
    methodSection(analyses, version ? `repgrid-edge ${version}` : "repgrid-edge"),
  ];
  const { cliques, biplot, trees, stats } = analyses;
  const warnings = [...ofReading];
  for (const { value } of [cliques, biplot, trees, stats]) {
    // Two analyses can have the same doubt, such as about gaps. It is enough to hear it once.
    const heard = new Set(warnings.map(({ code }) => code));
    warnings.push(...(value?.warnings ?? []).filter(({ code }) => !heard.has(code)));
  }
  warnings.push(...omissions(sections));
  return {
    title: title || (grid.name ? `Repertory grid report: ${grid.name}` : "Repertory grid report"),
    grid,
    summary: summarySection(analyses, warnings),
    sections,
    warnings,
  };
}
