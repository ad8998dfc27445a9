import type { Grid, Study } from "../../core/grid/grid.js";

const written = new WeakMap<Grid | Study, Map<string, string>>();

/** A grid or a study as JSON, cached between renders. `make` can give a variant of it, which `form` names in the cache. */
export function jsonOf(
  subject: Grid | Study | undefined,
  form = "",
  make = (): unknown => subject,
): string | undefined {
  if (!subject) return undefined;
  const forms = written.get(subject) ?? new Map<string, string>();
  if (!forms.has(form)) written.set(subject, forms.set(form, JSON.stringify(make())));
  return forms.get(form);
}
