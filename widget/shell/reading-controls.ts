// The controls that read a file again with other options.
import type { TemplateResult } from "lit";
import { msg, verbatim } from "../../core/text/message.js";
import type { Attempt } from "../opening/opening.js";
import { select, textField } from "../parts/controls.js";
import { namedChoices, type OptionWords } from "../parts/option-controls.js";
import type { Session } from "../session.js";
import { READING_OPTIONS } from "../state/declarations.js";
import { LAYOUT_NAMES } from "./layout-names.js";

const FORMAT_NAMES = {
  xlsx: verbatim("Excel"),
  ods: verbatim("OpenDocument"),
  csv: verbatim("CSV"),
  tsv: msg("Tab-separated"),
  txt: msg("OpenRepGrid text"),
  json: verbatim("JSON"),
  gridstat: verbatim("Gridstat"),
  gridcor: verbatim("Gridcor"),
  gridsuite: verbatim("GridSuite"),
  scivesco: verbatim("sci:vesco"),
  idiogrid: verbatim("Idiogrid"),
  rgrid: verbatim("Rep Plus, WebGrid"),
  rdata: msg("R workspace"),
  rds: msg("R object (.rds)"),
  zip: verbatim("Zip"),
  links: msg("Links that were handed in"),
};

const OPTIONS: Readonly<Record<string, OptionWords>> = {
  layout: [msg("Layout"), msg("How the table is arranged."), LAYOUT_NAMES],
  format: [msg("Format"), msg("The kind of file."), FORMAT_NAMES],
  encoding: [msg("Encoding"), msg("Change it if letters look wrong.")],
  "pole-separator": [msg("Pole separator"), msg("The sign between two poles.")],
  min: [msg("Min"), msg("The rating for the left pole.")],
  max: [msg("Max"), msg("The rating for the right pole.")],
};

/** A control for each reading option, or for those in `only`. `idOf` gives a control's id from its option's name. */
export function readingControls(
  session: Session,
  attempt: Attempt,
  idOf: (name: string) => string,
  only?: readonly string[],
): TemplateResult[] {
  const wanted = Object.entries(OPTIONS).filter(([name]) => only?.includes(name) ?? true);
  return wanted.map(([name, caption]) => {
    const [id, value = "", words] = [idOf(name), attempt.origin.query[name], READING_OPTIONS[name]?.words];
    const take = (next: string): void => session.reread(attempt, { [name]: next || undefined });
    return words
      ? select(id, caption, [["", msg("Automatic")], ...namedChoices(caption, words)], value, take)
      : textField(id, caption, { ...session.typing(id, value, () => undefined), commit: take });
  });
}
