import { html, nothing, type TemplateResult } from "lit";
import type { Warning } from "../../core/grid/errors.js";
import { ANALYSIS_OPTIONS } from "../api/declarations.js";
import { isPassing, type Trouble } from "../api/failure.js";
import type { Session } from "../state/session.js";
import { OPTION_WORDS, WORDS } from "../wording.js";
import { button, type Content } from "./controls.js";
import { icon } from "./icons.js";
import { namedChoices } from "./option-controls.js";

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

/** The API's advice names options as an address does: "Use missing=midpoint", "lower min-matches to 5". */
const ADVICE = /(min-matches|min-clique-size|missing(?==))(?:(?:=| to )(\w+))?/g;
const ADVISED = ["min-matches", "min-clique-size", "missing"] as const;

/** The warnings of an analysis. Their advice gets the names of the controls, and a button that follows it. */
export function warningNotices(session: Session, warnings: readonly Warning[] = []): Content {
  return warnings.map(({ code, message }) => {
    const remedies: Content[] = [];
    const text = message.replace(ADVICE, (advice, option: string, value: string | undefined) => {
      const name = ADVISED.find((known) => known === option);
      if (!name) return advice;
      const [[label], choice] = [OPTION_WORDS[name], value && namedChoices(name, [value])[0]?.[1]];
      if (choice)
        remedies.push(button(WORDS.advice.follow(label, choice), () => session.setOptions({ [name]: value })));
      return advice.includes("=")
        ? WORDS.advice.choice(choice ?? "")
        : advice.replace(name, WORDS.advice.control(label));
    });
    return notice(NOTES.includes(code) ? "info" : "warning", html`<p>${text}</p><div class="row">${remedies}</div>`);
  });
}
