import { findElement } from "../../grid/find-element.js";
import type { Grid } from "../../grid/grid.js";
import { resolveOptions } from "../../options/resolve.js";
import { valuesUsed } from "../cliques/relation.js";
import { isDoubtful } from "./contrast-sentences.js";
import { relateContrasts } from "./contrasts.js";
import { divideOf } from "./divide.js";
import { compareElements } from "./likeness.js";
import { type SummaryOptions, summaryOptions } from "./options.js";
import { preferenceOf } from "./preference.js";
import type { SummaryFacts } from "./result.js";

/** A clique that chance does not explain says most. Otherwise a map does, if there are two dimensions to draw. */
function figureFor(found: Pick<SummaryFacts, "themes" | "divide">): SummaryFacts["figure"] {
  const [theme] = found.themes;
  if (theme && !isDoubtful(theme)) return { view: "cliques", clique: theme.clique };
  return { view: found.divide?.nextShare ? "biplot" : "bertin" };
}

/** The numbers behind a few sentences about one person. It never fails for a valid grid, however little that holds. */
export function summarise(grid: Grid, options: SummaryOptions = {}): SummaryFacts {
  const settings = resolveOptions(summaryOptions, options);
  const ideal = settings.ideal === undefined ? grid.roles?.ideal : findElement(grid, settings.ideal, "ideal");
  const { warnings: ofElements, ...likeness } = compareElements(grid);
  const { warnings: ofContrasts, threshold, ...contrasts } = relateContrasts(grid, { ...settings, alignPoles: true });
  const { minMatches: _, minCorrelation: __, ...others } = settings;
  const divide = divideOf(grid);
  return {
    elements: grid.elements,
    constructs: grid.constructs.map(({ left, right }) => ({ left, right })),
    ...likeness,
    ...contrasts,
    flat: grid.ratings.flatMap((row, i) =>
      valuesUsed([row]) === 1 && row.filter((rating) => rating !== null).length > 1 ? i + 1 : [],
    ),
    divide,
    preference: preferenceOf(grid, ideal),
    figure: figureFor({ ...contrasts, divide }),
    warnings: [...ofContrasts, ...ofElements],
    options: { ...threshold, ...others },
  };
}
