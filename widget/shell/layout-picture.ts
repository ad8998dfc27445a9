import { html, nothing, type TemplateResult } from "lit";
import { getFile } from "../engine/call.js";
import { troubleOf } from "../engine/failure.js";
import { saveFile } from "../output/save.js";
import { button } from "../parts/controls.js";
import type { Session } from "../session.js";
import { WORDS } from "../wording.js";

/** Why an element's last try at the template failed. */
const failures = new WeakMap<Session, string>();

async function saveTemplate(session: Session): Promise<void> {
  failures.delete(session);
  session.refresh();
  const made = await getFile({ engine: session.engine, route: "template.xlsx" }).catch(troubleOf);
  if ("blob" in made) return saveFile(made.blob, "grid", "template.xlsx");
  failures.set(session, made.detail);
  session.report(made);
  session.refresh();
}

/** A small sheet in the usual layout, with a way to get the template. */
export function layoutPicture(session: Session): TemplateResult {
  const { rows, title, caption, template } = WORDS.layout;
  const line = (cells: readonly string[], i: number): TemplateResult =>
    html`<tr><th>${i + 1}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`;
  return html`<div class="layout stack">
    <b>${title}</b>
    <div role="img" aria-label=${caption}><table aria-hidden="true">
      <tr>${[..." ABCDEF"].map((letter) => html`<th>${letter}</th>`)}</tr>${rows.map(line)}
    </table></div>
    <small><span aria-hidden="true">${caption}</span> </small>
    ${button(template, () => saveTemplate(session), { icon: "download", kind: "quiet" })}
    ${failures.has(session) ? html`<small class="refusal" role="alert">${failures.get(session)}</small>` : nothing}
  </div>`;
}
