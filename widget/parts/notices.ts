import { html, nothing, type TemplateResult } from "lit";
import type { Advice, Problem, Warning } from "../../core/grid/findings.js";
import { kebabCase } from "../../core/options/names.js";
import type { Text } from "../../core/text/message.js";
import type { Query } from "../engine/call.js";
import type { Chunk } from "../engine/chunk.js";
import { isPassing, type Trouble } from "../engine/failure.js";
import { saveJson } from "../output/save.js";
import type { Session } from "../session.js";
import { takerFor, VIEWS } from "../state/declarations.js";
import { isInGrid } from "../state/options.js";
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

/** The changes that follow a piece of advice. */
function advised({ options }: Advice): Query {
  return Object.fromEntries(Object.entries(options).map(([key, value]) => [kebabCase(key), value?.toString()]));
}

/** A button for each piece of advice, which hands on the options that it changes. */
export function adviceButtons(advice: readonly Advice[] = [], follow: (changes: Query) => void): TemplateResult[] {
  return advice.map((each) => button(each.label, () => follow(advised(each))));
}

/**
 * A trouble's message, and its faults with their places. None is said twice. `labels` has the controls' names by their
 * options. A fault of an option that has no control is for the page's author, and names the attribute.
 */
export function troubleText({ code, detail, problems }: Trouble, labels?: ReadonlyMap<string, Text>): TemplateResult {
  const [first] = problems;
  const row = (place: string, text: string): TemplateResult => html`<li><b>${place}</b> <span>${text}</span></li>`;
  const list = (rows: readonly TemplateResult[]): Content =>
    rows.length > 0 ? html`<ul class="problems" tabindex="0" aria-label=${WORDS.trouble.faults}>${rows}</ul>` : nothing;
  if (code === "bad-option" && first) {
    const line = ({ where, message, plain }: Problem<string>): TemplateResult => {
      const label = plain && labels?.get(where);
      return html`<p class="detail">${label ? html`<b>${label}:</b> ${plain}` : message}</p>`;
    };
    return html`${problems.map(line)}`;
  }
  // The detail is a problem's own message, or a few words before the first problem, or a summary of them all.
  const [opening = ""] = first ? detail.split(`${first.where}: `) : [detail];
  const others = problems.filter(({ message }) => !opening.includes(message));
  const lead = first?.plain ? opening.replace(first.message, () => first.plain ?? "") : opening;
  return html`${lead ? html`<p class="detail">${lead}</p>` : nothing}
    ${list(others.map(({ where, message, plain }) => row(where, plain ?? message)))}`;
}

/** A button that saves the open grids, which needs no request. */
export function saveButton({ store }: Session): Content {
  const save = (study = store.committed.document?.study): void => study && saveJson(study);
  return store.model.document && button(WORDS.trouble.save, () => save());
}

/** The view whose option of this name can be changed from the tab on show. A tab of several grids changes no single one. */
function takerOf({ store: { view } }: Session, name: string): string | undefined {
  const taker = takerFor(view, name);
  return taker && VIEWS[view]?.takesStudy && isInGrid(taker, name) ? undefined : taker;
}

/** Why a request failed, with its advice, or a way to try again or to drop the options at fault. */
export function failedRequest(session: Session, trouble: Trouble): TemplateResult {
  const { labels } = session;
  const isSet = (name: string, view = takerOf(session, name)): boolean =>
    !!view && session.option(name, view) !== undefined;
  const faulty = [...new Set(trouble.problems.map(({ where }) => where))].filter((name) => isSet(name));
  const reset = (name: string): TemplateResult =>
    button(WORDS.trouble.reset(String(labels.get(name) ?? name)), () => session.choose({ [name]: undefined }));
  const remedies = isPassing(trouble)
    ? [button(WORDS.trouble.retry, () => session.forget((pending) => pending.trouble)), saveButton(session)]
    : [optionAdvice(session, trouble.advice), faulty.map(reset)];
  return notice("error", html`${troubleText(trouble, labels)}<div class="row">${remedies}</div>`);
}

/** What a piece shows, or the wait for it, or why it could not be loaded. */
export function chunkContent<Value>(session: Session, piece: Chunk<Value>, show: (value: Value) => Content): Content {
  const { value, trouble } = piece.ask();
  if (value) return show(value);
  return trouble ? failedRequest(session, trouble) : html`<p class="waiting">${WORDS.shell.working}</p>`;
}

/** The buttons for the advice that the element's own options can follow. */
function optionAdvice(session: Session, advice: readonly Advice[] = []): TemplateResult[] {
  const possible = advice.filter((each) => Object.keys(advised(each)).every((name) => takerOf(session, name)));
  return adviceButtons(possible, (changes) => session.choose(changes));
}

/** These say how a grid was prepared or what was found, and ask for no change. */
const NOTES = ["dichotomised", "imputed", "no-cliques"];

/** The warnings of an analysis, each with buttons that follow its advice. */
export function warningNotices(session: Session, warnings: readonly Warning[] = []): Content {
  return warnings.map(({ code, message, plain, advice }) =>
    notice(
      NOTES.includes(code) ? "info" : "warning",
      html`<p>${plain ?? message}</p><div class="row">${optionAdvice(session, advice)}</div>`,
    ),
  );
}
