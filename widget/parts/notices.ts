import { html, nothing, type TemplateResult } from "lit";
import { errorJson, type RepGridError } from "../../core/grid/errors.js";
import type { Advice, Problem, Warning } from "../../core/grid/findings.js";
import { kebabCase } from "../../core/options/names.js";
import type { Text } from "../../core/text/message.js";
import { msg, verbatim } from "../../core/text/message.js";
import type { Query } from "../engine/call.js";
import type { Chunk } from "../engine/chunk.js";
import { isTemporary } from "../engine/errors.js";
import { saveJson } from "../output/save.js";
import type { Session } from "../session.js";
import { takerFor, VIEWS } from "../state/declarations.js";
import { isInGrid } from "../state/options.js";
import { button, type Content } from "./controls.js";
import { outlineOf } from "./error-outline.js";
import { icon } from "./icons.js";
import { t } from "./text.js";

/** These say how a grid was prepared or what was found, and ask for no change. */
const NOTES = ["dichotomised", "imputed", "no-cliques", "no-correlation", "too-few-shared-elements"];

/** A box with a note, a warning or an error. An `error` is read out at once. */
export function notice(kind: "info" | "warning" | "error", content: Content, dismiss?: () => void): TemplateResult {
  return html`<div class="notice ${kind}" part="notice" role=${kind === "error" ? "alert" : nothing}>
    ${icon(kind === "info" ? kind : "warning")}<div class="stack">${content}</div>
    ${dismiss && button(msg("Dismiss"), dismiss, { icon: "close", kind: "bare" })}
  </div>`;
}

/** The changes that follow a piece of advice. */
function advised({ options }: Advice): Query {
  return Object.fromEntries(Object.entries(options).map(([key, value]) => [kebabCase(key), value?.toString()]));
}

/** A button for each piece of advice, which passes on the options that it changes. */
export function adviceButtons(advice: readonly Advice[] = [], follow: (changes: Query) => void): TemplateResult[] {
  return advice.map((each) => button(each.label, () => follow(advised(each))));
}

/**
 * An error's message, and its faults with their places. `labels` has the controls' labels by their options' names.
 * A fault in an option that has no control is for the page's author, and names the attribute.
 */
export function errorText(error: RepGridError<number>, labels?: ReadonlyMap<string, Text>): TemplateResult {
  if (error.code === "bad-option" && error.problems.length > 0) {
    const line = ({ where, message, plain }: Problem<string>): TemplateResult => {
      const label = plain && labels?.get(where);
      return html`<p class="detail">${label ? html`<b>${t(label)}:</b> ${plain}` : message}</p>`;
    };
    return html`${error.problems.map(line)}`;
  }
  const { summary, faults } = outlineOf(error);
  const rows = faults.map(
    ({ where, message, plain }) => html`<li><b>${where}</b> <span>${plain ?? message}</span></li>`,
  );
  return html`${summary && html`<p class="detail">${t(summary)}</p>`}
    ${rows.length > 0 ? html`<ul class="problems" tabindex="0" aria-label=${t(msg("Faults"))}>${rows}</ul>` : nothing}`;
}

export function working(): TemplateResult {
  return html`<p class="waiting">${t(msg("Working…"))}</p>`;
}

/** A button that saves the open grids, which needs no request. */
export function saveButton({ store }: Session): Content {
  const save = (study = store.committed.document?.study): void => study && saveJson(study);
  return store.model.document && button(msg("Save my work"), () => save());
}

/** The view in which the present tab can change this option. A tab about several grids cannot change one grid's setting. */
function takerOf({ store: { view } }: Session, name: string): string | undefined {
  const taker = takerFor(view, name);
  return taker && VIEWS[view]?.takesStudy && isInGrid(taker, name) ? undefined : taker;
}

/** Why a request failed, with its advice, or a way to try again or to drop the options at fault. */
export function failedRequest(session: Session, error: RepGridError<number>): TemplateResult {
  const { labels, language } = session;
  const isSet = (name: string, view = takerOf(session, name)): boolean =>
    !!view && session.option(name, view) !== undefined;
  const faulty = [...new Set(error.problems.map(({ where }) => where))].filter((name) => isSet(name));
  const reset = (name: string): TemplateResult =>
    button(msg("Reset “{option}”", { option: labels.get(name) ?? verbatim(name) }), () =>
      session.choose({ [name]: undefined }),
    );
  const remedies = isTemporary(error)
    ? [button(msg("Try again"), () => session.forget((pending) => pending.error)), saveButton(session)]
    : [optionAdvice(session, errorJson(error, language).advice), faulty.map(reset)];
  return notice(
    NOTES.includes(error.code) ? "info" : "error",
    html`${errorText(error, labels)}<div class="row">${remedies}</div>`,
  );
}

/** A chunk's content, or a note that it is loading, or why it could not be loaded. */
export function chunkContent<Value>(session: Session, chunk: Chunk<Value>, show: (value: Value) => Content): Content {
  const { value, error } = chunk.ask();
  if (value) return show(value);
  return error ? failedRequest(session, error) : working();
}

/** The buttons for the advice that the element's own options can follow. */
function optionAdvice(session: Session, advice: readonly Advice[] = []): TemplateResult[] {
  const possible = advice.filter((each) => Object.keys(advised(each)).every((name) => takerOf(session, name)));
  return adviceButtons(possible, (changes) => session.choose(changes));
}

/** The warnings of an analysis, each with buttons that follow its advice. */
export function warningNotices(session: Session, warnings: readonly Warning[] = []): Content {
  return warnings.map(({ code, message, plain, advice }) =>
    notice(
      NOTES.includes(code) ? "info" : "warning",
      html`<p>${t(plain ?? message)}</p><div class="row">${optionAdvice(session, advice)}</div>`,
    ),
  );
}
