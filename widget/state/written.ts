// Writes the model's options as attributes, for a link, and for a request.
import { relationNamed, THRESHOLD_OPTIONS } from "../../core/analysis/cliques/relation.js";
import type { Grid } from "../../core/grid/grid.js";
import { gatherSettings } from "../../core/grid/settings.js";
import { kebabCase } from "../../core/options/names.js";
import { given, type Query } from "../engine/call.js";
import { ANALYSIS_OPTIONS, isForOthers, optionsOf, takersOf, VIEWS } from "./declarations.js";
import { gridOf, indexOf, type Step, withView } from "./model.js";
import { isInGrid, isRole, keepingChoices, optionOf, ownerOf, settingNamed } from "./options.js";
import { hasPageValue } from "./page.js";
import { filtered } from "./records.js";

function byName(names: readonly string[], valueFor: (name: string) => string | undefined): Record<string, string> {
  return Object.fromEntries(given(Object.fromEntries(names.map((name) => [name, valueFor(name)]))));
}

/** A pair as in its attribute. By default it is the chosen one, and there is none for the first two grids. */
export function pairText(step: Step, pair = step.view.pair): string | undefined {
  return pair?.map((id) => indexOf(step, id) + 1).join();
}

/**
 * The options as the element's attributes: those of the view on show, and those of other views that it would not take.
 * The roles are among them only where the page wrote them or the reader cannot edit the grid.
 */
export function attributesOf(step: Step, shown: string, readonly: boolean): Record<string, string> {
  const { page } = step.view;
  return byName(ANALYSIS_OPTIONS, (name) => {
    const written = page[name];
    if (isRole(name) && !readonly && written === undefined) return undefined;
    const takers = takersOf(name);
    const isAsWritten =
      takers.every((view) => isInGrid(view, name)) && hasPageValue(step, step.view.shown, name, written);
    if (isAsWritten) return written;
    const isOfOtherView = (value: string | undefined): boolean =>
      value !== undefined && (!takers.includes(shown) || isForOthers(shown, name, value));
    return optionOf(step, shown, name) ?? takers.map((view) => optionOf(step, view, name)).find(isOfOtherView);
  });
}

/**
 * The options for a link, beside the settings that its grids hold. One that every view has alike is written plainly, and
 * the others go into `view-options`. With `whole` the link has all the grids, and otherwise the one on show.
 */
export function linkOptionsOf(step: Step, whole: boolean): Query {
  const byView: Record<string, Record<string, string>> = {};
  const repeated = ["relation", THRESHOLD_OPTIONS[relationNamed(optionOf(step, "cliques", "relation"))]];
  const plain = byName(ANALYSIS_OPTIONS, (name) => {
    const takers = takersOf(name).filter((view) => whole || !VIEWS[view]?.takesStudy);
    const values = takers.map((view) => optionOf(step, view, name));
    const value = values.find((each) => each !== undefined);
    const isAlike = takers.every((view, i) => values[i] === (isForOthers(view, name, value ?? "") ? undefined : value));
    const setting = settingNamed(name);
    // A lone grid's relation and threshold are repeated, so that the reader of a link can see them and change them.
    const isPlain = setting ? !whole && repeated.includes(name) && !!gridOf(step)?.settings?.[setting] : !isRole(name);
    if (isAlike && isPlain) return value;
    for (const [i, view] of takers.entries()) {
      const [owner, own] = [ownerOf(view, name), values[i]];
      if (own !== undefined && owner !== "grid") byView[owner] = { ...byView[owner], [name]: own };
    }
    return undefined;
  });
  const number = indexOf(step) + 1;
  return {
    grid: whole && number > 1 ? `${number}` : undefined,
    pair: whole ? pairText(step) : undefined,
    ...plain,
    "view-options": Object.keys(byView).length > 0 ? JSON.stringify(byView) : undefined,
  };
}

/** The step without the headings that no grid holds. */
export function withoutHeadings<From extends Step>(step: From): From {
  const isOther = (name: string): boolean => name !== "title";
  return withView(keepingChoices(step, isOther), { page: filtered(step.view.page, isOther) });
}

/** A view's options for a request. Settings that the grids hold are sent inside the grids. */
export function queryFor(step: Step, view: string): Query {
  const faulty = VIEWS[view]?.takesStudy ? {} : step.view.options[`grid ${step.view.shown}`];
  return byName(Object.keys(optionsOf(view)), (name) =>
    isInGrid(view, name) ? (faulty?.[name] ?? undefined) : optionOf(step, view, name),
  );
}

/** A report's options, each from the view that it draws. With `whole` it is about all the grids. */
export function reportQueryFor(step: Step, whole: boolean): Query {
  const [tables, trees] = [queryFor(step, "stats"), queryFor(step, "bertin")];
  const all = { ...queryFor(step, "cliques"), ...queryFor(step, "biplot"), ...queryFor(step, "self"), ...tables };
  const forTables = (name: string): string | undefined =>
    tables[name] ?? (trees[name] && optionsOf("stats")[name]?.usual);
  return {
    ...filtered({ ...all, distance: undefined, p: undefined, ...trees }, (name) => optionsOf("report")[name]),
    "table-distance": forTables("distance"),
    "table-p": forTables("p"),
    ...(whole && {
      grid: `${indexOf(step) + 1}`,
      match: optionOf(step, "study", "match"),
      title: optionOf(step, "study", "title") ?? optionOf(step, "compare", "title"),
    }),
  };
}

/** The grid as it is sent for a view. Settings that it does not use are left out, so that changing one asks nothing again. */
export function gridFor({ settings, ...grid }: Grid, view: string, overruled: Query): Grid {
  const isTaken = (name: string): boolean => name in optionsOf(view) && !(name in overruled);
  return { ...grid, settings: gatherSettings((name) => (isTaken(kebabCase(name)) ? settings?.[name] : undefined)) };
}
