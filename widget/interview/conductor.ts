// Draws the interview of core/interview, keeps its answers, and tells the page and its form about them.

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import { RepGridError } from "../../core/grid/errors.js";
import type { Problem } from "../../core/grid/findings.js";
import type { Grid } from "../../core/grid/grid.js";
import { placeText } from "../../core/grid/place.js";
import { readDraft, writeDraft } from "../../core/interview/draft.js";
import type { Interview } from "../../core/interview/interview.js";
import { mistakesOf } from "../../core/interview/mistakes.js";
import { DISPLAY_ATTRIBUTES, QUESTION_ATTRIBUTES, readSettings, type Settings } from "../../core/interview/settings.js";
import { back, isDetour, next, progressOf } from "../../core/interview/steps.js";
import { sentences, type Text } from "../../core/text/message.js";
import type { RepGridChangeDetail } from "../events.js";
import { saveFile } from "../output/save.js";
import { button, type Content, isComposing } from "../parts/controls.js";
import { notice } from "../parts/notices.js";
import { t } from "../parts/text.js";
import type { Host } from "../session.js";
import { addStyles } from "../styles/index.js";
import { HandIn } from "./hand-in.js";
import styles from "./interview.css";
import type { Asking } from "./screen.js";
import { screenOf } from "./screens.js";
import { Store } from "./store.js";
import { INTERVIEW_WORDS } from "./wording.js";

const words = INTERVIEW_WORDS;

export class Conductor {
  readonly #host: Host;
  readonly #internals: ElementInternals;
  readonly #handIn = new HandIn(() => this.#host.requestUpdate());
  readonly #darkScheme = matchMedia("(prefers-color-scheme: dark)");
  #state?: { readonly asked: string; readonly store: Store };
  /** Whether the person has tried to go on from this step, so that what is missing is shown. */
  #tried = false;
  /** A selector for what gets the focus after the next render. */
  #focus?: string;
  #message?: { readonly kind: "info" | "error"; readonly text: Text };
  #confirming = false;
  /** The grid that the results were opened with. They keep their own edits. */
  #shown?: Grid;

