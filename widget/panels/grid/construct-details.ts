// What a construct has beside its poles and ratings: its note, its triad and its marks.

import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { withConstruct } from "../../../core/grid/edits.js";
import type { Construct, Grid } from "../../../core/grid/grid.js";
import { LIMITS } from "../../../core/grid/limits.js";
import { joined, type Message, msg } from "../../../core/text/message.js";
import { button, checkbox, field, isComposing, onTyping } from "../../parts/controls.js";
import { t } from "../../parts/text.js";
import type { Session } from "../../session.js";
import { triadPicker } from "./triad-picker.js";

/** The triad and the marks in a few words, if it has any. */
export function marksOf({ triad, supplied, overall }: Construct): Message | undefined {
  const marks = [
    ...(triad ? [msg("Triad {numbers}", { numbers: joined(triad, ", ") })] : []),
    ...(supplied ? [msg("Supplied")] : []),
    ...(overall ? [msg("Overall")] : []),
  ];
  return marks.length > 0 ? joined(marks, " · ") : undefined;
}

/** The fields that open under a construct's row. */
export function constructDetails(session: Session, grid: Grid, row: number, close: () => void): TemplateResult {
  const { note = "", triad = [], supplied = false, overall = false } = grid.constructs[row] ?? {};
  const change = (fields: Partial<Construct>): void => session.edit((old) => withConstruct(old, row, fields));
  const typing = session.typing(`construct note ${row}`, note, (text) =>
    session.editing((old) => withConstruct(old, row, { note: text.trim() })),
  );
  const listen = onTyping(typing);
  const noteField = html`<textarea id="construct-note" rows="2" dir="auto" maxlength=${LIMITS.noteLength} aria-describedby="construct-note-help"
    .value=${live(typing.text)} @input=${listen} @change=${listen}></textarea>`;
  const other = grid.constructs.findIndex((each, i) => each.overall && i !== row) + 1;
  const overallHelp = other
    ? msg("It sums up their view. This takes the mark from construct {number}.", { number: other })
    : msg("It sums up their view. Only one construct can.");
  const key = (event: KeyboardEvent): void => {
    if (event.key === "Escape" && !isComposing(event)) close();
  };
  return html`<div class="details stack" role="group" aria-label=${t(msg("Details of construct {number}", { number: row + 1 }))} @keydown=${key}>
    ${field("construct-note", [msg("Note"), msg("What the person said about it, in their own words.")], noteField)}
    <fieldset class="field"><legend>${t(msg("Triad that it came from"))}</legend>
      ${triadPicker(grid, triad, (chosen) => change({ triad: chosen }), true)}</fieldset>
    <div class="fields">
      ${checkbox("supplied", [msg("Supplied"), msg("You gave it to the person. It is not their own.")], supplied, (on) => change({ supplied: on }))}
      ${checkbox("overall", [msg("Overall"), overallHelp], overall, (on) => change({ overall: on }))}
    </div>
    <div class="row">${button(msg("Done"), close)}
      ${button(msg("Clear the triad"), () => change({ triad: [] }), { kind: "quiet", disabled: triad.length === 0 })}</div>
  </div>`;
}
