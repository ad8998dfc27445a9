// Hiding names is a way of looking at the model. It is done in the browser, so that they are in no request.

import { hiddenOption } from "../../core/anonymize/options.js";
import { type Preview, previewOf } from "../../core/anonymize/preview.js";
import { type Anonymized, anonymize, wordList } from "../../core/anonymize/study.js";
import { elementsNamed } from "../../core/grid/find-element.js";
import type { Grid, Study } from "../../core/grid/grid.js";
import { readElementList } from "../../core/grid/option-text.js";
import type { Language } from "../../core/text/language.js";
import type { Query } from "../engine/call.js";
import { type Model, withView, withWork } from "./model.js";
import { withoutHeadings } from "./written.js";

/** The options that list elements. */
const LISTS = ["others", "active", "passive"];

const studies = new WeakMap<Study, { readonly key: string; readonly anonymized: Anonymized }>();
/** By the index of their grid. The banner asks for one at every render. */
const previews = new WeakMap<Anonymized, Map<number | undefined, Preview>>();
const models = new WeakMap<Model, Model>();

/** A model's study without names. The files' names, and the words that the reader chose, are hidden too. */
function anonymized(study: Study, { reading, privacy }: Model, language: Language): Anonymized {
  const hints = reading.flatMap(({ origin, source, grids }) => [
    origin?.name ?? "",
    ...(source?.sheets ?? []),
    ...grids.map(({ name }) => name),
  ]);
  const others = { hints, chosen: wordList(privacy.words) };
  const [key, known] = [JSON.stringify(others), studies.get(study)];
  const entry = known?.key === key ? known : { key, anonymized: anonymize(study, language, others) };
  studies.set(study, entry);
  return entry.anonymized;
}

/** The text that is left of the grid at an index, or else of all the open grids. */
export function preview(model: Model, language: Language, index?: number): Preview | undefined {
  if (!model.document) return undefined;
  const hidden = anonymized(model.document.study, model, language);
  const known = previews.get(hidden) ?? new Map<number | undefined, Preview>();
  const found = known.get(index) ?? previewOf(hidden, index);
  previews.set(hidden, known.set(index, found));
  return found;
}

/** The model as others may see it. A heading is dropped, and an option that names elements follows their new names. */
export function withoutNames(model: Model, language: Language): Model {
  const study = model.document?.study;
  const masked = models.get(model) ?? (study ? mask(model, anonymized(study, model, language)) : model);
  models.set(model, masked);
  return masked;
}

function mask(model: Model, { study, hide }: Anonymized): Model {
  const hidden = <Value>(options: Readonly<Record<string, string | Value>>): Record<string, string | Value> =>
    Object.fromEntries(
      Object.entries(options).map(([name, value]) => [
        name,
        typeof value === "string" ? hiddenOption(name, value, hide) : value,
      ]),
    );
  const { options, page } = withoutHeadings(model).view;
  const scopes = Object.entries(options).map(([scope, choices]) => [scope, hidden(choices)]);
  return withView(withWork(model, { study }), { options: Object.fromEntries(scopes), page: hidden(page) });
}

/** Options that were typed for a grid without names. Its elements are given by number, which holds once the names are back. */
export function byNumber(options: Query, { elements }: Grid): Query {
  const numbered = (text: string): string => {
    const found = readElementList(text).map((item) => elementsNamed(elements, item));
    return found.every(({ length }) => length === 1) ? found.join() : text;
  };
  return Object.fromEntries(
    Object.entries(options).map(([name, text]) => [name, text && LISTS.includes(name) ? numbered(text) : text]),
  );
}