  constructor(host: Host, internals: ElementInternals) {
    [this.#host, this.#internals] = [host, internals];
    addStyles(host, styles);
  }

  get grid(): Grid | undefined {
    return this.#state?.store.grid;
  }

  startAgain(): void {
    const before = this.grid;
    this.#state?.store.clear(this.#read().settings);
    this.#changed(before, true);
  }

  render(): TemplateResult {
    const { settings, problems } = this.#read();
    const theme = settings.theme ?? (this.#darkScheme.matches ? "dark" : "light");
    const content = problems.length > 0 ? this.#problems(problems) : this.#step(this.#storeFor(settings), settings);
    return html`<div class="root interview" part="base" lang=${this.#host.language.tag} data-theme=${theme}>${content}</div>`;
  }

  updated(): void {
    this.#updateForm();
    const target = this.#focus ? this.#host.renderRoot.querySelector<HTMLElement>(this.#focus) : undefined;
    this.#focus = undefined;
    if (!target) return;
    const isNewStep = !this.#tried;
    target.focus({ preventScroll: true });
    if (!isNewStep) target.scrollIntoView({ block: "center" });
    else if (this.#host.getBoundingClientRect().top < 0) this.#host.scrollIntoView();
  }

  #read(): ReturnType<typeof readSettings> {
    const names = [...QUESTION_ATTRIBUTES, ...DISPLAY_ATTRIBUTES];
    return readSettings(Object.fromEntries(names.map((name) => [name, this.#host.getAttribute(name) ?? undefined])));
  }

  /** A page that changes the questions gets another interview. The answers to the first stay in the tab. */
  #storeFor(settings: Settings): Store {
    const asked = JSON.stringify(QUESTION_ATTRIBUTES.map((name) => this.#host.getAttribute(name)));
    if (this.#state?.asked !== asked) {
      this.#state = { asked, store: new Store(this.#host, settings) };
      this.#shown = undefined;
    }
    return this.#state.store;
  }

  #problems(problems: readonly Problem[]): TemplateResult {
    this.#state = undefined;
    const rows = problems.map(({ where, message }) => html`<p><code>${t(placeText(where))}</code>: ${t(message)}</p>`);
    return notice("error", html`<b>${t(words.badSettings)}</b>${rows}`);
  }

  #step(store: Store, settings: Settings): TemplateResult {
    const { interview, grid } = store;
    const { step } = interview;
    const asking: Asking = { interview, mistakes: this.#tried ? mistakesOf(interview) : [], put: this.#put };
    const inForm = this.#internals.form !== null;
    const usesServer = settings.showResults && settings.engine !== "browser";
    const privacy = sentences(inForm ? words.topic.inForm : words.topic.kept, usesServer && words.topic.server);
    const isDone = step.kind === "done";
    const results = isDone && grid && settings.showResults ? this.#results(store, grid, settings) : undefined;
    const handIn = !inForm && grid ? this.#handIn.render(store, grid, settings.engine === "browser") : nothing;
    // The results come first, so a person who must still hand the grid in is told where to do that.
    const skip = results && button(words.done.toHandIn, this.#toHandIn, { kind: "quiet", icon: "down" });
    const finished = inForm
      ? html`<p>${t(words.done.inForm)}</p>`
      : skip
        ? html`<div class="row">${skip}</div>`
        : handIn;
    const { question, body, more, next: onward = words.next } = screenOf(asking, privacy, finished);
    const isFirst = step.kind === "topic" && !isDetour(step);
    const head = html`<h2 tabindex="-1" dir="auto">${t(question)}</h2>${body}`;
    const moves = html`<div class="moves">${isDone ? nothing : button(onward, this.#next, { kind: "primary" })}
        ${isFirst ? nothing : button(isDone ? words.done.review : words.back, () => this.#put(back(interview)), { icon: "previous" })}</div>
      <div class="row">${more}</div>`;
    const column = (content: Content): TemplateResult =>
      html`<div class="stack questions" @keydown=${this.#key}>${content}</div>`;
    if (results) {
      return html`${column([this.#progress(interview), head])}${results}${column([handIn, moves, this.#saveControls(store)])}`;
    }
    return html`${column(html`${this.#progress(interview)}${keyed(JSON.stringify(step), [head, moves])}${this.#saveControls(store)}`)}`;
  }

  readonly #toHandIn = (): void => {
    const target = this.#host.renderRoot.querySelector<HTMLElement>(".hand-in");
    target?.focus({ preventScroll: true });
    target?.scrollIntoView();
  };

  #progress(interview: Interview): TemplateResult {
    const { done, total } = progressOf(interview);
    const { step } = interview;
    const stage = new Map(Object.entries(words.stages)).get(isDetour(step) ? "review" : step.kind);
    const label = stage ?? words.progress(Math.min(done + 1, total), total);
    return html`<label class="progress"><small>${t(label)}</small><progress max=${total} value=${done}></progress></label>`;
  }

  /** The buttons that save for later, continue from a file and start again. */
  #saveControls({ interview, isKept }: Store): TemplateResult {
    const { step, rounds, elements, settings } = interview;
    const isBegun =
      step.kind !== "topic" ||
      rounds.length > 0 ||
      elements.some(({ name }, e) => name && e >= settings.elements.length);
    const quiet = { kind: "quiet" } as const;
    const confirm = (on: boolean) => (): void => {
      this.#confirming = on;
      this.#host.requestUpdate();
    };
    const save = (): void => {
      saveFile(
        new Blob([writeDraft(interview)], { type: "application/json" }),
        interview.topic,
        "unfinished-interview.json",
      );
      this.#say("info", words.saved);
    };
    const choose = (): void => this.#host.renderRoot.querySelector<HTMLElement>("[type=file]")?.click();
    const sure = html`<p role="alert">${t(words.sure)}</p><div class="row">${button(words.delete, () => this.startAgain())}${button(words.keepThem, confirm(false))}</div>`;
    return html`<div class="row keeping">
        ${isBegun && step.kind !== "done" ? button(words.save, save, quiet) : nothing}
        ${isBegun ? button(words.again, confirm(!this.#confirming), { ...quiet, expanded: this.#confirming }) : button(words.resume, choose, quiet)}
        <input type="file" hidden aria-label=${t(words.resume)} @change=${this.#resume}>
      </div>
      ${this.#confirming ? notice("warning", sure) : nothing}${isKept ? nothing : html`<small>${t(words.cannotKeep)}</small>`}
      ${this.#message && notice(this.#message.kind, html`<p role="status">${t(this.#message.text)}</p>`)}`;
  }

  /** The summary, with the whole analysis behind it. Its events are not the interview's, but a name, a note or a setting that is added there goes into the grid. */
  #results(store: Store, grid: Grid, { theme, engine }: Settings): Content {
    this.#shown ??= grid;
    const hide = (event: Event): void => event.stopPropagation();
    const take = (event: CustomEvent<RepGridChangeDetail>): void => {
      hide(event);
      const { changed, grid: edited } = event.detail;
      const before = this.grid;
      // The person may have opened some other grid there.
      if (changed === "view" || edited?.ratings.join() !== before?.ratings.join() || !edited) return;
      store.putResults(edited);
      this.#changed(before, false);
    };
    // Lit sets an object again at every render, which would put the first grid in the place of the edited one.
    return html`<rep-grid view="summary" voice="you" loading="eager" .language=${this.#host.language} .grid=${guard([this.#shown], () => this.#shown)} theme=${theme ?? nothing} engine=${engine ?? nothing}
      @rep-grid-load=${hide} @rep-grid-error=${hide} @rep-grid-change=${take}></rep-grid>`;
  }

  readonly #put = (interview: Interview): void => {
    const store = this.#state?.store;
    if (!store) return;
    const [before, { step }] = [store.grid, store.interview];
    store.put(interview);
    const moved = JSON.stringify(step) !== JSON.stringify(interview.step);
    if (moved) this.#focus = interview.step.kind === "opposite" ? "#right" : "h2";
    this.#changed(before, moved);
    if (moved && interview.step.kind === "done") this.#emit("rep-grid-complete");
  };

  readonly #next = (): void => {
    const interview = this.#state?.store.interview;
    if (!interview) return;
    const onward = next(interview);
    const [mistake] = onward === interview ? mistakesOf(interview) : [];
    this.#put(onward);
    if (mistake) [this.#tried, this.#focus] = [true, `input#${mistake.field}, #${mistake.field} input`];
  };

  /** Enter moves to the next line to fill in, or else to the next step. */
  readonly #key = (event: KeyboardEvent): void => {
    const { target, key } = event;
    if (key !== "Enter" || isComposing(event) || !(target instanceof HTMLInputElement)) return;
    event.preventDefault();
    if (target.type === "checkbox") target.click();
    if (target.type === "checkbox" || this.#state?.store.interview.step.kind === "done") return;
    const lines = [...this.#host.renderRoot.querySelectorAll<HTMLInputElement>(".line input")];
    const following = target.value.trim() ? lines[lines.indexOf(target) + 1] : undefined;
    if (following) following.focus();
    else this.#next();
  };

  readonly #resume = async ({ target }: Event): Promise<void> => {
    const file = target instanceof HTMLInputElement ? target.files?.[0] : undefined;
    if (!file || !(target instanceof HTMLInputElement)) return;
    const draft = await file.text().catch(() => "");
    target.value = "";
    try {
      this.#put(readDraft(draft, this.#read().settings));
    } catch (error) {
      if (!(error instanceof RepGridError)) throw error;
      this.#say("error", error.text.detail);
    }
  };

  #say(kind: "info" | "error", text: Text): void {
    this.#message = { kind, text };
    this.#host.requestUpdate();
  }

  /** Updates the form and the page after the answers have changed. `moved` says that the step has changed too. */
  #changed(before: Grid | undefined, moved: boolean): void {
    if (moved) [this.#tried, this.#confirming, this.#message, this.#shown] = [false, false, undefined, undefined];
    this.#updateForm();
    this.#host.requestUpdate();
    if (JSON.stringify(before) !== JSON.stringify(this.grid)) this.#emit("rep-grid-change");
  }

  #emit(name: string): void {
    this.#host.dispatchEvent(new CustomEvent(name, { detail: { grid: this.grid }, bubbles: true, composed: true }));
  }

  #updateForm(): void {
    const isDone = this.#state?.store.interview.step.kind === "done";
    const anchor = this.#host.renderRoot.querySelector<HTMLElement>("h2") ?? undefined;
    this.#internals.setFormValue(isDone ? JSON.stringify(this.grid) : null);
    this.#internals.setValidity({ valueMissing: !isDone }, this.#host.language.format(words.unfinished), anchor);
  }
}
