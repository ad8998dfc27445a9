// Draws the interview of core/interview, keeps its answers, and tells the page and its form about them.

import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Problem } from "../../core/grid/findings.js";
import type { Grid } from "../../core/grid/grid.js";
import { placeText } from "../../core/grid/place.js";
import { readDraft } from "../../core/interview/draft.js";
import type { Interview } from "../../core/interview/interview.js";
import { mistakesOf } from "../../core/interview/mistakes.js";
import { questionAttributes, type Settings } from "../../core/interview/settings.js";
import { back, isDetour, next, progressOf, revisit } from "../../core/interview/steps.js";
import { sentences } from "../../core/text/message.js";
import { button, type Content, isComposing } from "../parts/controls.js";
import { notice } from "../parts/notices.js";
import { t } from "../parts/text.js";
import type { Host } from "../session.js";
import { isSame } from "../state/records.js";
import { addStyles } from "../styles/index.js";
import { DoubleTaps } from "./double-taps.js";
import { Ending, engineOf } from "./ending.js";
import { StepHistory } from "./history.js";
import styles from "./interview.css";
import { loading } from "./loading.js";
import { type Page, readPage } from "./page.js";
import { SaveControls } from "./save-controls.js";
import type { Asking } from "./screen.js";
import { screenOf } from "./screens.js";
import { Store } from "./store.js";
import { INTERVIEW_WORDS } from "./wording.js";

const words = INTERVIEW_WORDS;

