import { html, type TemplateResult } from "lit";
import { WORDS } from "../wording.js";

/** A small sheet in the usual layout, with a way to get the template. */
export function layoutPicture(api: string): TemplateResult {
  const { rows, title, caption, template } = WORDS.layout;
  const line = (cells: readonly string[], i: number): TemplateResult =>
    html`<tr><th>${i + 1}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`;
  return html`<div class="layout stack">
    <b>${title}</b>
    <div role="img" aria-label=${caption}><table aria-hidden="true">
      <tr>${[..." ABCDEF"].map((letter) => html`<th>${letter}</th>`)}</tr>${rows.map(line)}
    </table></div>
    <small><span aria-hidden="true">${caption}</span> <a href="${api}/v1/template.xlsx" download>${template}</a></small>
  </div>`;
}
