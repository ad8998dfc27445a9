import type { Comparison, StudyMaps } from "../../analysis/study/results.js";
import { NO_MAP } from "../../analysis/study/shapes.js";
import { RepGridError } from "../../grid/errors.js";
import type { Warning } from "../../grid/findings.js";
import { resolveOptions } from "../../options/resolve.js";
import { ENGLISH, type Language } from "../../text/language.js";
import { msg } from "../../text/message.js";
import { drawChanges } from "./changes.js";
import { drawComparisonMap } from "./comparison-map.js";
import { drawConsensus } from "./consensus.js";
import { drawMeans } from "./means.js";
import {
  type CompareFigureOptions,
  compareFigureOptions,
  type StudyFigureOptions,
  studyFigureOptions,
} from "./options.js";
import { drawSimilarity } from "./similarity.js";

/** The error for a figure that cannot be drawn, taken from the warning that says why. `other` is one that can be drawn. */
function noFigureError(
  warnings: readonly Warning[],
  codes: readonly string[],
  other?: "map" | "changes",
): RepGridError {
  const warning = codes.map((wanted) => warnings.find(({ code }) => code === wanted)).find(Boolean);
  const { code = "no-figure", message = msg("There is nothing to draw."), plain } = warning ?? {};
  const label = other === "map" ? msg("Show the map") : msg("Show the changes");
  const advice = [...(other ? [{ label, options: { figure: other } }] : []), ...(warning?.advice ?? [])];
  const problem = { where: "figure", message, ...(plain && { plain }), ...(advice.length > 0 && { advice }) };
  return new RepGridError(422, code, message, [problem]);
}

/** A comparison as the map of its elements, or the matrix of its changes. */
export function drawComparison(
  comparison: Comparison,
  options: CompareFigureOptions = {},
  language: Language = ENGLISH,
): string {
  const settings = resolveOptions(compareFigureOptions, options);
  const { map, meanChange, warnings } = comparison;
  if (settings.figure === "map") {
    if (map) return drawComparisonMap(comparison, map, settings, language);
    throw noFigureError(warnings, NO_MAP, meanChange === null ? undefined : "changes");
  }
  if (meanChange !== null) return drawChanges(comparison, settings, language);
  throw noFigureError(warnings, ["no-shared-constructs", "missing-changes", ...NO_MAP], map ? "map" : undefined);
}

/** A study as the consensus map of its elements, its means, or the matrix of its grids' fits. */
export function drawStudy(study: StudyMaps, options: StudyFigureOptions = {}, language: Language = ENGLISH): string {
  const settings = resolveOptions(studyFigureOptions, options);
  const { consensus, tree, means, elements } = study;
  if (settings.figure === "means") {
    if (means && elements.length > 0) return drawMeans(study, means, settings, language);
    const message = msg(
      "No construct is in every grid, so there are no means. Constructs are matched by their two poles.",
    );
    throw noFigureError(
      [...(means ? [] : [{ code: "no-shared-constructs", message }]), ...study.warnings],
      ["no-shared-constructs", ...NO_MAP],
    );
  }
  if (settings.figure === "consensus" && consensus) return drawConsensus(study, consensus, settings, language);
  if (settings.figure === "similarity" && tree) return drawSimilarity(study, tree, settings, language);
  throw noFigureError(study.warnings, NO_MAP);
}
