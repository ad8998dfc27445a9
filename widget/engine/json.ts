import type { Grid, Study } from "../../core/grid/grid.js";

const written = new WeakMap<Grid | Study, Map<string, string>>();

/** A grid or a study as JSON, which is written once and not at every drawing. `form` names what `make` gives in its place. */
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
