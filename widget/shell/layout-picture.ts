import { html, nothing, type TemplateResult } from "lit";
import { msg, type Text } from "../../core/text/message.js";
import { getFile } from "../engine/call.js";
import { errorOf } from "../engine/errors.js";
import { saveFile } from "../output/save.js";
import { button } from "../parts/controls.js";
import { t } from "../parts/text.js";
import type { Session } from "../session.js";

/** The words of the last column are those that a file must have, so they are not translated. */
const ROWS = [
  [1, msg("Me"), msg("Mum"), msg("Boss"), 5, "preferred"],
  [msg("warm"), 2, 1, 4, msg("distant"), "left"],
  [msg("tense"), 3, 5, 1, msg("calm"), "right"],
];

/** Why an element's last download of the template failed. */
const errors = new WeakMap<Session, Text>();

async function saveTemplate(session: Session): Promise<void> {
  errors.delete(session);
  session.refresh();
  const made = await getFile({ engine: session.engine, route: "template.xlsx" }).catch(errorOf);
  if ("blob" in made) return saveFile(made.blob, "grid", "template.xlsx");
  errors.set(session, made.text.detail);
  session.report(made);
  session.refresh();
}

/** A small sheet in the usual layout, with a way to get the template. */
export function layoutPicture(session: Session): TemplateResult {
  const caption = t(
    msg(
      "The top row names the elements, between the two ends of the scale. Each row below has a left pole, its ratings, a right pole and, if you asked for it, the preferred pole.",
    ),
  );
  const line = (cells: readonly (Text | number)[], i: number): TemplateResult =>
    html`<tr><th>${i + 1}</th>${cells.map((cell) => html`<td>${t(cell)}</td>`)}</tr>`;
  return html`<div class="layout stack">
    <b>${t(msg("The expected layout"))}</b>
    <div role="img" aria-label=${caption}><table aria-hidden="true">
      <tr>${[..." ABCDEF"].map((letter) => html`<th>${letter}</th>`)}</tr>${ROWS.map(line)}
    </table></div>
    <small><span aria-hidden="true">${caption}</span> </small>
    ${button(msg("Download a template"), () => saveTemplate(session), { icon: "download", kind: "quiet" })}
    ${errors.has(session) ? html`<small class="field-error" role="alert">${t(errors.get(session))}</small>` : nothing}
  </div>`;
}
