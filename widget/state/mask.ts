// Hiding names is a way of looking at the model. It is done in the browser, so that they are in no request.
import { type Anonymized, anonymize, NAMING_OPTIONS } from "../../core/anonymize/study.js";
import { elementsNamed } from "../../core/grid/find-element.js";
import type { Grid, Study } from "../../core/grid/grid.js";
import { readElementList } from "../../core/grid/option-text.js";
import type { Query } from "../engine/call.js";
import { type Model, withView, withWork } from "./model.js";
import { withoutHeadings } from "./written.js";

/** The options that list elements. */
const LISTS = ["others", "active", "passive"];

const studies = new WeakMap<Study, Anonymized>();
const models = new WeakMap<Model, Model>();

/** The model as others may see it. A heading is dropped, and an option that names elements follows their new names. */
export function withoutNames(model: Model): Model {
  const study = model.document?.study;
  const masked = models.get(model) ?? (study ? mask(model, study) : model);
  models.set(model, masked);
  return masked;
}

function mask(model: Model, study: Study): Model {
  const hidden = studies.get(study) ?? anonymize(study);
  studies.set(study, hidden);
  const hide = <Value>(options: Readonly<Record<string, string | Value>>): Record<string, string | Value> =>
    Object.fromEntries(
      Object.entries(options).map(([name, value]) => [
        name,
        typeof value === "string" && NAMING_OPTIONS.includes(name) ? hidden.rewrite(value) : value,
      ]),
    );
  const { options, page } = withoutHeadings(model).view;
  const scopes = Object.entries(options).map(([scope, choices]) => [scope, hide(choices)]);
  return withView(withWork(model, { study: hidden.study }), { options: Object.fromEntries(scopes), page: hide(page) });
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
