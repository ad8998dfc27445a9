import { html, nothing, type TemplateResult } from "lit";
import type { Warning } from "../../core/grid/errors.js";
import { ANALYSIS_OPTIONS } from "../api/declarations.js";
import { isPassing, type Trouble } from "../api/failure.js";
import type { Session } from "../state/session.js";
import { WORDS } from "../wording.js";
import { button, type Content } from "./controls.js";
import { icon } from "./icons.js";

/** A box of news. An `error` is read out at once. */
export function notice(kind: "info" | "warning" | "error", content: Content, dismiss?: () => void): TemplateResult {
  return html`<div class="notice ${kind}" part="notice" role=${kind === "error" ? "alert" : nothing}>
    ${icon(kind === "info" ? kind : "warning")}<div class="stack">${content}</div>
    ${dismiss && button(WORDS.shell.dismiss, dismiss, { icon: "close", kind: "bare" })}
  </div>`;
}

/** A trouble's message, and its faults with their places. None is said twice. */
export function troubleText({ detail, problems }: Trouble): TemplateResult {
  const [opening = ""] = problems[0] ? detail.split(`${problems[0].where}: `) : [detail];
  const rows = problems
    .filter(({ message }) => !opening.includes(message))
    .map(({ where, message }) => html`<li><b>${where}</b> <span>${message}</span></li>`);
  return html`${opening ? html`<p class="detail">${opening}</p>` : nothing}
    ${rows.length > 0 ? html`<ul class="problems" tabindex="0" aria-label=${WORDS.trouble.faults}>${rows}</ul>` : nothing}`;
}

/** Why a request failed, with a way to try again or to drop the options at fault. */
export function failedRequest(session: Session, trouble: Trouble): TemplateResult {
  const faulty = [...new Set(trouble.problems.map(({ where }) => where))].filter(
    (name) => ANALYSIS_OPTIONS.includes(name) && session.settings.get(name) !== undefined,
  );
  const remedies = isPassing(trouble)
    ? [button(WORDS.trouble.retry, () => session.forget((request) => request.trouble))]
    : faulty.map((name) => button(WORDS.trouble.reset(name), () => session.setOptions({ [name]: undefined })));
  return notice(
    "error",
    html`${troubleText(trouble)}${remedies.length > 0 ? html`<div class="row">${remedies}</div>` : nothing}`,
  );
}

/** These say how a grid was prepared or what was found, and ask for no change. */
const NOTES = ["dichotomised", "imputed", "no-cliques"];

/** The warnings of an analysis, each with the control that remedies it if there is one. */
export function warningNotices(
  warnings: readonly Warning[],
  remedies: Readonly<Record<string, Content>> = {},
): Content {
  return warnings.map(({ code, message }) =>
    notice(NOTES.includes(code) ? "info" : "warning", html`<p>${message}</p>${remedies[code]}`),
  );
}