export class Conductor {
  readonly #host: Host;
  readonly #internals: ElementInternals;
  readonly #ending: Ending;
  readonly #saving: SaveControls;
  readonly #taps = new DoubleTaps();
  readonly #history = new StepHistory(
    () => this.#state?.store.key,
    (step) => this.#state && this.#take(revisit(this.#state.store.interview, step)),
  );
  readonly #darkScheme = matchMedia("(prefers-color-scheme: dark)");
  #state?: { readonly settings: Settings; readonly store: Store };
  /** Whether the person has tried to go on from this step, so that what is missing is shown. */
  #tried = false;
  /** A selector for what gets the focus after the next render. */
  #focus?: string;

  constructor(host: Host, internals: ElementInternals) {
    [this.#host, this.#internals] = [host, internals];
    this.#ending = new Ending(host, this.#change);
    this.#saving = new SaveControls(host, {
      resume: (draft) => this.#put(readDraft(draft, readPage(host).settings)),
      startAgain: () => this.startAgain(),
    });
    addStyles(host, styles);
    host.addController(this.#history);
    const pictures = { childList: true, subtree: true, attributeFilter: ["alt", "src", "srcset"] };
    new MutationObserver(() => host.requestUpdate()).observe(host, pictures);
  }

  get grid(): Grid | undefined {
    return this.#state && this.#ending.outgoing(this.#state.store);
  }

  startAgain(): void {
    this.#forgetStep();
    this.#change(() => this.#state?.store.clear(this.#state.settings));
  }

  render(): TemplateResult {
    const page = readPage(this.#host);
    const { settings, problems } = page;
    const theme = settings.theme ?? (this.#darkScheme.matches ? "dark" : "light");
    const content = problems.length > 0 ? this.#problems(problems) : this.#step(this.#storeFor(settings), page);
    return html`<div class="root interview" part="base" lang=${this.#host.language.tag} data-theme=${theme}
      @click=${this.#taps} @input=${this.#taps}>${content}</div>`;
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

  /** A page that changes the questions gets another interview. The answers to the first stay in the tab. */
  #storeFor(settings: Settings): Store {
    const old = this.#state;
    const isKnown = old && isSame(questionAttributes(old.settings), questionAttributes(settings));
    const store = isKnown ? old.store : new Store(this.#host, settings);
    if (!isKnown) this.#forgetStep();
    else if (!isSame(old.settings.brief, settings.brief)) store.follow(settings);
    this.#state = { settings, store };
    return store;
  }

  #problems(problems: readonly Problem[]): TemplateResult {
    this.#state = undefined;
    const rows = problems.map(({ where, message }) => html`<p><code>${t(placeText(where))}</code>: ${t(message)}</p>`);
    return notice("error", html`<b>${t(words.badSettings)}</b>${rows}`);
  }

  #step(store: Store, { settings, pictures }: Page): Content {
    const { interview } = store;
    const { step } = interview;
    const { hideNames, returnTo } = interview.settings.brief;
    const ending = this.#ending;
    // Nothing is asked until names can be hidden, so that no answer is ever without its grid.
    if (hideNames && !ending.mask.ask().value) return loading(ending.mask, () => this.#host.requestUpdate());
    const asking: Asking = { interview, pictures, mistakes: this.#tried ? mistakesOf(interview) : [], put: this.#put };
    // A form submits only what has a name, and some course sites put a form round the whole page.
    const isSubmitted = this.#internals.form !== null && !!this.#host.getAttribute("name");
    const privacy = sentences(
      isSubmitted ? words.topic.inForm : words.topic.kept,
      hideNames && words.topic.nameless,
      settings.showResults && engineOf(store, settings) !== "browser" && words.topic.server,
    );
    const isDone = step.kind === "done";
    const results = isDone ? ending.results(store, settings) : undefined;
    const handIn: Content = !isDone
      ? nothing
      : isSubmitted
        ? [ending.preview(store), html`<p>${t(words.done.inForm)}</p>`]
        : ending.handIn(store, settings);
    // The results come first unless the page says where the grid goes. The person is then told where to hand it in.
    const isBelow = results && !isSubmitted && !returnTo;
    const skip = html`<div class="row">${button(words.done.toHandIn, this.#toHandIn, { icon: "down" })}</div>`;
    const { question, body, more, next: onward = words.next } = screenOf(asking, privacy, isBelow ? skip : handIn);
    const isFirst = step.kind === "topic" && !isDetour(step);
    const head = html`<h2 tabindex="-1" dir="auto">${t(question)}</h2>${body}`;
    const moves = html`<div class="moves">${isDone ? nothing : button(onward, this.#next, { kind: "primary" })}
        ${isFirst ? nothing : button(isDone ? words.done.review : words.back, this.#back, { icon: "previous" })}</div>
      <div class="row">${more}</div>`;
    const column = (content: Content): TemplateResult =>
      html`<div class="stack questions" @keydown=${this.#key}>${content}</div>`;
    const [progress, saving] = [this.#progress(interview), this.#saving.render(store)];
    if (results)
      return html`${column([progress, head])}${results}${column([isBelow ? handIn : nothing, moves, saving])}`;
    return html`${column(html`${progress}${keyed(JSON.stringify(step), [head, moves])}${saving}`)}`;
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

  /** Takes an answer or a move. A move is an entry in the browser's history. */
  readonly #put = (interview: Interview): void => {
    const step = this.#state?.store.interview.step;
    if (step && !isSame(step, interview.step)) this.#history.record(step, interview.step);
    this.#take(interview);
  };

  #take(interview: Interview): void {
    const store = this.#state?.store;
    if (!store) return;
    const moved = !isSame(store.interview.step, interview.step);
    if (moved) {
      this.#forgetStep();
      this.#focus = interview.step.kind === "opposite" ? "#right" : "h2";
    }
    this.#change(() => store.put(interview));
    if (moved && interview.step.kind === "done") this.#emit("rep-grid-complete");
  }

  readonly #back = (): void => this.#state && this.#put(back(this.#state.store.interview));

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

  /** Drops all that belonged to the step on show. */
  #forgetStep(): void {
    this.#tried = false;
    this.#saving.forget();
    this.#ending.forget();
    this.#taps.moved();
  }

  /** Makes a change in the store, and updates the form and the page. */
  readonly #change = (act: () => void): void => {
    const before = this.grid;
    act();
    this.#updateForm();
    this.#host.requestUpdate();
    if (JSON.stringify(before) !== JSON.stringify(this.grid)) this.#emit("rep-grid-change");
  };

  #emit(name: string): void {
    this.#host.dispatchEvent(new CustomEvent(name, { detail: { grid: this.grid }, bubbles: true, composed: true }));
  }

  #updateForm(): void {
    const grid = this.#state?.store.interview.step.kind === "done" ? this.grid : undefined;
    const anchor = this.#host.renderRoot.querySelector<HTMLElement>("h2") ?? undefined;
    this.#internals.setFormValue(grid ? JSON.stringify(grid) : null);
    this.#internals.setValidity({ valueMissing: !grid }, this.#host.language.format(words.unfinished), anchor);
  }
}
